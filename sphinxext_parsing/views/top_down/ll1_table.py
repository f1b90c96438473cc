"""`ll1-table`: the predictive parsing table M[A, a]."""

from dataclasses import replace
from functools import partial

from ...display.text import Mark, Text, bare, fill, plain, staged
from ...display.values import Cell, Column, Data, Note, Steps, Table
from ...engine.grammar import Production
from ...engine.methods import Method
from ...messages import _
from ..errors.error_entries import ERRORS, with_error_entries
from ..shared.conflict_notes import report_conflicts
from ..shared.export import family, may_export
from ..shared.options import BLANK, PREFER, RECOVER, STEPS
from ..shared.view import EXPECT, Outcome, Output, Request, View
from .advice import short_advice
from .prediction import (
    CONDITIONS,
    conditions_table,
    describe_ll_conflict,
    prediction_note,
    table_entry,
    why_predicted,
)


def show(request: Request) -> Output:
    pen, table = request.pen, request.analysis.ll_table(request[PREFER])
    lookaheads = pen.columns(request.grammar.lookaheads)

    request.check_cells(len(table.rows) * len(lookaheads))
    productions = request.grammar.productions
    step_of = {each: n for n, each in enumerate(productions, 1) if STEPS in request}

    def entry(production: Production, lookahead: str) -> Text:
        why = why_predicted(request, production, lookahead)
        return staged(table_entry(request, production), step_of.get(production, 0), why)

    def table_cell(chosen: tuple[Production, ...], lookahead: str) -> Cell:
        lines = tuple(entry(production, lookahead) for production in chosen)
        also = (
            (bare(pen.form(chosen[0].body)), bare(pen.production(chosen[0])))
            if len(chosen) == 1
            else ()
        )
        return Cell(lines, Mark.CONFLICT if chosen[1:] else None, also=also)

    def row(head: str) -> tuple[Cell, ...]:
        cells = (table_cell(table.rows[head].get(each, ()), each) for each in lookaheads)
        return Cell((pen.symbol(head),)), *cells

    group = plain(_("Input symbol"))
    columns = [
        Column(pen.symbol(lookahead), "center", group, key="action") for lookahead in lookaheads
    ]
    grid = Table((Column(plain(_("Nonterminal")), "center"), *columns), tuple(map(row, table.rows)))
    if request[RECOVER]:
        grid = _with_synch(request, grid, lookaheads)
    grid, legend = with_error_entries(request, grid)
    yield (
        Steps((grid,), tuple(prediction_note(request, each) for each in productions))
        if step_of
        else grid
    )
    yield from legend
    if may_export(request):
        yield Data(family(request, Method.LL1))
    if request[CONDITIONS]:
        yield conditions_table(request)
    is_surprise = table.conflicts and Outcome.CONFLICT not in request[EXPECT]
    advice = short_advice(request, table.conflicts[0]) if is_surprise else ""
    describe = partial(describe_ll_conflict, request)
    yield from report_conflicts(Method.LL1, table.conflicts, describe, advice)
    if recursive := request.analysis.properties.left_recursive:
        message = _("Left recursion in {symbols} rules out LL(1).")
        yield Note(fill(message, symbols=pen.listing(recursive)))


def _with_synch(request: Request, table: Table, lookaheads: list[str]) -> Table:
    """The empty cells under FOLLOW(A) synchronise, as in the dragon book's figure 4.22."""
    follow, synch = request.analysis.sets.follow, Cell((plain(_("synch")),), Mark.FAINT)
    rows = (
        (
            header,
            *(
                synch if not each.lines and under in follow[head] else each
                for each, under in zip(cells, lookaheads, strict=True)
            ),
        )
        for head, (header, *cells) in zip(request.grammar.nonterminals, table.rows, strict=True)
    )
    return replace(table, rows=tuple(rows))


VIEW = View("ll1-table", show, (PREFER, CONDITIONS, RECOVER, ERRORS, STEPS, BLANK))
