"""What a PDF is called. TeX works under Sphinx's ASCII name, so only the copy needs ours."""

from typing import NamedTuple
from unicodedata import category, normalize

_LONGEST = 236
"""In bytes. A file system allows 255, and the receipt of an answer key adds 15."""


class PdfName(NamedTuple):
    """Each without its suffix."""

    latex: str
    own: str
    former: str
    """What the first release called it."""


def name_in_sphinx(project: str) -> str:
    from sphinx.util.osutil import make_filename_from_project  # other commands need no Sphinx

    return make_filename_from_project(project)


def name_for_project(project: str) -> PdfName:
    """By Sphinx's rule, but for every alphabet: “Análisis 2” gives análisis2, and not anlisis2."""
    words = normalize("NFC", project.removesuffix(" Documentation").lower())
    kept = (each for each in words if category(each).startswith(("L", "M", "Nd")) or each in "_-")
    own = "".join(kept).encode()[:_LONGEST].decode(errors="ignore")
    latex = name_in_sphinx(project)
    return PdfName(latex, own or latex, former=latex)
