"""The predictive parsing table (Aho et al., algorithm 4.31)."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..grammar import Grammar, Production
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


def ll1_table(grammar: Grammar, sets: Sets) -> LLTable:
    rows = {}
    for head, productions in grammar.alternatives.items():
        cells: dict[str, list[Production]] = {}
        for production in productions:
            for lookahead in sets.predict(production):
                cells.setdefault(lookahead, []).append(production)
        rows[head] = {each: tuple(cells[each]) for each in grammar.lookaheads if each in cells}
    return LLTable(grammar, rows)
