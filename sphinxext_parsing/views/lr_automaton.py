"""`lr-automaton`: the item sets and their moves, as a drawing."""

import re
from dataclasses import replace

from ..display import Box, Direction, Edge, Graph
from ..messages import _
from ..problems import OptionError
from ..readers.symbols import read_symbols
from ..text import Mark
from .item_sets import OPTIONS, ItemSets
from .options import Option, free_text, one_of
from .view import Output, Request, View

HIGHLIGHT = free_text("highlight")
_DIRECTIONS: tuple[Direction, ...] = ("right", "down")
DIRECTION = Option("direction", one_of(*_DIRECTIONS), None)


def show(request: Request) -> Output:
    sets, limits = ItemSets(request), request.analysis.limits
    shown = sets.names.shown()
    if len(shown) > limits.drawn_states:
        cause = _("The drawing has more than {limit} states. Choose some with :states:.")
        raise limits.passed("drawn_states", cause)
    lit_states, lit_moves = _highlighted(request, sets)
    boxes = {state: sets.box(state) for state in shown}
    moves = [
        (state, symbol, target)
        for state in shown
        for symbol, target in sets.automaton.transitions[state].items()
    ]
    # A move that leaves the chosen states still shows where it goes.
    for _state, _symbol, target in moves:
        boxes.setdefault(target, Box(sets.names.title(target), marks=frozenset({Mark.FAINT})))
    for state in lit_states & boxes.keys():
        boxes[state] = replace(boxes[state], marks=boxes[state].marks | {Mark.HIGHLIGHT})
    index = {state: position for position, state in enumerate(boxes)}
    edges = (
        Edge(
            index[state],
            index[target],
            request.pen.symbol(symbol),
            Mark.HIGHLIGHT if (state, symbol) in lit_moves else None,
        )
        for state, symbol, target in moves
    )
    description = _("{method} automaton", method=sets.method.label)
    yield Graph(description, tuple(boxes.values()), tuple(edges), request[DIRECTION])
    yield from sets.findings()


def _highlighted(request: Request, sets: ItemSets) -> tuple[set[int], set[tuple[int, str]]]:
    """`:highlight:` names states by number, or gives a viable prefix whose path to follow."""
    typed = request[HIGHLIGHT]
    if typed is None:
        return set(), set()
    if re.fullmatch(r"(I?\d+[\s,–-]*)*+", typed):
        return set(sets.names.named(typed)), set()
    path, moves = [0], set()
    for symbol in read_symbols(typed, request.grammar):
        if symbol not in sets.automaton.transitions[path[-1]]:
            message = _(
                "“{prefix}” is not a viable prefix: state {state} has no move on {symbol}.",
                prefix=typed,
                state=sets.names.number(path[-1]),
                symbol=symbol,
            )
            raise OptionError(f":highlight: {message}")
        moves.add((path[-1], symbol))
        path.append(sets.automaton.transitions[path[-1]][symbol])
    return set(path), moves


VIEW = View("lr-automaton", show, (*OPTIONS, HIGHLIGHT, DIRECTION), "figure")
