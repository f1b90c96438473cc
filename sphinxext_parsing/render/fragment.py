"""A result as a file that any LaTeX document can `\\input`, given our package."""

from collections.abc import Sequence

from ..display.values import Block
from .latex import latex


def tex_fragment(blocks: Sequence[Block]) -> str:
    return f"\\begin{{parsingresult}}%\n{latex(blocks)}\\end{{parsingresult}}%\n"
