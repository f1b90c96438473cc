"""Grammars that come from a rewrite, and grammars that are not context-free."""

import pytest

from tests.support.project import directive, html_rows, words


def test_a_rewritten_grammar_follows_edits_to_its_source(project):
    project.page("source", directive("grammar", "g", "E -> E + a | a"))
    project.page(
        "first", directive("grammar-transform", "g", apply="left-recursion", **{"as": "right"})
    )
    project.page(
        "second",
        directive("grammar-transform", "right", apply="epsilon", hidden="", **{"as": "solid"}),
    )
    project.page("user", directive("grammar", "solid"), ":grammar:`right`")
    assert words(project.build().results("user")[0]) == "E → a E' | a E' → + a E' | + a"
    project.page("source", directive("grammar", "g", "E -> E - b | b"))
    build = project.build()
    assert build.warnings == []
    assert words(build.results("user")[0]) == "E → b E' | b E' → - b E' | - b"
    assert build.soup("user").select_one(".body p a")["href"] == "first.html#grammar-right"


def test_rewrites_in_a_circle_warn(project):
    project.write(
        "index.rst",
        directive("grammar-transform", "a", apply="unit", **{"as": "b"}),
        directive("grammar-transform", "b", apply="unit", **{"as": "a"}),
    )
    assert ["rewritten from itself" in each for each in project.build().warnings] == [True, True]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        (
            "S -> aS | b",
            "Type 3, regular. Each body has at most one nonterminal, at its right end.",
        ),
        ("S -> Sa | b", "at its left end."),
        (
            "S -> aA | b\nA -> Sb",
            "Type 2, context-free. "
            "Each head is one nonterminal, but S → a A is right-linear and A → S b left-linear.",
        ),
        ("S -> aSb | ε", "S → a S b is not linear"),
        (
            "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc",
            "Type 1, context-sensitive. No rule shortens the string, but C B → B C",
        ),
        ("S -> aAb\naA -> aab\nA -> c", "Type 1"),
        (
            "S -> a B c\nB c -> b",
            "Type 0, unrestricted. Some rule has several symbols on its left, and B c → b shortens",
        ),
    ],
)
def test_the_chomsky_type_and_its_reason(project, text, verdict):
    project.write("index.rst", directive("grammar", "g", text), directive("grammar-report"))
    build = project.build()
    assert build.warnings == []
    assert verdict in {row[0]: row[1] for row in html_rows(build.results()[1])}["Chomsky type"]


def test_other_directives_refuse_a_grammar_with_context(project):
    project.write(
        "index.rst", directive("grammar", "g", "S -> a B\na B -> a b"), directive("lr-table")
    )
    build = project.build()
    assert words(build.results()[0]) == "S → a B a B → a b"
    (warning,) = build.warnings
    assert warning.startswith("index.rst:6:")
    assert "not context-free" in warning
