"""Claims about nullable, FIRST, FOLLOW and prediction sets."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...display.text import Text, bare, fill
from ...engine.explain.rounds import EMPTY
from ...messages import _
from ...messages.problems import ParsingError
from ...readers.items import read_production
from ...readers.symbols import not_a_symbol, read_symbols
from ...readers.words import QUOTED
from ..shared import notation
from ..shared.options import Option
from ..shared.view import Request
from .claim import Claim, Differences

_NAMES = {
    notation.FIRST_NAME: "first|primeros?",
    notation.FOLLOW_NAME: "follow|siguientes?",
    notation.PREDICTION_NAME: "predict|pred|predicci[óo]n|director",
    notation.NULLABLE_NAME: "nullable|anulables?",
}
_LITERAL = r"\{.*\}|∅|Ø"


class _Set(NamedTuple):
    name: Text
    members: frozenset[str]


def set_equation(claim: Claim) -> Differences:
    """FIRST(E) = FIRST(T) = { (, id }, or the same without the braces' set."""
    names = _any_name(claim.request)
    found = claim.match(rf"((?:{names})\s*(?:\(.*?\))?)\s*=\s*({_LITERAL}|(?:{names})\s*\(.*)")
    if not found:
        return None
    sides = re.split(
        rf"(?<=[)\w])\s*=\s*(?=(?:{names})\s*\(|[{{∅Ø])",
        found[0].removesuffix("."),
        flags=re.IGNORECASE,
    )
    *named, last = (each.strip() for each in sides)
    is_literal = re.fullmatch(_LITERAL, last)
    claimed = _literal(claim.request, last) if is_literal else _named(claim.request, last).members
    differences = []
    for name, members in (_named(claim.request, each) for each in named):
        differences += _say(claim.request, _("{member} is not in {set}."), claimed - members, name)
        differences += _say(claim.request, _("{member} is also in {set}."), members - claimed, name)
    return differences


def set_member(claim: Claim) -> Differences:
    denied = r"∉|(?:is\s+)?not\s+in|no\s+(?:est[áa]\s+en|pertenece\s+a)"
    stated = r"∈|(?:is\s+)?in|est[áa]\s+en|pertenece\s+a"
    found = claim.match(
        rf"(\S+?)\s*(?:({denied})|{stated})\s*((?:{_any_name(claim.request)})\s*\(.*\))"
    )
    if not found:
        return None
    claimed, (name, members) = (
        _literal(claim.request, f"{{{found[1]}}}"),
        _named(claim.request, found[3]),
    )
    if found[2]:
        return _say(claim.request, _("{member} is in {set}."), claimed & members, name)
    return _say(claim.request, _("{member} is not in {set}."), claimed - members, name)


def nullable(claim: Claim) -> Differences:
    """With “is”, of one string. With “are”, of each in a list."""
    found = claim.match(r"(.+?)\s+(no\s+)?(is|es|are|son)\s+(not\s+)?(?:nullable|anulables?)")
    if not found:
        return None
    request, differences = claim.request, []
    for typed in re.split(r",?\s+(?:and|y)\s+|,", found[1]) if len(found[3]) == 3 else [found[1]]:
        symbols = read_symbols(typed, request.grammar)
        vanishes = request.analysis.sets.derives_empty(symbols)
        if vanishes == bool(found[2] or found[4]):
            wording = _("{symbol} is nullable.") if vanishes else _("{symbol} is not nullable.")
            differences.append(bare(fill(wording, symbol=request.pen.mention(*symbols))))
    return differences


def _pattern(request: Request, option: Option[str]) -> str:
    return "|".join(filter(None, (re.escape(request.template(option)), _NAMES[option])))


def _any_name(request: Request) -> str:
    return "|".join(_pattern(request, option) for option in _NAMES)


def _named(request: Request, typed: str) -> _Set:
    pen, sets, grammar = request.pen, request.analysis.sets, request.grammar
    name, _opening, argument = (each.strip() for each in typed.removesuffix(")").partition("("))
    option = next(
        (each for each in _NAMES if re.fullmatch(_pattern(request, each), name, re.IGNORECASE)),
        None,
    )
    if option is notation.NULLABLE_NAME and not argument:
        return _Set(request.words(option), sets.nullable)
    if option is notation.PREDICTION_NAME:
        production = read_production(argument, grammar)
        return _Set(
            fill("{name}({of})", name=name, of=pen.production(production)), sets.predict(production)
        )
    symbols = read_symbols(argument, grammar)
    if option is notation.FIRST_NAME:
        has_empty = sets.derives_empty(symbols) and request[notation.FIRST_INCLUDES_EPSILON]
        return _Set(pen.first(symbols), sets.first_of(symbols).union([EMPTY] * has_empty))
    if option is notation.FOLLOW_NAME and len(symbols) == 1 and symbols[0] in sets.follow:
        return _Set(pen.follow(symbols[0]), sets.follow[symbols[0]])
    raise ParsingError(_("There is no set {name}.", name=typed))


def _literal(request: Request, typed: str) -> frozenset[str]:
    """A comma is a member where one is due, and a separator after one."""
    members = set()
    for word in re.findall(rf"({QUOTED}|,|[^\s,]+)\s*,?", typed[1:-1]):
        symbols = () if word == bare(request.pen.epsilon) else read_symbols(word, request.grammar)
        if symbols[1:]:
            raise ParsingError(not_a_symbol(word))
        members.add(symbols[0] if symbols else EMPTY)
    return frozenset(members)


def _say(request: Request, wording: str, members: Iterable[str], name: Text) -> list[str]:
    pen = request.pen
    texts = (pen.mention(each) if each != EMPTY else pen.epsilon for each in sorted(members))
    return [bare(fill(wording, member=text, set=name)) for text in texts]
