"""The one LaTeX package that our results need."""

from . import STATIC
from .tex_characters import declarations

PACKAGE = "sphinxext-parsing"


def tex_package() -> str:
    parts = (STATIC / name for name in (f"{PACKAGE}.sty", "fragments.tex"))
    return "\n".join(part.read_text("utf-8") for part in parts) + declarations()
