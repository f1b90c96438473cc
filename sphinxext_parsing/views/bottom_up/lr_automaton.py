"""`lr-automaton`: the item sets and their moves, as a drawing."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ...display.text import Mark, Text, join, plain
from ...display.values import Box, Direction, Edge, Graph, Layout, Note, Steps
from ...messages import _
from ...readers.symbols import read_symbols
from ..shared.options import Option, free_text, one_of
from ..shared.states import path_of
from ..shared.view import Output, Request, View
from .item_sets import OPTIONS, ItemSets

HIGHLIGHT = free_text("highlight")
_DIRECTIONS: tuple[Direction, ...] = ("right", "down")
DIRECTION = Option("direction", one_of(*_DIRECTIONS), None)
_LAYOUTS: tuple[Layout, ...] = ("grid", "graphviz")
LAYOUT = Option("layout", one_of(*_LAYOUTS), None)
ARROWS = Option("arrows", one_of("all", "first"), None)

_MOST_ARROWS = 70
_MOST_ARROWS_AND_STUBS = 200
_MOVES_A_LINE = 3


class _Move(NamedTuple):
    state: int
    symbol: str
    target: int


def show(request: Request) -> Output:
    sets, limits = ItemSets(request), request.limits
    shown = sets.shown
    if len(shown) > limits.drawn_states:
        cause = _("The drawing has more than {limit} states. Choose some with :states:.")
        raise limits.passed("drawn_states", cause)
    lit_states, lit_moves = _highlighted(request, sets)
    boxes = {state: sets.box(state) for state in shown}
    moves = [
        _Move(state, symbol, target)
        for state in shown
        for symbol, target in sets.automaton.transitions[state].items()
    ]
    arrows = _arrows(request, moves, lit_moves)
    for state, listed in groupby((each for each in moves if each not in arrows), itemgetter(0)):
        lines = _listing(request, sets, list(listed))
        boxes[state] = replace(boxes[state], remarks=(*boxes[state].remarks, *lines))
    # An arrow that leaves the chosen states still shows where it goes.
    for state, _symbol, target in sorted(arrows):
        faint = frozenset({Mark.FAINT})
        boxes.setdefault(target, Box(sets.names.title(target), marks=faint, step=boxes[state].step))
    for state in lit_states & boxes.keys():
        boxes[state] = replace(boxes[state], marks=boxes[state].marks | {Mark.HIGHLIGHT})
    index = {state: position for position, state in enumerate(boxes)}
    edges = (
        Edge(
            index[state],
            index[target],
            request.pen.symbol(symbol),
            mark,
            max(boxes[state].step, boxes[target].step),
        )
        for (state, symbol, target), mark in arrows.items()
    )
    description = _("{method} automaton", method=sets.method.label)
    graph = Graph(
        description, tuple(boxes.values()), tuple(edges), request[DIRECTION], request[LAYOUT]
    )
    yield Steps((graph,), sets.notes()) if sets.step_of else graph
    if len(arrows) < len(moves):
        yield Note(plain(_("A move that has no arrow is listed in the state that it leaves.")))
    yield from sets.findings()


def _arrows(request: Request, moves: list[_Move], lit: set[_Move]) -> dict[_Move, Mark | None]:
    """Hundreds of arrows are impossible to follow, and their stubs fill a page. So a large
    automaton gets only the first into each state."""
    limits = request.limits
    legible = _MOST_ARROWS if request[LAYOUT] == "graphviz" else _MOST_ARROWS_AND_STUBS
    is_large = len(moves) > min(legible, limits.drawn_arrows)
    choice = request[ARROWS] or ("first" if is_large else "all")
    if choice == "first":
        first = {move.target: move for move in reversed(moves) if move.state != move.target}
        moves = [move for move in moves if move in lit or first.get(move.target) == move]
    if len(moves) > limits.drawn_arrows:
        cause = _("The drawing has more than {limit} arrows. Choose some states with :states:.")
        raise limits.passed("drawn_arrows", cause)
    return {move: Mark.HIGHLIGHT if move in lit else None for move in moves}


def _listing(request: Request, sets: ItemSets, moves: list[_Move]) -> Iterator[Text]:
    entries = [
        join(" ↦ ", (request.pen.symbol(symbol), sets.names.title(target)))
        for _state, symbol, target in moves
    ]
    for start in range(0, len(entries), _MOVES_A_LINE):
        yield join(", ", entries[start : start + _MOVES_A_LINE])


def _highlighted(request: Request, sets: ItemSets) -> tuple[set[int], set[_Move]]:
    """`:highlight:` names states by number, or gives a viable prefix whose path to follow."""
    typed = request[HIGHLIGHT]
    if typed is None:
        return set(), set()
    if re.fullmatch(r"([Ie]?\d+[\s,–-]*)*+|(near |conflicts).*", typed):
        return set(sets.names.named(typed)), set()
    prefix = read_symbols(typed, request.grammar)
    path = path_of(prefix, sets.automaton)
    return set(path), set(map(_Move, path, prefix, path[1:]))


VIEW = View("lr-automaton", show, (*OPTIONS, HIGHLIGHT, DIRECTION, LAYOUT, ARROWS), "figure")
