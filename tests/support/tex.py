import subprocess
from typing import NamedTuple
from unicodedata import normalize

from bs4 import BeautifulSoup

from tests.support.tools import require

_SIDES = "xmin", "ymin", "xmax", "ymax"


def faults_in_pdf(folder, engine="pdflatex"):
    """Compiles what Sphinx wrote, and gives the log's overfull boxes and missing glyphs."""
    require(engine)
    (source,) = folder.glob("*.tex")
    command = [
        require("latexmk"),
        "-pdf",
        "-interaction=nonstopmode",
        "-halt-on-error",
        source.name,
    ]
    done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    log = source.with_suffix(".log").read_text("utf-8", "replace").splitlines()
    return [line for line in log if line.startswith(("Overfull", "Missing character"))]


def printed_pages(pdf):
    """The text of each page, without what lies beyond the paper's edge."""
    command = [require("pdftotext"), "-layout", "-enc", "UTF-8", pdf, "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    return normalize("NFKC", text).split("\f")[:-1]


class Word(NamedTuple):
    """In points, from the page's top left corner."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


def printed_words(pdf):
    """Those of each page, without what lies beyond the paper's edge."""
    command = [require("pdftotext"), "-bbox", "-enc", "UTF-8", pdf, "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    return [
        [
            Word(normalize("NFKC", word.text), *(float(word[side]) for side in _SIDES))
            for word in page.select("word")
        ]
        for page in BeautifulSoup(text, "html.parser").select("page")
    ]
