from itertools import combinations

from hypothesis import given, settings

from sphinxext_parsing import Analysis
from sphinxext_parsing.display.text import bare
from sphinxext_parsing.render.drawing.draw import draw
from sphinxext_parsing.render.drawing.picture import Label, Rectangle
from sphinxext_parsing.views.present import Context, present
from sphinxext_parsing.views.shared.model import Model
from tests.support.strategies import grammars, grammars_with_sentence


def drawing(view, grammar, **options):
    return present(view, Model(Analysis(grammar)), options, Context()).blocks[0]


@settings(max_examples=40)
@given(grammars_with_sentence())
def test_children_keep_their_order_below_their_parent(case):
    grammar, sentence = case
    tree = drawing("parse-tree", grammar, input=" ".join(sentence))
    places = [part.shapes[0].at for part in draw(tree).parts if part.kind == "node"]
    for parent, children in enumerate(tree.children()):
        xs = [places[child][0] for child in children]
        assert xs == sorted(set(xs))
        assert all(places[child][1] > places[parent][1] for child in children)


@settings(max_examples=25)
@given(grammars())
def test_states_do_not_overlap_and_every_move_has_its_label(grammar):
    graph = drawing("lr-automaton", grammar)
    parts = draw(graph).parts
    frames = [
        next(each for each in part.shapes if isinstance(each, Rectangle) and each.role == "frame")
        for part in parts
        if part.kind == "node"
    ]
    for one, other in combinations(frames, 2):
        assert any(
            one.corner[axis] + one.size[axis] <= other.corner[axis]
            or other.corner[axis] + other.size[axis] <= one.corner[axis]
            for axis in (0, 1)
        )
    edges = (part for part in parts if part.kind == "edge")
    labels = [next(bare(s.text) for s in part.shapes if isinstance(s, Label)) for part in edges]
    assert labels == [bare(edge.label) for edge in graph.edges]
