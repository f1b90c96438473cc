"""`predict-sets`: the lookaheads on which a predictive parser chooses each production."""

from ...display.text import Mark, marked, plain, staged
from ...display.values import Cell, Column, Note, Table, cell
from ...engine.grammar import Production
from ...messages import _
from ..shared.equations import in_set_form, wants_equations
from ..shared.notation import PREDICTION_NAME
from ..shared.options import BLANK, STEPS
from ..shared.steps import line_by_line
from ..shared.view import Finding, Outcome, Output, Request, View
from .prediction import CONDITIONS, conditions_table, prediction_note, why_predicted


def show(request: Request) -> Output:
    pen, analysis = request.pen, request.analysis
    shared = {
        (production, conflict.lookahead)
        for conflict in analysis.ll1_table.conflicts
        for production in conflict.productions
    }

    def row(production: Production) -> tuple[Cell, ...]:
        members = (
            staged(
                marked(pen.symbol(each), Mark.CONFLICT if (production, each) in shared else None),
                why=why_predicted(request, production, each),
            )
            for each in pen.in_order(analysis.sets.predict(production))
        )
        return cell(pen.production(production)), cell(pen.set_of(members))

    is_function = wants_equations(request) and not request.has(PREDICTION_NAME)
    name = plain(_("PREDICT")) if is_function else request.words(PREDICTION_NAME)
    columns = Column(plain(_("Production"))), Column(name, wraps=True, key="prediction")
    productions = request.grammar.productions
    table = in_set_form(request, Table(columns, tuple(map(row, productions))))
    yield (
        line_by_line(table, (prediction_note(request, each) for each in productions))
        if STEPS in request
        else table
    )
    if request[CONDITIONS]:
        yield conditions_table(request)
    if shared:
        message = _("The marked lookaheads predict more than one alternative of a nonterminal.")
        yield Note(plain(message), Mark.CONFLICT)
        yield Finding(Outcome.CONFLICT)


VIEW = View("predict-sets", show, (CONDITIONS, STEPS, BLANK))
