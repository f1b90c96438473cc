"""Results in documents that Sphinx does not write, as those of Quarto and nbconvert."""

import shutil

import pytest

from sphinxext_parsing import show
from sphinxext_parsing.render import STATIC
from tests.support.samples import every_result
from tests.support.tex import faults_in_pdf

PREAMBLE = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb,tgtermes,tgcursor}"""
PACKAGE = r"\usepackage{sphinxext-parsing}"
SIGNS = r"S -> '\' '#' '%' '&' '_' '{' '}' '~' '^' '$' ñ S | ε"


def write(folder, preamble, parts):
    shutil.copy(STATIC / "sphinxext-parsing.sty", folder)
    document = preamble, r"\begin{document}", *parts, r"\end{document}"
    (folder / "notes.tex").write_text("\n\n".join(document), "utf-8")


@pytest.mark.parametrize("package", ["", PACKAGE], ids=["plain", "styled"])
def test_every_result_compiles_and_fits(tmp_path, package):
    results = *every_result(), show("ll1-table", SIGNS, caption=r"50% of \fi #1")
    write(tmp_path, PREAMBLE + package, (each._repr_latex_() for each in results))
    assert faults_in_pdf(tmp_path) == []


@pytest.mark.parametrize("package", ["", PACKAGE], ids=["plain", "styled"])
def test_a_result_compiles_in_the_equation_of_a_jupyter_book(tmp_path, package):
    results = [show("ll1-table", SIGNS, caption="A"), show("lr-automaton", "S -> a S | b")]
    equation = "\\begin{{equation*}}\n\\begin{{split}}{}\\end{{split}}\n\\end{{equation*}}"
    write(tmp_path, PREAMBLE + package, (equation.format(each._repr_latex_()) for each in results))
    assert faults_in_pdf(tmp_path) == []


@pytest.mark.parametrize(("font", "is_smaller"), [("qtm", False), ("qbk", True)])
def test_a_font_wider_than_times_is_made_to_fit_a_drawings_boxes(tmp_path, font, is_smaller):
    """TeX Gyre Termes is a Times, and Bonum a Bookman."""
    picture = r"\begin{parsingpicture}{1}{10}\node{\typeout{SIZE \csname parsing@ratio\endcsname}};"
    write(tmp_path, PREAMBLE + PACKAGE, [rf"\fontfamily{{{font}}}{picture}\end{{parsingpicture}}"])
    assert faults_in_pdf(tmp_path) == []
    size = (tmp_path / "notes.log").read_text("utf-8", "replace").split("SIZE ")[1].split()[0]
    assert (float(size) < 1) == is_smaller
