"""Computed sets, tables, automata, trees and traces for compiler courses."""

from typing import TYPE_CHECKING

from .api.reading import read_grammar
from .api.show import show
from .engine.analysis import Analysis
from .engine.grammar import END, Grammar, Production
from .engine.limits import Limits
from .engine.lr.items import Item
from .engine.methods import Method
from .engine.transforms import transform
from .engine.trees import Tree, derivation
from .messages.problems import GrammarError, LimitError, ParsingError
from .readers.items import read_items
from .readers.printing import write_grammar
from .readers.symbols import read_sentence

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.util.typing import ExtensionMetadata

__version__ = "0.1.0"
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
    "show",
    "transform",
    "write_grammar",
]


def setup(app: "Sphinx") -> "ExtensionMetadata":
    from .extension import register  # it loads Sphinx, which nothing else here needs

    return {"version": __version__, **register(app)}
