"""The names that a rewrite invents are shown with subscripts, and typed without."""

import json
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from sphinxext_parsing import read_grammar, transform, write_grammar
from sphinxext_parsing.render.figures import files_of
from sphinxext_parsing.render.html import html
from sphinxext_parsing.render.latex import latex
from tests.support.project import directive, words
from tests.support.shown import Shown

NESTED = "S -> a S + | b"
NESTED_IN_CHOMSKY_FORM = "S -> C_a D1 | b\nC_a -> a\nC1 -> +\nD1 -> S C1\n"


def lowered(element):
    """Its names, with each subscript in brackets."""
    for subscript in element.select("sub, .parsing-index"):
        subscript.string = f"[{subscript.text}]"
    return set(words(element).split())


def names_after(text, apply):
    page = html(Shown("grammar-transform", text, apply=apply).blocks)
    panel = BeautifulSoup(page, "html.parser").select(".parsing-panel")[-1]
    return {name for head in panel.select(".parsing-head") for name in lowered(head)}


@pytest.mark.parametrize(
    ("text", "apply", "names"),
    [
        (NESTED, "cnf", "S C[a] C[1] D[1]"),
        (NESTED, "cnf useless", "S C[a] C[1] D[1]"),
        ("E -> a b | a c | b a | b c | c a | c b", "left-factor", "E E' E'' E[1]"),
        ("tipo_simple -> a D1 C_x\nD1 -> a\nC_x -> a", "cnf", "tipo_simple D1 C_x C[a] D[2]"),
        ("S -> 1 0 +", "cnf", "S C['1'] C[0] C[1] D[1]"),  # C_1 and C1 are not alike
        ("S -> a a D₁\nD₁ -> a", "cnf", "S D₁ C[a] D1"),
    ],
)
def test_only_invented_names_are_lowered(text, apply, names):
    assert names_after(text, apply) == set(names.split())


def test_programs_and_plain_text_see_the_names_as_typed():
    assert write_grammar(transform(read_grammar(NESTED), "cnf")) == NESTED_IN_CHOMSKY_FORM
    assert "S → C_a D1 | b" in Shown("grammar-transform", NESTED, apply="cnf").text


def test_paper_and_pictures_lower_them_too():
    blocks = Shown("grammar-transform", NESTED, apply="cnf").blocks
    assert r"\parsingnonterminal{C}\parsingindex{a}" in latex(blocks)
    ((_ending, picture),) = files_of(blocks, "svg")
    dropped = ElementTree.fromstring(picture).iterfind(".//*[@dy='3']")
    assert {each.text for each in dropped} == {"a", "1"}
    assert "_" not in picture


def test_a_named_result_keeps_its_subscripts_in_other_directives(project):
    project.write(
        "index.rst",
        directive("grammar-transform", content=NESTED, apply="cnf", hidden="", **{"as": "normal"}),
        directive("ll1-table", "normal"),
        directive("parse-tree", "normal", input="a b +"),
        directive("ll1-table", "normal", blank="[C_a, a]"),
        directive("grammar-check", "normal", content="FIRST(C_a) = {a}\nFOLLOW(D1) = {+, $}"),
    )
    build = project.build()
    assert build.warnings == []
    table, tree, exercise = build.results()
    assert {"C[a]", "C[1]", "D[1]"} <= lowered(table) & lowered(tree)
    (blank,) = exercise.select("[data-answer]")
    assert json.loads(blank["data-answer"])[0] == ["C_a → a"]
