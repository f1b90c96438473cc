import pytest

from sphinxext_parsing import ParsingError, read_grammar, read_items, read_sentence
from tests.support.grammars import EXPRESSIONS, TWO_CS

PUNCTUATION = "L -> L , x | L . x | L / x | x ; x"


def items(text, grammar):
    return [
        (each.production.number, each.dot, each.lookaheads and set(each.lookaheads))
        for each in read_items(text, read_grammar(grammar))
    ]


@pytest.mark.parametrize("text", ["E -> E . + T", "E → E · + T", "[E ::= E •+ T]"])
def test_spellings_of_an_item(text):
    assert items(text, EXPRESSIONS) == [(1, 1, None)]


@pytest.mark.parametrize("between", ["\n", "; ", " ; "])
def test_several_items(between):
    assert items(f"E' -> . E{between}F -> id .", EXPRESSIONS) == [(0, 0, None), (6, 1, None)]


@pytest.mark.parametrize("lookaheads", ["c/d", "c d", "c, d", "{c, d}"])
def test_lookaheads(lookaheads):
    assert items(f"[C -> c . C, {lookaheads}]", TWO_CS) == [(2, 1, {"c", "d"})]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L -> L . , x", (1, 1, None)),
        ("L -> L , . x, ,/$", (1, 2, {",", "$"})),
        ("L -> L . · x", (2, 2, None)),
        ("L -> L . x .", (2, 3, None)),
        ("L -> . L / x, //.", (3, 0, {"/", "."})),
        ("L -> x ; . x", (4, 2, None)),
    ],
)
def test_separators_that_are_also_terminals(text, expected):
    assert items(text, PUNCTUATION) == [expected]


@pytest.mark.parametrize("text", ["E -> E + T", "E -> . F", "E -> . T, x", "nonsense"])
def test_what_is_no_item_is_refused(text):
    with pytest.raises(ParsingError, match="not an item"):
        items(text, EXPRESSIONS)


def test_the_end_marker_may_close_a_sentence():
    assert read_sentence("id + id $", read_grammar(EXPRESSIONS)) == ("id", "+", "id")


@pytest.mark.parametrize("token", ["num", "E", "$"])
def test_a_sentence_holds_only_terminals(token):
    with pytest.raises(ParsingError, match="not a terminal"):
        read_sentence(f"id + {token} + id", read_grammar(EXPRESSIONS))
