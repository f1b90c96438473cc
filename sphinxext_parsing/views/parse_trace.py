"""`parse-trace`: a parser's configurations, each with the move made from it."""

from ..engine.methods import Method, method_named
from ..engine.trace import MoveKind
from ..messages import _
from ..text import bare
from .exercise import given_input
from .moves import expectation, rejection
from .options import BLANK, INPUT, PREFER, STEPS, Option
from .states import MERGED, StateNames
from .trace_table import TraceTable
from .view import Finding, Outcome, Output, Request, View

METHOD = Option("method", method_named, Method.LL1)


def show(request: Request) -> Output:
    pen, method = request.pen, request[METHOD]
    trace = request.analysis.trace(method, request.sentence, prefer=request[PREFER])
    table = TraceTable(
        request, trace, None if method is Method.LL1 else StateNames(request, method)
    )
    yield given_input(request)
    yield from table.blocks()
    last = trace.steps[-1]
    if last.move.kind is MoveKind.CONFLICT:
        message = _(
            "The {method} parser stops at step {step}, on {lookahead}, at a {conflict}. "
            "“:prefer: shift” lets it go on.",
            method=method.label,
            step=len(trace.steps),
            lookahead=trace.lookahead(last),
            conflict=bare(table.move(last)),
        )
        yield Finding(Outcome.CONFLICT, message)
    elif not trace.accepted:
        is_loop = last.move.kind is MoveKind.LOOP
        reason = table.move(last) if is_loop else expectation(last.move.expected, pen)
        yield Finding(Outcome.REJECT, bare(rejection(trace.tokens, last.position, reason, pen)))


VIEW = View("parse-trace", show, (METHOD, INPUT, MERGED, PREFER, STEPS, BLANK))
