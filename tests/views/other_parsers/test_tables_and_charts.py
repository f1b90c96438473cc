from tests.support.grammars import EXPRESSIONS
from tests.support.shown import Shown, grid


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
