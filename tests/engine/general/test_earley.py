import pytest

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import EXPRESSIONS


def chart_of(text, sentence):
    return Analysis(read_grammar(text)).parse(sentence.split()).chart


@pytest.mark.parametrize("length", range(6))
def test_empty_rules_complete_in_the_column_where_they_begin(length):
    """Aycock and Horspool's example, on which a careless completer rejects `a`."""
    chart = chart_of("S -> A A A A \n A -> a | E \n E -> ε", "a " * length)
    assert chart.accepted is (length <= 4)


@pytest.mark.parametrize(
    ("sentence", "position", "expected"),
    [
        ("", 0, {"(", "id"}),
        ("id + * id", 2, {"(", "id"}),
        ("id id", 1, {"+", "*", "$"}),
        ("( id", 2, {"+", "*", ")"}),
    ],
)
def test_a_rejected_input_says_where_and_what_was_expected(sentence, position, expected):
    chart = chart_of(EXPRESSIONS, sentence)
    assert (chart.accepted, chart.position, set(chart.expected)) == (False, position, expected)
