"""LR items: as values for readers, and as integers for the constructions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat

from ..grammar import END, Grammar, Production, Symbols
from ..relations import digraph
from ..sets import TerminalSet, left_corners, nullable_symbols

Kernel = tuple[int, ...]
"""Coded items, in the order in which they were found."""
Bits = int
"""A set of lookaheads: bit i stands for `grammar.lookaheads[i]`."""


@dataclass(frozen=True)
class Item:
    """An LR(0) item or, with lookaheads, all the LR(1) items that share it as their core."""

    production: Production
    dot: int
    lookaheads: TerminalSet | None = None

    @property
    def next_symbol(self) -> str | None:
        body = self.production.body
        return body[self.dot] if self.dot < len(body) else None

    def __repr__(self) -> str:
        head, body = self.production.head, self.production.body
        core = " ".join((head, "→", *body[: self.dot], "·", *body[self.dot :]))
        return core if self.lookaheads is None else f"{core}, {'/'.join(sorted(self.lookaheads))}"


class Coding:
    """Numbers the items of a grammar so that moving the dot is adding 1.

    The lists are indexed by coded item.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.nullable = nullable_symbols(grammar)
        self.bit = {symbol: 1 << index for index, symbol in enumerate(grammar.lookaheads)}
        self.production: list[Production] = []
        self.dot: list[int] = []
        self.next_symbol: list[str | None] = []
        self.rest_vanishes: list[bool] = []
        """In A → α · X β, whether β is nullable."""
        self.initial: dict[str, list[int]] = {symbol: [] for symbol in grammar.ruleless}
        """The items A → · γ of each nonterminal A."""
        self._offset: list[int] = []
        self._decoded: dict[Bits, Symbols] = {}
        for production in grammar.augmented:
            body = production.body
            self._offset.append(len(self.dot))
            self.initial.setdefault(production.head, []).append(len(self.dot))
            lasting = len(body)
            while lasting and body[lasting - 1] in self.nullable:
                lasting -= 1
            dots = range(len(body) + 1)
            self.production += [production] * len(dots)
            self.dot += dots
            self.next_symbol += (*body, None)
            self.rest_vanishes += [dot + 1 >= lasting for dot in dots]
        self.accepting = len(grammar.start_rule.body) - grammar.has_end_marker
        """The item S' → S · or S → E · $."""

    def encode(self, item: Item) -> int:
        return self._offset[item.production.number] + item.dot

    def decode(self, item: int, lookaheads: Bits | None = None) -> Item:
        terminals = None if lookaheads is None else frozenset(self.terminals(lookaheads))
        return Item(self.production[item], self.dot[item], terminals)

    def rest(self, item: int) -> Symbols:
        """The symbols after the dot."""
        return self.production[item].body[self.dot[item] :]

    def bits(self, terminals: Iterable[str]) -> Bits:
        return sum(map(self.bit.__getitem__, terminals))

    def shifted(self, moves: Iterable[str]) -> Bits:
        """The terminals among a state's moves."""
        return sum(map(self.bit.get, moves, repeat(0)))

    def terminals(self, bits: Bits) -> Symbols:
        if bits not in self._decoded:
            self._decoded[bits] = tuple(self.grammar.lookaheads[index] for index in members(bits))
        return self._decoded[bits]

    def moves(self, items: Iterable[int]) -> dict[str, Kernel]:
        """The kernel of goto(I, X) for each X after a dot. The end marker is never shifted."""
        kernels: dict[str, list[int]] = {}
        for item in items:
            symbol = self.next_symbol[item]
            if symbol is not None and symbol != END:
                kernels.setdefault(symbol, []).append(item + 1)
        return {symbol: tuple(kernel) for symbol, kernel in kernels.items()}

    def completed(self, items: Iterable[int]) -> list[int]:
        """The items that call for a reduction."""
        return [each for each in items if self.next_symbol[each] is None and each != self.accepting]

    @cached_property
    def first_of_rest(self) -> list[Bits]:
        """In A → α · X β, FIRST(β)."""
        begins_with: dict[str, list[str]] = {symbol: [] for symbol in (*self.bit, *self.initial)}
        for production in self.grammar.augmented:
            begins_with[production.head] += left_corners(production.body, self.nullable)
        first = digraph(begins_with, {symbol: self.bit.get(symbol, 0) for symbol in begins_with})
        rest = [0] * len(self.dot)
        for item in reversed(range(len(rest))):
            if self.next_symbol[item] and (after := self.next_symbol[item + 1]):
                rest[item] = first[after] | (rest[item + 1] if after in self.nullable else 0)
        return rest


def members(bits: Bits) -> Iterator[int]:
    """The positions of the bits that are set, lowest first."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
