"""Small grammars of the kinds that other tools have got wrong."""

import json
from pathlib import Path

import pytest

from sphinxext_parsing import Analysis, read_grammar
from tests.support.tables import plain_ll, plain_lr

CASES = json.loads((Path(__file__).parents[1] / "cases/grammars.json").read_text(encoding="utf-8"))

each_case = pytest.mark.parametrize(
    ("text", "expected"),
    [pytest.param(case["grammar"], case["expected"], id=case["trap"]) for case in CASES],
)


def as_sets(lists):
    return {key: set(members) for key, members in lists.items()}


@each_case
def test_productions(text, expected):
    grammar = read_grammar(text)
    assert grammar.start == expected["start"]
    assert [
        {"number": each.number, "head": each.head, "body": list(each.body)}
        for each in grammar.productions
    ] == expected["productions"]


@each_case
def test_sets(text, expected):
    sets = Analysis(read_grammar(text)).sets
    assert sets.nullable == set(expected["nullable"])
    assert sets.first == as_sets(expected["first"])
    assert sets.follow == as_sets(expected["follow"])


@each_case
def test_ll1_table(text, expected):
    table = Analysis(read_grammar(text)).ll1_table
    assert plain_ll(table) == expected["ll1"]["table"]
    assert len(table.conflicts) == expected["ll1"]["conflicts"]


@pytest.mark.parametrize(
    ("text", "method", "expected"),
    [
        pytest.param(case["grammar"], name, case["expected"][name], id=f"{name}: {case['trap']}")
        for case in CASES
        for name in ("lr0", "slr1", "lalr1", "lr1")
        if name in case["expected"]
    ],
)
def test_lr_table(text, method, expected):
    table = Analysis(read_grammar(text)).lr_table(method)
    assert plain_lr(table) == ([as_sets(row) for row in expected["action"]], expected["goto"])
    assert len(table.conflicts) == expected["conflicts"]
