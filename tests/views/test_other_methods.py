import pytest

from sphinxext_parsing import ParsingError
from sphinxext_parsing.display.text import Mark, bare
from sphinxext_parsing.display.values import Table, Tiles
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown, grid, rows_of

TOKENS = "%token id /[a-z]\\w*/\n%token num /[0-9]+/\nE -> E + E | E * E | id | num"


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


def test_figure_4_22():
    shown = Shown(
        "ll1-table", LL_EXPRESSIONS, recover="", cells="body", column_order="id + * ( ) $"
    )
    assert shown.rows == grid("""
        E  ; T E' ;        ;        ; T E'  ; synch ; synch
        E' ;      ; + T E' ;        ;       ; ε     ; ε
        T  ; F T' ; synch  ;        ; F T'  ; synch ; synch
        T' ;      ; ε      ; * F T' ;       ; ε     ; ε
        F  ; id   ; synch  ; synch  ; ( E ) ; synch ; synch
    """)


@pytest.mark.parametrize(("grammar", "method"), [(LL_EXPRESSIONS, "ll1"), (EXPRESSIONS, "slr1")])
def test_several_errors_are_reported_in_one_trace(grammar, method):
    shown = Shown("parse-trace", grammar, method=method, input="id * + id + + id", recover="")
    assert sum(each.startswith("error") for each in shown.column("Action")) == 2
    assert shown.column("Action")[-1] == "end, after 2 errors"
    assert shown.kinds == ["reject"]


def test_empty_cells_get_messages():
    shown = Shown("lr-table", "S -> ( S ) | x", errors="column ): unbalanced parenthesis")
    assert shown.rows[0] == ["0", "s2", "e1", "s3", "e2", "1"]
    assert shown.notes[1:3] == ["e1: unbalanced parenthesis", "e2: expected ( or x"]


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


def test_the_cyk_table_of_hopcrofts_example_7_34():
    shown = Shown("cyk-table", "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a", input="baaba")
    assert shown.rows == grid("""
        1 ; { B }       ; { A, C }    ; { A, C } ; { B }    ; { A, C }
        2 ; { S, A }    ; { B }       ; { S, C } ; { S, A } ;
        3 ; ∅           ; { B }       ; { B }    ;          ;
        4 ; ∅           ; { S, A, C } ;          ;          ;
        5 ; { S, A, C } ;             ;          ;          ;
    """)
    assert "converted" not in shown.text


def test_cyk_shows_that_it_converted_the_grammar():
    assert (
        "converted to Chomsky normal form" in Shown("cyk-table", "S -> a S b | ε", input="ab").text
    )


def test_an_earley_chart_gives_each_reason():
    assert [row[1:] for row in Shown("earley-chart", "S -> S a | b", input="b").rows] == grid("""
        S0 ; S' → · S  ; 0 ; start
        S0 ; S → · S a ; 0 ; predict, from (1)
        S0 ; S → · b   ; 0 ; predict, from (1)
        S1 ; S → b ·   ; 0 ; scan b, from (3)
        S1 ; S' → S ·  ; 0 ; complete (1) with (4)
        S1 ; S → S · a ; 0 ; complete (2) with (4)
    """)


def test_a_precedence_trace_shows_its_relations():
    shown = Shown("parse-trace", EXPRESSIONS, method="precedence", input="id+id")
    assert "".join(shown.column("Relation")) == "⋖⋗⋖⋖⋗⋗"
    assert Shown("precedence-table", "E -> E + E | id").kinds == ["conflict"]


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


def test_a_transform_marks_what_it_changed():
    (panels,) = Shown("grammar-transform", "S -> S a | T\nT -> b", apply="left-recursion").blocks
    before, after = (panel.blocks[0].rules for panel in panels.panels)
    assert [rule.body[0].mark for rule in before] == [Mark.OVERRULED, None]
    assert [rule.body[0].mark for rule in after] == [Mark.HIGHLIGHT, Mark.HIGHLIGHT, None]


BOOTSTRAP = """
    compiler Ada -> x86 in C
    compiler C -> x86 in x86
    machine x86

    compilador de Ada a ARM escrito en Ada
    resultado
"""


def test_t_diagrams_compute_a_bootstrap():
    shown = Shown("t-diagram", None, BOOTSTRAP)
    assert shown.notes == [
        f"The result is a compiler from Ada to {each}, written in x86." for each in ("x86", "ARM")
    ]
    assert [tile[2:4] for tile in shown.all(Tiles)[0].tiles] == [(0, 0), (2, 1), (2, 2), (4, 0)]


@pytest.mark.parametrize(
    "second", ["compiler Java -> M in M", "interpreter Java in M", "machine M", "program P in C"]
)
def test_pieces_that_do_not_fit_warn_at_their_line(second):
    (problem,) = Shown("t-diagram", None, f"program sort in C\n{second}").problems
    assert (problem.line, problem.message[:23]) == (2, "These pieces do not fit")


def test_a_line_that_is_no_piece_is_located():
    with pytest.raises(ParsingError, match="not a piece") as raised:
        Shown("t-diagram", None, "machine M\ncompiler A in B")
    assert raised.value.line == 2


def test_a_token_with_two_patterns_lists_both():
    grammar = "%token num /[0-9]+/\n%token num /0x[0-9a-f]+/\nS -> num + num"
    assert Shown("token-table", grammar).rows == [["num", "[0-9]+ / 0x[0-9a-f]+"], ["+", "+"]]
