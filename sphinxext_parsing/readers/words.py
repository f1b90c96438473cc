"""Cutting a line into words: symbols, and the signs that stand between them."""

import re
from typing import NamedTuple

from ..engine.grammar import END

ARROWS = ("->", "→", "::=")
EMPTY = ("ε", "λ")

_WORD = re.compile(
    r"""(?P<quote>['"])(?P<quoted>\S.*?)(?P=quote)(?=[\s|]|$)
      | \|
      | (?:->|→|::=)
      | (?:(?!->|→|::=)[^\s|])+""",
    re.VERBOSE,
)


class Word(NamedTuple):
    text: str
    quoted: bool
    line: int
    column: int

    def is_sign(self, *signs: str) -> bool:
        return not self.quoted and self.text in signs


def words(text: str, line: int = 1) -> list[Word]:
    return [
        Word(
            found["quoted"] or found[0].replace("’", "'"),
            bool(found["quote"]),
            line,
            found.start() + 1,
        )
        for found in _WORD.finditer(text)
    ]


def terminal_name(text: str, heads: set[str]) -> str:
    """A quoted terminal keeps its quotes only where they tell it from another symbol."""
    return f"'{text}'" if text in heads or text == END else text
