"""Expected values are from Aho et al., sections 4.5 to 4.7."""

import pytest

from sphinxext_parsing import Limits, ParsingError
from sphinxext_parsing.display.text import Mark, bare
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS, TWO_CS, exponential
from tests.support.shown import Shown, grid


def test_kernel_and_closure_of_figure_4_31():
    (box,) = Shown("lr-items", EXPRESSIONS, states="7").blocks[0].boxes
    assert bare(box.title) == "I7"
    assert list(map(bare, box.kernel)) == ["T → T * · F"]
    assert list(map(bare, box.closure)) == ["F → · ( E )", "F → · id"]


def test_lookaheads_of_one_core_are_joined():
    assert Shown("lr-items", TWO_CS, method="lr1", states="3, 9", gotos="").boxes == [
        [
            *("I3", "C → c · C, c/d", "C → · c C, c/d", "C → · d, c/d"),
            *("goto(I3, C) = I8", "goto(I3, c) = I3", "goto(I3, d) = I4"),
        ],
        ["I9", "C → c C ·, $"],
    ]


@pytest.mark.parametrize("production", ["1", "E -> E + T"])
def test_the_items_of_one_production(production):
    (box,) = Shown("lr-items", EXPRESSIONS, of=production).boxes
    assert box[1:] == ["E → · E + T", "E → E · + T", "E → E + · T", "E → E + T ·"]


def test_the_goto_of_example_4_41():
    boxes = Shown("lr-closure", EXPRESSIONS, items="E' -> E .; E -> E . + T", goto="+").boxes
    assert boxes[1] == [
        *("goto(I, +)", "E → E + · T"),
        *("T → · T * F", "T → · F", "F → · ( E )", "F → · id"),
    ]


def test_item_sets_mark_conflicts_only_when_given_a_method_and_never_warn():
    def marked_states(**options):
        shown = Shown("lr-automaton", ASSIGNMENTS, **options)
        assert not shown.problems
        return [bare(box.title) for box in shown.blocks[0].boxes if Mark.CONFLICT in box.marks]

    assert marked_states() == marked_states(method="lalr1") == []
    assert marked_states(method="slr1") == ["I2"]


def test_a_viable_prefix_highlights_its_path():
    graph = Shown("lr-automaton", EXPRESSIONS, highlight="T * id").blocks[0]
    assert [edge[:2] for edge in graph.edges if edge.mark] == [(0, 2), (2, 7), (7, 5)]


def test_a_part_of_the_automaton_shows_where_its_moves_lead():
    graph = Shown("lr-automaton", EXPRESSIONS, states="1-2").blocks[0]
    assert [(bare(box.title), bool(box.kernel)) for box in graph.boxes] == [
        *(("I1", True), ("I2", True), ("I6", False), ("I7", False))
    ]


def test_rows_of_figure_4_37():
    shown = Shown("lr-table", EXPRESSIONS, states="0-2")
    assert shown.titles == ["State", "+", "*", "(", ")", "id", "$", "E", "T", "F"]
    assert shown.rows == grid("""
        0 ;    ;    ; s4 ;    ; s5 ;     ; 1 ; 2 ; 3
        1 ; s6 ;    ;    ;    ;    ; acc ;   ;   ;
        2 ; r2 ; s7 ;    ; r2 ;    ; r2  ;   ;   ;
    """)


def test_figure_4_43():
    assert Shown("lr-table", TWO_CS, method="LALR(1)", merged="").rows == grid("""
        0  ; s36 ; s47 ;     ; 1 ; 2
        1  ;     ;     ; acc ;   ;
        2  ; s36 ; s47 ;     ;   ; 5
        36 ; s36 ; s47 ;     ;   ; 89
        47 ; r3  ; r3  ; r3  ;   ;
        5  ;     ;     ; r1  ;   ;
        89 ; r2  ; r2  ; r2  ;   ;
    """)


def test_the_conflict_of_example_4_48():
    shown = Shown("lr-table", ASSIGNMENTS)
    assert shown.column("=")[2] == "s6 / r5"
    assert shown.notes[1] == "State 2 on “=”, shift/reduce: shift 6 or reduce by R → L."


def test_figure_4_38_with_its_handles():
    shown = Shown("parse-trace", EXPRESSIONS, method="slr1", input="id * id + id")
    assert len(shown.rows) == 14
    assert shown.rows[5:7] == grid("""
        6 ; 0 2 7 5  ; T * id ; + id $ ; reduce by F → id
        7 ; 0 2 7 10 ; T * F  ; + id $ ; reduce by T → T * F
    """)
    assert "T * «id»" in shown.text
    assert "«T * F»" in shown.text


@pytest.mark.parametrize("states", ["12", "3-1", "x", ""])
def test_states_that_do_not_exist(states):
    with pytest.raises(ParsingError, match="The states are: 0-11"):
        Shown("lr-table", EXPRESSIONS, states=states)


def test_moves_without_an_arrow_are_listed_in_their_state():
    graph = Shown("lr-automaton", EXPRESSIONS, arrows="first").blocks[0]
    assert sorted(edge.target for edge in graph.edges) == list(range(1, 12))
    assert list(map(bare, graph.boxes[7].remarks)) == ["( ↦ I4, id ↦ I5"]


@pytest.mark.parametrize(
    ("options", "is_whole"),
    [
        ({}, False),
        ({"arrows": "all"}, True),
        ({"states": "0-24"}, True),
        ({"states": "0-24", "layout": "graphviz"}, False),
        ({"states": "0-24", "limits": Limits(drawn_arrows=60)}, False),
    ],
)
def test_only_a_large_automaton_lists_moves_by_default(options, is_whole):
    """It has 209 moves, and between 70 and 200 of them leave these states."""
    shown = Shown("lr-automaton", exponential(4), **options)
    graph = shown.blocks[0]
    assert (len(graph.edges) > 70) == is_whole
    assert (shown.notes == []) == is_whole
