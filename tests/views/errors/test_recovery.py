import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown, grid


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
