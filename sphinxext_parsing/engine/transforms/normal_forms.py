"""Chomsky's and Greibach's normal forms."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ..grammar import END, Grammar, Symbols
from ..relations import components
from .cleaning import remove_epsilon, remove_units, remove_useless
from .rewriting import Rewriting
from .rounds import members, nullable
from .stages import Needless, Paired, Pass, StartAdded, Substituted, TerminalsHidden
from .top_down import leading, substitute_and_turn, substituted

_MOST_NULLABLE = 4
"""A body with more nullable symbols is cut up first, or it has exponentially many variants."""


def is_in_chomsky_form(grammar: Grammar) -> bool:
    used = {symbol for each in grammar.productions for symbol in each.body}
    shapes = {(True, True), (False,)}
    return END not in used and all(
        tuple(symbol in grammar.alternatives for symbol in each.body) in shapes
        or (not each.body and each.head == grammar.start and grammar.start not in used)
        for each in grammar.productions
    )


def chomsky_form(rewriting: Rewriting) -> None:
    """Each body is two nonterminals or one terminal. The order is Hopcroft's, of section 7.1.5."""
    _clean(rewriting)
    with _pass(rewriting, "terminals"):
        _hide_terminals(rewriting, "C")
    with _pass(rewriting, "pairs"):
        _cut_into_pairs(rewriting, "D")


def sipser_form(rewriting: Rewriting) -> None:
    """Chomsky's form in the order of Sipser's theorem 2.9, which leaves useless symbols alone."""
    former, stem = rewriting.start, rewriting.start.rstrip("'")
    rewriting.start = rewriting.new(stem, stem + "0")
    rewriting.set(rewriting.start, [(former,)])
    rewriting.record(StartAdded(former))
    _remove_epsilon_and_units(rewriting, "A")
    rewriting.drop_bodiless()
    with _pass(rewriting, "pairs"):
        _cut_into_pairs(rewriting, "A")
    with _pass(rewriting, "terminals"):
        _hide_terminals(rewriting, "U")


def greibach_form(rewriting: Rewriting) -> None:
    """Each body is one terminal, and then only nonterminals."""
    _clean(rewriting)
    with _pass(rewriting, "left-recursion"):
        substitute_and_turn(rewriting, with_epsilon=False)
    begins_with = leading(rewriting)
    for (head,) in components(begins_with):  # each comes after those that it begins with
        for first in dict.fromkeys(begins_with[head]):
            rewriting.set(head, substituted(rewriting, head, first))
            rewriting.record(Substituted(head, first, backwards=True))
    with _pass(rewriting):
        remove_useless(rewriting)
    with _pass(rewriting, "terminals"):
        _hide_terminals(rewriting, "C", spares_first=True)


@contextmanager
def _pass(rewriting: Rewriting, name: Pass | None = None) -> Iterator[None]:
    """A pass that changes nothing leaves one stage that says so or, if it has no name, none."""
    begun = len(rewriting.stages)
    yield
    if not any(stage.changes for stage in rewriting.stages[begun:]):
        del rewriting.stages[begun:]
        if name:
            rewriting.record(Needless(name))


def _clean(rewriting: Rewriting) -> None:
    with _pass(rewriting):
        remove_useless(rewriting)
    _remove_epsilon_and_units(rewriting, "D")
    with _pass(rewriting, "useless"):
        remove_useless(rewriting)


def _remove_epsilon_and_units(rewriting: Rewriting, stem: str) -> None:
    vanishing = members(nullable(rewriting.rules))
    bodies = (body for each in rewriting.rules.values() for body in each)
    if any(sum(symbol in vanishing for symbol in body) > _MOST_NULLABLE for body in bodies):
        _cut_into_pairs(rewriting, stem, is_early=True)
    with _pass(rewriting, "epsilon"):
        remove_epsilon(rewriting)
    remove_units(rewriting)


def _hide_terminals(rewriting: Rewriting, stem: str, spares_first: bool = False) -> None:
    """In a body of several symbols, each terminal gets a nonterminal."""
    standing_for: dict[str, str] = {}
    keep = int(spares_first)

    def hidden(symbol: str) -> str:
        if symbol not in rewriting.rules and symbol not in standing_for:
            preferred = [f"{stem}_{symbol}"] if re.fullmatch(r"\w+", symbol) else []
            standing_for[symbol] = rewriting.new(stem, *preferred)
            rewriting.set(standing_for[symbol], [(symbol,)])
        return standing_for.get(symbol, symbol)

    for head, bodies in list(rewriting.rules.items()):
        rewriting.set(
            head,
            [(*body[:keep], *map(hidden, body[keep:])) if body[1:] else body for body in bodies],
        )
    rewriting.record(TerminalsHidden(spares_first))


def _cut_into_pairs(rewriting: Rewriting, stem: str, is_early: bool = False) -> None:
    """Bodies that end alike share their new nonterminals."""
    standing_for: dict[Symbols, str] = {}

    def paired(body: Symbols) -> Symbols:
        pair = body[-2:]
        for symbol in reversed(body[:-2]):
            if pair not in standing_for:
                standing_for[pair] = rewriting.new(stem)
                rewriting.set(standing_for[pair], [pair])
            pair = symbol, standing_for[pair]
        return pair

    for head, bodies in list(rewriting.rules.items()):
        rewriting.set(head, list(map(paired, bodies)))
    rewriting.record(Paired(is_early))
