"""The Cocke–Younger–Kasami algorithm, for a grammar in Chomsky normal form."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..grammar import Grammar, Production, Symbols
from ..limits import Budget
from ..trees import Tree, tree_of


class Way(NamedTuple):
    production: Production
    split: int
    """How many of the tokens its first symbol derives."""


@dataclass(frozen=True)
class CYKTable:
    grammar: Grammar
    tokens: Symbols
    cells: Mapping[tuple[int, int], Mapping[str, Way]]
    """For a start and a length, the nonterminals that derive those tokens, each in one way."""

    @property
    def accepted(self) -> bool:
        return self.grammar.start in self.cells[0, len(self.tokens)]

    def tree(self) -> Tree:
        leftmost, pending = [], [(self.grammar.start, 0, len(self.tokens))]
        while pending:
            head, start, length = pending.pop()
            production, split = self.cells[start, length][head]
            leftmost.append(production)
            if len(production.body) == 2:
                left, right = production.body
                pending += (right, start + split, length - split), (left, start, split)
        return tree_of(self.grammar, leftmost)


def cyk_table(grammar: Grammar, tokens: Symbols, budget: Budget) -> CYKTable:
    with_body: dict[Symbols, list[Production]] = {}
    for production in grammar.productions:
        with_body.setdefault(production.body, []).append(production)
    cells = {(0, 0): {each.head: Way(each, 0) for each in with_body.get((), ())}}
    for start, token in enumerate(tokens):
        cells[start, 1] = {each.head: Way(each, 1) for each in with_body.get((token,), ())}
    for length in range(2, len(tokens) + 1):
        for start in range(len(tokens) - length + 1):
            cell = cells[start, length] = {}
            for split in range(1, length):
                lefts, rights = cells[start, split], cells[start + split, length - split]
                budget.spend(1 + len(lefts) * len(rights))
                for each in (
                    each
                    for left in lefts
                    for right in rights
                    for each in with_body.get((left, right), ())
                ):
                    cell.setdefault(each.head, Way(each, split))
    return CYKTable(grammar, tokens, cells)
