"""The stages of a rewrite, each as a sentence with its picture."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ...display.text import Text, fill, plain
from ...display.values import Note, Panels
from ...engine.grammar import END, Symbols
from ...engine.transforms import stages as did
from ...engine.transforms.stages import Bodies, Quality, Stage, Working
from ...messages import _, ngettext
from ..shared.notation import NULLABLE_NAME
from ..shared.pen import Pen
from ..shared.view import Request
from .board import Board, absent_from, in_columns
from .sentences import points, sentence

_ROWS_OF_A_STAGE = 10
"""The limit on shown rows allows one stage for each so many."""


def stages_of(request: Request, working: Working, title: Text) -> list[Note]:
    """The last is the result, under this title."""
    pen = Pen(working.alphabet, request)
    first, *others = *_on_the_way(request, pen, working), _result(request, pen, working, title)
    if working.original.has_end_marker and not working.result.has_end_marker:
        wording = _("The end marker {marker} is set aside, as the result has no place for it.")
        first = replace(first, points=(*first.points, fill(wording, marker=pen.mention(END))))
    return [first, *others]


def _on_the_way(request: Request, pen: Pen, working: Working) -> Iterator[Note]:
    rows = request.limits.shown_rows
    count = min(len(working.stages), rows // _ROWS_OF_A_STAGE)
    board = Board(pen, rows // max(count, 1), _closed(working))
    for stage, before, after in islice(working.replayed(), count):
        yield Note(
            sentence(pen, stage),
            points=tuple(points(pen, stage, before)),
            blocks=(_picture(request, board, stage, before, after),),
        )
    if skipped := len(working.stages) - count:
        message = ngettext(
            "{count} more stage is left out. To show more, raise the setting {setting}.",
            "{count} more stages are left out. To show more, raise the setting {setting}.",
            skipped,
            setting="parsing_max_shown_rows",
        )
        yield Note(plain(message))


def _picture(request: Request, board: Board, stage: Stage, before: Bodies, after: Bodies) -> Panels:
    match stage.deed:
        case did.Round(quality, rounds, number):
            reasons = set(rounds[number - 1].values())
            sets = board.rounds(_set_name(request, quality), rounds[:number])
            return board.pointing(after, lambda head, body: (head, body) in reasons, sets)
        case did.Discarded(quality, rounds, ()):
            sets = board.rounds(_set_name(request, quality), [*rounds, {}])
            return board.pointing(after, _none, sets)
        case did.UnitPairs(partners):
            pairs = board.pairs({head: partners[head] for head in after if head in partners})
            return board.pointing(after, lambda _h, b: len(b) == 1 and b[0] in after, pairs)
        case did.Ordered(symbols):
            group = set(symbols)
            return board.pointing(after, lambda h, b: h in group and not group.isdisjoint(b[:1]))
        case did.Turned(own) if not stage.changes:
            return board.pointing(after, lambda head, _body: head == own)
        case did.Substituted(head, first):
            return board.change(before, after, (head, first))
        case did.Factored(_head, prefix):
            return board.change(before, after, stage.changes, prefix)
    if stage.changes:
        return board.change(before, after, stage.changes)
    return board.pointing(after, _none)


def _result(request: Request, pen: Pen, working: Working, title: Text) -> Note:
    result = working.result
    grammar = {head: [each.symbols for each in own] for head, own in result.alternatives.items()}
    most_rows = len(request.grammar.productions) + request.limits.shown_rows
    rules = Board(pen, most_rows, _closed(working)).rules(
        grammar, grammar, absent_from(working.initial)
    )
    message = (
        _("The grammar already has this form.")
        if result.productions == working.original.productions
        else _("The grammar now has the form that was wanted, and the same language.")
    )
    return Note(plain(message), blocks=(Panels(tuple(in_columns(title, rules))),))


def _closed(working: Working) -> str | None:
    return working.result.start if working.result.has_end_marker else None


def _set_name(request: Request, quality: Quality) -> Text:
    if quality == "nullable":
        return request.words(NULLABLE_NAME)
    return plain(_("Productive") if quality == "productive" else _("Reachable"))


def _none(_head: str, _body: Symbols) -> bool:
    return False
