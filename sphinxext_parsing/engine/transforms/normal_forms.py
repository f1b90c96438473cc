"""Chomsky's and Greibach's normal forms."""

import re

from ..grammar import END, Grammar, Symbols
from ..relations import components
from .cleaning import nullable, remove_epsilon, remove_units, remove_useless
from .rewriting import Rewriting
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
    """Each body is two nonterminals or one terminal."""
    _clean(rewriting)
    _hide_terminals(rewriting, keep=0)
    _cut_into_pairs(rewriting)


def greibach_form(rewriting: Rewriting) -> None:
    """Each body is one terminal, and then only nonterminals."""
    _clean(rewriting)
    substitute_and_turn(rewriting, with_epsilon=False)
    begins_with = leading(rewriting)
    for (head,) in components(begins_with):  # each comes after those that it begins with
        for first in dict.fromkeys(begins_with[head]):
            rewriting.set(head, substituted(rewriting, head, first))
    remove_useless(rewriting)
    _hide_terminals(rewriting, keep=1)


def _clean(rewriting: Rewriting) -> None:
    remove_useless(rewriting)
    vanishing = nullable(rewriting)
    bodies = (body for each in rewriting.rules.values() for body in each)
    if any(sum(symbol in vanishing for symbol in body) > _MOST_NULLABLE for body in bodies):
        _cut_into_pairs(rewriting)
    remove_epsilon(rewriting)
    remove_units(rewriting)
    remove_useless(rewriting)


def _hide_terminals(rewriting: Rewriting, keep: int) -> None:
    """In a body of several symbols, each terminal after the first `keep` gets a nonterminal."""
    standing_for: dict[str, str] = {}

    def hidden(symbol: str) -> str:
        if symbol not in rewriting.rules and symbol not in standing_for:
            preferred = [f"C_{symbol}"] if re.fullmatch(r"\w+", symbol) else []
            standing_for[symbol] = rewriting.new("C", *preferred)
            rewriting.set(standing_for[symbol], [(symbol,)])
        return standing_for.get(symbol, symbol)

    for head, bodies in list(rewriting.rules.items()):
        rewriting.set(
            head,
            [(*body[:keep], *map(hidden, body[keep:])) if body[1:] else body for body in bodies],
        )


def _cut_into_pairs(rewriting: Rewriting) -> None:
    """Bodies that end alike share their new nonterminals."""
    standing_for: dict[Symbols, str] = {}

    def paired(body: Symbols) -> Symbols:
        pair = body[-2:]
        for symbol in reversed(body[:-2]):
            if pair not in standing_for:
                standing_for[pair] = rewriting.new("D")
                rewriting.set(standing_for[pair], [pair])
            pair = symbol, standing_for[pair]
        return pair

    for head, bodies in list(rewriting.rules.items()):
        rewriting.set(head, list(map(paired, bodies)))
