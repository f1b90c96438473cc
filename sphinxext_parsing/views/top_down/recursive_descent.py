"""`recursive-descent`: the predictive parser as a program."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ...display.text import Mark, Text, fill, plain
from ...display.values import Note
from ...engine.explain.cures import transforms_called_for
from ...engine.ll.conditions import LLKind, ll_kinds
from ...engine.ll.table import LLConflict
from ...engine.methods import Method
from ...messages import _, did_you_mean, listed
from ...messages.problems import LimitError, OptionError
from ...readers.symbols import split_symbols
from ...readers.typeset import without_markup
from ..shared.conflict_notes import first_few, report_conflicts
from ..shared.options import BLANK, OF, PREFER, Option, one_of
from ..shared.view import Finding, Outcome, Output, Request, View
from .advice import short_advice
from .programs.c_program import CProgram
from .programs.procedures import MATCH, Branch, procedures
from .programs.pseudocode import Pseudocode
from .programs.python_program import PythonProgram

_PROGRAMS: dict[str, type[Pseudocode | PythonProgram | CProgram]] = {
    "pseudocode": Pseudocode,
    "python": PythonProgram,
    "c": CProgram,
}
LANGUAGE = Option("language", one_of(*_PROGRAMS), "pseudocode")


def show(request: Request) -> Output:
    request.analysis.refuse_left_recursion()
    prefer = request[PREFER]
    parser = procedures(request.analysis, prefer or "shift", request.pen)
    program = _PROGRAMS[request[LANGUAGE]](parser)
    heads = list(dict.fromkeys(_chosen(request)) if OF in request else parser.branches)
    yield program.excerpt(heads) if OF in request else program.whole()
    if not prefer:
        yield from _conflicts(request, heads)
    branches = (each for head in heads for each in parser.branches.get(head, ()))
    if missing := [each for each in branches if each.lost and not each.lookaheads]:
        yield _what_is_missing(request, missing)


def _chosen(request: Request) -> Iterator[str]:
    """Nonterminals, and perhaps match."""
    grammar, typed = request.grammar, request[OF] or ""
    known = *grammar.nonterminals, _("match")
    for word in re.findall(r"<[^<>]+>'*|[^\s,;|]+", without_markup(typed, grammar)) or [""]:
        names = split_symbols(word, grammar)
        if word in ("match", _("match")) and word not in grammar.alternatives:
            yield MATCH
        elif names and all(each in grammar.alternatives for each in names):
            yield from names
        else:
            message = _(
                "“{name}” has no procedure. The procedures are: {names}.",
                name=word,
                names=listed(known, most=24),
            )
            raise OptionError(f":of: {message}{did_you_mean(word, known)}")


def _conflicts(request: Request, heads: Sequence[str]) -> Output:
    """Those of procedures that are not shown are no surprise."""
    pen, shown = request.pen, set(heads)
    conflicts = sorted(
        request.analysis.ll1_table.conflicts, key=lambda each: each.nonterminal not in shown
    )
    if not conflicts or conflicts[0].nonterminal not in shown:
        yield from [Finding(Outcome.CONFLICT)] * bool(conflicts)
        return

    def describe(conflict: LLConflict) -> Text:
        return fill(
            _(
                "On {lookahead}, the procedure for {nonterminal} takes only one of its "
                "alternatives."
            ),
            lookahead=pen.mention(conflict.lookahead),
            nonterminal=pen.symbol(conflict.nonterminal),
        )

    for each in report_conflicts(Method.LL1, conflicts, describe):
        yield _advised(request, each, conflicts) if isinstance(each, Finding) else each


def _advised(request: Request, finding: Finding, conflicts: Sequence[LLConflict]) -> Finding:
    """To expect the conflict is the last resort, since it leaves the program as it is."""
    analysis, advice = request.analysis, short_advice(request, conflicts[0])
    with suppress(LimitError):
        if analysis.remembered(transforms_called_for):
            return replace(finding, remedy=advice)
    if all(ll_kinds(each, analysis.sets) == [LLKind.FIRST_FOLLOW] for each in conflicts):
        settle = _("If the program chooses as you intend, add “:prefer: shift”.")  # a dangling else
        return replace(finding, remedy=f"{advice} {settle}")
    return replace(finding, message=f"{finding.message} {advice}")


def _what_is_missing(request: Request, missing: Sequence[Branch]) -> Note:
    def describe(branch: Branch) -> Text:
        production, body = branch.production, branch.production.body
        shares_a_prefix = all(
            body[:1] == each.body[:1] and body != each.body for each in branch.lost
        )
        wording = (
            _("{production}, which left factoring would keep")
            if shares_a_prefix
            else "{production}"
        )
        return fill(wording, production=request.pen.production(production))

    message = _("The program never chooses these alternatives, so it may reject a right input:")
    return Note(plain(message), Mark.CONFLICT, first_few(missing, describe))


VIEW = View("recursive-descent", show, (LANGUAGE, OF, PREFER, BLANK), "figure")
