"""`grammar-report`: a grammar's classes and properties at a glance."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ...display.text import Mark, Style, Text, fill, join, plain
from ...display.values import Cell, Column, Hierarchy, Note, Table, cell
from ...engine.explain.ambiguity import ambiguity, is_lr1
from ...engine.explain.causes import evident_ambiguity, left_recursion
from ...engine.methods import LR_METHODS, METHODS, Method
from ...messages import _, ngettext
from ...messages.problems import LimitError
from ..shared.conflict_notes import lr_conflict_kind, some_of_many
from ..shared.notation import NULLABLE_NAME
from ..shared.options import BLANK, Option, some_of
from ..shared.states import StateNames
from ..shared.view import Finding, Outcome, Output, Request, View
from ..top_down.prediction import ll_conflict_kind
from .ambiguity import describe_ambiguity
from .causes import descent, describe_cause
from .chomsky import describe_type

_ALL = ("verdict", "states", "reason")
COLUMNS: Option[tuple[str, ...]] = Option("columns", some_of(*_ALL), _ALL)


def show(request: Request) -> Output:
    if request.phrase:
        yield _property_table([(plain(_("Chomsky type")), describe_type(request))])
        return
    verdicts = {method: belongs(request, method) for method in METHODS}
    columns = {
        "verdict": Column(plain(_("Verdict")), "center", key="verdict"),
        "states": Column(plain(_("States")), "right", key="states"),
        "reason": Column(plain(_("Reason")), wraps=True, key="reason"),
    }
    chosen = request[COLUMNS]
    ll1, *lr = (
        (
            cell(plain(method.label)),
            *(_class_cell(request, method, verdict, each) for each in chosen),
        )
        for method, verdict in verdicts.items()
    )
    llk = cell(plain("LL(k)")), *map(_llk_cells(request).__getitem__, chosen)
    yield Table((Column(plain(_("Class"))), *map(columns.__getitem__, chosen)), (ll1, llk, *lr))
    if request.grammar.levels:
        message = _(
            "Classes and ambiguity depend on the productions alone: precedence is no part of them."
        )
        yield Note(plain(message))
    yield _hierarchy(request, verdicts)
    yield _property_table(_properties(request))
    if False in verdicts.values():
        yield Finding(Outcome.CONFLICT)
    if request.analysis.remembered(ambiguity).ambiguous:
        yield Finding(Outcome.AMBIGUOUS)


def belongs(request: Request, method: Method) -> bool | None:
    """None when the table is too large to build."""
    analysis = request.analysis
    with suppress(LimitError):
        return is_lr1(analysis) if method is Method.LR1 else analysis.belongs_to(method)
    return None


def class_reason(request: Request, method: Method) -> Text:
    analysis, pen = request.analysis, request.pen
    if analysis.belongs_to(method):
        return plain(_("Its table has no conflict."))
    if method is Method.LL1 and analysis.properties.left_recursive:
        return why_left_recursive(request)
    if method is Method.LL1:
        first, count = analysis.ll1_table.conflicts[0], len(analysis.ll1_table.conflicts)
        wording = ngettext(
            "{count} conflict: {{kind}} for {{place}} on {{lookahead}}.",
            "{count} conflicts. The first: {{kind}} for {{place}} on {{lookahead}}.",
            count,
        )
        kind, place = ll_conflict_kind(request, first), pen.symbol(first.nonterminal)
        return fill(wording, kind=kind, place=place, lookahead=pen.mention(first.lookahead))
    table = analysis.lr_table(method)
    if not (conflicts := table.conflicts):
        return plain(_("Its table has conflicts, though precedence resolves them all."))
    wording = ngettext(
        "{count} conflict: {{kind}} in state {{place}} on {{lookahead}}.",
        "{count} conflicts. The first: {{kind}} in state {{place}} on {{lookahead}}.",
        len(conflicts),
    )
    reason = fill(
        wording,
        kind=lr_conflict_kind(conflicts[0]),
        place=StateNames(request, method).short(conflicts[0].state),
        lookahead=pen.mention(conflicts[0].lookahead),
    )
    return fill(_("After precedence, {reason}"), reason=reason) if table.resolutions else reason


def why_left_recursive(request: Request) -> Text:
    analysis = request.analysis
    head = analysis.properties.left_recursions[0][0]
    recursion = left_recursion(analysis, analysis.grammar.alternatives[head])
    assert recursion
    derivation = descent(request.pen, recursion.chain)
    return fill(_("It is left-recursive: {cycle}."), cycle=derivation)


def _class_cell(request: Request, method: Method, verdict: bool | None, column: str) -> Cell:
    """Only the columns that are shown are worked out, since they need the whole automaton."""
    try:
        if column == "verdict":
            return _verdict_cell(verdict)
        if column == "reason":
            return cell(class_reason(request, method))
        return cell(() if method is Method.LL1 else plain(len(request.analysis.automaton(method))))
    except LimitError as error:
        return cell(plain(error.message * (column == "reason")))


def _verdict_cell(verdict: bool | None) -> Cell:
    word = {True: _("yes"), False: _("no"), None: _("not known")}[verdict]
    return cell(plain(word), mark=Mark.ACCEPT if verdict else None)


def _llk_cells(request: Request) -> dict[str, Cell]:
    verdict, reason = _least_k(request)
    return {"verdict": _verdict_cell(verdict), "states": Cell(), "reason": cell(plain(reason))}


def _least_k(request: Request) -> tuple[bool | None, str]:
    analysis = request.analysis
    if analysis.properties.left_recursive or analysis.remembered(ambiguity).ambiguous:
        return False, _("No left-recursive or ambiguous grammar is LL(k).")
    for k in range(1, request.limits.k + 1):
        try:
            if not analysis.is_ll(k):
                continue
            if analysis.is_ll(k, strong=True):
                return True, _("The least k is {k}.", k=k)
            return True, _("The least k is {k}. It is not strong LL({k}).", k=k)
        except LimitError:
            return None, _("The search gave up at k = {k}, and no smaller k works.", k=k)
    return None, _("It is not LL(k) for any k up to {k}.", k=request.limits.k)


def _property_table(properties: Iterable[tuple[Text, Text]]) -> Table:
    columns = Column(plain(_("Property"))), Column(plain(_("Value")), wraps=True, key="value")
    return Table(columns, tuple((cell(name), cell(value)) for name, value in properties))


def _hierarchy(request: Request, verdicts: dict[Method, bool | None]) -> Hierarchy:
    is_ambiguous = request.analysis.remembered(ambiguity).ambiguous
    methods = LR_METHODS[::-1]
    titles = [_("context-free"), _("unambiguous"), *(method.label for method in methods)]
    inside = [True, is_ambiguous is False, *(verdicts[method] for method in methods)]
    ring = max(n for n, holds in enumerate(inside) if holds)
    in_band = bool(verdicts[Method.LL1])
    classes = ", ".join([*titles[: ring + 1], *[Method.LL1.label] * in_band])
    return Hierarchy(
        description=_("The grammar is in these classes: {classes}.", classes=classes),
        rings=tuple(map(plain, titles)),
        band=plain(Method.LL1.label),
        band_from=min(2, ring) if in_band else 2,  # a useless symbol can spoil the LR tables alone
        point=plain("G", Style.VARIABLE) + plain("?" * (is_ambiguous is None)),
        ring=ring,
        in_band=in_band,
    )


def _properties(request: Request) -> Iterator[tuple[Text, Text]]:
    analysis, grammar, pen = request.analysis, request.grammar, request.pen
    properties = analysis.properties
    size = _(
        "productions: {productions}; nonterminals: {nonterminals}; terminals: {terminals}",
        productions=len(grammar.productions),
        nonterminals=len(grammar.nonterminals),
        terminals=len(grammar.terminals),
    )
    yield plain(_("Size")), plain(size)
    yield plain(_("Chomsky type")), describe_type(request)
    evident = evident_ambiguity(analysis, grammar.productions)
    found = describe_ambiguity(request, analysis.remembered(ambiguity))
    cause = describe_cause(request, evident).text if evident else ()
    yield plain(_("Ambiguity")), join(" ", (found, cause))
    for name, symbols in (
        (
            request.words(NULLABLE_NAME),
            [each for each in grammar.nonterminals if each in analysis.sets.nullable],
        ),
        (plain(_("Left-recursive")), properties.left_recursive),
        (plain(_("Cyclic")), properties.cyclic),
        (plain(_("Unreachable")), properties.unreachable),
        (plain(_("Unproductive")), properties.unproductive),
    ):
        yield name, some_of_many(map(pen.symbol, symbols), 30) or plain(_("none"))


VIEW = View("grammar-report", show, (COLUMNS, BLANK), takes_any_grammar=True)
