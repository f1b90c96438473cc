import pytest
from hypothesis import example, given

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, EXPRESSIONS, TWO_CS
from tests.support.naive import NaiveLR, first_moves
from tests.support.strategies import all_inputs, grammars

# On the empty input, LR(0) reduces for ever without meeting a conflict.
GROWING_STACK = "S -> N S a \n N -> ε"
CIRCLING_STACK = "S -> A U \n A -> B | ε \n B -> A \n U -> U"


def trace_of(text, method, sentence):
    return Analysis(read_grammar(text)).trace(method, sentence.split())


def described(move):
    return f"s{move.state}" if move.kind == "shift" else str(move.production or move.kind)


def test_figure_4_38():
    trace = trace_of(EXPRESSIONS, "slr1", "id * id + id")
    assert [
        (step.states, "".join(step.symbols), "".join(trace.remaining(step)), described(step.move))
        for step in trace.steps
    ] == [
        ((0,), "$", "id*id+id$", "s5"),
        ((0, 5), "$id", "*id+id$", "F → id"),
        ((0, 3), "$F", "*id+id$", "T → F"),
        ((0, 2), "$T", "*id+id$", "s7"),
        ((0, 2, 7), "$T*", "id+id$", "s5"),
        ((0, 2, 7, 5), "$T*id", "+id$", "F → id"),
        ((0, 2, 7, 10), "$T*F", "+id$", "T → T * F"),
        ((0, 2), "$T", "+id$", "E → T"),
        ((0, 1), "$E", "+id$", "s6"),
        ((0, 1, 6), "$E+", "id$", "s5"),
        ((0, 1, 6, 5), "$E+id", "$", "F → id"),
        ((0, 1, 6, 3), "$E+F", "$", "T → F"),
        ((0, 1, 6, 9), "$E+T", "$", "E → E + T"),
        ((0, 1), "$E", "$", "accept"),
    ]


def test_the_reductions_of_figure_4_26():
    trace = trace_of(EXPRESSIONS, "slr1", "id * id")
    assert [
        (" ".join(step.symbols[1:] + trace.tokens[step.position :]), described(step.move))
        for step in trace.steps
        if step.move.kind == "reduce"
    ] == [
        ("id * id", "F → id"),
        ("F * id", "T → F"),
        ("T * id", "F → id"),
        ("T * F", "T → T * F"),
        ("T", "E → T"),
    ]


@pytest.mark.parametrize(("method", "states"), [("lr1", (0, 3, 3, 4)), ("lalr1", (0, 2))])
def test_lalr_reduces_before_an_error_that_lr1_sees_at_once(method, states):
    last = trace_of(TWO_CS, method, "c c d").steps[-1]
    assert (last.move.kind, last.states, last.move.expected) == ("error", states, ("c", "d"))


def test_a_trace_stops_at_a_conflict_and_names_the_choices():
    last = trace_of(AMBIGUOUS_EXPRESSIONS, "slr1", "id + id * id").steps[-1]
    assert (last.move.kind, last.states) == ("conflict", (0, 1, 4, 7))  # as in figure 4.48
    assert list(map(described, last.move.choices)) == ["s5", "E → E + E"]


@pytest.mark.parametrize("text", [GROWING_STACK, CIRCLING_STACK], ids=["growing", "circling"])
def test_endless_reductions_are_reported(text):
    assert trace_of(text, "lr0", "").steps[-1].move.kind == "loop"


def test_a_state_that_comes_back_over_a_different_stack_is_no_loop():
    # The state of M → N · is on top twice at the same height: over `a`, and then over B.
    assert trace_of("S -> B M \n B -> a M \n M -> N \n N -> ε", "lr0", "a").accepted


@pytest.mark.parametrize("method", ["lr0", "slr1", "lr1"])
@given(grammar=grammars())
@example(grammar=read_grammar(GROWING_STACK))
@example(grammar=read_grammar(CIRCLING_STACK))
def test_runs_equal_the_naive_ones_and_stop_where_those_never_would(method, grammar):
    analysis, naive = Analysis(grammar), NaiveLR(grammar, method)
    for tokens in all_inputs(grammar, 2):
        moves = [(step.states, step.move.kind) for step in analysis.trace(method, tokens).steps]
        expected = first_moves(naive, tokens, most=500)
        if len(expected) == 500:
            states, _move = expected[len(moves) - 1]
            expected[len(moves) - 1 :] = [(states, "loop")]
        assert moves == expected
