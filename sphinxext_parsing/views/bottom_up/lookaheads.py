"""How LALR(1) states come from LR(1) states, and items by their lookaheads."""

from collections.abc import Iterator

from ...display.text import Text, fill, join, plain
from ...display.values import Cell, Column, Table, cell
from ...engine.explain.origins import Origin, origins
from ...engine.lr.automaton import merged_states
from ...engine.lr.items import Item
from ...engine.methods import Method
from ...messages import _
from ..shared.options import flag, needs_lalr
from ..shared.states import StateNames
from ..shared.view import Request
from .item_sets import ItemSets

MERGES = flag("merges")
ORIGINS = flag("origins")


def merges_table(request: Request, sets: ItemSets) -> Table:
    if sets.method is not Method.LALR1:
        raise needs_lalr(MERGES)
    pen, canonical = request.pen, request.analysis.automaton(Method.LR1)
    groups, names = (
        merged_states(sets.automaton, canonical),
        StateNames(request, Method.LR1, as_numbered=True),
    )

    def row(state: int) -> tuple[Cell, ...]:
        kernels = (
            join(": ", (names.title(each), join("; ", map(pen.item, canonical[each].kernel))))
            for each in groups[state]
        )
        merged = join(", ", map(names.title, groups[state]))
        return cell(sets.names.title(state)), cell(merged), cell(*kernels)

    columns = (
        Column(plain(_("{method} state", method=Method.LALR1.label)), "center"),
        Column(plain(_("{method} states", method=Method.LR1.label)), "center"),
        Column(plain(_("Their kernels")), wraps=True),
    )
    return Table(columns, tuple(map(row, sets.shown)))


def origins_table(request: Request, sets: ItemSets) -> Table:
    if sets.automaton.lookaheads is None:
        raise needs_lalr(ORIGINS)
    pen = request.pen

    def source(origin: Origin) -> Text:
        lookaheads = pen.mentions(pen.in_order(origin.lookaheads))
        if not (item := origin.item):
            return fill(_("{lookaheads}: from the start item."), lookaheads=lookaheads)
        return fill(
            _("{lookaheads}: from {first}, for {item} in {state}."),
            lookaheads=lookaheads,
            first=pen.first(item.production.body[item.dot + 1 :]),
            item=pen.item(item),
            state=sets.names.title(origin.state),
        )

    def rows(number: int) -> Iterator[tuple[Cell, ...]]:
        state = sets.automaton[number]
        for item in (*state.kernel, *(each for each in state.closure if each.next_symbol is None)):
            sources = map(source, origins(sets.automaton, number, item))
            yield (
                cell(sets.names.title(number)),
                cell(pen.item(Item(item.production, item.dot))),
                cell(*sources),
            )

    columns = (
        Column(plain(_("State")), "center"),
        Column(plain(_("Item"))),
        Column(plain(_("Lookaheads")), wraps=True),
    )
    return Table(columns, tuple(row for state in sets.shown for row in rows(state)))
