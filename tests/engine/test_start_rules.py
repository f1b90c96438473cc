"""A start rule that the author typed is production 0, and nothing is added to it."""

import pytest

from sphinxext_parsing import Analysis, Method, read_grammar
from sphinxext_parsing.engine.methods import LR_METHODS
from tests.support.grammars import SUMS_WITH_END, TWO_CS
from tests.support.tables import plain_lr

each_start_rule = pytest.mark.parametrize("rule", ["S' -> S", "Z -> S $"])


@each_start_rule
@pytest.mark.parametrize("method", LR_METHODS)
def test_lr_tables_are_those_of_the_added_rule(rule, method):
    typed, added = Analysis(read_grammar(rule + TWO_CS)), Analysis(read_grammar(TWO_CS))
    assert plain_lr(typed.lr_table(method)) == plain_lr(added.lr_table(method))


@each_start_rule
@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("text", "accepted"), [("cdd", True), ("cd", False), ("ddd", False)])
def test_the_language_is_unchanged(rule, method, text, accepted):
    assert Analysis(read_grammar(rule + TWO_CS)).trace(method, text).accepted is accepted


@pytest.mark.parametrize(
    ("rule", "tree"),
    [("S' -> S", "[S' [S [C d] [C d]]]"), ("Z -> S $", "[Z [S [C d] [C d]] $]")],
)
def test_the_typed_rule_is_the_root_of_the_tree(rule, tree):
    assert list(map(repr, Analysis(read_grammar(rule + TWO_CS)).parse("dd").trees())) == [tree]


def test_the_parser_accepts_with_the_dot_before_the_end_marker():
    automaton = Analysis(read_grammar(SUMS_WITH_END)).automaton("lr0")
    accepting = automaton[automaton.accepting]
    assert list(map(repr, accepting.items)) == ["S → E · $", "E → E · + T", "E → E · - T"]
    assert list(accepting.moves) == ["+", "-"]
    assert len(automaton) == 12


@pytest.mark.parametrize("method", Method)
def test_a_start_rule_may_hold_the_end_marker_alone(method):
    assert Analysis(read_grammar("S -> $")).trace(method, []).accepted
