import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown, grid

LISTS = "S -> ( L )\nL -> L , I | I\nI -> x | error"
STATEMENTS = "S -> x ; | y ; | error ;"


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
    assert shown.notes[1:3] == ["e1: unbalanced parenthesis", "e2: expected “(” or x"]


@pytest.mark.parametrize(
    "method", ["ll1", "llk", "recursive-descent", "backtracking", "slr1", "lr1", "precedence"]
)
def test_no_parser_expects_the_error_token(method):
    shown = Shown("parse-trace", STATEMENTS, method=method, input=";")
    (expected,) = [each.message.partition("expected")[2] for each in shown.problems]
    assert ("x" in expected, "error" in expected) == (True, False)


def test_no_tree_or_table_expects_the_error_token():
    assert "expected x or y." in Shown("parse-tree", STATEMENTS, input=";").problems[0].message
    assert Shown("lr-table", STATEMENTS, errors="").notes[1] == "e1: expected x or y"


def test_an_error_counts_though_only_the_error_token_could_have_come():
    shown = Shown("parse-trace", "S -> x error", input="x", recover="")
    assert shown.column("Action")[-2:] == [
        "error: no token can come here; pop error",
        "end, after 1 error",
    ]


def test_a_default_reduction_can_leave_no_way_to_recover():
    """Bison's parser aborts: it has reduced to S when it meets the second parenthesis."""
    shown = Shown("parse-trace", LISTS, method="lalr1", input="( ) )", recover="error")
    assert shown.column("Action")[-1] == "give up: the parser cannot recover"
    assert "reduces by default" in shown.notes[0]
    assert [each.endswith("on “)”") for each in shown.notes[1:]] == [True]
