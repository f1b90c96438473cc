"""The predictive parsing table (Aho et al., algorithm 4.31)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..grammar import Grammar, Production
from ..methods import Preference
from ..sets import Sets


@dataclass(frozen=True)
class LLConflict:
    nonterminal: str
    lookahead: str
    productions: tuple[Production, ...]


@dataclass(frozen=True)
class LLTable:
    grammar: Grammar
    rows: Mapping[str, Mapping[str, tuple[Production, ...]]]
    """M[A, a] is `rows[A][a]`. Empty cells are left out."""

    @cached_property
    def conflicts(self) -> tuple[LLConflict, ...]:
        return tuple(
            LLConflict(nonterminal, lookahead, cell)
            for nonterminal, row in self.rows.items()
            for lookahead, cell in row.items()
            if len(cell) > 1
        )


def with_preference(table: LLTable, sets: Sets, preference: Preference) -> LLTable:
    """The table with one production a cell: the first that reads the lookahead, as a shift
    does, or the first that vanishes before it."""

    def chosen(lookahead: str, cell: tuple[Production, ...]) -> tuple[Production, ...]:
        wanted = preference == "shift"
        return (min(cell, key=lambda each: (lookahead in sets.first_of(each.body)) != wanted),)

    rows = {
        head: {lookahead: chosen(lookahead, cell) for lookahead, cell in row.items()}
        for head, row in table.rows.items()
    }
    return LLTable(table.grammar, rows)


def ll1_table(grammar: Grammar, sets: Sets) -> LLTable:
    rows = {}
    for head, productions in grammar.alternatives.items():
        cells: dict[str, list[Production]] = {}
        for production in productions:
            for lookahead in sets.predict(production):
                cells.setdefault(lookahead, []).append(production)
        rows[head] = {each: tuple(cells[each]) for each in grammar.lookaheads if each in cells}
    return LLTable(grammar, rows)
