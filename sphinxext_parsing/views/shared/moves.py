"""A parser's moves in words."""

from collections.abc import Sequence

from ...display.text import Text, fill, join, plain
from ...engine.trace import Move, MoveKind
from ...messages import _
from . import notation
from .conflict_notes import any_of, either
from .options import Choices
from .pen import Pen
from .states import StateNames


def describe_move(
    move: Move, lookahead: str, pen: Pen, names: StateNames | None = None, top: str = ""
) -> Text:
    """Without `names`, no state is named. `top` is the symbol on top of the stack."""
    words, terminal = pen.choices.words, pen.symbol(lookahead)
    if move.production:
        production = pen.production(move.production)
        if move.kind is MoveKind.TRY:
            return fill(_("try {production}"), production=production)
        if move.kind is MoveKind.CALL:
            head = pen.symbol(move.production.head)
            return fill(
                _("call {head}, which chooses {production}"), head=head, production=production
            )
        wording = notation.EXPAND_TEXT if move.kind is MoveKind.EXPAND else notation.REDUCE_TEXT
        return words(wording, number=move.production.number, production=production)
    if names and move.kind is MoveKind.PUSH:
        return fill(
            _("push {symbol} and go to {state}"),
            symbol=pen.symbol(move.symbol),
            state=names.short(move.state or 0),
        )
    if names and move.state is not None:
        return words(notation.SHIFT_TEXT, state=names.short(move.state), terminal=terminal)
    match move.kind:
        case MoveKind.SHIFT:
            return fill(_("shift {terminal}"), terminal=terminal)
        case MoveKind.PUSH:
            return fill(_("push {symbol}"), symbol=pen.symbol(move.symbol))
        case MoveKind.REDUCE:
            return plain(_("reduce"))
        case MoveKind.RETURN:
            return fill(_("return from {head}"), head=pen.symbol(top))
        case MoveKind.FAIL:
            return fill(_("fail: {expected}"), expected=expectation(move.expected, pen))
        case MoveKind.RETREAT:
            return fill(_("back up to {head}"), head=pen.symbol(top))
        case MoveKind.SKIP | MoveKind.POP:
            remedy = _("skip {terminal}") if move.kind is MoveKind.SKIP else _("pop {symbol}")
            error = (
                fill(_("error: {expected}"), expected=expectation(move.expected, pen))
                if move.reports
                else ()
            )
            step = fill(remedy, terminal=pen.mention(lookahead), symbol=pen.mention(top))
            return join("; ", (error, step))
        case MoveKind.GIVE_UP:
            return plain(_("give up: the parser cannot recover"))
        case MoveKind.NO_HANDLE:
            return plain(_("error: no body matches the handle"))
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
            return fill(_("error: {expected}"), expected=expected_by(move, pen))


def names_states(choices: Choices) -> bool:
    """A state's number means nothing beside a stack that shows none, unless the author wants it."""
    has_stack = "stack" in choices[notation.TRACE_COLUMNS]
    is_shown = has_stack and choices[notation.STACK_CONTENTS] != "symbols"
    return is_shown or choices.has(notation.SHIFT_TEXT)


def expected_by(move: Move, pen: Pen) -> Text:
    if move.expected_strings:
        strings = [pen.mention(*each) for each in move.expected_strings]
        return fill(
            _("expected {tokens}"), tokens=either(strings[:8] + [plain("…")] * bool(strings[8:]))
        )
    return expectation(move.expected, pen)


def expectation(lookaheads: tuple[str, ...], pen: Pen) -> Text:
    return expected_among(pen.in_order(lookaheads), pen)


def expected_among(lookaheads: Sequence[str], pen: Pen) -> Text:
    """In the order given."""
    if not lookaheads:
        return plain(_("no token can come here"))
    return fill(_("expected {tokens}"), tokens=any_of(lookaheads, pen))


def rejection(tokens: tuple[str, ...], position: int, reason: Text, pen: Pen) -> Text:
    if position == len(tokens):
        return fill(_("The input is rejected at its end: {reason}."), reason=reason)
    return fill(
        _("The input is rejected at token {number}, “{token}”: {reason}."),
        number=position + 1,
        token=pen.symbol(tokens[position]),
        reason=reason,
    )
