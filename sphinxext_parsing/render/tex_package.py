"""The one LaTeX package that our results need."""

from . import STATIC
from .tex_characters import declarations

PACKAGE = "sphinxext-parsing"


def tex_package() -> str:
    return (STATIC / f"{PACKAGE}.sty").read_text("utf-8") + declarations()
