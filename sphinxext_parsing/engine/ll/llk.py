"""LL(k) tables and their driver (Aho and Ullman, The Theory of Parsing, section 5.1).

A strong table has a row for each nonterminal, and takes all of FOLLOW_k as what may come after it.
A full table has a row for each nonterminal and each set of strings that follows it somewhere.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush
from typing import NamedTuple

from ..first_k import FirstK, Strings
from ..grammar import END, Grammar, Production, Symbols
from ..limits import Budget
from ..trace import ERROR_TOKEN, Move, MoveKind, Stack, Step


class Row(NamedTuple):
    nonterminal: str
    context: int | None = None
    """In a full table, it numbers the rows of one nonterminal from 1."""


class Entry(NamedTuple):
    production: Production
    contexts: tuple[int | None, ...]
    """For each symbol of the body."""


@dataclass(frozen=True)
class LLkTable:
    grammar: Grammar
    k: int
    follow: Mapping[Row, frozenset[Symbols]]
    rows: Mapping[Row, Mapping[Symbols, tuple[Entry, ...]]]

    @cached_property
    def conflicts(self) -> tuple[tuple[Row, Symbols], ...]:
        return tuple(
            (row, string)
            for row, cells in self.rows.items()
            for string in sorted(cells)
            if cells[string][1:]
        )

    @property
    def is_strong(self) -> bool:
        return Row(self.grammar.start) in self.rows


def llk_table(grammar: Grammar, k: int, strong: bool, budget: Budget) -> LLkTable:
    first = FirstK(grammar, k, budget)
    follow: dict[Row, Strings] = {}
    numbered: dict[str, dict[Strings, int]] = {head: {} for head in grammar.nonterminals}
    pending: list[Row] = []

    def context(symbol: str, after: Strings) -> int:
        if after not in numbered[symbol]:
            numbered[symbol][after] = len(numbered[symbol]) + 1
            pending.append(Row(symbol, numbered[symbol][after]))
            follow[pending[-1]] = after
        return numbered[symbol][after]

    if strong:
        follow = {Row(head): strings for head, strings in first.follow().items()}
        pending += follow
    else:
        context(grammar.start, first.after_start)
    chosen_on: dict[Row, dict[Entry, Strings]] = {}
    for row in pending:
        chosen_on[row] = {}
        for production in grammar.alternatives[row.nonterminal]:
            body = production.body
            contexts = tuple(
                context(symbol, first.of(body[n:], follow[row]))
                if symbol in numbered and not strong
                else None
                for n, symbol in enumerate(body, 1)
            )
            chosen_on[row][Entry(production, contexts)] = first.of(body, follow[row])
        # A table that is too large is refused before any string is spelled out.
        budget.spend(sum(each.size for each in (follow[row], *chosen_on[row].values())))
    spelled = {row: frozenset(strings) for row, strings in follow.items()}
    return LLkTable(grammar, k, spelled, {row: _cells(each) for row, each in chosen_on.items()})


def _cells(chosen_on: Mapping[Entry, Strings]) -> dict[Symbols, tuple[Entry, ...]]:
    cells: dict[Symbols, tuple[Entry, ...]] = {}
    for entry, strings in chosen_on.items():
        for string in strings:
            cells[string] = (*cells.get(string, ()), entry)
    return cells


def is_free_of_conflicts(grammar: Grammar, k: int, strong: bool, budget: Budget) -> bool:
    """Of the table, without spelling it out.

    A row of the full table is a part of its nonterminal's strong row. So only the nonterminals
    that clash there are tried in each context, as far as the first conflict.
    """
    first = FirstK(grammar, k, budget)

    def clashes(head: str, after: Strings) -> bool:
        return first.overlap([first.of(each.body, after) for each in grammar.alternatives[head]])

    suspects = {head for head, after in first.follow().items() if clashes(head, after)}
    if strong or not suspects:
        return not suspects
    contexts: dict[str, set[Strings]] = {head: set() for head in grammar.nonterminals}
    # Each nonterminal's first context comes before any second one, so none waits long.
    queue = [(0, grammar.start, first.after_start)]
    while queue:
        _number, head, after = heappop(queue)
        if head in suspects and clashes(head, after):
            return False
        for production in grammar.alternatives[head]:
            for position, symbol in enumerate(production.body, 1):
                if (known := contexts.get(symbol)) is not None:
                    context = first.of(production.body[position:], after)
                    if context not in known:
                        known.add(context)
                        heappush(queue, (len(known), symbol, context))
    return True


def run_llk(table: LLkTable, tokens: Symbols) -> Iterator[Step]:
    """For a grammar without left recursion. A stack entry's state is its row's context."""
    stack = Stack(END).push(table.grammar.start, None if table.is_strong else 1)
    text, position = (*tokens, END), 0
    while True:
        top, ahead = stack.symbol, text[position : position + table.k]
        cells = table.rows.get(Row(top, stack.state))
        if cells is None and top == ahead[0]:
            yield Step(stack, position, Move(MoveKind.ACCEPT if top == END else MoveKind.MATCH))
            if top == END:
                return
            stack, position = stack.pop(), position + 1
            continue
        entries = (cells or {}).get(ahead, ())
        moves = tuple(Move(MoveKind.EXPAND, each.production) for each in entries)
        if len(moves) != 1:
            strings = sorted(cells) if cells is not None else [(top,)]
            expected = tuple(each for each in strings if ERROR_TOKEN not in each)
            error = Move(MoveKind.ERROR, expected_strings=expected)
            yield Step(stack, position, Move(MoveKind.CONFLICT, choices=moves) if moves else error)
            return
        yield Step(stack, position, moves[0])
        stack = stack.expand(*entries[0])
