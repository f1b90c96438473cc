"""`ll1-table`: the predictive parsing table M[A, a]."""

from ..display import Cell, Column, Note, Table
from ..engine.grammar import Production
from ..engine.ll.table import LLConflict
from ..engine.methods import Method
from ..messages import _
from ..text import Mark, Text, fill, plain
from .conflict_notes import either, report_conflicts
from .notation import CELLS
from .options import PREFER
from .view import Output, Request, View


def show(request: Request) -> Output:
    pen, table, style = request.pen, request.analysis.ll_table(request[PREFER]), request[CELLS]
    lookaheads = pen.columns(request.grammar.lookaheads)

    def entry(production: Production) -> Text:
        if style == "number":
            return plain(production.number)
        return pen.form(production.body) if style == "body" else pen.production(production)

    def row(head: str) -> tuple[Cell, ...]:
        entries = (table.rows[head].get(lookahead, ()) for lookahead in lookaheads)
        cells = (
            Cell(tuple(map(entry, each)), Mark.CONFLICT if each[1:] else None) for each in entries
        )
        return Cell((pen.symbol(head),)), *cells

    def describe(conflict: LLConflict) -> Text:
        return fill(
            _("For {nonterminal} on {lookahead}: {choices}."),
            nonterminal=pen.symbol(conflict.nonterminal),
            lookahead=pen.symbol(conflict.lookahead),
            choices=either([pen.production(each) for each in conflict.productions]),
        )

    group = plain(_("Input symbol"))
    columns = [Column(pen.symbol(lookahead), "center", group) for lookahead in lookaheads]
    yield Table((Column(plain(_("Nonterminal")), "center"), *columns), tuple(map(row, table.rows)))
    yield from report_conflicts(Method.LL1, table.conflicts, describe)
    if recursive := request.analysis.properties.left_recursive:
        message = _("Left recursion in {symbols} rules out LL(1).")
        yield Note(fill(message, symbols=pen.listing(recursive)))


VIEW = View("ll1-table", show, (PREFER,))
