import pickle

import pytest

from sphinxext_parsing import Grammar, GrammarError, Production, read_grammar
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS


def test_components_keep_the_order_in_which_they_were_typed():
    grammar = read_grammar(LL_EXPRESSIONS)
    assert grammar.start == "E"
    assert grammar.nonterminals == ("E", "E'", "T", "T'", "F")
    assert grammar.terminals == ("+", "*", "(", ")", "id")
    assert grammar.lookaheads == ("+", "*", "(", ")", "id", "$")


def test_the_augmented_grammar_is_numbered_as_in_example_4_45():
    assert [(each.number, repr(each)) for each in read_grammar(EXPRESSIONS).augmented] == [
        (0, "E' → E"),
        (1, "E → E + T"),
        (2, "E → T"),
        (3, "T → T * F"),
        (4, "T → F"),
        (5, "F → ( E )"),
        (6, "F → id"),
    ]


@pytest.mark.parametrize(
    ("text", "start_rule", "numbers"),
    [
        ("S' -> S \n S -> a", "S' → S", [0, 1]),
        ("S -> E $ \n E -> a", "S → E $", [0, 1]),
        ("S -> a E $ \n E -> a", "S → a E $", [0, 1]),
        # These only look like start rules.
        ("S -> E \n E -> a", "S' → S", [1, 2]),
        ("S' -> a", "S'' → S'", [1]),
        ("S' -> S | b \n S -> a", "S'' → S'", [1, 2, 3]),
        ("S' -> S \n S -> ( S' ) | a", "S'' → S'", [1, 2, 3]),
        # The added name must be new.
        ("S -> a S' \n S' -> b", "S'' → S", [1, 2]),
        ("%token S' S''\nS -> S' S''", "S''' → S", [1]),
    ],
)
def test_production_zero_is_typed_or_added(text, start_rule, numbers):
    grammar = read_grammar(text)
    assert repr(grammar.augmented[0]) == start_rule
    assert [each.number for each in grammar.productions] == numbers


def test_a_start_rule_need_not_come_first():
    grammar = read_grammar("E -> a \n S -> E $ \n E -> b", start="S")
    assert list(map(repr, grammar.augmented)) == ["S → E $", "E → a", "E → b"]
    assert grammar.terminals == ("a", "b")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("S -> a $ b", 1),
        ("S -> a $ $", 1),
        ("S -> a $ | b", 1),
        ("S -> A \n A -> a $", 2),
        ("S -> A $ \n A -> ( S )", 1),
        ("S -> a \n $ -> b", 2),
    ],
)
def test_the_end_marker_can_only_close_a_start_rule(text, line):
    with pytest.raises(GrammarError, match="marks the end of the input") as raised:
        read_grammar(text)
    assert raised.value.line == line


def test_a_grammar_needs_a_rule():
    with pytest.raises(GrammarError, match="no rules"):
        Grammar.of([])


def test_an_unknown_start_symbol_gets_a_suggestion():
    with pytest.raises(GrammarError, match=r"head of no rule.*expr"):
        read_grammar("expr -> a", start="exp")


def test_the_line_of_a_production_is_no_part_of_its_identity():
    assert len({Production("S", ("a",), line=1), Production("S", ("a",), line=2)}) == 1
    assert Production("S", ("a",)) != Production("S", ("b",))


def test_a_grammar_survives_pickling():
    grammar = read_grammar("%left +\nE -> E + E | id")
    assert pickle.loads(pickle.dumps(grammar)) == grammar
