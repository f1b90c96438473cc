"""The table-driven predictive parser (Aho et al., algorithm 4.34)."""

from collections.abc import Iterator

from ..grammar import END, Symbols
from ..trace import Move, MoveKind, Stack, Step
from .table import LLTable


def run_ll(table: LLTable, tokens: Symbols) -> Iterator[Step]:
    stack = Stack(END).push(table.grammar.start)
    text, position = (*tokens, END), 0
    # The nonterminals being expanded since the last match, with the height at which each stood.
    # To meet one again, before its expansion has left the stack, is to go round in a circle.
    expanding: dict[str, int] = {}
    while True:
        while expanding and next(reversed(expanding.values())) > stack.height:
            expanding.popitem()
        looping = stack.symbol in expanding
        move = Move(MoveKind.LOOP) if looping else _move(table, stack.symbol, text[position])
        yield Step(stack, position, move)
        if move.kind is MoveKind.MATCH:
            stack, position = stack.pop(), position + 1
            expanding.clear()
        elif move.production:
            expanding[stack.symbol] = stack.height
            stack = stack.pop()
            for symbol in reversed(move.production.body):
                if symbol != END:  # the $ of S → E $ is the one already at the bottom
                    stack = stack.push(symbol)
        else:
            return


def _move(table: LLTable, top: str, lookahead: str) -> Move:
    if top == lookahead:
        return Move(MoveKind.ACCEPT if top == END else MoveKind.MATCH)
    if top not in table.rows:
        return Move(MoveKind.ERROR, expected=(top,))
    row = table.rows[top]
    if lookahead not in row:
        return Move(MoveKind.ERROR, expected=tuple(row))
    choices = tuple(Move(MoveKind.EXPAND, production) for production in row[lookahead])
    return choices[0] if len(choices) == 1 else Move(MoveKind.CONFLICT, choices=choices)
