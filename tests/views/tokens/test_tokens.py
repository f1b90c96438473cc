from sphinxext_parsing.display.text import bare
from tests.support.shown import Shown

TOKENS = "%token id /[a-z]\\w*/\n%token num /[0-9]+/\nE -> E + E | E * E | id | num"


def test_the_token_table_goes_on_after_an_error():
    shown = Shown("token-table", TOKENS, input="x1 ? 60")
    assert [row[1:] for row in shown.rows] == [
        ["id", r"[a-z]\w*", "x1"],
        ["lexical error", "", "?"],
        ["num", "[0-9]+", "60"],
    ]
    assert shown.kinds == ["reject"]


def test_a_tree_can_show_lexemes():
    (tree,) = Shown("parse-tree", TOKENS, input="x+60", lexemes="").blocks
    assert [bare(node.label) for node in tree.nodes] == ["E", "E", "id", "x", "+", "E", "num", "60"]


def test_a_token_with_two_patterns_lists_both():
    grammar = "%token num /[0-9]+/\n%token num /0x[0-9a-f]+/\nS -> num + num"
    assert Shown("token-table", grammar).rows == [["num", "[0-9]+ / 0x[0-9a-f]+"], ["+", "+"]]
