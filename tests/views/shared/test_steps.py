import pytest
from hypothesis import given, settings

from sphinxext_parsing import ParsingError, write_grammar
from sphinxext_parsing.display.staging import at_stage
from sphinxext_parsing.display.text import bare
from sphinxext_parsing.display.values import Steps
from sphinxext_parsing.render.drawing.draw import draw
from sphinxext_parsing.render.terminal import terminal
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown
from tests.support.strategies import grammars

VIEWS = ["first-follow", "predict-sets", "ll1-table", "lr-items", "lr-automaton", "lr-table"]


@settings(max_examples=25)
@pytest.mark.parametrize("view", VIEWS)
@given(grammars())
def test_the_last_step_is_the_plain_result(view, grammar):
    text = write_grammar(grammar)
    (steps,) = Shown(view, text, steps="").all(Steps)
    last = at_stage(steps.blocks[0], len(steps.notes))
    assert terminal([last]) == terminal(Shown(view, text).blocks[:1])


def test_first_grows_round_by_round_with_its_reasons():
    shown = Shown("first-follow", LL_EXPRESSIONS, steps="2", columns="first")
    assert shown.column("FIRST") == ["{  }", "{ +, ε }", "{ (, id }", "{ *, ε }", "{ (, id }"]
    assert shown.notes == [
        "FIRST, round 2.",
        "FIRST(T) gains “(”, id. In T → F T', the body can begin with F, so it takes FIRST(F).",
    ]


def test_the_ll1_table_fills_production_by_production():
    shown = Shown("ll1-table", LL_EXPRESSIONS, steps="3", cells="number")
    assert ["".join(row[1:]) for row in shown.rows] == ["11", "233", "", "", ""]
    assert shown.notes[0] == "E' → ε is chosen on { ), $ }."


def test_a_closure_grows_item_by_item():
    shown = Shown("lr-closure", EXPRESSIONS, items="E' -> . E", steps="4")
    assert shown.boxes[0][1:] == ["E' → · E", "E → · E + T", "E → · T", "T → · T * F"]
    assert shown.notes == ["T → · T * F is added, since the dot stands before T in E → · T."]


def test_the_automaton_grows_on_one_layout():
    early, whole = (
        draw(Shown("lr-automaton", EXPRESSIONS, **each).blocks[0]) for each in ({"steps": 3}, {})
    )
    assert early.size == whole.size
    assert [part.shapes[-1] for part in early.parts[:2]] == [
        part.shapes[-1] for part in whole.parts[:2]
    ]
    assert [part.kind for part in early.parts] == ["node"] * 3 + ["edge"] * 2


def test_a_tree_grows_from_the_root_with_two_pointers():
    shown = Shown("parse-tree", "S -> a A c\nA -> b", input="abc", steps="3")
    assert shown.text.splitlines() == ["S", "├─ a", "├─ A ◀", "└─ c", "a ▶b c $", "", "match a"]


def test_a_forest_grows_from_the_leaves():
    shown = Shown("parse-tree", "S -> a A c\nA -> b", input="abc", steps="3", order="reduction")
    assert shown.text.splitlines() == ["a", "A ◀", "└─ b", "a b ▶c $", "", "reduce by A → b"]


def test_a_range_keeps_its_own_notes():
    (steps,) = Shown("lr-items", EXPRESSIONS, steps="2-3").blocks
    assert [bare(note.text) for note in steps.notes] == [
        "goto(I0, E) = I1 is a new state.",
        "goto(I0, T) = I2 is a new state.",
    ]
    assert len(steps.blocks[0].boxes) == 3


def test_a_trace_goes_row_by_row():
    assert len(Shown("parse-trace", LL_EXPRESSIONS, input="id", steps="2").rows) == 2
    with pytest.raises(ParsingError, match="within 1-7"):
        Shown("parse-trace", LL_EXPRESSIONS, input="id", steps="8")
