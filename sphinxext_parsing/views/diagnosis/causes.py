"""The cause of a conflict, in words."""

from ...display.text import Text, fill, join, plain
from ...display.values import Note
from ...engine.explain.causes import (
    Cause,
    CommonPrefix,
    Cycle,
    FollowClash,
    HiddenPrefix,
    LeftRecursion,
    Repetition,
    Vanishing,
)
from ...engine.explain.places import Chain, leftmost_forms
from ...messages import _
from ..shared.conflict_notes import some_of_many
from ..shared.pen import Pen
from ..shared.view import Request
from .follow import how_it_follows

_MOST_STEPS = 6


def describe_cause(request: Request, cause: Cause) -> Note:
    pen = request.pen
    match cause:
        case Cycle(chain):
            return Note(_cycle(pen, chain))
        case Repetition(production):
            wording = _("{production} is written twice, so whatever uses it has two trees.")
            return Note(fill(wording, production=pen.production(production)))
        case LeftRecursion(chain):
            return Note(_left_recursion(pen, chain), points=(descent(pen, chain),))
        case CommonPrefix(prefix):
            wording = _(
                "The alternatives have the common prefix {prefix}, "
                "so the parser must choose before it sees where they differ."
            )
            return Note(fill(wording, prefix=pen.mention(*prefix)))
        case HiddenPrefix(chains):
            wording = _(
                "The alternatives have the common prefix {prefix}, hidden behind nonterminals:"
            )
            points = tuple(descent(pen, each) for each in chains)
            return Note(fill(wording, prefix=pen.mention(chains[0][-1].symbol)), points=points)
        case Vanishing(productions):
            wording = _(
                "Several alternatives can vanish, and each of them is chosen on all of {follow}."
            )
            return Note(fill(wording, follow=pen.follow(productions[0].head)))
        case FollowClash(lookahead, begins, vanishes, follow):
            text = fill(
                _(
                    "{begins} is chosen because its body can begin with {lookahead}, "
                    "and {vanishes} because its body can vanish and {lookahead} is in {follow}:"
                ),
                begins=pen.production(begins),
                vanishes=pen.production(vanishes),
                lookahead=pen.mention(lookahead),
                follow=pen.follow(begins.head),
            )
            return Note(text, points=how_it_follows(request, lookahead, follow))


def descent(pen: Pen, chain: Chain) -> Text:
    """S ⇒ A S b ⇒* S b. A long one loses its middle."""
    steps = [
        join(" ", (plain("⇒*" if has_vanished else "⇒"), pen.form(form)))
        for form, has_vanished in leftmost_forms(chain)
    ]
    if steps[_MOST_STEPS:]:
        steps[_MOST_STEPS - 3 : -1] = [plain("⇒ ⋯")]
    return join(" ", (pen.symbol(chain[0].production.head), *steps))


def _cycle(pen: Pen, chain: Chain) -> Text:
    vanishing = dict.fromkeys(each for place in chain for each in place.before + place.after)
    wording = (
        _(
            "By the cycle {productions}, where {vanishing} can vanish, {symbol} derives itself. "
            "So a sentence that uses it has infinitely many trees."
        )
        if vanishing
        else _(
            "By the cycle {productions}, {symbol} derives itself. "
            "So a sentence that uses it has infinitely many trees."
        )
    )
    return fill(
        wording,
        productions=some_of_many([pen.production(each.production) for each in chain]),
        vanishing=pen.mentions(vanishing),
        symbol=pen.symbol(chain[-1].symbol),
    )


def _left_recursion(pen: Pen, chain: Chain) -> Text:
    if hiding := dict.fromkeys(each for place in chain for each in place.before):
        kind = _("{symbol} has left recursion, hidden behind the nullable {hiding}.")
    elif chain[1:]:
        kind = _("{symbol} has indirect left recursion.")
    else:
        kind = _("{symbol} has direct left recursion.")
    effect = _("An alternative that leads back to {symbol} begins just as the others do:")
    symbol = pen.symbol(chain[-1].symbol)
    return fill(f"{kind} {effect}", symbol=symbol, hiding=pen.mentions(hiding))
