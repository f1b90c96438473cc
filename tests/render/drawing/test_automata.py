from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, Grammar, Production
from sphinxext_parsing.display.text import bare, plain
from sphinxext_parsing.display.values import Box, Edge, Graph
from sphinxext_parsing.engine.methods import Method
from sphinxext_parsing.render.drawing.automata import free_form
from sphinxext_parsing.render.drawing.draw import draw
from sphinxext_parsing.render.drawing.picture import Label
from sphinxext_parsing.render.drawing.surface import PAGE, SLIDE
from sphinxext_parsing.views.present import Context, present
from sphinxext_parsing.views.shared.model import Model
from tests.support.geometry import Drawn, all_of, arrows_of, faults, faults_in, frames_of
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS, TWO_CS, exponential
from tests.support.shown import Shown
from tests.support.strategies import grammars

LONG_NAMES = {"A": "ArgumentList", "B": "MMM", "a": "identifier", "b": "|", "c": "while_keyword"}
SURFACES = st.sampled_from([PAGE, SLIDE])
DIRECTIONS = st.sampled_from([None, None, "right", "down"])


def automaton(grammar, **options):
    return Shown("lr-automaton", grammar, **options).blocks[0]


def is_square(arrow):
    return all(abs(a[0] - b[0]) < 0.01 or abs(a[1] - b[1]) < 0.01 for a, b in pairwise(arrow.line))


def assert_clean_and_complete(graph, surface):
    picture = draw(graph, surface)
    assert faults_in(picture) == []
    parts = [part for part in picture.parts if part.kind == "edge"]
    for edge, part in zip(graph.edges, parts, strict=True):
        label, *name = (each.text for each in all_of(Label, part))
        assert (part.ends, label) == (edge[:2], edge.label)
        assert name in ([], [graph.boxes[edge.target].title])


@st.composite
def automata(draw):
    names = draw(st.sampled_from([{}, LONG_NAMES]))
    grammar = Grammar.of(
        Production(names.get(each.head, each.head), tuple(names.get(s, s) for s in each.body))
        for each in draw(grammars(ruleless=False)).productions
    )
    analysis = Analysis(grammar)
    method = draw(st.sampled_from(["lr0", "slr1", "lalr1", "lr1"]))
    states = len(analysis.automaton(Method(method)))
    assume(states <= 60)
    some = ",".join(map(str, range(draw(st.integers(0, 1)), states, 2)))
    more = [{}, {}, {}, {"kernel-only": ""}, {"arrows": "first"}, {"states": some}]
    options = {"method": method, **draw(st.sampled_from(more))}
    return present("lr-automaton", Model(analysis), options, Context()).blocks[0]


@st.composite
def graphs(draw):
    """With what no LR automaton has: parallel moves, many loops, and states out of reach."""
    words = st.sampled_from(["a", "", "ε", "a, Z / A Z"]).map(plain)
    kernels = draw(st.lists(st.lists(words, max_size=5).map(tuple), min_size=1, max_size=12))
    states = st.integers(0, len(kernels) - 1)
    edges = draw(
        st.lists(st.builds(Edge, states, states, words, st.none(), st.just(0)), max_size=30)
    )
    boxes = (Box(plain(f"q{n}"), kernel) for n, kernel in enumerate(kernels))
    return Graph("", tuple(boxes), tuple(edges), draw(DIRECTIONS))


@settings(max_examples=80)
@given(automata(), SURFACES, DIRECTIONS, st.sampled_from([None, "grid"]))
def test_nothing_crosses_or_touches_in_the_automaton_of_any_grammar(graph, surface, way, layout):
    assert_clean_and_complete(replace(graph, direction=way, layout=layout), surface)


@settings(max_examples=80)
@given(graphs(), SURFACES, st.sampled_from([None, "grid"]))
def test_nothing_crosses_or_touches_in_any_graph(graph, surface, layout):
    assert_clean_and_complete(replace(graph, layout=layout), surface)


@pytest.mark.parametrize(
    "grammar",
    [exponential(4), "S -> " + " | ".join(f"a{n}" for n in range(147)), "S -> b | " + "a S " * 73],
    ids=["dense", "broad", "deep"],
)
def test_nothing_crosses_in_a_large_automaton(grammar):
    assert_clean_and_complete(automaton(grammar, arrows="all"), SLIDE)


@settings(max_examples=25)
@given(automata(), SURFACES)
def test_the_first_arrow_into_a_state_is_straight_or_right_angled(graph, surface):
    assume([box.state for box in graph.boxes] == list(range(len(graph.boxes))))
    arrows = arrows_of(draw(replace(graph, layout="grid"), surface))
    for state in range(1, len(graph.boxes)):
        first = next(arrow for arrow in arrows if arrow.ends[1] == state)
        assert is_square(first)
        assert len(first.line) <= 3
        assert len(first.texts) == 1


def test_the_expression_automaton_is_wide_on_a_slide_and_tall_on_a_page():
    graph = automaton(EXPRESSIONS)
    width, height = draw(graph, SLIDE).size
    assert 2 * height < width <= SLIDE.width
    assert height <= 0.75 * SLIDE.height
    width, height = draw(graph, PAGE).size
    assert width <= PAGE.width
    assert width < height <= PAGE.height


@pytest.mark.parametrize("layout", [None, "grid"])
def test_the_fourteen_states_of_the_assignments_fit_a_slide(layout):
    graph = replace(automaton(ASSIGNMENTS, method="lr1"), layout=layout)
    assert SLIDE.scale_for(draw(graph, SLIDE).size) == 1


def test_a_long_path_wraps_unless_it_is_given_a_direction():
    def corners(**options):
        picture = draw(automaton("S -> " + "word " * 9, layout="grid", **options), SLIDE)
        lefts, tops, *_rest = zip(*frames_of(picture)[2:], strict=True)
        return len(set(lefts)), len(set(tops))

    assert corners(direction="right") == (9, 1)
    assert corners(direction="down") == (1, 9)
    assert max(corners()) < 9


def test_a_loop_and_a_move_to_a_neighbour_are_whole_arrows_and_a_far_move_is_a_stub():
    ring = (Edge(n, (n + 1) % 9, plain("a")) for n in range(9))
    edges = (*ring, Edge(4, 4, plain("b")), Edge(4, 3, plain("b")))
    boxes = tuple(Box(plain(n), (plain("an item"),) * 3) for n in range(9))
    arrows = arrows_of(draw(Graph("", boxes, edges, "right", "grid")))
    assert [arrow.ends for arrow in arrows if len(arrow.texts) == 2] == [(8, 0)]


@pytest.mark.parametrize("surface", [PAGE, SLIDE])
@pytest.mark.parametrize("method", ["lr0", "lalr1", "lr1"])
def test_graphviz_stays_where_it_is_clean(method, surface):
    default, asked, grid = (
        draw(automaton(TWO_CS, method=method, **options), surface)
        for options in ({}, {"layout": "graphviz"}, {"layout": "grid"})
    )
    assert default == asked != grid
    assert faults_in(default) == []


def test_graphviz_draws_every_move_whole_on_request_though_they_cross():
    picture = draw(automaton(EXPRESSIONS, layout="graphviz"))
    assert [len(arrow.texts) for arrow in arrows_of(picture)] == [1] * 22
    assert any("crosses" in fault for fault in faults_in(picture))


@pytest.mark.parametrize(
    ("grammar", "options"), [(TWO_CS, {"layout": "grid"}), (exponential(3), {})]
)
def test_the_grid_needs_no_graphviz(monkeypatch, grammar, options):
    monkeypatch.delattr(free_form, "new_graph")
    assert faults_in(draw(automaton(grammar, **options))) == []


def test_an_exercise_keeps_the_layout_that_was_asked_for():
    (graph,) = Shown("lr-automaton", TWO_CS, layout="grid", blank="2").all(Graph)
    arrows = arrows_of(draw(graph))
    assert all(is_square(arrow) for arrow in arrows if len(set(arrow.ends)) == 2)


def test_a_stub_names_its_target_in_the_notation_of_the_course():
    picture = draw(automaton(EXPRESSIONS, state_name="q{n}"))
    edges = (all_of(Label, part) for part in picture.parts if part.ends[1:] == (5,))
    assert {bare(name.text) for _label, *names in edges for name in names} == {"q5"}


def across(y, label):
    return Drawn((0, 1), [(20, y), (93, y)], [(100, y), (93, y - 3), (93, y + 3)], [label])


@pytest.mark.parametrize(
    ("frame", "arrow", "fault"),
    [
        ((50, 15, 60, 25), None, "runs through 2"),
        ((50, 0, 60, 5), None, "2 touches"),
        ((50, 90, 60, 110), None, "clipped"),
        (None, across(20, (70, 22, 80, 36)), "crosses"),
        (None, across(35, (50, 10, 60, 30)), "(0, 1) touches (0, 1)"),
        (None, across(70, (50, 52, 60, 68)), "loose"),
        (None, across(35, (50, 70, 60, 86)), "far from its label"),
    ],
)
def test_each_kind_of_fault_would_be_found(frame, arrow, fault):
    frames, arrows = [(0, 0, 20, 40), (100, 0, 120, 40)], [across(20, (50, 2, 60, 18))]
    assert list(faults((120, 100), frames, arrows)) == []
    found = faults((120, 100), frames + [frame] * bool(frame), arrows + [arrow] * bool(arrow))
    assert any(fault in each for each in found)
