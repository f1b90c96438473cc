import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.engine.lr.automaton import merged_states
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS, TWO_CS
from tests.support.naive import NaiveLR
from tests.support.strategies import grammars, reduced_grammars
from tests.support.tables import plain_items


def states_of(text, method):
    return list(Analysis(read_grammar(text)).automaton(method))


def printed(items):
    return "; ".join(map(repr, items))


def test_figure_4_31():
    factors = "F → · ( E ); F → · id"
    terms = f"T → · T * F; T → · F; {factors}"
    expressions = f"E → · E + T; E → · T; {terms}"
    states = states_of(EXPRESSIONS, "lr0")
    # The book lists the two kernel items of state 8 the other way round.
    assert [(printed(each.kernel), printed(each.closure), each.moves) for each in states] == [
        ("E' → · E", expressions, {"E": 1, "T": 2, "F": 3, "(": 4, "id": 5}),
        ("E' → E ·; E → E · + T", "", {"+": 6}),
        ("E → T ·; T → T · * F", "", {"*": 7}),
        ("T → F ·", "", {}),
        ("F → ( · E )", expressions, {"E": 8, "T": 2, "F": 3, "(": 4, "id": 5}),
        ("F → id ·", "", {}),
        ("E → E + · T", terms, {"T": 9, "F": 3, "(": 4, "id": 5}),
        ("T → T * · F", factors, {"F": 10, "(": 4, "id": 5}),
        ("F → ( E · ); E → E · + T", "", {")": 11, "+": 6}),
        ("E → E + T ·; T → T · * F", "", {"*": 7}),
        ("T → T * F ·", "", {}),
        ("F → ( E ) ·", "", {}),
    ]


def test_figure_4_41():
    assert [(printed(each.items), each.moves) for each in states_of(TWO_CS, "lr1")] == [
        (
            "S' → · S, $; S → · C C, $; C → · c C, c/d; C → · d, c/d",
            {"S": 1, "C": 2, "c": 3, "d": 4},
        ),
        ("S' → S ·, $", {}),
        ("S → C · C, $; C → · c C, $; C → · d, $", {"C": 5, "c": 6, "d": 7}),
        ("C → c · C, c/d; C → · c C, c/d; C → · d, c/d", {"C": 8, "c": 3, "d": 4}),
        ("C → d ·, c/d", {}),
        ("S → C C ·, $", {}),
        ("C → c · C, $; C → · c C, $; C → · d, $", {"C": 9, "c": 6, "d": 7}),
        ("C → d ·, $", {}),
        ("C → c C ·, c/d", {}),
        ("C → c C ·, $", {}),
    ]


def test_the_lalr_kernels_of_figure_4_47():
    assert [printed(each.kernel) for each in states_of(ASSIGNMENTS, "lalr1")] == [
        "S' → · S, $",
        "S' → S ·, $",
        "S → L · = R, $; R → L ·, $",
        "S → R ·, $",
        "L → * · R, $/=",
        "L → id ·, $/=",
        "S → L = · R, $",
        "L → * R ·, $/=",
        "R → L ·, $/=",
        "S → L = R ·, $",
    ]


def test_each_state_has_a_shortest_viable_prefix():
    automaton = Analysis(read_grammar(EXPRESSIONS)).automaton("lr0")
    prefixes = ["".join(automaton.prefix(state)) for state in range(12)]
    assert prefixes == ["", "E", "T", "F", "(", "id", "E+", "T*", "(E", "E+T", "T*F", "(E)"]


def assert_equals_naive(grammar, method):
    states = list(Analysis(grammar).automaton(method))
    items, moves = NaiveLR(grammar, method).automaton
    assert [plain_items(each.items) for each in states] == items
    assert [list(each.moves.items()) for each in states] == [list(each.items()) for each in moves]


@pytest.mark.parametrize("method", ["lr0", "lr1"])
@given(grammars())
def test_items_and_state_numbers_equal_the_naive_ones(method, grammar):
    assert_equals_naive(grammar, method)


@given(reduced_grammars())
def test_lalr_lookaheads_are_those_of_merging_lr1_states(grammar):
    assert_equals_naive(grammar, "lalr1")


@given(reduced_grammars())
def test_merged_states_are_those_with_the_same_core(grammar):
    analysis = Analysis(grammar)
    cores, _moves = NaiveLR(grammar, "lr0").automaton
    states, _moves = NaiveLR(grammar, "lr1").automaton
    core_of = [{(number, dot, None) for number, dot, _ in items} for items in states]
    assert merged_states(analysis.automaton("lalr1"), analysis.automaton("lr1")) == tuple(
        tuple(state for state, each in enumerate(core_of) if each == core) for core in cores
    )
