import pytest

from sphinxext_parsing import ParsingError
from tests.support.reading import reading

TWO = """
// lists and pairs
lexer words %{ "}" [a-z]+ { return x; } %}
grammar lists {
  analysis LL1, SLR1;
  nonterminal list;
  terminal item;
  list := item ',' list |;  // perhaps empty
}
grammar pairs { terminal a; pair := a a; }
"""


def test_a_grammar_is_chosen_by_name():
    assert reading(TWO, select="lists") == ("list → item , list ¦ list →", [])
    assert reading(TWO, select="pairs") == ("pair → a a", [])


def test_without_a_choice_the_first_is_read_with_a_doubt():
    meaning, (doubt,) = reading(TWO)
    assert meaning.startswith("list →")
    assert ":select: lists" in doubt


@pytest.mark.parametrize(
    ("right", "wrong", "line", "cause"),
    [
        ("item ','", "iten ','", 8, "Did you mean “item”"),
        ("SLR1", "SLR2", 5, "not one of the methods"),
        ("pair := a a;", "pair := a a", 10, "found “}”"),
        ("grammar lists", "grammar list", None, "It has: list, pairs"),
    ],
)
def test_an_error_is_located(right, wrong, line, cause):
    with pytest.raises(ParsingError, match=cause) as raised:
        reading(TWO.replace(right, wrong), select="lists")
    assert raised.value.line == line
