from tests.support.grammars import EXPRESSIONS
from tests.support.shown import Shown


def test_grammar_joins_short_alternatives():
    assert Shown("grammar", EXPRESSIONS).rules == [
        "E → E + T | T",
        "T → T * F | F",
        "F → ( E ) | id",
    ]


def test_grammar_lines_up_long_alternatives():
    rules = Shown(
        "grammar", "stmt -> if expr then stmt else stmt | while expr do stmt | other"
    ).rules
    assert rules == ["stmt → if expr then stmt else stmt", "| while expr do stmt", "| other"]


def test_augmented_grammar_is_numbered_from_0():
    rules = Shown("grammar", EXPRESSIONS, numbered="", augmented="").rules
    assert rules[:3] == ["(0) E' → E", "(1) E → E + T", "(2) E → T"]


def test_components():
    rules = Shown("grammar", EXPRESSIONS, components="").rules
    assert rules[:3] == ["G = (𝒩, 𝒯, 𝒫, E)", "𝒩 = { E, T, F }", "𝒯 = { +, *, (, ), id }"]
