"""LALR(1) lookaheads from the LR(0) automaton.

DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets", 1982. Their sets belong
to transitions (p, A): state p, and a nonterminal A on which it moves.
"""

from collections.abc import Collection
from dataclasses import replace

from ..grammar import END
from ..relations import digraph
from .automaton import Automaton
from .items import Bits


def lalr_automaton(lr0: Automaton) -> Automaton:
    return replace(lr0, lookaheads=_Lookaheads(lr0).of)


class _Lookaheads:
    def __init__(self, lr0: Automaton) -> None:
        self._lr0 = lr0
        self._coding = lr0.coding
        self._origins: dict[tuple[int, int], Collection[int]] = {}

        # Transitions are numbered: (p, A) is self._transition[A][p].
        self._transition: dict[str, dict[int, int]] = {head: {} for head in lr0.coding.initial}
        self._transition[lr0.grammar.start_rule.head][0] = 0
        read = {0: lr0.coding.bit[END]}
        read_in = self._read_sets()
        for state, moves in enumerate(lr0.transitions):
            for nonterminal in filter(self._transition.__contains__, moves):
                self._transition[nonterminal][state] = len(read)
                read[len(read)] = read_in[moves[nonterminal]]
        self._follow = digraph(self._includes(len(read)), read)

    def of(self, state: int, item: int) -> Bits:
        """For A → α · β, the union of Follow(p, A) over each p from which α leads here.

        When β is empty, those transitions are the paper's lookback relation.
        """
        transition = self._transition[self._coding.production[item].head]
        lookaheads = 0
        for origin in self._states_back(state, self._coding.dot[item]):
            lookaheads |= self._follow[transition[origin]]
        return lookaheads

    def _read_sets(self) -> dict[int, Bits]:
        """Read(p, A), which depends only on the state that (p, A) enters.

        It holds the terminals shifted there, or after some nullable nonterminals.
        """
        bit, nullable = self._coding.bit, self._coding.nullable
        direct, reads = {}, {}
        for state, moves in enumerate(self._lr0.transitions):
            direct[state] = self._coding.shifted(moves)
            reads[state] = [*map(moves.__getitem__, filter(nullable.__contains__, moves))]
        direct[self._lr0.accepting] |= bit[END]
        return digraph(reads, direct)

    def _includes(self, transitions: int) -> dict[int, list[int]]:
        """(p, A) includes (q, B) when B → β A γ, γ is nullable and β leads from q to p."""
        coding, lr0 = self._coding, self._lr0
        ending = {
            item: (self._transition[symbol], self._transition[coding.production[item].head])
            for item, symbol in enumerate(coding.next_symbol)
            if symbol in self._transition and coding.rest_vanishes[item]
        }
        includes: dict[int, list[int]] = {number: [] for number in range(transitions)}
        for state, kernel in enumerate(lr0.kernels):
            for item in filter(ending.__contains__, kernel):
                inner, outer = ending[item]
                origins = self._states_back(state, coding.dot[item])
                includes[inner[state]] += map(outer.__getitem__, origins)
            for item in filter(ending.__contains__, lr0.added[state]):
                inner, outer = ending[item]
                includes[inner[state]].append(outer[state])
        return includes

    def _states_back(self, state: int, moves: int) -> Collection[int]:
        """The states from which so many moves lead to this one."""
        if (state, moves) not in self._origins:
            predecessors = self._lr0.predecessors
            states = {state}
            for _move in range(moves):
                states = set().union(*map(predecessors.__getitem__, states))
            self._origins[state, moves] = states
        return self._origins[state, moves]
