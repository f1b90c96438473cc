"""Computed values in running text. Each is a view whose result is one note."""

import re
from collections.abc import Callable

from ...display.text import Text, join, plain
from ...display.values import Note
from ...engine.methods import LR_METHODS, Method, method_named
from ...messages import _
from ...messages.problems import OptionError, ParsingError
from ...readers.items import read_production
from ...readers.symbols import read_symbols
from ..shared.states import StateNames, path_of
from ..shared.view import Request, View


def _first(request: Request) -> Text:
    sets, symbols = request.analysis.sets, read_symbols(request.content, request.grammar)
    return request.pen.terminal_set(sets.first_of(symbols), sets.derives_empty(symbols))


def _follow(request: Request) -> Text:
    follow, symbols = request.analysis.sets.follow, read_symbols(request.content, request.grammar)
    if len(symbols) != 1 or symbols[0] not in follow:
        raise ParsingError(
            _("“{symbol}” is not a nonterminal, so it has no such set.", symbol=request.content)
        )
    return request.pen.terminal_set(follow[symbols[0]])


def _production(request: Request) -> Text:
    return request.pen.production(read_production(request.content, request.grammar))


def _lr_state(request: Request) -> Text:
    """A viable prefix gives the state's name, and a number its kernel too."""
    method, typed = Method.LR0, request.content
    if found := re.match(r"((?i:s?lr|lalr|clr)[\d()]*):?\s+(.*)", typed):
        method, typed = method_named(found[1], LR_METHODS), found[2]
    automaton, names = request.analysis.automaton(method), StateNames(request, method)
    if not typed.isdigit() or typed in request.grammar.terminals:
        return names.title(path_of(read_symbols(typed, request.grammar), automaton)[-1])
    (state,) = names.named(typed)
    items = join("; ", map(request.pen.item, automaton[state].kernel))
    return join(" = ", (names.title(state), request.pen.set_of([items])))


def _state_count(request: Request) -> Text:
    try:
        return plain(len(request.analysis.automaton(request.content or Method.LR0)))
    except OptionError as error:
        raise OptionError(f":state-count: {error}") from error


def _role(name: str, value: Callable[[Request], Text]) -> View:
    return View(name, lambda request: [Note(value(request))], has_own_content=True)


ROLES = {
    role.name: role
    for role in (
        _role("first", _first),
        _role("follow", _follow),
        _role("production", _production),
        _role("lr-state", _lr_state),
        _role("state-count", _state_count),
    )
}
