import pytest

from sphinxext_parsing import ParsingError
from tests.support.grammars import LL_EXPRESSIONS
from tests.support.shown import Shown, grid


def test_sets_of_example_4_30():
    assert Shown("first-follow", LL_EXPRESSIONS).rows == grid("""
        E  ; no  ; { (, id } ; { ), $ }
        E' ; yes ; { +, ε }  ; { ), $ }
        T  ; no  ; { (, id } ; { +, ), $ }
        T' ; yes ; { *, ε }  ; { +, ), $ }
        F  ; no  ; { (, id } ; { +, *, ), $ }
    """)


@pytest.mark.parametrize("between", [", ", " | ", "|", "\n", "; "])
def test_first_of_strings(between):
    assert Shown("first-follow", LL_EXPRESSIONS, of=f"T' E'{between}E' id").rows == grid("""
        T' E' ; { +, *, ε }
        E' id ; { +, id }
    """)


def test_a_string_has_no_follow():
    with pytest.raises(ParsingError, match="Only a nonterminal"):
        Shown("first-follow", LL_EXPRESSIONS, of="T E'", columns="follow")


def test_in_plain_text_a_comma_among_members_is_quoted():
    assert "{ ',', ) }" in Shown("first-follow", "S -> A , A )\nA -> a").text


def test_sets_as_equations_are_those_of_example_4_30():
    shown = Shown("first-follow", LL_EXPRESSIONS, set_form="grouped", first_name="Pr")
    assert shown.rules == [
        "NULLABLE = { E', T' }",
        "Pr(E) = Pr(T) = Pr(F) = { (, id }",
        "Pr(E') = { +, ε }",
        "Pr(T') = { *, ε }",
        "FOLLOW(E) = FOLLOW(E') = { ), $ }",
        "FOLLOW(T) = FOLLOW(T') = { +, ), $ }",
        "FOLLOW(F) = { +, *, ), $ }",
    ]


def test_equations_take_strings_and_stages():
    shown = Shown("first-follow", LL_EXPRESSIONS, set_form="equations", of="T' E' | F * id")
    assert shown.rules == ["FIRST(T' E') = { +, *, ε }", "FIRST(F * id) = { (, id }"]
    early = Shown("first-follow", "S -> A\nA -> a", set_form="grouped", columns="first", steps=1)
    assert early.rules == ["FIRST(S) = {  }", "FIRST(A) = { a }"]


def test_the_other_sets_are_equations_too():
    predicted = Shown("predict-sets", "S -> a S | ε", set_form="equations")
    assert predicted.rules == ["PREDICT(S → a S) = { a }", "PREDICT(S → ε) = { $ }"]
    operators = Shown("precedence-table", "E -> E + a | a", set_form="equations")
    assert operators.rules == ["LEADING(E) = { +, a }", "TRAILING(E) = { a }"]


def test_an_exercise_keeps_the_table_that_its_places_name():
    asked = Shown("first-follow", LL_EXPRESSIONS, blank="follow", set_form="grouped")
    assert asked.blocks == Shown("first-follow", LL_EXPRESSIONS, blank="follow").blocks
