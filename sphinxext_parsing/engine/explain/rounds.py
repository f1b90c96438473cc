"""FIRST and FOLLOW as a student finds them: in rounds, until nothing changes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count
from typing import Literal

from ..analysis import Analysis
from ..grammar import END, Production, Symbols
from ..limits import Budget

EMPTY = ""
"""ε, as a member of FIRST."""


class Cause(Enum):
    BEGINS = auto()
    """The body begins with `source`, or with nullable symbols and then `source`."""
    VANISHES = auto()
    STARTS = auto()
    """The start symbol is followed by the end marker."""
    FOLLOWS = auto()
    """In the body, `source` comes after the symbol."""
    ENDS = auto()
    """The symbol ends the body, or only the nullable `source` comes after it."""


@dataclass(frozen=True)
class Addition:
    to: Literal["first", "follow"]
    round: int
    symbol: str
    members: frozenset[str]
    cause: Cause
    production: Production | None = None
    source: Symbols = ()


_Sets = dict[str, set[str]]
_Offer = tuple[str, Iterable[str], Cause, Symbols]


def additions(analysis: Analysis) -> tuple[Addition, ...]:
    grammar, budget = analysis.grammar, Budget(analysis.limits)
    first: _Sets = {head: set() for head in grammar.nonterminals}
    follow: _Sets = {head: set() for head in grammar.nonterminals}

    def to_first(production: Production) -> Iterator[_Offer]:
        for symbol in production.body:
            yield production.head, first.get(symbol, {symbol}) - {EMPTY}, Cause.BEGINS, (symbol,)
            if EMPTY not in first.get(symbol, ()):
                return
        yield production.head, {EMPTY}, Cause.VANISHES, ()

    def to_follow(production: Production) -> Iterator[_Offer]:
        for position, symbol in enumerate(production.body, 1):
            if symbol in follow:
                rest = production.body[position:]
                yield symbol, analysis.sets.first_of(rest), Cause.FOLLOWS, rest
                if analysis.sets.derives_empty(rest):
                    yield symbol, follow[production.head], Cause.ENDS, rest

    def rounds(to: Literal["first", "follow"], sets: _Sets) -> Iterator[Addition]:
        offers = to_first if to == "first" else to_follow
        for number in count(1):
            size = sum(map(len, sets.values()))
            for production in grammar.productions:
                budget.spend(1 + len(production.body))
                for symbol, members, cause, source in offers(production):
                    if new := frozenset(members) - sets[symbol]:
                        sets[symbol] |= new
                        yield Addition(to, number, symbol, new, cause, production, source)
            if size == sum(map(len, sets.values())):
                return

    follow[grammar.start].add(END)
    start = Addition("follow", 1, grammar.start, frozenset({END}), Cause.STARTS)
    return (*rounds("first", first), start, *rounds("follow", follow))
