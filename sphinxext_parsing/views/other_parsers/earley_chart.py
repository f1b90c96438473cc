"""`earley-chart`: the item sets of Earley's algorithm, each item with its reason."""

from ...display.text import Mark, Style, fill, plain
from ...display.values import Cell, Column, Table, cell
from ...engine.explain.earley_reasons import chart_lines
from ...messages import _
from ..shared.elision import rows_elided
from ..shared.exercise import given_input
from ..shared.options import BLANK, INPUT, STEPS
from ..shared.view import Output, Request, View
from ..trees.chosen_tree import rejected


def show(request: Request) -> Output:
    pen, forest = request.pen, request.analysis.parse(request.sentence)
    lines, coding = list(chart_lines(forest.chart)), request.analysis.coding
    wordings = {
        "start": _("start"),
        "predict": _("predict, from {one}"),
        "scan": _("scan {token}, from {one}"),
        "complete": _("complete {one} with {other}"),
    }

    def row(index: int) -> tuple[Cell, ...]:
        position, item, origin, operation, sources = lines[index]
        numbers = dict(zip(("one", "other"), (f"({each})" for each in sources), strict=False))
        token = pen.mention(*request.sentence[position - 1 : position])
        accepts = (coding.encode(item), origin, position) == (
            coding.accepting,
            0,
            len(request.sentence),
        )
        return (
            cell(plain(f"({index + 1})")),
            cell(plain("S", Style.VARIABLE) + plain(position, Style.SUBSCRIPT)),
            cell(pen.item(item)),
            cell(plain(origin)),
            cell(
                fill(wordings[operation], token=token, **numbers),
                mark=Mark.ACCEPT if accepts else None,
            ),
        )

    columns = (
        Column(plain("#"), "right"),
        Column(plain(_("Set")), "center", key="set"),
        Column(plain(_("Item")), key="item"),
        Column(plain(_("Origin")), "center", key="origin"),
        Column(plain(_("Reason")), key="reason"),
    )
    yield given_input(request)
    yield from rows_elided(request, Table(columns, ()), len(lines), row)
    if not forest.accepted:
        yield from rejected(request, forest)


VIEW = View("earley-chart", show, (INPUT, STEPS, BLANK))
