"""The parsing methods, and the ways in which people spell them."""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import Literal

from ..messages import _, did_you_mean, listed
from ..messages.problems import OptionError
from ..messages.spanish import meant


class Method(StrEnum):
    LL1 = "ll1"
    LR0 = "lr0"
    SLR1 = "slr1"
    LALR1 = "lalr1"
    LR1 = "lr1"

    @property
    def label(self) -> str:
        """As the textbook prints it: LALR(1)."""
        return f"{self[:-1].upper()}({self[-1]})"


class Parser(StrEnum):
    """The methods that only trace an input."""

    LLK = "llk"
    BACKTRACKING = "backtracking"
    RECURSIVE_DESCENT = "recursive-descent"
    PRECEDENCE = "precedence"

    @property
    def label(self) -> str:
        return "LL(k)" if self is Parser.LLK else self.value


Preference = Literal["shift", "reduce"]
"""How to settle the conflicts that precedence leaves."""
Recovery = Literal["panic", "error"]

LR_METHODS = (Method.LR0, Method.SLR1, Method.LALR1, Method.LR1)
METHODS = (Method.LL1, *LR_METHODS)
TRACE_METHODS = (*METHODS, *Parser)

_ALIASES = {"ll": "ll1", "slr": "slr1", "lalr": "lalr1", "clr": "lr1", "clr1": "lr1"}
_ALIASES |= {"recursivedescent": "recursive-descent", "operatorprecedence": "precedence"}


def method_named(name: str, among: Sequence[Method] = METHODS) -> Method:
    return Method(_spelled(name, among))


def trace_method_named(name: str) -> Method | Parser:
    spelled = _spelled(name, TRACE_METHODS)
    return Method(spelled) if spelled in METHODS else Parser(spelled)


def _spelled(name: str, among: Sequence[str]) -> str:
    """The method that `slr1`, `SLR` or `SLR(1)` stands for."""
    plain = re.sub(r"[\s()_-]", "", name.lower())
    plain = meant(name, Parser) or _ALIASES.get(plain, plain)
    if plain not in among:
        message = _(
            "“{name}” is not one of the methods that apply here: {methods}.",
            name=name,
            methods=listed(among),
        )
        raise OptionError(message + ("" if plain in TRACE_METHODS else did_you_mean(plain, among)))
    return plain
