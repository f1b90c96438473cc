"""`lr-items`: the canonical collection of item sets, or the items of one production."""

from dataclasses import replace

from ...display.text import fill
from ...display.values import Box, Boxes, Steps
from ...engine.lr.items import Item
from ...messages import _
from ...readers.items import read_production
from ..shared.options import OF, flag
from ..shared.view import Output, Request, View
from .item_sets import OPTIONS, ItemSets
from .lookaheads import MERGES, ORIGINS, merges_table, origins_table

GOTOS = flag("gotos")


def show(request: Request) -> Output:
    pen = request.pen
    if (typed := request[OF]) is not None:
        production = read_production(typed, request.grammar)
        items = (Item(production, dot) for dot in range(len(production.body) + 1))
        title = fill(_("Items of {production}"), production=pen.production(production))
        yield Boxes((Box(title, tuple(map(pen.item, items))),))
        return
    sets = ItemSets(request)

    def box(state: int) -> Box:
        box = sets.box(state)
        moves = sets.automaton.transitions[state] if request[GOTOS] else ()
        return replace(box, remarks=(*box.remarks, *(sets.goto(state, each) for each in moves)))

    boxes = Boxes(tuple(map(box, sets.shown)))
    yield Steps((boxes,), sets.notes()) if sets.step_of else boxes
    if request[MERGES]:
        yield merges_table(request, sets)
    if request[ORIGINS]:
        yield origins_table(request, sets)
    yield from sets.findings()


VIEW = View("lr-items", show, (*OPTIONS, GOTOS, OF, MERGES, ORIGINS), "figure")
