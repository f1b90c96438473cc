"""`parse-trace`: a parser's configurations, each with the move made from it."""

import re
from collections.abc import Iterator

from ...display.text import bare, fill, plain
from ...display.values import Note
from ...engine.methods import LR_METHODS, METHODS, Method, Parser, Recovery, trace_method_named
from ...engine.trace import ERROR_TOKEN, MoveKind, Trace
from ...messages import _
from ..shared.conflict_notes import first_few
from ..shared.exercise import given_input
from ..shared.export import trace_data
from ..shared.moves import expected_by, names_states, rejection
from ..shared.options import BLANK, INPUT, LEXEMES, PREFER, RECOVER, STEPS, K, Option
from ..shared.states import MERGED, StateNames
from ..shared.view import Finding, Outcome, Output, Request, View
from .trace_table import TraceTable

_LL_K = re.compile(r"ll\s*\(?([2-9])\)?", re.IGNORECASE)
METHOD: Option[Method | Parser] = Option(
    "method",
    lambda typed: Parser.LLK if _LL_K.fullmatch(typed) else trace_method_named(typed),
    Method.LL1,
)


def show(request: Request) -> Output:
    method, spelled = request[METHOD], _LL_K.fullmatch(request.options.get(METHOD.name, "").strip())
    trace = request.analysis.trace(
        method,
        request.sentence,
        prefer=request[PREFER],
        recover=_recovery(request),
        k=int(spelled[1]) if spelled else request[K],
    )
    names = StateNames(request, Method(method)) if method in LR_METHODS else None
    table = TraceTable(request, trace, names)
    yield given_input(request)
    yield from table.blocks()
    if names:
        yield from _default_reductions(request, trace, names)
    if method in METHODS and RECOVER not in request and STEPS not in request:
        analysis, prefer = request.analysis, request[PREFER]
        driven = analysis.lr_table(method, prefer=prefer) if names else analysis.ll_table(prefer)
        yield from trace_data(request, trace, driven, names, table.layout)
    yield from _findings(request, trace, table)


def _recovery(request: Request) -> Recovery | None:
    if not (choice := request[RECOVER]):
        return None
    has_token = ERROR_TOKEN in request.grammar.terminals and request[METHOD] in LR_METHODS
    return "error" if choice == "error" or (choice == "auto" and has_token) else "panic"


def _default_reductions(request: Request, trace: Trace, names: StateNames) -> Iterator[Note]:
    """Whoever follows the trace in the table would take these moves for mistakes."""

    wording = (
        _("in state {state}, on {lookahead}")
        if names_states(request)
        else _("at step {step}, on {lookahead}")
    )
    places = dict.fromkeys(
        fill(
            wording,
            state=names.short(step.stack.state or 0),
            step=n,
            lookahead=request.pen.mention(trace.lookahead(step)),
        )
        for n, step in enumerate(trace.steps, 1)
        if step.move.by_default
    )
    if places:
        message = _("As in yacc, the parser reduces by default where the table's cell is empty:")
        yield Note(plain(message), points=first_few(list(places), lambda place: place))


def _findings(request: Request, trace: Trace, table: TraceTable) -> Iterator[Finding]:
    last, pen = trace.steps[-1], request.pen
    if last.move.kind is MoveKind.CONFLICT:
        message = _(
            "The {method} parser stops at step {step}, on {lookahead}, at a {conflict}.",
            method=trace.method.label,
            step=len(trace.steps),
            lookahead=bare(pen.mention(trace.lookahead(last))),
            conflict=bare(table.move(last)),
        )
        if trace.method is Method.LL1 and request.analysis.properties.left_recursive:
            message += " " + _("The grammar is left-recursive.")
        elif trace.method not in (Parser.LLK, Parser.PRECEDENCE):
            message += " " + _("“:prefer: shift” lets it go on.")
        yield Finding(Outcome.CONFLICT, message)
    elif not trace.accepted:
        first = (*trace.errors, last)[0]
        has_reason = first.move.kind in (MoveKind.LOOP, MoveKind.NO_HANDLE)
        reason = table.move(first) if has_reason else expected_by(first.move, pen)
        yield Finding(Outcome.REJECT, bare(rejection(trace.tokens, first.position, reason, pen)))


VIEW = View("parse-trace", show, (METHOD, INPUT, LEXEMES, K, MERGED, PREFER, RECOVER, STEPS, BLANK))
