"""The geometry of parse trees, and the dot in a conflict's."""

import subprocess
import sys
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sphinxext_parsing import show
from sphinxext_parsing.display.text import Style, bare, plain
from sphinxext_parsing.display.values import Panels, TreeDiagram, TreeNode
from sphinxext_parsing.render.drawing import tidy as tidy_trees
from sphinxext_parsing.render.drawing.draw import draw
from sphinxext_parsing.render.drawing.picture import Label
from sphinxext_parsing.render.drawing.tidy import tidy
from sphinxext_parsing.render.metrics import FONT_SIZE, width_of
from sphinxext_parsing.render.terminal import terminal
from tests.support.shown import Shown

DANGLING_ELSE = "S -> if e S | if e S else S | other"
DOT = plain("·", Style.DOT)


@st.composite
def trees(draw_from):
    """Each node hangs from one on the path to the node before it. A dot may come after a leaf."""
    nodes, path = [TreeNode(plain("S"), None)], [0]
    steps = st.tuples(st.sampled_from([0, 0, 1, 1, 2, 4]), st.sampled_from([1, 1, 2, 5, 14, 0]))
    for climb, letters in draw_from(st.lists(steps, min_size=8, max_size=45)):
        is_first_child = len(path) == 1 or not climb
        del path[max(1, len(path) - climb) :]
        if letters or is_first_child:
            nodes.append(TreeNode(plain("m" * max(letters, 1)), path[-1]))
            path.append(len(nodes) - 1)
        else:
            nodes.append(TreeNode(DOT, path[-1]))
    return TreeDiagram("", tuple(nodes))


def labels_of(picture):
    return [each for part in picture.parts for each in part.shapes if isinstance(each, Label)]


def box_of(label):
    (x, y), half = label.at, width_of(label.text) / 2
    return x - half, y - 0.8 * FONT_SIZE, x + half, y + 0.25 * FONT_SIZE


def is_inside(point, box):
    return box[0] <= point[0] <= box[2] and box[1] <= point[1] <= box[3]


@settings(max_examples=60)
@given(trees())
def test_nothing_meets_and_parents_are_centred(tree):
    picture = draw(tree)
    labels = labels_of(picture)
    boxes = list(map(box_of, labels))
    assert [each.text for each in labels] == [node.label for node in tree.nodes]
    for left, top, right, bottom in boxes:
        assert is_inside((left + 0.01, top), (0, 0, *picture.size))
        assert is_inside((right - 0.01, bottom), (0, 0, *picture.size))
    for one, other in combinations(boxes, 2):
        assert one[1] != other[1] or one[2] + 8 < other[0]  # preorder goes from left to right
    for parent, children in enumerate(tree.children()):
        if xs := [labels[each].at[0] for each in children if tree.nodes[each].label != DOT]:
            assert labels[parent].at[0] == pytest.approx((xs[0] + xs[-1]) / 2)
    branches = [part.shapes[0].points for part in picture.parts if part.kind == "edge"]
    assert len(branches) == sum(node.label != DOT for node in tree.nodes) - 1
    for (x, y), (to_x, to_y) in branches:
        points = [(x + (to_x - x) * n / 12, y + (to_y - y) * n / 12) for n in range(13)]
        assert not any(is_inside(point, box) for point in points for box in boxes)


def naive_tidy(children, widths, node=0):
    """The same rules on whole subtrees, each a list of (node, depth, x), with gaps of 10 and 16."""

    def packed(subtrees, side):
        placed, roots = [], []
        for subtree in subtrees:
            needs = (
                there + (widths[m] + widths[n]) / 2 + (16 if depth else 10) - side * x
                for m, level, there in placed
                for n, depth, x in subtree
                if depth == level
            )
            roots.append(max(needs, default=0))
            placed += [(n, depth, roots[-1] + side * x) for n, depth, x in subtree]
        return [side * each for each in roots]

    subtrees = [naive_tidy(children, widths, each) for each in children[node]]
    both = zip(packed(subtrees, 1), packed(subtrees[::-1], -1)[::-1], strict=True)
    roots = [(one + other) / 2 for one, other in both]
    return [(node, 0, 0)] + [
        (n, depth + 1, x + root - (roots[0] + roots[-1]) / 2)
        for root, subtree in zip(roots, subtrees, strict=True)
        for n, depth, x in subtree
    ]


@settings(max_examples=60)
@given(trees())
def test_subtrees_are_as_close_as_the_rules_allow(tree):
    children, widths = tree.children(), [width_of(node.label) for node in tree.nodes]
    xs = tidy(children, widths, 10, ())
    expected = [x for _node, _depth, x in naive_tidy(children, widths)]
    assert [x - xs[0] for x in xs] == pytest.approx(expected, abs=1e-6)


def test_an_operator_stands_under_its_parent_between_unlike_operands():
    (tree,) = Shown("parse-tree", "E -> ( E + E ) | id", input="( ( id + id ) + id )").blocks
    xs = [label.at[0] for label in labels_of(draw(tree))]
    _open, left, plus, right, _close = (xs[each] for each in tree.children()[0])
    assert plus == pytest.approx((left + right) / 2)


@pytest.mark.parametrize("is_deep", [True, False])
def test_the_work_grows_with_the_number_of_nodes(monkeypatch, is_deep):
    """A left-recursive list, or one node with all the children."""
    count, made, contour = 6001, [], tidy_trees._Contour
    monkeypatch.setattr(tidy_trees, "_Contour", lambda *each: made.append(1) or contour(*each))
    parents = [*range(count // 2), *reversed(range(count // 2))] if is_deep else [0] * (count - 1)
    nodes = tuple(TreeNode(plain("a"), parent) for parent in (None, *parents))
    assert len(labels_of(draw(TreeDiagram("", nodes)))) == count
    assert len(made) < 12 * count


def test_a_tree_needs_no_graphviz():
    program = (
        "import sys; sys.modules.update(graphviz=None, pygraphviz=None)\n"
        "from sphinxext_parsing import show\n"
        "print(show('parse-tree', 'S -> a b', input='a b')._repr_html_().count('<g class=\"edge'))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "2\n"


def conflict_trees():
    (sides,) = Shown("conflicts", DANGLING_ELSE).all(Panels)
    return [panel.blocks[0] for panel in sides.panels]


def test_a_conflicts_dot_stands_between_leaves_in_a_narrow_tree():
    picture = draw(conflict_trees()[0])
    lowest = labels_of(picture)[-6:]
    assert [bare(each.text) for each in lowest] == ["if", "e", "S", "·", "else", "S"]
    assert all(one.at[0] < other.at[0] for one, other in pairwise(lowest))
    assert picture.size[0] < 12 * FONT_SIZE


def test_no_branch_leads_to_the_dot_in_any_output():
    result = show("conflicts", DANGLING_ELSE)
    branches = 2 * (3 + 5)  # each tree uses both if-productions once
    assert result._repr_html_().count('<g class="edge') == branches
    assert result._repr_latex_().count(r"\path[parsing line") == branches
    shifting, reducing = (terminal([each]).splitlines() for each in conflict_trees())
    assert shifting[-4:] == ["   ├─ S", "   │  ·", "   ├─ else", "   └─ S"]
    assert reducing[-4:] == ["│  └─ S", "│     ·", "├─ else", "└─ S"]
