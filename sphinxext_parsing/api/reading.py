"""`read_grammar`, which tells a program of doubts as Python's warnings."""

from warnings import warn

from ..engine.grammar import Grammar
from ..engine.limits import Limits
from ..readers import Source, read
from .escapes import eaten_backslash


def read_grammar(
    text: str,
    *,
    start: str | None = None,
    notation: str = "",
    terminals: str = "",
    select: str = "",
    limits: Limits | None = None,
) -> Grammar:
    """The grammar in the text. A doubtful reading gives a `UserWarning`."""
    if doubt := eaten_backslash(text):
        warn(f"line {doubt.line}: {doubt.message}", stacklevel=2)
    reading = read(Source(text, start, notation, terminals, select), limits)
    for doubt in reading.doubts:
        warn(f"line {doubt.line}: {doubt.message}", stacklevel=2)
    return reading.grammar
