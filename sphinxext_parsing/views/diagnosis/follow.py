"""How a lookahead gets into a FOLLOW set, and why LR(0) and SLR(1) then reduce on it."""

from collections.abc import Iterator, Sequence

from ...display.text import Text, fill, join, plain
from ...display.values import Note
from ...engine.explain.causes import reductions_in
from ...engine.explain.places import Chain, Place, follow_chain
from ...engine.grammar import Production
from ...engine.lr.table import LRConflict
from ...engine.methods import Method
from ...messages import _
from ..shared.conflict_notes import first_few, some_of_many
from ..shared.view import Request

_MOST_REDUCTIONS = 3
_MOST_MEMBERS = 16


def why_it_reduces(request: Request, method: Method, conflict: LRConflict) -> Iterator[Note]:
    """Nothing for the methods whose items carry their own lookaheads."""
    pen, lookahead = request.pen, conflict.lookahead
    reductions = reductions_in(request.analysis, conflict)[:_MOST_REDUCTIONS]
    if method is Method.LR0:
        yield _without_looking(request, conflict, reductions)
    for each in reductions if method is Method.SLR1 else ():
        text = fill(
            _("SLR(1) reduces by {production} because {lookahead} is in {follow}:"),
            production=pen.production(each),
            lookahead=pen.mention(lookahead),
            follow=pen.follow(each.head),
        )
        chain = follow_chain(request.analysis, each.head, lookahead)
        yield Note(text, points=how_it_follows(request, lookahead, chain))


def how_it_follows(request: Request, lookahead: str, chain: Chain) -> tuple[Text, ...]:
    """A line for each production of the chain."""
    pen, sets, start = request.pen, request.analysis.sets, request.grammar.start

    def step(place: Place) -> Text:
        if place.after[:1] == (lookahead,):
            wording = _("In {production}, {lookahead} comes after {symbol}, so it is in {follow}.")
        elif lookahead in sets.first_of(place.after):
            wording = _(
                "In {production}, {rest} comes after {symbol} and can begin with {lookahead}, "
                "so {lookahead} is in {follow}."
            )
        elif place.after:
            wording = _(
                "In {production}, {rest} can vanish after {symbol}, so {follow} has all of {outer}."
            )
        else:
            wording = _("In {production}, {symbol} comes last, so {follow} has all of {outer}.")
        return fill(
            wording,
            production=pen.production(place.production),
            lookahead=pen.mention(lookahead),
            symbol=pen.symbol(place.symbol),
            rest=pen.mention(*place.after),
            follow=pen.follow(place.symbol),
            outer=pen.follow(place.production.head),
        )

    if chain and lookahead in sets.first_of(chain[0].after):
        return first_few(chain, step)
    origin = fill(
        _("{symbol} is the start symbol, so {lookahead} is in {follow}."),
        symbol=pen.symbol(start),
        lookahead=pen.mention(lookahead),
        follow=pen.follow(start),
    )
    return origin, *first_few(chain, step)


def _without_looking(
    request: Request, conflict: LRConflict, reductions: Sequence[Production]
) -> Note:
    pen, analysis = request.pen, request.analysis
    opening = plain(_("LR(0) reduces without looking at the next token."))
    slr = analysis.lr_table(Method.SLR1, precedence=False)
    if any(each.state == conflict.state for each in slr.conflicts):
        return Note(opening)

    def equation(head: str) -> Text:
        members = [*map(pen.symbol, pen.in_order(analysis.sets.follow[head]))]
        return join(" = ", (pen.follow(head), pen.set_of([some_of_many(members, _MOST_MEMBERS)])))

    cure = _("SLR(1) has no conflict in this state, since it reduces only on these lookaheads:")
    heads = dict.fromkeys(each.head for each in reductions)
    return Note(join(" ", (opening, plain(cure))), points=tuple(map(equation, heads)))
