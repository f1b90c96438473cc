"""A parser's moves in words."""

from ..engine.trace import Move, MoveKind
from ..messages import _
from ..text import Text, fill, plain
from . import notation
from .conflict_notes import either
from .pen import Pen
from .states import StateNames


def describe_move(move: Move, lookahead: str, pen: Pen, names: StateNames | None = None) -> Text:
    words, terminal = pen.choices.words, pen.symbol(lookahead)
    if move.production:
        wording = notation.EXPAND_TEXT if move.kind is MoveKind.EXPAND else notation.REDUCE_TEXT
        production = pen.production(move.production)
        return words(wording, number=move.production.number, production=production)
    if names and move.state is not None:
        return words(notation.SHIFT_TEXT, state=names.short(move.state), terminal=terminal)
    match move.kind:
        case MoveKind.MATCH:
            return words(notation.MATCH_TEXT, terminal=terminal)
        case MoveKind.ACCEPT:
            return words(notation.ACCEPT_TEXT)
        case MoveKind.CONFLICT:
            choices = [describe_move(each, lookahead, pen, names) for each in move.choices]
            return fill(_("conflict: {choices}"), choices=either(choices))
        case MoveKind.LOOP:
            return plain(_("error: the parser would never read another token"))
        case _:
            return fill(_("error: {expected}"), expected=expectation(move.expected, pen))


def expectation(lookaheads: tuple[str, ...], pen: Pen) -> Text:
    if not lookaheads:
        return plain(_("no token can come here"))
    *others, last = pen.in_order(lookaheads)
    choices = either([pen.listing(others), pen.symbol(last)])
    return fill(_("expected {tokens}"), tokens=choices)


def rejection(tokens: tuple[str, ...], position: int, reason: Text, pen: Pen) -> Text:
    if position == len(tokens):
        return fill(_("The input is rejected at its end: {reason}."), reason=reason)
    return fill(
        _("The input is rejected at token {number}, “{token}”: {reason}."),
        number=position + 1,
        token=pen.symbol(tokens[position]),
        reason=reason,
    )
