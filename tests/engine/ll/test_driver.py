from itertools import islice

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.engine.ll.driver import run_ll
from sphinxext_parsing.engine.ll.table import LLTable
from tests.support.grammars import LL_EXPRESSIONS
from tests.support.naive import NaiveLL, first_moves
from tests.support.strategies import all_inputs, grammars


def trace_of(text, sentence):
    return Analysis(read_grammar(text)).trace("ll1", sentence.split())


def test_figure_4_21():
    """The book prints each move one row later, beside the configuration that it leads to."""
    trace = trace_of(LL_EXPRESSIONS, "id + id * id")
    assert [
        (
            " ".join(reversed(step.symbols)),
            " ".join(trace.remaining(step)),
            str(step.move.production or step.move.kind),
        )
        for step in trace.steps
    ] == [
        ("E $", "id + id * id $", "E → T E'"),
        ("T E' $", "id + id * id $", "T → F T'"),
        ("F T' E' $", "id + id * id $", "F → id"),
        ("id T' E' $", "id + id * id $", "match"),
        ("T' E' $", "+ id * id $", "T' → ε"),
        ("E' $", "+ id * id $", "E' → + T E'"),
        ("+ T E' $", "+ id * id $", "match"),
        ("T E' $", "id * id $", "T → F T'"),
        ("F T' E' $", "id * id $", "F → id"),
        ("id T' E' $", "id * id $", "match"),
        ("T' E' $", "* id $", "T' → * F T'"),
        ("* F T' E' $", "* id $", "match"),
        ("F T' E' $", "id $", "F → id"),
        ("id T' E' $", "id $", "match"),
        ("T' E' $", "$", "T' → ε"),
        ("E' $", "$", "E' → ε"),
        ("$", "$", "accept"),
    ]


@pytest.mark.parametrize(
    ("sentence", "found", "expected"),
    [
        ("", "$", {"(", "id"}),
        ("id + * id", "*", {"(", "id"}),
        ("id id", "id", {"+", "*", ")", "$"}),
        ("( id", "$", {")"}),
        ("id )", ")", {"$"}),
    ],
)
def test_an_error_names_what_the_top_of_the_stack_expects(sentence, found, expected):
    trace = trace_of(LL_EXPRESSIONS, sentence)
    last = trace.steps[-1]
    assert (last.move.kind, trace.lookahead(last)) == ("error", found)
    assert set(last.move.expected) == expected


def test_a_trace_stops_at_a_conflict_and_names_the_choices():
    last = trace_of("S -> c A d \n A -> a b | a", "c a d").steps[-1]
    assert (last.move.kind, last.position) == ("conflict", 1)
    assert [repr(each.production) for each in last.move.choices] == ["A → a b", "A → a"]


@pytest.mark.parametrize(
    ("text", "moves"),
    [
        ("S -> S a", "expand loop"),
        ("S -> A \n A -> S | a", "expand expand loop"),
        ("S -> N S a \n N -> ε", "expand expand loop"),
        ("S -> N N a \n N -> ε", "expand expand expand match accept"),
    ],
)
def test_a_table_that_always_takes_the_first_alternative_cannot_hang_the_driver(text, moves):
    """Computed tables have a conflict where these loop, so the tables are made by hand."""
    grammar = read_grammar(text)
    rows = {head: {"a": alternatives[:1]} for head, alternatives in grammar.alternatives.items()}
    steps = islice(run_ll(LLTable(grammar, rows), ("a",)), 100)
    assert [step.move.kind for step in steps] == moves.split()


@given(grammars())
def test_runs_equal_the_naive_ones(grammar):
    analysis, naive = Analysis(grammar), NaiveLL(grammar)
    for tokens in all_inputs(grammar, 3):
        steps = analysis.trace("ll1", tokens).steps
        assert [(step.symbols, step.move.kind) for step in steps] == first_moves(naive, tokens)
