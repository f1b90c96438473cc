"""Lines of a program that fit a page and a slide."""

import re
from collections.abc import Iterable, Iterator
from textwrap import wrap
from typing import NamedTuple

from ....display.filling import filled
from ....display.text import Text, bare

WIDTH = 72


class Comments(NamedTuple):
    """A language's way to write one."""

    opening: str
    closing: str = ""

    def lines(self, texts: Iterable[Text], indent: int) -> Iterator[str]:
        room = WIDTH - indent - len(self.opening + self.closing)
        for text in texts:
            for line in wrap(_harmless(text), room, break_long_words=False, break_on_hyphens=False):
                yield " " * indent + self.opening + line + self.closing

    def after(self, lines: list[str], text: Text, indent: int) -> list[str]:
        """At the end of the last line, or under it if there is no room."""
        last = f"{lines[-1]}  {self.opening}{_harmless(text)}{self.closing}"
        return [*lines[:-1], last] if len(last) <= WIDTH else [*lines, *self.lines([text], indent)]


AS_IN_C = Comments("/* ", " */")
AS_IN_PYTHON = Comments("# ")


def run_on(pieces: Iterable[str], indent: int, hang: int = 0) -> list[str]:
    """With spaces between them. Lines after the first are indented by `hang` more."""
    lines = filled(pieces, lambda piece: len(piece) + 1, WIDTH + 1 - indent - hang)
    return [" " * (indent + hang * bool(n)) + " ".join(each) for n, each in enumerate(lines)]


def enclosed(opening: str, items: Iterable[str], between: str, closing: str) -> list[str]:
    """The pieces of a list such as `f(a, b)`, each with the sign that follows it."""
    *others, last = [*items] or [""]
    first, *rest = *(each + between for each in others), last + closing
    return [opening + first, *rest]


def _harmless(text: Text) -> str:
    """Nothing in it can end a comment, or join the next line to it."""
    printable = "".join(each if each.isprintable() else " " for each in bare(text))
    return re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)", " ", printable).replace(" → ", " -> ")
