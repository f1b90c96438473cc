"""`parse-tree` with `:method: backtracking`, and a tree to finish."""

from itertools import combinations

import pytest
from hypothesis import assume, given, settings

from sphinxext_parsing import Analysis, Limits, ParsingError, write_grammar
from sphinxext_parsing.display.text import bare
from sphinxext_parsing.display.values import Panels, Room, Solution, Steps, TreeDiagram
from sphinxext_parsing.render.drawing.draw import draw
from sphinxext_parsing.render.figures.stages import pictures_of
from sphinxext_parsing.render.metrics import width_of
from sphinxext_parsing.render.terminal import terminal
from tests.support.grammars import EXPRESSIONS
from tests.support.shown import Shown
from tests.support.strategies import grammars_with_sentence

CAD = "S -> c A d\nA -> a b | a"
FIGURE_4_14 = {"a": "S c A d", "b": "S c A a b d", "c": "S c A a d"}


def backtracking(grammar, text, **options):
    return Shown("parse-tree", grammar, method="backtracking", input=text, **options)


def labels(tree):
    return " ".join(bare(node.label) for node in tree.nodes)


def labels_drawn(picture):
    nodes = (part for part in picture.parts if part.kind == "node" and part.ends)
    return " ".join(bare(part.shapes[0].text) for part in nodes)


def test_the_attempts_of_figure_4_14():
    shown = backtracking(CAD, "cad")
    failed, accepted = shown.all(Panels)[0].panels
    assert terminal(failed.blocks).split("\n\n") == [
        "S\n├─ c\n├─ A\n│  ├─ a\n│  └─ b ✗\n└─ d\nc a ▶d $",
        "fail: expected b",
        "back up to A",
    ]
    assert labels(accepted.blocks[0]) == FIGURE_4_14["c"]
    assert not shown.problems


def test_the_failed_attempt_is_drawn_and_withdrawn():
    expected = ["S", *(FIGURE_4_14[each] for each in "aabbbacccc")]
    stills = [backtracking(CAD, "cad", steps=n).blocks[0] for n in range(1, 12)]
    assert [labels_drawn(draw(each)) for each in stills] == expected
    exported = pictures_of(backtracking(CAD, "cad", steps="").blocks)
    assert list(map(labels_drawn, exported)) == [FIGURE_4_14["c"], *expected]


@pytest.mark.parametrize(("steps", "stages"), [("4-6", "bbbb"), ("6-8", "cbac"), ("8-9", "ccc")])
def test_a_range_ends_with_what_stands_at_its_last_stage(steps, stages):
    exported = pictures_of(backtracking(CAD, "cad", steps=steps).blocks)
    assert list(map(labels_drawn, exported)) == [FIGURE_4_14[each] for each in stages]


def test_a_rejected_input_shows_every_failure_and_warns():
    shown = backtracking(CAD, "cab")
    trees = [panel.blocks[0] for panel in shown.all(Panels)[0].panels]
    assert list(map(labels, trees)) == [FIGURE_4_14["b"], FIGURE_4_14["c"]]
    assert all(tree.pointers[0].fails for tree in trees)
    assert shown.notes == ["The input is rejected at its end: expected d."]
    assert shown.kinds == ["reject"]


def test_the_end_marker_of_a_start_rule_is_a_leaf_that_can_fail():
    failed, _accepted = backtracking("S -> E $\nE -> a | a b", "a b").all(Panels)[0].panels
    assert "└─ $ ✗" in terminal(failed.blocks)


def test_of_many_attempts_the_first_and_the_last_are_shown():
    shown = backtracking("S -> " + " | ".join(f"t{n}" for n in range(1, 21)), "t20")
    titles = [bare(panel.title) for panel in shown.all(Panels)[0].panels]
    assert titles == [f"Attempt {n}" for n in (*range(1, 12), 20)]
    assert shown.notes == ["Only the first 11 attempts and the last are shown."]


def test_a_lexeme_is_withdrawn_with_its_match():
    grammar = "%token id /[a-z]+/\nS -> A = | id ;\nA -> id"
    panels = backtracking(grammar, "x;", lexemes="").all(Panels)[0].panels
    assert [labels(each.blocks[0]) for each in panels] == ["S A id x =", "S id x ;"]


def test_what_backtracking_cannot_do_is_said():
    assert backtracking(EXPRESSIONS, "id").kinds == ["refusal"]
    assert not backtracking("S -> a | A\nA -> a", "a", expect="ambiguous").problems
    with pytest.raises(ParsingError, match="Remove :tree:"):
        backtracking(CAD, "cad", tree=1)
    with pytest.raises(ParsingError, match="parsing_max_drawn_nodes"):
        backtracking(CAD, "cad", steps="", limits=Limits(drawn_nodes=6))


def naive_forms(grammar, form, tokens):
    """The leftmost sentential forms that a recursive search tries, and then None if it succeeds."""
    first = next((n for n, each in enumerate(form) if each in grammar.alternatives), None)
    if first is None:
        yield from [None] * (form == tokens)
    elif form[:first] == tokens[:first]:
        for production in grammar.alternatives[form[first]]:
            yield (new := (*form[:first], *production.symbols, *form[first + 1 :]))
            yield from naive_forms(grammar, new, tokens)


@settings(max_examples=200)
@given(grammars_with_sentence())
def test_each_try_shows_the_form_of_a_naive_search_and_no_labels_overlap(sample):
    grammar, tokens = sample
    assume(not Analysis(grammar).properties.left_recursive)
    expected = list(iter(naive_forms(grammar, (grammar.start,), tokens).__next__, None))
    assume(len(expected) < 60)
    (steps,) = backtracking(write_grammar(grammar), " ".join(tokens), steps="").all(Steps)
    tries = [n for n, note in enumerate(steps.notes, 1) if bare(note.text).startswith("try")]
    parts = [part for part in draw(steps.blocks[0]).parts if part.kind == "node" and part.ends]
    for stage, form in zip(tries, expected, strict=True):
        tree = steps.blocks[0].as_at(stage)
        leaves = (
            node for node, below in zip(tree.nodes, tree.children(), strict=True) if not below
        )
        assert tuple(filter(lambda name: name not in "ε$", (bare(n.label) for n in leaves))) == form
        shown = [each.shapes[0] for each in parts if each.step <= stage and not each.is_gone(stage)]
        for one, other in combinations(shown, 2):
            apart = (width_of(one.text) + width_of(other.text)) / 2
            assert one.at[1] != other.at[1] or one.at[0] + apart < other.at[0]


def to_finish(grammar, text, steps, **options):
    return Shown("parse-tree", grammar, input=text, steps=steps, blank="", **options)


def test_a_stage_is_a_tree_to_finish_and_the_whole_is_its_solution():
    shown = to_finish(EXPRESSIONS, "id + id", 2)
    (begun,), (solution,) = shown.all(TreeDiagram), shown.all(Solution)
    assert (labels(begun), begun.room) == ("E E + T", "below")
    assert solution.blocks == Shown("parse-tree", EXPRESSIONS, input="id + id").blocks
    key = to_finish(EXPRESSIONS, "id + id", 2, solutions="shown")
    assert key.all(TreeDiagram) == list(solution.blocks)


def test_a_bottom_up_stage_is_a_forest_to_finish():
    (begun,) = to_finish(EXPRESSIONS, "id * id", 5, order="reduction").all(TreeDiagram)
    roots = [bare(node.label) for node in begun.nodes if node.parent is None]
    assert (roots, begun.room) == (["T", "*", "id"], "above")
    assert labels_drawn(draw(begun)) == "T F id * id"


@pytest.mark.parametrize("method", [{}, {"method": "backtracking"}])
def test_a_tree_to_finish_tells_nothing_of_the_rest(method):
    one, other = (
        to_finish(f"S -> c A d\n{rest}", "c a d", 2, solutions="hidden", **method).blocks
        for rest in ("A -> a", "A -> a b | B B\nB -> C | ε\nC -> a")
    )
    assert one == other


@pytest.mark.parametrize("steps", ["", 5, 6])
def test_a_stage_that_has_every_node_is_not_given_away(steps):
    assert to_finish("S -> c A d\nA -> a", "c a d", steps, solutions="hidden").blocks[1:] == (
        Room(),
    )
