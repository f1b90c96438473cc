import pytest

from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, EXPRESSIONS
from tests.support.shown import Shown

SUM = {"input": "id + id + id"}


@pytest.mark.parametrize(
    ("view", "options", "outcome", "surprises"),
    [
        ("ll1-table", {}, "conflict", True),
        ("lr-table", {}, "conflict", True),
        ("parse-trace", {"method": "lr1", **SUM}, "conflict", True),
        ("parse-trace", {"method": "lr1", "input": "+"}, "reject", True),
        ("derivation", {"input": "+"}, "reject", True),
        ("lr-items", {"method": "lr1"}, "conflict", False),
        ("parse-tree", SUM, "ambiguous", False),
    ],
)
def test_an_outcome_warns_unless_it_is_expected(view, options, outcome, surprises):
    assert Shown(view, AMBIGUOUS_EXPRESSIONS, **options).kinds == ([outcome] if surprises else [])
    assert Shown(view, AMBIGUOUS_EXPRESSIONS, **options, expect=outcome).kinds == []


@pytest.mark.parametrize("outcome", ["conflict", "reject", "useless", "ambiguous"])
def test_an_expectation_that_does_not_come_true_warns(outcome):
    assert Shown("parse-trace", EXPRESSIONS, method="slr1", expect=outcome, **SUM).kinds == [
        "expect"
    ]
