import pytest

from sphinxext_parsing import ParsingError
from sphinxext_parsing.display.text import Mark
from sphinxext_parsing.display.values import Solution, Table
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown


def blanks(shown):
    rows = shown.all(Table)[0].rows
    return {(n, m) for n, row in enumerate(rows) for m, cell in enumerate(row) if cell.blank}


@pytest.mark.parametrize(
    ("view", "typed", "expected"),
    [
        ("first-follow", "follow", {(row, 3) for row in range(5)}),
        ("first-follow", "E’", {(1, 1), (1, 2), (1, 3)}),
        ("first-follow", "[T, FIRST], [F, follow]", {(2, 2), (4, 3)}),
        ("ll1-table", "M[E, id] M[T', )]", {(0, 5), (3, 4)}),
        ("ll1-table", "cells E id, F (", {(0, 5), (4, 3)}),
        ("predict-sets", "rows 2-3", {(1, 1), (2, 1)}),
        (
            "ll1-table",
            "row E; column $",
            {(0, n) for n in range(1, 7)} | {(n, 6) for n in range(5)},
        ),
    ],
)
def test_rows_columns_and_cells_are_named(view, typed, expected):
    assert blanks(Shown(view, LL_EXPRESSIONS, blank=typed)) == expected


def test_a_group_of_columns_and_a_named_state():
    assert {column for _row, column in blanks(Shown("lr-table", EXPRESSIONS, blank="goto"))} == {
        7,
        8,
        9,
    }
    assert {
        row for row, _column in blanks(Shown("lr-table", EXPRESSIONS, blank="2, 9", state_name="e"))
    } == {2, 9}


def test_an_unknown_place_is_explained():
    with pytest.raises(ParsingError, match="Did you mean “FOLLOW”"):
        Shown("first-follow", LL_EXPRESSIONS, blank="folow")


def test_check_mode_keeps_the_answers_and_folds_the_solution():
    question, solution = Shown("first-follow", LL_EXPRESSIONS, blank="first").blocks
    assert question.rows[1][2].blank.members == ("+", "ε")
    assert isinstance(solution, Solution)
    assert solution.blocks == Shown("first-follow", LL_EXPRESSIONS).blocks


def test_the_answer_key_marks_what_was_asked():
    shown = Shown("first-follow", LL_EXPRESSIONS, blank="E", solutions="shown")
    assert shown.rows == Shown("first-follow", LL_EXPRESSIONS).rows
    assert [cell.mark for cell in shown.all(Table)[0].rows[0]] == [None, *[Mark.ANSWER] * 3]


def test_a_trace_without_step_numbers_still_hides_its_first_column():
    shown = Shown(
        "parse-trace",
        "S -> a",
        input="a",
        blank="",
        trace_columns="stack action",
        solutions="hidden",
    )
    assert shown.rows == [["1", "", ""], ["2", "", ""], ["3", "", ""]]
    assert shown.notes == ["Input: a"]


@pytest.mark.parametrize(
    ("view", "one", "other"),
    [
        ("cyk-table", ("S -> A A\nA -> a", "aa"), ("S -> a", "aa")),
        ("parse-tree", ("S -> a a", "aa"), ("S -> a", "aa")),
        ("grammar-report", ("S -> a | b", None), ("S -> a | a b", None)),
        ("llk-table", ("S -> a b", None), ("S -> a | b b", None)),
        ("precedence-table", ("E -> E + a | a", None), ("E -> E + E | a", None)),
    ],
)
def test_the_shape_of_an_exam_question_does_not_tell_its_answer(view, one, other):
    def question(grammar, sentence):
        return Shown(
            view, grammar, blank="", solutions="hidden", **{"input": sentence} if sentence else {}
        ).blocks

    assert question(*one) == question(*other)


def test_an_empty_handle_does_not_tell_the_move():
    shown = Shown("parse-trace", "S -> a A\nA -> ε", method="slr", input="a", blank="column action")
    assert shown.column("Symbols")[1] == "a"
