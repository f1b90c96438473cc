"""`grammar-report`: a grammar's classes and properties at a glance."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ...display.text import Mark, Style, Text, fill, join, plain
from ...display.values import Cell, Column, Hierarchy, Table, cell
from ...engine.explain.ambiguity import ambiguity
from ...engine.methods import LR_METHODS, METHODS, Method
from ...messages import _, ngettext
from ...messages.problems import LimitError
from ..shared.conflict_notes import lr_conflict_kind
from ..shared.notation import NULLABLE_NAME
from ..shared.options import BLANK
from ..shared.states import StateNames
from ..shared.view import Finding, Outcome, Output, Request, View
from ..top_down.prediction import ll_conflict_kind
from .ambiguity import describe_ambiguity
from .chomsky import describe_type


def show(request: Request) -> Output:
    if request.phrase:
        yield _property_table([(plain(_("Chomsky type")), describe_type(request))])
        return
    verdicts = {method: belongs(request, method) for method in METHODS}
    columns = (
        Column(plain(_("Class"))),
        Column(plain(_("Verdict")), "center", key="verdict"),
        Column(plain(_("States")), "right", key="states"),
        Column(plain(_("Reason")), wraps=True, key="reason"),
    )
    ll1, *lr = (_class_row(request, *each) for each in verdicts.items())
    yield Table(columns, (ll1, _llk_row(request), *lr))
    yield _hierarchy(request, verdicts)
    yield _property_table(_properties(request))
    if False in verdicts.values():
        yield Finding(Outcome.CONFLICT)
    if request.analysis.remembered(ambiguity).ambiguous:
        yield Finding(Outcome.AMBIGUOUS)


def belongs(request: Request, method: Method) -> bool | None:
    """None when the table is too large to build, unless a weaker method already works."""
    try:
        return request.analysis.belongs_to(method)
    except LimitError:
        return True if method is Method.LR1 and belongs(request, Method.LALR1) else None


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
        return fill(wording, kind=kind, place=place, lookahead=pen.symbol(first.lookahead))
    conflicts = analysis.lr_table(method, precedence=False).conflicts
    wording = ngettext(
        "{count} conflict: {{kind}} in state {{place}} on {{lookahead}}.",
        "{count} conflicts. The first: {{kind}} in state {{place}} on {{lookahead}}.",
        len(conflicts),
    )
    place, lookahead = (
        StateNames(request, method).short(conflicts[0].state),
        pen.symbol(conflicts[0].lookahead),
    )
    reason = fill(wording, kind=lr_conflict_kind(conflicts[0]), place=place, lookahead=lookahead)
    if resolved := len(conflicts) - len(analysis.lr_table(method).conflicts):
        return join(" ", (reason, plain(_("Precedence resolves {count}.", count=resolved))))
    return reason


def why_left_recursive(request: Request) -> Text:
    """With a cycle: A ⇒ B… ⇒ A…"""
    start, *rest = map(request.pen.symbol, request.analysis.properties.left_recursions[0])
    steps = [each + plain("…") for each in rest]
    shown = steps if len(steps) < 8 else [*steps[:4], plain("⋯"), *steps[-2:]]
    return fill(_("It is left-recursive: {cycle}."), cycle=join(" ⇒ ", (start, *shown)))


def _class_row(request: Request, method: Method, verdict: bool | None) -> tuple[Cell, ...]:
    try:
        states = () if method is Method.LL1 else plain(len(request.analysis.automaton(method)))
        reason = class_reason(request, method)
    except LimitError as error:
        states, reason = (), plain(error.message)
    word = {True: _("yes"), False: _("no"), None: _("not known")}[verdict]
    return (
        cell(plain(method.label)),
        cell(plain(word), mark=Mark.ACCEPT if verdict else None),
        cell(states),
        cell(reason),
    )


def _llk_row(request: Request) -> tuple[Cell, ...]:
    """The least k, up to the limit."""
    analysis, k = request.analysis, 0
    verdict, reason = _("no"), _("No left-recursive or ambiguous grammar is LL(k).")
    if not (analysis.properties.left_recursive or analysis.remembered(ambiguity).ambiguous):
        with suppress(LimitError):
            while k < request.limits.k and not analysis.is_ll(k + 1):
                k += 1
            if k < request.limits.k:
                is_strong = analysis.is_ll(k + 1, strong=True)
                wording = (
                    _("The least k is {k}.")
                    if is_strong
                    else _("The least k is {k}. It is not strong LL({k}).")
                )
                return (
                    cell(plain("LL(k)")),
                    cell(plain(_("yes")), mark=Mark.ACCEPT),
                    Cell(),
                    cell(plain(wording.format(k=k + 1))),
                )
        verdict, reason = _("not known"), _("It is not LL(k) for any k up to {k}.", k=k)
    return cell(plain("LL(k)")), cell(plain(verdict)), Cell(), cell(plain(reason))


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
    yield plain(_("Ambiguity")), describe_ambiguity(request, analysis.remembered(ambiguity))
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
        yield (
            name,
            pen.listing(symbols[:30]) + plain(", …" * bool(symbols[30:])) or plain(_("none")),
        )


VIEW = View("grammar-report", show, (BLANK,), takes_any_grammar=True)
