"""Work is bounded by the limits alone, and never by the depth of Python's stack."""

from itertools import islice

import pytest

from sphinxext_parsing import Analysis, LimitError, Limits, Method, derivation, read_grammar
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS, TWO_CS

RULES = 3000
DEPTH = 1500
NESTED = "(" * DEPTH + "a" + ")" * DEPTH


def limited(text, **limits):
    return Analysis(read_grammar(text), Limits(**limits))


@pytest.mark.parametrize(("method", "states"), [("lr0", 7), ("lalr1", 7), ("lr1", 10)])
def test_the_limit_on_states_is_exact(method, states):
    assert len(limited(TWO_CS, states=states).automaton(method)) == states
    with pytest.raises(LimitError, match=rf"more than {states - 1} states.*parsing_max_states"):
        limited(TWO_CS, states=states - 1).automaton(method)


@pytest.mark.parametrize(
    ("text", "method", "rows"), [(LL_EXPRESSIONS, "ll1", 17), (EXPRESSIONS, "slr1", 14)]
)
def test_the_limit_on_rows_is_exact(text, method, rows):
    tokens = ["id", "*", "id", "+", "id"]
    assert limited(text, trace_rows=rows).trace(method, tokens).accepted
    with pytest.raises(LimitError, match=rf"more than {rows - 1} rows.*parsing_max_trace_rows"):
        limited(text, trace_rows=rows - 1).trace(method, tokens)


def test_a_long_search_gives_up():
    with pytest.raises(LimitError, match=r"more than 100 steps.*parsing_max_search_steps"):
        limited("S -> S S | a", search_steps=100).parse("a" * 20)


def test_listing_endless_trees_gives_up():
    forest = limited("S -> S | a", search_steps=100).parse("a")
    with pytest.raises(LimitError, match="parsing_max_search_steps"):
        list(islice(forest.trees(), 1000))


@pytest.fixture(scope="module")
def chain():
    rules = [f"A{n} -> A{n + 1}" for n in range(RULES)]
    return Analysis(read_grammar("\n".join([*rules, f"A{RULES} -> a | ε"])))


@pytest.fixture(scope="module")
def brackets():
    return Analysis(read_grammar("S -> ( S ) | a"))


def test_sets_pass_along_a_long_chain_of_unit_rules(chain):
    assert "A0" in chain.sets.nullable
    assert chain.sets.first["A0"] == {"a"}
    assert chain.sets.follow[f"A{RULES}"] == {"$"}
    assert not chain.properties.unreachable + chain.properties.unproductive


@pytest.mark.parametrize("method", ["ll1", "slr1", "lalr1", "lr1"])
def test_parsers_follow_a_long_chain_of_unit_rules(chain, method):
    trace = chain.trace(method, "a")
    assert trace.accepted
    assert len(trace.steps) == RULES + 3  # also A → a, reading the a, and accepting


def test_the_tree_of_a_long_chain_of_unit_rules(chain):
    forest = chain.parse("a")
    (tree,) = forest.trees()
    assert forest.count == 1
    assert len(list(derivation(tree))) == RULES + 1


def test_a_long_cycle_of_unit_rules():
    grammar = read_grammar("\n".join(f"A{n} -> A{(n + 1) % RULES}" for n in range(RULES)))
    assert Analysis(grammar).properties.left_recursions == ((*grammar.nonterminals, "A0"),)


@pytest.mark.parametrize("method", Method)
def test_parsers_take_a_deeply_nested_input(brackets, method):
    assert brackets.trace(method, NESTED).accepted


def test_a_deep_tree_can_be_built_compared_printed_and_derived(brackets):
    (tree,), (again,) = brackets.parse(NESTED).trees(), brackets.parse(NESTED).trees()
    assert len({tree, again}) == 1
    assert repr(tree) == "[S ( " * DEPTH + "[S a]" + " )]" * DEPTH
    *_, last = derivation(tree, "rightmost")
    assert last.form == tuple(NESTED)
