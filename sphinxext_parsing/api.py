"""The public API, which the package hands on."""

from warnings import warn

from .engine.analysis import Analysis
from .engine.grammar import END, Grammar, Production
from .engine.limits import Limits
from .engine.lr.items import Item
from .engine.methods import Method
from .engine.transforms import transform
from .engine.trees import Tree, derivation
from .problems import GrammarError, LimitError, ParsingError
from .readers import Source, read
from .readers.items import read_items
from .readers.printing import write_grammar
from .readers.symbols import read_sentence

__all__ = [
    "END",
    "Analysis",
    "Grammar",
    "GrammarError",
    "Item",
    "LimitError",
    "Limits",
    "Method",
    "ParsingError",
    "Production",
    "Tree",
    "derivation",
    "read_grammar",
    "read_items",
    "read_sentence",
    "transform",
    "write_grammar",
]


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
    reading = read(Source(text, start, notation, terminals, select), limits)
    for doubt in reading.doubts:
        warn(f"line {doubt.line}: {doubt.message}", stacklevel=2)
    return reading.grammar
