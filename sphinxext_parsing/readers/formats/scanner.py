"""Tokens for the notations that hold program code: yacc's and Proletool's."""

import re
from typing import NamedTuple

from ...messages import _
from ...messages.problems import GrammarError

_TOKEN = re.compile(
    r"""(?P<space>(?:\s+|//[^\n]*|/\*.*?\*/)++)
      | (?P<name>(?:[^\W\d]|\.)[\w.-]*+)
      | (?P<literal>'(?:\\.|[^'\\\n])+'|"(?:\\.|[^"\\\n])*")
      | (?P<code>%\{.*?%\}|(?:%\?\s*)?\{)
      | (?P<keyword>%%|%[\w-]+)
      | (?P<tag><(?:->|[^<>\n]|<(?:[^<>\n]|<[^<>\n]*>)*+>)*+>)
      | (?P<number>\d\w*)
      | (?P<unclosed>/\*|%\{|['"])
      | (?P<sign>::=|:=|.)""",
    re.VERBOSE | re.DOTALL,
)
# A brace in a string, a character or a comment does not count.
_IN_CODE = re.compile(
    r"""[{}]|"(?:\\.|[^"\\\n])*+"|'(?:\\.[^'\n]{0,8}|[^'\\\n])'|//[^\n]*|/\*.*?(?:\*/|\Z)""",
    re.DOTALL,
)


class Token(NamedTuple):
    kind: str
    text: str
    line: int


class Scanner:
    """Reads on demand, because what follows yacc's second %% is not made of these tokens."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._position = 0
        self._line = 1
        self._ahead: list[Token] = []

    def peek(self, distance: int = 0) -> Token:
        while len(self._ahead) <= distance:
            self._ahead.append(self._scan())
        return self._ahead[distance]

    def take(self) -> Token:
        return self._ahead.pop(0) if self._ahead else self._scan()

    def skip(self, text: str) -> bool:
        """Take the next token if it is this one."""
        return self.peek().text == text and bool(self.take())

    def expect(self, kind: str, wanted: str) -> Token:
        """`kind` is a kind of token, or the text of a sign."""
        token = self.take()
        if kind not in (token.kind, token.text if token.kind == "sign" else None):
            raise unexpected(token, wanted)
        return token

    def enter_block(self) -> None:
        """Pass an opening brace that holds more tokens, not code."""
        self._ahead.clear()
        end = self._text.find("{", self._position) + 1
        self._line += self._text.count("\n", self._position, end)
        self._position = end or len(self._text)

    def _scan(self) -> Token:
        while found := _TOKEN.match(self._text, self._position):
            kind, line, end = found.lastgroup or "", self._line, found.end()
            if kind == "code" and found[0].endswith("{"):
                end = self._end_of_code(end)
            if kind == "unclosed" or not end:
                message = _("This “{sign}” is never closed. Close it.", sign=found[0])
                raise GrammarError(message, line)
            self._position = end
            if kind in ("space", "code"):
                self._line += self._text.count("\n", found.start(), end)
            if kind != "space":
                return Token(kind, "{…}" if kind == "code" else found[0], line)
        return Token("end", "", self._line - self._text.endswith("\n"))

    def _end_of_code(self, start: int) -> int:
        depth = 1
        for found in _IN_CODE.finditer(self._text, start):
            depth += (found[0] == "{") - (found[0] == "}")
            if not depth:
                return found.end()
        return 0


def unexpected(token: Token, wanted: str) -> GrammarError:
    found = f"“{token.text}”" if token.text else _("the end of the text")
    message = _("Expected {wanted} here, but found {found}.", wanted=wanted, found=found)
    return GrammarError(message, max(token.line, 1))
