from itertools import islice

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, derivation, read_grammar
from tests.support.strategies import grammars_with_sentence


def only_tree(text, sentence):
    (tree,) = Analysis(read_grammar(text)).parse(sentence.split()).trees()
    return tree


@pytest.mark.parametrize(
    ("order", "forms"),
    [
        ("leftmost", "-E -(E) -(E+E) -(id+E) -(id+id)"),
        ("rightmost", "-E -(E) -(E+E) -(E+id) -(id+id)"),
    ],
)
def test_derivations_4_8_and_4_9(order, forms):
    tree = only_tree("E -> E + E | E * E | - E | ( E ) | id", "- ( id + id )")
    assert ["".join(step.form) for step in derivation(tree, order)] == forms.split()


def test_an_empty_body_is_a_node_without_leaves():
    tree = only_tree("S -> A b \n A -> ε", "b")
    assert repr(tree) == "[S [A ε] b]"
    assert tree.leaves == ("b",)


@pytest.mark.parametrize(("order", "side"), [("leftmost", min), ("rightmost", max)])
@given(grammars_with_sentence())
def test_each_step_rewrites_the_outermost_nonterminal(order, side, example):
    grammar, sentence = example
    for tree in islice(Analysis(grammar).parse(sentence).trees(), 3):
        form = [grammar.start]
        for step in derivation(tree, order):
            position = side(n for n, symbol in enumerate(form) if symbol in grammar.nonterminals)
            assert (step.position, step.production.head) == (position, form[position])
            form[position : position + 1] = step.production.body
            assert step.form == tuple(form)
        assert tuple(form) == tree.leaves == (*sentence, *"$" * grammar.has_end_marker)
