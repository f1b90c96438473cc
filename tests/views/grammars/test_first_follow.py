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
