"""Removing useless symbols, ε-productions and unit productions (Hopcroft et al., section 7.1)."""

from collections.abc import Collection, Iterator
from itertools import product

from ..grammar import Symbols
from ..relations import least_costs, reached_from
from .rewriting import Rewriting


def productive(rewriting: Rewriting) -> Collection[str]:
    rules = rewriting.rules
    return least_costs(
        [(head, 0, [s for s in body if s in rules]) for head in rules for body in rules[head]]
    )


def nullable(rewriting: Rewriting) -> Collection[str]:
    return least_costs(
        [(head, 0, body) for head, bodies in rewriting.rules.items() for body in bodies]
    )


def remove_useless(rewriting: Rewriting) -> None:
    """Unproductive symbols go first, since that can make others unreachable."""
    rules = rewriting.rules
    barren = rules.keys() - productive(rewriting)
    for head in rules:
        rewriting.set(head, filter(barren.isdisjoint, rules[head]))
    uses = {head: [s for body in rules[head] for s in body if s in rules] for head in rules}
    for head in rules.keys() - {rewriting.start, *reached_from(uses, rewriting.start)}:
        rewriting.set(head, ())


def remove_epsilon(rewriting: Rewriting) -> None:
    """The empty sentence is kept by one ε-production of a start symbol that is in no body."""
    rules, start, vanishing = rewriting.rules, rewriting.start, nullable(rewriting)

    def variants(head: str) -> Iterator[Symbols]:
        for body in rules[head]:
            choices = ([(symbol,), ()] if symbol in vanishing else [(symbol,)] for symbol in body)
            yield from (sum(chosen, ()) for chosen in product(*choices))

    for head in rules:
        rewriting.set(head, (body for body in variants(head) if body not in ((), (head,))))
    if start not in vanishing:
        return
    if any(start in body for bodies in rules.values() for body in bodies):
        rewriting.start = rewriting.new(start, start + "'")
        rewriting.set(rewriting.start, [(start,), ()])
    else:
        rewriting.set(start, [*rules[start], ()])


def remove_units(rewriting: Rewriting) -> None:
    """Each unit production gives way to the bodies that it leads to, in its own place."""
    rules = dict(rewriting.rules)

    def bodies_of(head: str) -> Iterator[Symbols]:
        seen, pending = {head}, rules[head][::-1]
        while pending:
            body = pending.pop()
            if len(body) != 1 or body[0] not in rules:
                yield body
            elif body[0] not in seen:
                seen.add(body[0])
                pending += reversed(rules[body[0]])

    for head in rules:
        rewriting.set(head, bodies_of(head))
