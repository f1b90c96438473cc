"""A parse tree as a picture."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from ...display.text import Mark, Text
from ...display.values import TreeDiagram
from ..metrics import FONT_SIZE, width_of
from .layout import Point, add_node, lay_out, new_graph
from .picture import Arrowhead, Curve, Label, Part, Picture, Rectangle

_HEIGHT = 1.3 * FONT_SIZE
_POINTER = 9


def draw_tree(tree: TreeDiagram) -> Picture:
    dot = new_graph(ordering="out", splines="false", nodesep="0.3", ranksep="0.28")
    for index, node in enumerate(tree.nodes):
        add_node(dot, index, (max(width_of(node.label), FONT_SIZE), _HEIGHT))
    for parent, children in enumerate(tree.children()):
        # A heavy edge to the middle child centres the parent. An unseen one serves for even counts.
        row = list(map(str, children))
        if row and len(row) % 2 == 0:
            row.insert(len(row) // 2, f"middle{parent}")
            add_node(dot, f"middle{parent}", (1, 1))
        for position, child in enumerate(row):
            dot.edge(str(parent), child, weight="20" if position == len(row) // 2 else "1")
    layout = lay_out(dot)
    width = max(layout.size[0], sum(map(_token_width, tree.tape)))
    shift = (width - layout.size[0]) / 2 + (_POINTER + 3) * bool(tree.tape)
    centres = [(x + shift, y) for x, y in (layout.centres[str(n)] for n in range(len(tree.nodes)))]
    parts = []
    for index, (node, (x, y)) in enumerate(zip(tree.nodes, centres, strict=True)):
        marks = frozenset({node.mark} if node.mark else ())
        if node.parent is not None:
            above_x, above_y = centres[node.parent]
            branch = Curve(((above_x, above_y + _HEIGHT / 2), (x, y - _HEIGHT / 2)))
            parts.append(
                Part(
                    "edge",
                    (branch,),
                    marks,
                    max(node.step, tree.nodes[node.parent].step),
                    (node.parent, index),
                )
            )
        parts.append(
            Part("node", (Label((x, y + 0.3 * FONT_SIZE), node.label),), marks, node.step, (index,))
        )
    if not tree.tape:
        return Picture(tree.description, layout.size, tuple(parts))
    width, top = width + 2 * (_POINTER + 3), layout.size[1] + _HEIGHT / 2
    parts += _tape(tree, centres, width, top)
    return Picture(tree.description, (width, top + _HEIGHT + _POINTER + 5), tuple(parts))


def _token_width(token: Text) -> float:
    return width_of(token) + 10


def _tape(tree: TreeDiagram, centres: list[Point], width: float, top: float) -> Iterator[Part]:
    """The input under the tree, and the two pointers of each step."""
    widths = list(map(_token_width, tree.tape))
    edges = list(accumulate(widths, initial=(width - sum(widths)) / 2))
    middles = [(left + right) / 2 for left, right in pairwise(edges)]
    labels = (
        Label((x, top + FONT_SIZE), token) for x, token in zip(middles, tree.tape, strict=True)
    )
    yield Part("node", (Rectangle((edges[0], top), (sum(widths), _HEIGHT + 2), "shade"), *labels))
    for step, node, token in tree.pointers:
        x, y, half = middles[token], top + _HEIGHT + 4, _POINTER / 2
        shapes = [Arrowhead(((x, y), (x - half, y + _POINTER), (x + half, y + _POINTER)))]
        if node is not None:
            x, y = centres[node][0] - width_of(tree.nodes[node].label) / 2 - 3, centres[node][1]
            shapes.append(Arrowhead(((x, y), (x - _POINTER, y - half), (x - _POINTER, y + half))))
        yield Part("pointer", tuple(shapes), frozenset({Mark.HIGHLIGHT}), step)
