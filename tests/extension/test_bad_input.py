"""Each fault gives one warning at the author's line, and a note in place of the result."""

import pytest

from tests.support.grammars import EXPRESSIONS
from tests.support.project import directive, words

FAULTS = [
    (directive("grammar", "", "S -> a\nS a b"), 6, "grammar", "no arrow"),
    (directive("grammar", "", "S -> a\n\nS a b", numbered=""), 8, "grammar", "no arrow"),
    (".. grammar:: g\n   S -> a\n   S a b\n\n", 5, "grammar", "no arrow"),
    (directive("grammar", "", "S -> a", start="T"), 3, "grammar", "“T” is the head of no rule"),
    (directive("lr-table", "exrp"), 3, "reference", "Did you mean “expr”?"),
    (directive("lr-table"), 3, "reference", "no grammar above"),
    (directive("lr-table", "expr", "S -> a"), 3, "option", "in one way only"),
    (directive("lr-table", "expr", method="lalr2"), 3, "option", "Did you mean “lalr1”?"),
    (directive("lr-table", "expr", method="ll1"), 3, "option", "lr0, slr1, lalr1, lr1"),
    (directive("lr-table", "expr", metod="lr1"), 3, "option", "Did you mean “method”?"),
    (directive("lr-table", "expr", expect="trouble"), 3, "option", "conflict, reject"),
    (directive("ll1-table", "expr", cells="bodies"), 3, "option", "Did you mean “body”?"),
    (directive("parse-tree", "expr", input="id", tree="0"), 3, "option", "from 1 up"),
    (directive("parse-tree", "expr"), 3, "option", ":input: is missing"),
    (directive("parse-tree", "expr", input="id % id"), 3, "input", "“%” in the input"),
    (directive("grammar", file="lost.txt"), 3, "file", "“lost.txt”"),
    (directive("grammar", file=""), 3, "file", "Cannot read"),
]


def test_each_fault_is_reported_once_and_the_rest_builds(project):
    project.write("index.rst", directive("grammar", "expr", EXPRESSIONS))
    for number, (text, *_expected) in enumerate(FAULTS):
        project.page(f"fault{number}", text, "The page goes on.")
    build = project.build()
    assert len(build.warnings) == len(FAULTS)
    for number, (_text, line, kind, cause) in enumerate(FAULTS):
        (warning,) = (each for each in build.warnings if each.startswith(f"fault{number}.rst"))
        assert warning.startswith(f"fault{number}.rst:{line}: WARNING: ")
        assert cause in warning
        assert warning.endswith(f"[parsing.{kind}]")
        assert cause in words(build.soup(f"fault{number}").select_one(".parsing .parsing-error"))
        assert "The page goes on." in build.text(f"fault{number}.html")


def test_a_faulty_grammar_warns_once_however_often_it_is_used(project):
    project.write("g.txt", "S -> a\n\nS b")
    project.write("index.rst", directive("grammar", "g", file="g.txt"), directive("lr-table"))
    project.page("other", directive("ll1-table", "g"))
    build = project.build()
    assert [warning.split(" ")[0] for warning in build.warnings] == ["g.txt:3:"]
    assert "its grammar has an error" in words(build.results("other")[0])


def test_a_fault_in_an_included_file_is_located_there(project):
    project.write("part.inc", "Text.\n\n", directive("grammar", "", "S -> a\nS b"))
    project.write("index.rst", "Before.\n\n.. include:: part.inc\n")
    assert project.build().warnings[0].startswith("part.inc:6:")


@pytest.mark.parametrize(
    "options", ["", "\n", ":numbered:\n", ":numbered:\n\n", "---\nnumbered: true\n---\n"]
)
def test_a_fault_in_markdown_is_located(project, options):
    text = f"---\norphan: true\n---\n# Title\n\n```{{grammar}} g\n{options}S -> a\nS b\n```\n"
    project.write("page.md", text)
    (warning,) = project.build().warnings
    assert warning.startswith(f"page.md:{text.splitlines().index('S b') + 1}:")


def test_useless_symbols_warn_where_they_are_defined_unless_expected(project):
    rules = "S -> a\nA -> b"
    project.page("slip", directive("grammar", "", rules), directive("first-follow"))
    project.page("meant", directive("grammar", "", rules, expect="useless"))
    (warning,) = project.build().warnings
    assert warning.startswith("slip.rst:6: WARNING: Unreachable")


def test_warnings_can_be_suppressed_by_subtype(project):
    project.configure(suppress_warnings=["parsing.conflict"])
    project.write("index.rst", directive("ll1-table", content=EXPRESSIONS), directive("lr-table"))
    assert [warning.split()[-1] for warning in project.build().warnings] == ["[parsing.reference]"]
