from itertools import pairwise

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.naive import NaiveSets
from tests.support.strategies import grammars


def properties_of(text):
    return Analysis(read_grammar(text)).properties


def test_a_stray_prime_leaves_a_rule_unreachable():
    slip = EXPRESSIONS.replace("T -> T * F | F", "T' -> T * F \n T -> F")
    assert properties_of(slip).unreachable == ("T'",)


@pytest.mark.parametrize(
    ("text", "chains"),
    [
        (LL_EXPRESSIONS, []),
        (EXPRESSIONS, ["E E", "T T"]),
        ("S -> A a | b \n A -> A c | S d | ε", ["S A S"]),
        ("S -> N S a | b \n N -> ε", ["S S"]),
        ("S -> A | B \n A -> B \n B -> S a | b", ["S B S"]),
    ],
    ids=["none", "immediate", "indirect", "hidden", "shortest"],
)
def test_each_left_recursion_is_shown_by_a_chain(text, chains):
    assert [" ".join(chain) for chain in properties_of(text).left_recursions] == chains


@given(grammars())
def test_properties_equal_the_naive_ones(grammar):
    properties, naive = Analysis(grammar).properties, NaiveSets(grammar)
    for name in ("unreachable", "unproductive", "cyclic", "left_recursive"):
        expected = sorted(getattr(naive, name), key=grammar.nonterminals.index)
        assert list(getattr(properties, name)) == expected, name


@given(grammars())
def test_the_chains_are_true_and_cover_every_left_recursive_symbol_once(grammar):
    chains, naive = Analysis(grammar).properties.left_recursions, NaiveSets(grammar)
    for chain in chains:
        assert chain[0] == chain[-1]
        assert set(pairwise(chain)) <= naive.begins_with
    for symbol in naive.left_recursive:
        mutual = [{(symbol, head), (head, symbol)} <= naive.begins_with for head, *_ in chains]
        assert mutual.count(True) == 1
