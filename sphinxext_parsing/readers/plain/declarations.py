"""The lines of a plain grammar that begin with %, as in yacc."""

import re

from ...engine.grammar import Associativity, Level, TokenPattern
from ...engine.lexing.patterns import Pattern
from ...messages import _, did_you_mean, listed
from ...messages.problems import GrammarError, OptionError
from ..characters import plain_signs
from ..source import Draft, Hints, names_in

_KEYWORDS = (*Associativity, "start", "token", "skip", "notation")
_DECLARATION = re.compile(r"\s*%(?!empty\b|prec\b)([a-z]+)(.*)")
_PATTERN = r"\s*%(?:token\s+(\w+)|skip)\s+/(.+?)/(?:\s+(?://|#)\s[^/]*)?\s*"
_COMMENT = r"\s(?://|#)\s+\w\w.*|/\*.*\*/"


def take_declarations(lines: list[str], draft: Draft, hints: Hints) -> list[str]:
    """Note what is declared, and return the lines with the declarations blank."""
    rest = []
    for number, line in enumerate(lines, 1):
        found = _DECLARATION.match(line)
        rest.append("" if found else line)
        if not found:
            continue
        if pattern := re.fullmatch(_PATTERN, line):
            draft.patterns.append(_checked(TokenPattern(pattern[1], pattern[2]), number))
            hints.terminals.update(filter(None, [pattern[1]]))
            continue
        keyword, typed = found[1], re.sub(_COMMENT, "", found[2]).strip()
        if keyword not in _KEYWORDS:
            message = _(
                "%{keyword} is not a declaration. The declarations are: {keywords}.",
                keyword=keyword,
                keywords=listed(f"%{each}" for each in _KEYWORDS),
            )
            raise GrammarError(message + did_you_mean(keyword, _KEYWORDS), number)
        if not typed:
            message = _("%{keyword} names nothing. Add a symbol after it.", keyword=keyword)
            raise GrammarError(message, number)
        try:
            _declare(keyword, typed, number, draft, hints)
        except OptionError as error:
            raise GrammarError(error.message, number) from error
    return rest


def _declare(keyword: str, typed: str, line: int, draft: Draft, hints: Hints) -> None:
    names = names_in(typed if "spaced" in hints.notations else plain_signs(typed))
    if keyword == "notation":
        hints.add_notations(typed)
    elif keyword == "skip" or (keyword == "token" and re.search(r"\[.*\]|\\[dws]", typed)):
        raise OptionError(
            _("Write a pattern between slashes, as in “%token num /[0-9]+/” or “%skip /#.*/”.")
        )
    elif keyword == "start":
        draft.start = re.sub("^<(.+)>$", r"\1", plain_signs(typed))
    else:
        hints.terminals.update(names)
        if keyword != "token":
            draft.add_level(Level(Associativity(keyword), tuple(names)), line)


def _checked(pattern: TokenPattern, line: int) -> TokenPattern:
    try:
        Pattern(pattern.regex)
    except GrammarError as error:
        raise GrammarError(error.message, line) from error
    return pattern
