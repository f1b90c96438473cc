"""Typed text: what each piece is, so that each renderer can choose how it looks."""

from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from string import Formatter
from typing import NamedTuple


class Style(StrEnum):
    PLAIN = "plain"
    NONTERMINAL = "nonterminal"
    TERMINAL = "terminal"
    VARIABLE = "variable"
    """A letter of the theory, such as the I of an item set."""
    SUBSCRIPT = "subscript"
    INDEX = "index"
    """The subscript of a nonterminal, as it is typed: the 1 of D1, or the _a of C_a."""
    QUOTED_INDEX = "quoted-index"
    """The same for a terminal that would be taken for a number, as in C_1 beside C1."""
    DOT = "dot"
    CODE = "code"


_INDEXES = {Style.INDEX: "{}", Style.QUOTED_INDEX: "'{}'"}


class Mark(StrEnum):
    """Why a piece of text, a cell or a part of a drawing stands out."""

    HANDLE = "handle"
    CONFLICT = "conflict"
    ERROR = "error"
    ACCEPT = "accept"
    HIGHLIGHT = "highlight"
    FAINT = "faint"
    OVERRULED = "overruled"
    ANSWER = "answer"
    VOID = "void"
    """A cell that is no part of the table, as outside a triangle."""


class Span(NamedTuple):
    text: str
    style: Style = Style.PLAIN
    mark: Mark | None = None
    step: int = 0
    """The stage of an explanation at which it appears; 0 if it is always there."""
    why: str = ""
    """What a reader is told on pointing at it."""
    state: int | None = None
    """The LR state that it names."""


Text = tuple[Span, ...]


def plain(words: object, style: Style = Style.PLAIN) -> Text:
    return (Span(str(words), style),) if words != "" else ()


def marked(text: Text, mark: Mark | None) -> Text:
    return tuple([_marked(span, mark) for span in text]) if mark else text


@lru_cache(maxsize=4096)
def _marked(span: Span, mark: Mark) -> Span:
    return span._replace(mark=mark)


def staged(text: Text, step: int = 0, why: str = "") -> Text:
    return tuple(span._replace(step=step, why=why) for span in text) if step or why else text


def join(separator: str, texts: Iterable[Text]) -> Text:
    """The texts that are not empty, with the separator between them."""
    between = plain(separator)
    spans: list[Span] = []
    earliest = 0
    for text in filter(None, texts):
        first = text[0]
        if not spans:
            earliest = first.step
        elif first.mark or first.step or earliest:
            # A mark runs on across a space, and a separator appears once it has two sides.
            mark = first.mark if first.mark is spans[-1].mark and separator == " " else None
            spans += staged(marked(between, mark), max(earliest, first.step))
            earliest = min(earliest, first.step)
        else:
            spans += between
        spans += text
    return tuple(spans)


def fill(template: str, /, **fields: Text | str | int) -> Text:
    """Like `str.format`, for fields that are typed text."""
    spans: list[Span] = []
    for literal, name in _parts(template):
        spans += literal
        if name:
            value = fields[name]
            spans += value if isinstance(value, tuple) else plain(value)
    return tuple(spans)


@lru_cache(maxsize=512)
def _parts(template: str) -> list[tuple[Text, str | None]]:
    return [(plain(literal), name) for literal, name, _spec, _how in Formatter().parse(template)]


def bare(text: Text) -> str:
    """The characters alone."""
    return "".join(span.text for span in text)


def typeset(span: Span) -> Span:
    """As it is shown wherever a subscript can be lowered."""
    if span.style not in _INDEXES:
        return span
    text = _INDEXES[span.style].format(span.text.removeprefix("_"))
    return span._replace(text=text, style=Style.INDEX)


def is_dot(text: Text) -> bool:
    """Whether it is an item's dot alone, which in a tree marks a place and is no node."""
    return [span.style for span in text] == [Style.DOT]
