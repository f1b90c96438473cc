"""What the conflicts of a table say about the grammar."""

from collections.abc import Sequence
from contextlib import suppress

from ...display.text import Text, fill, join, plain
from ...engine.explain.ambiguity import ambiguity, deterministic_class
from ...engine.explain.leftovers import reachable_conflicts, two_tokens_settle
from ...engine.lr.table import LRTable
from ...engine.methods import LR_METHODS, Method
from ...messages import _
from ...messages.problems import LimitError
from ..shared.view import Request
from .ambiguity import describe_ambiguity
from .cases import METHOD, Case, row_name


def verdict(request: Request, table: LRTable | None, cases: Sequence[Case]) -> Text:
    """With no table, it is about LL(1)."""
    ambiguous = [each for each in cases if each.is_ambiguous]
    if len(ambiguous) == len(cases):
        return plain(_("The grammar is ambiguous, so no method can be free of conflicts."))
    if ambiguous:
        wording = (
            _("The conflict in state {place} shows that the grammar is ambiguous.")
            if table
            else _("The conflict for {place} shows that the grammar is ambiguous.")
        )
        so = _("So no method can be free of conflicts.")
        return fill(f"{wording} {so}", place=row_name(request, ambiguous[0].conflict))
    if table and table.resolutions and not request.analysis.remembered(deterministic_class):
        return _after_precedence(request, table, cases)
    return _on_the_grammar(request, request[METHOD])


def _on_the_grammar(request: Request, method: Method) -> Text:
    """For when precedence hides no ambiguity."""
    analysis = request.analysis
    if not (works := analysis.remembered(deterministic_class)):
        found = analysis.remembered(ambiguity)
        opening = "" if found.ambiguous else _("No method was found that takes the grammar.")
        if found.ambiguous and method is not Method.LL1:
            opening = _("No string with two trees was found at the conflicts above.")
        return join(" ", (plain(opening), describe_ambiguity(request, found)))
    if method is Method.LL1:
        wording = _("The grammar is not ambiguous, and as it is written, {works} works.")
        works = _least_ll(request) or works
    elif works.endswith(("(0)", "(1)")):
        wording = _("The grammar is not ambiguous. {method} is too weak for it, and {works} works.")
    else:
        wording = _(
            "The grammar is not ambiguous, but it is not LR(1) either: "
            "it needs {tokens} tokens of lookahead, and is {works}."
        )
    return plain(wording.format(method=method.label, works=works, tokens=works[-2]))


def _after_precedence(request: Request, table: LRTable, cases: Sequence[Case]) -> Text:
    """Precedence is there to settle an ambiguity, which says nothing of the conflicts it leaves."""
    analysis, method = request.analysis, table.method
    if not (conflicts := reachable_conflicts(table)):
        return plain(_("The parser never meets a conflict."))
    with suppress(LimitError):
        for stronger in LR_METHODS[LR_METHODS.index(method) + 1 :]:
            if stronger is Method.LR1 and any(each.is_shift_reduce for each in conflicts):
                break  # merging states did not bring that one
            if not (conflicts := reachable_conflicts(analysis.lr_table(stronger))):
                wording = _(
                    "{method} is too weak for what precedence leaves. "
                    "With the same declarations, {works} has no conflict."
                )
                return plain(wording.format(method=method.label, works=stronger.label))
    with suppress(LimitError):
        if two_tokens_settle(analysis, method, reachable_conflicts(table)):
            message = _(
                "What precedence leaves is no ambiguity: "
                "a second token of lookahead would settle it."
            )
            return plain(message)
    opening = _("No method was found that settles what precedence leaves.")
    if any(each.witness and each.witness.gave_up for each in cases):
        search = _("The search gave up, so whether it is an ambiguity is not known.")
    else:
        search = _("No string with two trees was found at the conflicts above.")
    return plain(f"{opening} {search}")


def _least_ll(request: Request) -> str | None:
    analysis = request.analysis
    with suppress(LimitError):
        for k in range(2, min(request.limits.k, 3) + 1):
            if analysis.is_ll(k):
                return f"LL({k})"
    return None
