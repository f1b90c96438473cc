import pytest

from tests.support.grammars import DANGLING_ELSE, LL_EXPRESSIONS
from tests.support.shown import Shown, grid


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
    assert shown.rows[-1][2:] == ["T E' $", "* id $", "error: expected “(” or id"]
    assert "rejected at token 3, “*”: expected “(” or id" in shown.problems[0].message


def test_a_trace_stops_at_a_conflict_and_names_it():
    shown = Shown("parse-trace", DANGLING_ELSE, input="i b t a e a")
    assert shown.rows[-1][-1] == "conflict: output S' → e S or output S' → ε"
    assert shown.kinds == ["conflict"]
