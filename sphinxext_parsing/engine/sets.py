"""Nullable, FIRST, FOLLOW and prediction sets (Aho et al., section 4.4.2)."""

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass

from .grammar import END, Grammar, Production
from .relations import digraph, least_costs

TerminalSet = frozenset[str]


@dataclass(frozen=True)
class Sets:
    """FIRST holds terminals only: ε belongs to it exactly when the symbol is nullable."""

    nullable: frozenset[str]
    first: Mapping[str, TerminalSet]
    follow: Mapping[str, TerminalSet]

    def derives_empty(self, symbols: Iterable[str]) -> bool:
        return self.nullable.issuperset(symbols)

    def first_of(self, symbols: Iterable[str]) -> TerminalSet:
        """The terminals that can begin a string derived from `symbols`."""
        return _first_of(symbols, self.nullable, self.first)

    def predict(self, production: Production) -> TerminalSet:
        """The lookaheads on which a predictive parser chooses this production."""
        chosen_on = self.first_of(production.body)
        if self.derives_empty(production.body):
            chosen_on |= self.follow[production.head]
        return chosen_on


def compute_sets(grammar: Grammar) -> Sets:
    nullable = nullable_symbols(grammar)
    first = _first_sets(grammar, nullable)
    return Sets(nullable, first, _follow_sets(grammar, nullable, first))


def nullable_symbols(grammar: Grammar) -> frozenset[str]:
    """The nonterminals that can be built with no terminal at all."""
    return frozenset(least_costs([(each.head, 0, each.body) for each in grammar.productions]))


def left_corners(symbols: Iterable[str], nullable: Container[str]) -> Iterator[str]:
    """The symbols that can come first: all up to and including one that cannot vanish."""
    for symbol in symbols:
        yield symbol
        if symbol not in nullable:
            return


def _first_of(
    symbols: Iterable[str], nullable: frozenset[str], first: Mapping[str, TerminalSet]
) -> TerminalSet:
    corners = left_corners(symbols, nullable)
    return frozenset().union(*(first.get(corner, (corner,)) for corner in corners))


def _first_sets(grammar: Grammar, nullable: frozenset[str]) -> dict[str, TerminalSet]:
    begins_with: dict[str, list[str]] = {}
    direct: dict[str, TerminalSet] = {}
    for head, productions in grammar.alternatives.items():
        corners = [corner for each in productions for corner in left_corners(each.body, nullable)]
        begins_with[head] = [corner for corner in corners if corner in grammar.alternatives]
        direct[head] = frozenset(corners).difference(begins_with[head])
    return digraph(begins_with, direct)


def _follow_sets(
    grammar: Grammar, nullable: frozenset[str], first: Mapping[str, TerminalSet]
) -> dict[str, TerminalSet]:
    ends: dict[str, list[str]] = {head: [] for head in grammar.nonterminals}
    direct: dict[str, set[str]] = {head: set() for head in grammar.nonterminals}
    direct[grammar.start].add(END)
    for production in grammar.productions:
        for position, symbol in enumerate(production.body):
            if symbol in direct:
                rest = production.body[position + 1 :]
                direct[symbol] |= _first_of(rest, nullable, first)
                if nullable.issuperset(rest):
                    ends[symbol].append(production.head)
    return digraph(ends, {head: frozenset(terminals) for head, terminals in direct.items()})
