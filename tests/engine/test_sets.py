import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import LL_EXPRESSIONS
from tests.support.naive import NaiveSets
from tests.support.strategies import grammars


@pytest.fixture
def sets():
    return Analysis(read_grammar(LL_EXPRESSIONS)).sets


def test_first_of_example_4_30(sets):
    assert sets.nullable == {"E'", "T'"}
    assert sets.first == {
        "E": {"(", "id"},
        "T": {"(", "id"},
        "F": {"(", "id"},
        "E'": {"+"},
        "T'": {"*"},
    }


def test_follow_of_example_4_30(sets):
    assert sets.follow == {
        "E": {")", "$"},
        "E'": {")", "$"},
        "T": {"+", ")", "$"},
        "T'": {"+", ")", "$"},
        "F": {"+", "*", ")", "$"},
    }


@pytest.mark.parametrize(
    ("string", "first", "derives_empty"),
    [
        ("T * id", {"(", "id"}, False),
        ("id + id", {"id"}, False),
        ("T' E'", {"*", "+"}, True),
        ("T' E' ) id", {"*", "+", ")"}, False),
        ("", set(), True),
    ],
)
def test_first_of_a_string(sets, string, first, derives_empty):
    assert sets.first_of(string.split()) == first
    assert sets.derives_empty(string.split()) is derives_empty


def test_useless_productions_count_as_they_would_for_a_student():
    sets = Analysis(read_grammar("S -> a | b B \n B -> c B \n U -> S d")).sets
    assert sets.first["S"] == {"a", "b"}
    assert sets.follow["S"] == {"$", "d"}


@given(grammars())
def test_sets_equal_the_naive_ones(grammar):
    sets, naive = Analysis(grammar).sets, NaiveSets(grammar)
    assert sets.nullable == naive.nullable
    assert sets.first == naive.first
    assert sets.follow == naive.follow
