from itertools import islice
from math import comb, inf

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, DANGLING_ELSE, NEEDS_TWO_TOKENS
from tests.support.naive import NaiveLanguage
from tests.support.strategies import grammars_with_sentence

STATEMENTS = """
instr -> expr ; | if ( expr ) instr | for ( expropc ; expropc ; expropc ) instr | otras
expropc -> ε | expr
"""


def forest_of(text, sentence):
    return Analysis(read_grammar(text)).parse(sentence.split())


@pytest.mark.parametrize(
    ("text", "sentence", "trees"),
    [
        ("S -> c A d \n A -> a b | a", "c a d", ["[S c [A a] d]"]),
        ("S -> c A d \n A -> a b | a", "c a", []),
        (
            STATEMENTS,
            "for ( ; expr ; expr ) otras",
            ["[instr for ( [expropc ε] ; [expropc expr] ; [expropc expr] ) [instr otras]]"],
        ),
        (NEEDS_TWO_TOKENS, "id id id", ["[S [D [L id [L id]] [T id]] $]"]),
        (
            AMBIGUOUS_EXPRESSIONS,
            "id + id * id",
            ["[E [E id] + [E [E id] * [E id]]]", "[E [E [E id] + [E id]] * [E id]]"],
        ),
        (
            "E -> E - E | n",
            "n - n - n",
            ["[E [E [E n] - [E n]] - [E n]]", "[E [E n] - [E [E n] - [E n]]]"],
        ),
        ("S -> A | a \n A -> a", "a", ["[S a]", "[S [A a]]"]),
    ],
    ids=[
        "needs backing up",
        "rejected",
        "empty rule",
        "not LR(1)",
        "earlier production first",
        "longer left part first",
        "smaller tree first",
    ],
)
def test_trees(text, sentence, trees):
    forest = forest_of(text, sentence)
    assert list(map(repr, forest.trees())) == trees
    assert (forest.count, forest.ambiguous) == (len(trees), len(trees) > 1)


@pytest.mark.parametrize(
    ("text", "sentence", "count"),
    [
        (DANGLING_ELSE, "i b t i b t a e a", 2),
        ("S -> a | a", "a", 2),
        ("S -> A A A A \n A -> a | ε", "a a", comb(4, 2)),
        ("S -> S S | a", "a " * 31, comb(60, 30) // 31),  # a Catalan number
        ("S -> S | a", "a", inf),
        ("S -> S S | ε", "", inf),
        ("S -> a | C \n C -> C | b", "a", 1),  # the cycle is of no use to this input
    ],
)
def test_counts(text, sentence, count):
    assert forest_of(text, sentence).count == count


def test_a_cycle_gives_ever_taller_trees():
    trees = islice(forest_of("S -> S | a", "a").trees(), 3)
    assert list(map(repr, trees)) == ["[S a]", "[S [S a]]", "[S [S [S a]]]"]


@given(grammars_with_sentence())
def test_trees_are_valid_distinct_and_as_many_as_brute_force_counts(example):
    grammar, sentence = example
    forest, count = Analysis(grammar).parse(sentence), NaiveLanguage(grammar).count_trees(sentence)
    trees = list(islice(forest.trees(), 20))
    assert forest.count == count
    assert len(trees) == len(set(trees)) == min(count, 20)
    for tree in trees:
        assert tree.symbol == grammar.start
        assert tuple(leaf for leaf in tree.leaves if leaf != "$") == sentence
        for node in tree.nodes():
            rule = node.symbol, tuple(child.symbol for child in node.children)
            if node.symbol in grammar.nonterminals:
                assert rule == (node.production.head, node.production.body)


@given(grammars_with_sentence())
def test_no_small_tree_is_missed_or_comes_after_a_larger_one(example):
    grammar, sentence = example
    small = NaiveLanguage(grammar).leftmost_derivations(sentence, most_steps=6)
    trees = islice(Analysis(grammar).parse(sentence).trees(), len(small))
    found = [tuple(each.number for each in tree.productions()) for tree in trees]
    assert set(found) == small
    assert found == sorted(found, key=len)
