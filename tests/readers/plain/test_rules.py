import pytest

from sphinxext_parsing import GrammarError, read_grammar


def bodies(text):
    return [(each.head, list(each.body)) for each in read_grammar(text).productions]


@pytest.mark.parametrize("arrow", ["->", "→", "::="])
@pytest.mark.parametrize("empty", ["ε", "λ", ""])
def test_arrows_and_empty_bodies(arrow, empty):
    assert bodies(f"S {arrow} a S | {empty}") == [("S", ["a", "S"]), ("S", [])]


@pytest.mark.parametrize("text", ["S -> a S\n  | b", "S -> a S |\n  b", "S -> a S\n\nS -> b"])
def test_alternatives_on_several_lines(text):
    assert bodies(text) == [("S", ["a", "S"]), ("S", ["b"])]


def test_each_production_knows_its_line():
    productions = read_grammar("\nS -> a\n   | b\n\nS -> c").productions
    assert [each.line for each in productions] == [2, 3, 5]


def test_primes_are_not_quotes():
    assert bodies("E -> E' x E''\nE' -> y\nE'' -> z")[0] == ("E", ["E'", "x", "E''"])


def test_quotes_make_a_terminal_of_any_sign():
    assert bodies("""S -> '|' "->" 'ε' "'" 'a b'""") == [("S", ["|", "->", "ε", "'", "a b"])]


def test_a_terminal_keeps_its_quotes_where_they_tell_it_from_another_symbol():
    assert read_grammar("S -> 'S' S | '$'").terminals == ("'S'", "'$'")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("S -> a\nA b c", 2, "no arrow"),
        ("S -> a\n\n-> b", 3, "before its arrow"),
        ("S -> a A -> b", 1, "second arrow"),
        ("| a", 1, "no arrow"),
        ("S -> a\nA -> $ b", 2, "end of the input"),
        ("  \n", None, "no rules"),
    ],
)
def test_a_malformed_rule_is_located(text, line, cause):
    with pytest.raises(GrammarError, match=cause) as raised:
        read_grammar(text)
    assert raised.value.line == line
