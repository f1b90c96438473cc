"""Expected values are from Aho et al., sections 4.2 to 4.4."""

import pytest

from sphinxext_parsing import ParsingError
from tests.support.grammars import DANGLING_ELSE, EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown, grid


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


def test_prediction_sets():
    sets = dict(Shown("predict-sets", LL_EXPRESSIONS).rows)
    assert (sets["E → T E'"], sets["T' → ε"]) == ("{ (, id }", "{ +, ), $ }")


@pytest.mark.parametrize(
    ("cells", "row"),
    [
        ("production", "E' ; E' → + T E' ; ; ; E' → ε ; ; E' → ε"),
        ("body", "E' ; + T E' ; ; ; ε ; ; ε"),
        ("number", "E' ; 2 ; ; ; 3 ; ; 3"),
    ],
)
def test_a_row_of_figure_4_17(cells, row):
    shown = Shown("ll1-table", LL_EXPRESSIONS, cells=cells)
    assert shown.titles[1:] == ["+", "*", "(", ")", "id", "$"]
    assert [shown.rows[1]] == grid(row)


def test_the_conflict_of_figure_4_18():
    shown = Shown("ll1-table", DANGLING_ELSE)
    assert shown.column("e") == ["", "S' → e S / S' → ε", ""]
    assert shown.kinds == ["conflict"]
    assert "For S' on e, FIRST/FOLLOW: S' → e S or S' → ε." in shown.notes


def test_the_trace_of_figure_4_21():
    rows = Shown("parse-trace", LL_EXPRESSIONS, input="id + id * id").rows
    assert len(rows) == 17
    assert [rows[0], rows[3], rows[16]] == grid("""
        1  ;              ; E $        ; id + id * id $ ; output E → T E'
        4  ;              ; id T' E' $ ; id + id * id $ ; match id
        17 ; id + id * id ; $          ; $              ; accept
    """)


def test_a_rejected_input_shows_its_trace_and_what_was_expected():
    shown = Shown("parse-trace", LL_EXPRESSIONS, input="id + * id")
    assert shown.rows[-1][2:] == ["T E' $", "* id $", "error: expected ( or id"]
    assert "rejected at token 3, “*”: expected ( or id" in shown.problems[0].message


def test_a_trace_stops_at_a_conflict_and_names_it():
    shown = Shown("parse-trace", DANGLING_ELSE, input="i b t a e a")
    assert shown.rows[-1][-1] == "conflict: output S' → e S or output S' → ε"
    assert shown.kinds == ["conflict"]


def test_in_plain_text_a_comma_among_members_is_quoted():
    assert "{ ',', ) }" in Shown("first-follow", "S -> A , A )\nA -> a").text
