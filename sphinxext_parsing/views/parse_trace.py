"""`parse-trace`: a parser's configurations, each with the move made from it."""

from collections.abc import Callable

from ..display import Cell, Column, Table, cell
from ..engine.methods import Method, method_named
from ..engine.trace import MoveKind, Step, Trace
from ..messages import _
from ..text import Mark, Text, bare, join, plain
from .moves import describe_move, expectation, rejection
from .options import INPUT, Option
from .pen import Pen
from .states import MERGED, StateNames
from .view import Finding, Outcome, Output, Request, View

METHOD = Option("method", method_named, Method.LL1)

_MARKS = {
    MoveKind.ACCEPT: Mark.ACCEPT,
    MoveKind.CONFLICT: Mark.CONFLICT,
    MoveKind.ERROR: Mark.ERROR,
    MoveKind.LOOP: Mark.ERROR,
}

_Columns = dict[Column, Callable[[Step], Text]]


def show(request: Request) -> Output:
    pen, method = request.pen, request[METHOD]
    trace = request.analysis.trace(method, request.sentence)
    names = None if method is Method.LL1 else StateNames(request, method)
    columns = _bottom_up(pen, names) if names else _top_down(pen, trace)
    columns[Column(plain(_("Input")), "right")] = lambda step: pen.symbols(trace.remaining(step))

    def move(step: Step) -> Text:
        return describe_move(step.move, trace.lookahead(step), pen, names)

    def row(number: int, step: Step) -> tuple[Cell, ...]:
        configuration = (cell(write(step)) for write in columns.values())
        return (
            cell(plain(number)),
            *configuration,
            cell(move(step), mark=_MARKS.get(step.move.kind)),
        )

    yield Table(
        (Column(plain(_("Step")), "right"), *columns, Column(plain(_("Action")), wraps=True)),
        tuple(row(number, step) for number, step in enumerate(trace.steps, 1)),
    )
    last = trace.steps[-1]
    if last.move.kind is MoveKind.CONFLICT:
        message = _(
            "The {method} parser stops at step {step}, on {lookahead}, at a {conflict}.",
            method=method.label,
            step=len(trace.steps),
            lookahead=trace.lookahead(last),
            conflict=bare(move(last)),
        )
        yield Finding(Outcome.CONFLICT, message)
    elif not trace.accepted:
        reason = (
            move(last) if last.move.kind is MoveKind.LOOP else expectation(last.move.expected, pen)
        )
        yield Finding(Outcome.REJECT, bare(rejection(trace.tokens, last.position, reason, pen)))


def _top_down(pen: Pen, trace: Trace) -> _Columns:
    return {
        Column(plain(_("Matched"))): lambda step: pen.symbols(trace.tokens[: step.position]),
        Column(plain(_("Stack")), "right"): lambda step: pen.symbols(reversed(step.symbols)),
    }


def _bottom_up(pen: Pen, names: StateNames) -> _Columns:
    def symbols(step: Step) -> Text:
        stacked = step.symbols[1:]
        if not step.move.production:
            return pen.symbols(stacked)
        length = len(step.move.production.body)
        return pen.form_with_handle(stacked, len(stacked) - length, length)

    return {
        Column(plain(_("Stack"))): lambda step: join(" ", map(names.short, step.states)),
        Column(plain(_("Symbols"))): symbols,
    }


VIEW = View("parse-trace", show, (METHOD, INPUT, MERGED))
