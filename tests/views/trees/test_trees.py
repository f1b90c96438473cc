import pytest

from sphinxext_parsing import ParsingError
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, EXPRESSIONS
from tests.support.shown import Shown


def forms(shown):
    return [rule.split(" [")[0] for rule in shown.rules]


def test_derivations_4_8_and_4_9():
    grammar, text = "E -> E + E | - E | ( E ) | id", "- ( id + id )"
    assert forms(Shown("derivation", grammar, input=text)) == [
        *("E ⇒lm - E", "⇒lm - ( E )", "⇒lm - ( E + E )", "⇒lm - ( id + E )", "⇒lm - ( id + id )")
    ]
    rightmost = Shown("derivation", grammar, input=text, order="rightmost", numbered="")
    assert rightmost.rules[3] == "(4) ⇒rm - ( E + id ) [E → id]"


def test_the_handles_of_figure_4_26():
    lines = Shown("derivation", EXPRESSIONS, input="id * id", order="reduction").text.splitlines()
    assert [line.split("[")[0].strip("⇐ ") for line in lines] == [
        *("«id» * id", "«F» * id", "T * «id»", "«T * F»", "«T»", "E")
    ]


def test_a_tree_keeps_its_order_and_shows_empty_bodies():
    assert Shown("parse-tree", "S -> a S b | ε", input="a b").text.splitlines() == [
        *("S", "├─ a", "├─ S", "│  └─ ε", "└─ b")
    ]


def test_an_ambiguous_input_says_so_and_each_tree_can_be_picked():
    both = [
        Shown("derivation", AMBIGUOUS_EXPRESSIONS, input="id + id * id", tree=n) for n in (1, 2)
    ]
    assert [forms(each)[0] for each in both] == ["E ⇒lm E + E", "E ⇒lm E * E"]
    assert both[1].notes == ["The input is ambiguous: this is tree 2 of 2."]
    assert not both[0].problems


def test_a_cycle_gives_infinitely_many_trees():
    shown = Shown("derivation", "S -> S | a", input="a", tree=3)
    assert forms(shown) == ["S ⇒lm S", "⇒lm S", "⇒lm a"]
    assert "infinitely many" in shown.notes[0]


def test_a_tree_that_does_not_exist():
    with pytest.raises(ParsingError, match="no tree 3: the input has 2 trees"):
        Shown("parse-tree", AMBIGUOUS_EXPRESSIONS, input="id + id * id", tree=3)


def test_a_rejected_input_says_what_was_expected():
    shown = Shown("parse-tree", EXPRESSIONS, input="( id")
    assert shown.notes == ["The input is rejected at its end: expected “+”, “*” or “)”."]
    assert shown.kinds == ["reject"]
