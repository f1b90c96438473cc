"""Why a predictive parser chooses a production, and when it cannot."""

from collections.abc import Iterator
from itertools import combinations

from ...display.text import Mark, Text, bare, fill, join, plain
from ...display.values import Cell, Column, Note, Table, cell
from ...engine.grammar import Production
from ...engine.ll.conditions import LLKind, ll_clashes, ll_kinds
from ...engine.ll.table import LLConflict
from ...messages import _
from ..shared.conflict_notes import either
from ..shared.notation import CELLS, FIRST_NAME, FOLLOW_NAME
from ..shared.options import flag
from ..shared.view import Request

CONDITIONS = flag("conditions")


def table_entry(request: Request, production: Production) -> Text:
    if request[CELLS] == "number":
        return plain(production.number)
    pen = request.pen
    return pen.form(production.body) if request[CELLS] == "body" else pen.production(production)


def why_predicted(request: Request, production: Production, lookahead: str) -> str:
    if not request.gives_reasons:
        return ""
    pen = request.pen
    if lookahead in request.analysis.sets.first_of(production.body):
        wording, name = _("{member} is in {set}."), pen.first(production.body)
    else:
        wording, name = (
            _("The body can vanish, and {member} is in {set}."),
            pen.follow(production.head),
        )
    return bare(fill(wording, member=pen.mention(lookahead), set=name))


def prediction_note(request: Request, production: Production) -> Note:
    pen, sets, body = request.pen, request.analysis.sets, production.body
    vanishes = sets.derives_empty(body)
    points = [join(" = ", (pen.first(body), pen.terminal_set(sets.first_of(body), vanishes)))]
    if vanishes:
        follow = join(
            " = ", (pen.follow(production.head), pen.terminal_set(sets.follow[production.head]))
        )
        points.append(fill(_("The body can vanish, and {equation}"), equation=follow))
    chosen_on = pen.terminal_set(sets.predict(production))
    text = fill(
        _("{production} is chosen on {lookaheads}."),
        production=pen.production(production),
        lookaheads=chosen_on,
    )
    return Note(text, points=tuple(points))


def kind_name(request: Request, kind: LLKind) -> Text:
    if kind is LLKind.NULLABLE:
        return plain(_("several nullable alternatives"))
    second = FIRST_NAME if kind is LLKind.FIRST_FIRST else FOLLOW_NAME
    return join("/", (request.words(FIRST_NAME), request.words(second)))


def ll_conflict_kind(request: Request, conflict: LLConflict) -> Text:
    kinds = ll_kinds(conflict, request.analysis.sets)
    return join(" + ", (kind_name(request, each) for each in kinds))


def describe_ll_conflict(request: Request, conflict: LLConflict) -> Text:
    pen = request.pen
    return fill(
        _("For {nonterminal} on {lookahead}, {kind}: {choices}."),
        kind=ll_conflict_kind(request, conflict),
        nonterminal=pen.symbol(conflict.nonterminal),
        lookahead=pen.mention(conflict.lookahead),
        choices=either([pen.production(each) for each in conflict.productions]),
    )


def conditions_table(request: Request) -> Table | Note:
    """The three conditions of the dragon book's section 4.4.3, for each pair of alternatives."""
    pen, sets = request.pen, request.analysis.sets

    def verdicts(one: Production, other: Production) -> Iterator[Cell]:
        clashes = ll_clashes(one, other, sets)
        if sets.derives_empty(one.body + other.body):
            clashes.setdefault(LLKind.NULLABLE, frozenset())
        for kind in LLKind:
            if kind not in clashes:
                yield cell(plain(_("yes")))
            else:
                shared = () if kind is LLKind.NULLABLE else pen.terminal_set(clashes[kind])
                yield cell(join(": ", (plain(_("no")), shared)), mark=Mark.CONFLICT)._replace(
                    also=(_("no"),)
                )

    pairs = [
        pair for each in request.grammar.alternatives.values() for pair in combinations(each, 2)
    ]
    if not pairs:
        return Note(plain(_("No nonterminal has two alternatives, so the conditions hold.")))
    request.check_cells(4 * len(pairs))
    first, follow = request.words(FIRST_NAME), request.words(FOLLOW_NAME)
    titles = (
        fill("{first}(α) ∩ {first}(β) = ∅", first=first),
        plain(_("At most one is nullable")),
        fill(_("If β is nullable, {first}(α) ∩ {follow}(A) = ∅"), first=first, follow=follow),
    )
    subject = Column(fill("A {arrow} α | β", arrow=pen.arrow))
    rows = (
        (cell(join(" | ", (pen.production(one), pen.form(other.body)))), *verdicts(one, other))
        for one, other in pairs
    )
    return Table((subject, *(Column(title, "center", wraps=True) for title in titles)), tuple(rows))
