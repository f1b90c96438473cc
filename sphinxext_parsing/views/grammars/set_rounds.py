"""When and why each member enters FIRST or FOLLOW, in words."""

from collections.abc import Collection

from ...display.text import Text, bare, fill, join, staged
from ...display.values import Note
from ...engine.explain.rounds import EMPTY, Addition, Cause, additions
from ...engine.grammar import Symbols
from ...engine.sets import left_corners
from ...messages import _
from ..shared.notation import FIRST_INCLUDES_EPSILON, FIRST_NAME, FOLLOW_NAME
from ..shared.view import Request


class Rounds:
    def __init__(self, request: Request, columns: Collection[str], has_stages: bool) -> None:
        self._request, self._pen = request, request.pen
        needed = has_stages or request.gives_reasons
        self._additions = request.analysis.remembered(additions) if needed else ()
        self._adding: dict[tuple[str, str, str], Addition] = {
            (each.to, each.symbol, member): each
            for each in self._additions
            for member in each.members
        }
        # The last round of each set is the one that adds nothing.
        wanted = {"follow" if each == "follow" else "first" for each in columns if has_stages}
        rounds = [
            (to, number)
            for to in sorted(wanted)
            for number in range(
                1, max((each.round for each in self._additions if each.to == to), default=0) + 2
            )
        ]
        self.stages = {each: stage for stage, each in enumerate(rounds, 1)}

    def member(self, to: str, string: Symbols, member: str, text: Text) -> Text:
        """With its stage and reason. What never enters is settled in the last round."""
        last = max(
            (stage for (each, _round), stage in self.stages.items() if each == to), default=0
        )
        why, source = "", string[0] if len(string) == 1 else ""
        if addition := self._adding.get((to, source, member)):
            why = bare(self._reason(addition)) if self._request.gives_reasons else ""
            return staged(text, self.stages.get((to, addition.round), 0), why)
        if self._request.gives_reasons and member != EMPTY:
            sets = self._request.analysis.sets
            corner = next(
                each
                for each in left_corners(string, sets.nullable)
                if member in sets.first_of([each])
            )
            wording, pen = _("{member} is in {set}."), self._pen
            why = bare(fill(wording, member=pen.mention(member), set=pen.first([corner])))
        return staged(text, last, why)

    def notes(self) -> tuple[Note, ...]:
        notes = []
        for to, number in self.stages:
            added = [each for each in self._additions if (each.to, each.round) == (to, number)]
            name = self._request.words(FIRST_NAME if to == "first" else FOLLOW_NAME)
            wording = (
                _("{set}, round {number}.")
                if added
                else _("{set}, round {number}: nothing changes, so the sets are complete.")
            )
            notes.append(
                Note(
                    fill(wording, set=name, number=number), points=tuple(map(self._sentence, added))
                )
            )
        return tuple(notes)

    def _sentence(self, addition: Addition) -> Text:
        pen = self._pen
        if addition.cause is not Cause.VANISHES:
            members = pen.mentions(pen.in_order(addition.members))
        elif self._request[FIRST_INCLUDES_EPSILON]:
            members = pen.epsilon
        else:
            return join(
                " ",
                (
                    fill(_("{symbol} is nullable."), symbol=pen.symbol(addition.symbol)),
                    self._reason(addition),
                ),
            )
        name = (
            pen.first([addition.symbol]) if addition.to == "first" else pen.follow(addition.symbol)
        )
        return join(
            " ",
            (fill(_("{set} gains {members}."), set=name, members=members), self._reason(addition)),
        )

    def _reason(self, addition: Addition) -> Text:
        pen, production, source = self._pen, addition.production, addition.source
        if not production:
            return fill(_("{symbol} is the start symbol."), symbol=pen.symbol(addition.symbol))
        begins_with_terminal = bool(source) and not pen.grammar.is_nonterminal(source[0])
        match addition.cause:
            case Cause.VANISHES:
                wording = _("In {production}, the whole body can vanish.")
            case Cause.BEGINS if begins_with_terminal:
                wording = _("In {production}, the body can begin with {source}.")
            case Cause.BEGINS:
                wording = _(
                    "In {production}, the body can begin with {source}, so it takes {first}."
                )
            case Cause.FOLLOWS if begins_with_terminal:
                wording, source = _("In {production}, {source} comes after {symbol}."), source[:1]
            case Cause.FOLLOWS:
                wording = _("In {production}, {source} comes after {symbol}, so it takes {first}.")
            case _ if source:
                wording = _(
                    "In {production}, {source} can vanish after {symbol}, so it takes {follow}."
                )
            case _:
                wording = _("In {production}, {symbol} comes last, so it takes {follow}.")
        return fill(
            wording,
            production=pen.production(production),
            symbol=pen.symbol(addition.symbol),
            source=pen.mention(*source),
            first=pen.first(source),
            follow=pen.follow(production.head),
        )
