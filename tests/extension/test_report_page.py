"""The page for a bare grammar file."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, Grammar
from sphinxext_parsing.engine.explain.leftovers import count_as_bison
from sphinxext_parsing.engine.grammar import Associativity, Level
from tests.support import grammars, strategies
from tests.support.bison import conflicts_counted
from tests.support.project import words

YACC = """%token IF ELSE ID
%left '+'
%%
s: IF s | IF s ELSE s | e | a | b;
e: e '+' e | ID;
a: ID;
b: ID;
"""
CUP = """terminal IF, ELSE, ID;
non terminal s;
s ::= IF s | IF s ELSE s | ID;
"""
MENHIR = """%token IF ELSE ID EOF
%start <unit> main
%%
main: s EOF { () }
s: IF s { () } | IF s ELSE s { () } | ID { () }
"""


@pytest.fixture
def report(project):
    def build(name, text, **settings):
        (project.source / "index.rst").unlink(missing_ok=True)
        project.write(name, text)
        extensions = ["sphinxext_parsing.extension.standalone", "sphinxext_parsing"]
        project.configure(extensions=extensions, standalone_grammar=name, **settings)
        return project.build()

    return build


@pytest.mark.parametrize(
    ("name", "text", "counts"),
    [
        ("g.y", YACC, ["1 shift/reduce conflict", "4 reduce/reduce conflicts"]),
        ("g.cup", CUP, ["1 shift/reduce conflict"]),
        ("g.mly", MENHIR, ["1 shift/reduce conflict"]),
    ],
)
def test_a_tools_file_opens_with_its_conflicts_and_counts_them_once(report, name, text, counts):
    build = report(name, text)
    page = build.soup().select_one("div.body")
    assert [words(each).rstrip("¶") for each in page.select("h2")[:3]] == [
        *("Conflicts", "States with conflicts", "Grammar")
    ]
    assert re.findall(r"\b\d+ (?:more |\w+/reduce )?conflicts?", words(page)) == counts
    assert build.warnings == []


def wide(size):
    """State 0 has a move for each of so many keywords."""
    names = [f"K{n}" for n in range(size)]
    return f"%token {' '.join(names)}\n%%\ns: s s | {' | '.join(names)};\n"


@pytest.mark.parametrize(
    ("name", "text", "limits"),
    [
        ("g.y", wide(600), {}),
        ("g.y", YACC, {"parsing_max_states": 5}),
        ("g.y", YACC, {"parsing_max_table_cells": 40, "parsing_max_drawn_nodes": 2}),
        ("g.y", YACC, {"parsing_max_search_steps": 10, "parsing_max_drawn_states": 2}),
        ("g.y", "%%\ns: s '\\n' | ' ' | '\\\\' '`' | error;", {}),
        ("g.txt", "S -> S S | a | ε", {}),
        ("g.txt", "%left +\nE -> E + E | id", {}),
        ("g.txt", grammars.exponential(9), {}),
    ],
)
def test_the_page_never_warns_of_itself(report, name, text, limits):
    build = report(name, text, **limits)
    assert build.warnings == []
    assert not build.soup().select(".parsing-note.parsing-error")


def test_a_useless_rule_is_reported_in_its_file_at_every_build(report, project):
    first = report("g.y", "%%\ns: 'a';\nlost: 'b';\n")
    for build in (first, project.build()):
        (warning,) = build.warnings
        assert warning.startswith("g.y:3: WARNING: Unreachable")
        assert ":expect:" not in warning


@settings(max_examples=40)
@given(strategies.grammars(start_rules=False, ruleless=False), st.permutations("abc"), st.data())
def test_conflicts_are_counted_as_bison_does(grammar, terminals, data):
    kinds = data.draw(st.lists(st.sampled_from(list(Associativity)), max_size=3))
    levels = [Level(kind, (each,)) for kind, each in zip(kinds, terminals, strict=False)]
    analysis = Analysis(Grammar.of(grammar.productions, levels=levels))
    if grammar.start not in analysis.properties.unproductive:  # which Bison refuses
        assert count_as_bison(analysis) == conflicts_counted(analysis.grammar)
