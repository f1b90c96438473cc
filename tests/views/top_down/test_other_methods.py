from sphinxext_parsing.display.values import Table
from tests.support.shown import Shown, rows_of


def test_backtracking_tries_fails_and_backs_up():
    shown = Shown("parse-trace", "S -> cAd\nA -> ab | a", method="backtracking", input="cad")
    assert shown.column("Action") == [
        *("try S → c A d", "match c", "try A → a b", "match a", "fail: expected b"),
        *("back up to A", "try A → a", "match a", "match d", "accept"),
    ]


def test_recursive_descent_shows_calls_and_returns():
    shown = Shown("parse-trace", "S -> a A\nA -> b | ε", method="recursive-descent", input="a")
    assert list(zip(shown.column("Calls"), shown.column("Action"), strict=True)) == [
        ("S", "call S, which chooses S → a A"),
        ("S", "match a"),
        ("S A", "call A, which chooses A → ε"),
        ("S A", "return from A"),
        ("S", "return from S"),
        ("", "accept"),
    ]


def test_the_llk_table_is_full_only_when_it_must_be():
    text = "S -> a A a a | b A b a\nA -> b | ε"
    full = Shown("llk-table", text, cells="number")
    assert full.rows[1:] == [["A1", "{ b, ε }", "{ a a }"], ["A2", "{ b, ε }", "{ b a }"]]
    assert "LL(2) but not strong LL(2)" in full.notes[0]
    strong = Shown("llk-table", text, kind="strong", cells="number")
    assert rows_of(strong.all(Table)[1])[1] == ["A", "4", "", "3 / 4", "3"]
    assert (full.kinds, strong.kinds) == ([], ["conflict"])
    assert Shown("grammar-report", text).rows[1] == [
        "LL(k)",
        "yes",
        "",
        "The least k is 2. It is not strong LL(2).",
    ]
    assert (
        Shown("parse-trace", text, method="LL(2)", input="bba").column("Stack")[1] == "b A2 b a $"
    )
