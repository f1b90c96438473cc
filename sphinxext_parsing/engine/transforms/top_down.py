"""Preparing a grammar for a predictive parser (Aho et al., algorithms 4.19 and 4.21)."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from ..grammar import Symbols
from ..properties import Properties
from ..relations import cycles
from .cleaning import remove_epsilon, remove_units
from .rewriting import Rewriting
from .stages import Factored, Obstructed, Ordered, Substituted, Turned


def remove_left_recursion(rewriting: Rewriting) -> None:
    """The algorithm is sure to work only without ε-productions and cycles. It often works with
    them, and then changes less, so they are removed only if it has failed."""
    substitute_and_turn(rewriting)
    if Properties(rewriting.grammar()).left_recursive:
        rewriting.restart()
        rewriting.record(Obstructed())
        remove_epsilon(rewriting)
        if Properties(rewriting.grammar()).cyclic:
            remove_units(rewriting)
        substitute_and_turn(rewriting)


def substitute_and_turn(rewriting: Rewriting, with_epsilon: bool = True) -> None:
    """Only the nonterminals on a cycle are touched."""
    for group in cycles(leading(rewriting)):
        if group[1:]:
            rewriting.record(Ordered(tuple(group)))
        for index, head in enumerate(group):
            rank = {earlier: n for n, earlier in enumerate(group[:index])}
            done = -1
            while due := [
                rank[b[0]] for b in rewriting.rules[head] if b and rank.get(b[0], -1) > done
            ]:
                done = min(due)
                rewriting.set(head, substituted(rewriting, head, group[done]))
                rewriting.record(Substituted(head, group[done]))
            _turn_rightwards(rewriting, head, with_epsilon)


def leading(rewriting: Rewriting) -> dict[str, list[str]]:
    """The nonterminals with which each one's bodies begin."""
    rules = rewriting.rules
    return {head: [body[0] for body in rules[head] if body and body[0] in rules] for head in rules}


def substituted(rewriting: Rewriting, head: str, first: str) -> Iterator[Symbols]:
    """The head's bodies, with a leading `first` replaced by each of its own."""
    for body in rewriting.rules[head]:
        if body[:1] == (first,):
            yield from (each + body[1:] for each in rewriting.rules[first])
        else:
            yield body


def _turn_rightwards(rewriting: Rewriting, head: str, with_epsilon: bool) -> None:
    """A → A α | β becomes A → β A' and A' → α A' | ε."""
    bodies = rewriting.rules[head]
    alphas = [body[1:] for body in bodies if body[:1] == (head,) and body[1:]]
    betas = [body for body in bodies if body[:1] != (head,)]
    if not (alphas and betas):
        rewriting.set(head, betas)
        rewriting.record(Turned(head, None, alphas, betas, with_epsilon))
        return
    tail = rewriting.primed(head)
    endings = [(tail,)] if with_epsilon else [(), (tail,)]
    rewriting.set(head, (beta + ending for ending in endings for beta in betas))
    rewriting.set(
        tail, [*(alpha + ending for ending in endings for alpha in alphas), *[()] * with_epsilon]
    )
    rewriting.record(Turned(head, tail, alphas, betas, with_epsilon))


def common_prefix(bodies: Iterable[Symbols]) -> Symbols:
    shared = takewhile(lambda column: len(set(column)) == 1, zip(*bodies, strict=False))
    return tuple(column[0] for column in shared)


def left_factor(rewriting: Rewriting) -> None:
    """Alternatives that begin alike are factored together, and then what is left of them."""
    heads = list(rewriting.rules)
    for head in heads:
        by_first: dict[Symbols, list[Symbols]] = {}
        for body in rewriting.rules[head]:
            by_first.setdefault(body[:1], []).append(body)
        for bodies in by_first.values():
            if len(bodies) == 1:
                continue
            prefix, tail = common_prefix(bodies), rewriting.primed(head)
            rests = (body[len(prefix) :] for body in bodies)
            rewriting.merge(head, (*prefix, tail))
            rewriting.set(tail, sorted(rests, key=lambda rest: not rest))
            rewriting.record(Factored(head, prefix, tail))
            heads.append(tail)
