"""The automaton of item sets, whichever method built it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...messages import _
from ..grammar import Grammar, Symbols
from ..limits import Limits
from .items import Bits, Coding, Item, Kernel


@dataclass(frozen=True)
class State:
    number: int
    kernel: tuple[Item, ...]
    closure: tuple[Item, ...]
    """The items that closing the kernel adds."""
    moves: Mapping[str, int]

    @property
    def items(self) -> tuple[Item, ...]:
        return self.kernel + self.closure


@dataclass(frozen=True, eq=False, repr=False)
class Automaton:
    """A sequence of states. They are kept coded, and decoded only when someone looks at one."""

    coding: Coding
    kernels: Sequence[Kernel]
    transitions: Sequence[Mapping[str, int]]
    completed: Sequence[Sequence[int]]
    """For each state, the coded items that call for a reduction."""
    added: Sequence[Sequence[int]]
    """For each state, the coded items that its closure adds."""
    lookaheads: Callable[[int, int], Bits] | None = None
    """Those of a state's coded item; None when the items are LR(0)."""

    @property
    def grammar(self) -> Grammar:
        return self.coding.grammar

    def __repr__(self) -> str:
        return f"<automaton of {len(self)} sets of LR({int(bool(self.lookaheads))}) items>"

    def __len__(self) -> int:
        return len(self.kernels)

    def __getitem__(self, state: int) -> State:
        def decoded(items: Sequence[int]) -> tuple[Item, ...]:
            of = self.lookaheads
            return tuple(
                self.coding.decode(item, of(state, item) if of else None) for item in items
            )

        kernel, added = decoded(self.kernels[state]), decoded(self.added[state])
        return State(state, kernel, added, self.transitions[state])

    @cached_property
    def accepting(self) -> int:
        """The state that accepts on the end marker."""
        return next(n for n, kernel in enumerate(self.kernels) if self.coding.accepting in kernel)

    @cached_property
    def predecessors(self) -> Sequence[Sequence[int]]:
        """For each state, those with a move to it, lowest first."""
        sources: list[list[int]] = [[] for _kernel in self.kernels]
        for state, moves in enumerate(self.transitions):
            for target in moves.values():
                sources[target].append(state)
        return sources

    def waiting(self, state: int, symbol: str) -> Sequence[int]:
        """The state's coded items whose dot stands before the symbol."""
        target = self.transitions[state].get(symbol)
        return () if target is None else [item - 1 for item in self.kernels[target]]

    def prefix(self, state: int) -> Symbols:
        """A shortest viable prefix that leads to the state."""
        symbols = []
        while state:
            item = self.kernels[state][0]
            symbols.append(self.coding.production[item].body[self.coding.dot[item] - 1])
            state = self.predecessors[state][0]
        return tuple(reversed(symbols))


def check_size(states: int, limits: Limits) -> None:
    if states > limits.states:
        raise limits.passed("states", _("The automaton has more than {limit} states."))


def merged_states(lalr: Automaton, canonical: Automaton) -> tuple[tuple[int, ...], ...]:
    """For each LALR(1) state, the LR(1) states that the same prefixes lead to."""
    merged: list[list[int]] = [[] for _kernel in lalr.kernels]
    pairs = [(0, 0)]
    seen = set(pairs)
    for core, state in pairs:
        merged[core].append(state)
        for symbol, target in canonical.transitions[state].items():
            pair = lalr.transitions[core][symbol], target
            if pair not in seen:
                seen.add(pair)
                pairs.append(pair)
    return tuple(tuple(sorted(states)) for states in merged)
