"""ACTION and GOTO. The methods differ only in the lookaheads under which they reduce."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ..grammar import END, Associativity, Grammar, Production, Symbols
from ..methods import Method
from ..trace import MoveKind
from .automaton import Automaton
from .items import Bits, Item


class Action(NamedTuple):
    kind: MoveKind
    target: int = 0
    """The state to shift to, or the number of the production to reduce by."""

    def __repr__(self) -> str:
        return "acc" if self.kind is MoveKind.ACCEPT else f"{self.kind[0]}{self.target}"


@dataclass(frozen=True)
class LRConflict:
    state: int
    lookahead: str
    actions: tuple[Action, ...]

    @property
    def is_shift_reduce(self) -> bool:
        """Accepting counts as shifting the end marker, as it does in yacc."""
        return self.actions[0].kind is not MoveKind.REDUCE

    def involves(self, item: Item) -> bool:
        """Whether this item of the state calls for one of the actions."""
        if item.next_symbol is not None:
            return item.next_symbol == self.lookahead and self.is_shift_reduce
        number = item.production.number
        return Action(MoveKind.REDUCE if number else MoveKind.ACCEPT, number) in self.actions


@dataclass(frozen=True)
class Resolution:
    """A choice among the actions that competed for a cell."""

    conflict: LRConflict
    chosen: Action | None
    """None leaves the cell empty, as %nonassoc does."""
    reason: Associativity | Literal["higher", "lower", "preferred"]
    """`higher` and `lower` compare the lookahead with the production."""


@dataclass(frozen=True, eq=False, repr=False)
class LRTable:
    """Rows are kept as bit sets, and spelled out only when someone looks at one."""

    method: Method
    automaton: Automaton
    reductions: Sequence[Mapping[int, Bits]]
    """For each state, the lookaheads under which it reduces by each production number."""
    unshifted: Mapping[int, Bits] = field(default_factory=dict)
    """For each state, the lookaheads whose shift lost a conflict."""
    resolutions: tuple[Resolution, ...] = ()

    @property
    def grammar(self) -> Grammar:
        return self.automaton.grammar

    def __repr__(self) -> str:
        return f"<{self.method.label} table: {len(self.automaton)} states>"

    def action(self, state: int, lookahead: str) -> tuple[Action, ...]:
        """ACTION[state, lookahead]: a shift or accept first, then reductions by number."""
        bit = self.automaton.coding.bit.get(lookahead, 0)
        actions = []
        shifts = bit & ~self.unshifted.get(state, 0)
        if shifts and lookahead in self.automaton.transitions[state]:
            actions.append(Action(MoveKind.SHIFT, self.automaton.transitions[state][lookahead]))
        if shifts and lookahead == END and state == self.automaton.accepting:
            actions.append(Action(MoveKind.ACCEPT))
        for number, lookaheads in self.reductions[state].items():
            if lookaheads & bit:
                actions.append(Action(MoveKind.REDUCE, number))
        return tuple(actions)

    def actions(self, state: int) -> dict[str, tuple[Action, ...]]:
        """A state's row of ACTION, without the empty cells."""
        filled = self._shifts(state)
        for lookaheads in self.reductions[state].values():
            filled |= lookaheads
        return {each: self.action(state, each) for each in self.automaton.coding.terminals(filled)}

    @cached_property
    def special_lookaheads(self) -> Mapping[int, Symbols]:
        """By state, those whose cell is not simply the automaton's move, or one reduction."""
        coding = self.automaton.coding
        special = {self.automaton.accepting: coding.bit[END]}
        for state, lookaheads in (*self._contested.items(), *self.unshifted.items()):
            special[state] = special.get(state, 0) | lookaheads
        return {state: coding.terminals(lookaheads) for state, lookaheads in special.items()}

    def gotos(self, state: int) -> dict[str, int]:
        """A state's row of GOTO, without the empty cells."""
        moves, heads = self.automaton.transitions[state], self.automaton.coding.initial
        return {symbol: moves[symbol] for symbol in moves if symbol in heads}

    @cached_property
    def conflicts(self) -> tuple[LRConflict, ...]:
        """The cells with more than one action."""
        return tuple(self.each_conflict())

    @property
    def conflict_count(self) -> int:
        """A weak method can have a million on a real language, so they are not spelled out."""
        return sum(each.bit_count() for each in self._contested.values())

    def each_conflict(self) -> Iterator[LRConflict]:
        for state, contested in self._contested.items():
            for lookahead in self.automaton.coding.terminals(contested):
                yield LRConflict(state, lookahead, self.action(state, lookahead))

    def contested_productions(self) -> set[Production]:
        """Those with an item that calls for one of the actions of a conflict."""
        automaton, coding = self.automaton, self.automaton.coding
        numbers = set()
        for state, contested in self._contested.items():
            numbers |= {n for n, bits in self.reductions[state].items() if bits & contested}
            for lookahead in coding.terminals(contested):
                numbers |= {
                    coding.production[i].number for i in automaton.waiting(state, lookahead)
                }
        return {self.grammar.augmented[number] for number in numbers}

    def _shifts(self, state: int) -> Bits:
        coding = self.automaton.coding
        shifts = coding.shifted(self.automaton.transitions[state])
        if state == self.automaton.accepting:
            shifts |= coding.bit[END]
        return shifts & ~self.unshifted.get(state, 0)

    @cached_property
    def _contested(self) -> dict[int, Bits]:
        """For each state with a conflict, the lookaheads that more than one action wants."""
        found = {}
        for state, reductions in enumerate(self.reductions):
            taken, contested = self._shifts(state) if reductions else 0, 0
            for lookaheads in reductions.values():
                contested |= taken & lookaheads
                taken |= lookaheads
            if contested:
                found[state] = contested
        return found


def lr_table(
    method: Method, automaton: Automaton, reduce_on: Callable[[int, int], Bits]
) -> LRTable:
    """`reduce_on` gives the lookaheads under which a state reduces by a completed item."""
    production = automaton.coding.production
    reductions = [
        {production[item].number: reduce_on(state, item) for item in sorted(completed)}
        if completed
        else {}
        for state, completed in enumerate(automaton.completed)
    ]
    return LRTable(method, automaton, reductions)
