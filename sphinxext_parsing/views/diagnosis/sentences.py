"""`sentences`: the language of a grammar, shortest first."""

from ...display.text import plain
from ...display.values import Column, Note, Table, cell
from ...engine.general.shortest import sentences
from ...engine.limits import Budget
from ...messages import _, ngettext
from ..shared.options import BLANK, STEPS, Option, positive
from ..shared.view import Output, Request, View

COUNT = Option("count", positive, 10)


def show(request: Request) -> Output:
    count, pen = request[COUNT], request.pen
    request.check_cells(3 * count)
    found = sentences(request.analysis.shortest, count + 1, Budget(request.limits))
    if not found:
        yield Note(
            plain(_("The language is empty: the start symbol derives no string of terminals."))
        )
        return
    columns = (
        Column(plain("#"), "right"),
        Column(plain(_("Sentence")), wraps=True, key="sentence"),
        Column(plain(_("Length")), "right", key="length"),
    )
    rows = (
        (cell(plain(n)), cell(pen.form(each)), cell(plain(len(each))))
        for n, each in enumerate(found[:count], 1)
    )
    yield Table(columns, tuple(rows))
    if len(found) <= count:
        message = ngettext(
            "That is the whole language: {count} sentence.",
            "That is the whole language: {count} sentences.",
            len(found),
        )
        yield Note(plain(message))


VIEW = View("sentences", show, (COUNT, STEPS, BLANK))
