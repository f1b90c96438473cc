"""`conflicts`: each conflict of a table, how a parser comes to it, and what it proves."""

from collections.abc import Iterator, Sequence

from ...display.text import Mark, fill, plain
from ...display.values import Block, Note
from ...engine.explain.ambiguity import ambiguity
from ...engine.explain.conflicts import Counterexample
from ...engine.ll.table import LLConflict
from ...engine.methods import Method, method_named
from ...messages import _, ngettext
from ..bottom_up.lr_table import IGNORE_PRECEDENCE
from ..shared.conflict_notes import lr_conflict_kind
from ..shared.options import BLANK, Option, positive
from ..shared.states import MERGED, StateNames
from ..shared.view import Finding, Outcome, Output, Request, View
from ..top_down.prediction import ll_conflict_kind
from .verdicts import verdict
from .witnesses import Conflict, most_telling, show_witness

METHOD = Option("method", method_named, Method.LALR1)
COUNT = Option("count", positive, 5)


def show(request: Request) -> Output:
    method, analysis = request[METHOD], request.analysis
    conflicts: Sequence[Conflict] = (
        analysis.ll1_table.conflicts
        if method is Method.LL1
        else (analysis.lr_table(method, precedence=not request[IGNORE_PRECEDENCE]).conflicts)
    )
    if not conflicts:
        yield Note(plain(_("The {method} table has no conflict.", method=method.label)))
        return
    # Cells that differ only in their lookahead have one explanation.
    groups: dict[object, list[Conflict]] = {}
    for each in conflicts:
        key = each.productions if isinstance(each, LLConflict) else (each.state, each.actions)
        groups.setdefault(key, []).append(each)
    shown, is_ambiguous = list(groups.values())[: request[COUNT]], False
    for group in shown:
        conflict, witness = most_telling(request, method, group)
        is_ambiguous |= witness.unifying
        yield from _explain(request, group, conflict, witness)
    if rest := len(conflicts) - sum(map(len, shown)):
        message = ngettext(
            "{count} more conflict is not shown.", "{count} more conflicts are not shown.", rest
        )
        yield Note(plain(message))
    yield Finding(Outcome.CONFLICT)
    if is_ambiguous:
        yield Note(plain(_("The grammar is ambiguous, so no method can be free of conflicts.")))
    else:
        yield Note(verdict(request, method))
    if is_ambiguous or analysis.remembered(ambiguity).ambiguous:
        yield Finding(Outcome.AMBIGUOUS)


def _explain(
    request: Request, group: list[Conflict], conflict: Conflict, witness: Counterexample
) -> Iterator[Block]:
    pen, lookaheads = request.pen, request.pen.listing(each.lookahead for each in group)
    if isinstance(conflict, LLConflict):
        wording, place = (
            _("Conflict for {place} on {lookaheads}: {kind}."),
            pen.symbol(conflict.nonterminal),
        )
        kind, rivals = (
            ll_conflict_kind(request, conflict),
            [pen.production(each) for each in conflict.productions],
        )
    else:
        wording, kind = (
            _("Conflict in state {place} on {lookaheads}: {kind}."),
            plain(lr_conflict_kind(conflict)),
        )
        place = StateNames(request, request[METHOD]).short(conflict.state)
        items = request.analysis.automaton(request[METHOD])[conflict.state].items
        rivals = [pen.item(each) for each in items if conflict.involves(each)]
    yield Note(
        fill(wording, place=place, lookaheads=lookaheads, kind=kind), Mark.CONFLICT, tuple(rivals)
    )
    yield from show_witness(request, conflict, witness)


VIEW = View("conflicts", show, (METHOD, COUNT, IGNORE_PRECEDENCE, MERGED, BLANK), "figure")
