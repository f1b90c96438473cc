"""`conflicts`: each conflict of a table, its cause, and what it proves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...display.text import Mark, fill, join, plain
from ...display.values import Block, Note
from ...engine.explain.ambiguity import ambiguity
from ...engine.explain.causes import Cause
from ...engine.ll.table import LLConflict
from ...engine.lr.items import Item
from ...engine.lr.table import LRConflict
from ...engine.methods import Method
from ...messages import _
from ..bottom_up.lr_table import IGNORE_PRECEDENCE
from ..shared.conflict_notes import (
    MOST_LISTED,
    first_few,
    lr_conflict_kind,
    no_conflict,
    some_of_many,
)
from ..shared.options import BLANK, Option, positive
from ..shared.states import MERGED
from ..shared.view import EXPECT, Finding, Outcome, Output, Request, View
from ..top_down.prediction import ll_conflict_kind
from .cases import METHOD, Case, ll_cases, lr_cases, row_name, undeclared, with_witnesses
from .causes import describe_cause
from .cures import after_the_cures, describe_cure
from .follow import why_it_reduces
from .verdicts import verdict
from .witnesses import show_witness

COUNT = Option("count", positive, 5)

_MOST_ROWS = 24


def show(request: Request) -> Output:
    method, table = request[METHOD], None
    if method is Method.LL1:
        cases, left_out = ll_cases(request, request[COUNT])
    else:
        table = request.analysis.lr_table(method, precedence=not request[IGNORE_PRECEDENCE])
        cases, left_out = lr_cases(request, table, request[COUNT])
    if not cases:
        yield Note(plain(no_conflict(method, bool(table and table.resolutions))))
        return
    yield from _explanations(request, cases)
    if rows := dict.fromkeys(row_name(request, each) for each in left_out):
        wording = (
            _("More conflicts, not shown, are in these states: {places}.")
            if table
            else _("More conflicts, not shown, are for these nonterminals: {places}.")
        )
        yield Note(fill(wording, places=some_of_many([*rows], _MOST_ROWS)))
    cure = Note(()) if table else after_the_cures(request)
    yield replace(cure, text=join(" ", (verdict(request, table, cases), cure.text)))
    yield Finding(Outcome.CONFLICT)
    if any(each.is_ambiguous for each in cases) or _is_ambiguous_as_expected(request, cases):
        yield Finding(Outcome.AMBIGUOUS)


def _explanations(request: Request, cases: Sequence[Case]) -> Iterator[Block]:
    """A cause or a cure that several conflicts share is given once."""
    given: set[Cause | Note] = set()
    for case in cases:
        conflict, cause, witness = case.conflict, case.cause, case.witness
        yield _heading(request, case)
        if cause in given:
            yield Note(plain(_("The cause is the same as above.")))
        elif cause:
            given.add(cause)
            yield describe_cause(request, cause)
        elif not witness:
            yield Note(plain(_("Precedence has left no way into this state.")))
        elif isinstance(conflict, LRConflict):
            yield from why_it_reduces(request, request[METHOD], conflict)
        if witness:
            yield from show_witness(request, conflict, witness)
        if witness and witness.unifying and not request[IGNORE_PRECEDENCE]:
            yield from _why_unresolved(request, case)
        if cause and isinstance(conflict, LLConflict):
            cure = describe_cure(request, conflict, cause)
            if cure:
                yield Note(plain(_("The cure is the same as above."))) if cure in given else cure
                given.add(cure)


def _why_unresolved(request: Request, case: Case) -> Iterator[Note]:
    if lacking := undeclared(request.grammar, case.group):
        wording = _("Precedence does not settle this, since none is declared for {terminals}.")
        yield Note(fill(wording, terminals=some_of_many([*map(request.pen.mention, lacking)])))


def _heading(request: Request, case: Case) -> Note:
    pen, conflict = request.pen, case.conflict
    lookaheads = [each.lookahead for each in case.group]
    if isinstance(conflict, LLConflict):
        wording = _("Conflict for {place} on {lookaheads}: {kind}.")
        kind = ll_conflict_kind(request, conflict)
        rivals = first_few(conflict.productions, pen.production)
    else:
        wording = _("Conflict in state {place} on {lookaheads}: {kind}.")
        kind = plain(lr_conflict_kind(conflict))
        few = [conflict.lookahead] if lookaheads[MOST_LISTED:] else lookaheads
        rivals = first_few(_rival_items(request, conflict, frozenset(few)), pen.item)
    listing = some_of_many([*map(pen.mention, lookaheads)])
    text = fill(wording, place=row_name(request, conflict), lookaheads=listing, kind=kind)
    return Note(text, Mark.CONFLICT, rivals)


def _rival_items(request: Request, conflict: LRConflict, lookaheads: frozenset[str]) -> list[Item]:
    """With the lookaheads in conflict only. Those of an item that shifts play no part."""
    state = request.analysis.automaton(request[METHOD])[conflict.state]
    items = [
        replace(each, lookaheads=None if each.next_symbol or not each.lookaheads else lookaheads)
        for each in state.items
        if conflict.involves(each)
    ]
    if items[MOST_LISTED:]:  # the reductions must not be the ones left out
        items.sort(key=lambda each: each.next_symbol is not None)
    return items


def _is_ambiguous_as_expected(request: Request, cases: Sequence[Case]) -> bool:
    """It takes searches that the explanations did not need, so only `:expect:` starts them."""
    return Outcome.AMBIGUOUS in request[EXPECT] and (
        request.analysis.remembered(ambiguity).ambiguous
        or any(each.is_ambiguous for each in with_witnesses(request, cases, [True] * len(cases)))
    )


VIEW = View("conflicts", show, (METHOD, COUNT, IGNORE_PRECEDENCE, MERGED, BLANK), "figure")
