"""A parse tree as a picture.

Labels stand in rows, and a branch stays in the space between two rows, so it crosses no label.
"""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from ...display.text import Mark, Text, is_dot
from ...display.values import TreeDiagram
from ..metrics import FONT_SIZE, width_of
from .layout import Point
from .picture import Arrowhead, Curve, Label, Part, Picture, Rectangle
from .tidy import tidy

_HEIGHT = 1.3 * FONT_SIZE
_GAP = 10.0
_NARROWEST = 12.0
_POINTER = 9
_LEAST_DROP, _MOST_DROP = 16.0, 40.0
_SLOPE = 0.2
"""Rows are further apart where a branch would be flatter than this, and hard to follow."""


def draw_tree(tree: TreeDiagram) -> Picture:
    widths = [max(width_of(node.label), _NARROWEST) for node in tree.nodes]
    dots = {index for index, node in enumerate(tree.nodes) if is_dot(node.label)}
    margin = (_POINTER + 3) * bool(tree.tape)  # where a pointer stands, left of any label
    xs = tidy(tree.children(), widths, max(_GAP, margin + 3), dots)
    ys = _rows(tree, xs)
    own_width = max(x + width / 2 for x, width in zip(xs, widths, strict=True))
    width = max(own_width, sum(map(_token_width, tree.tape))) + 2 * margin
    centres = [(x + (width - own_width) / 2, y) for x, y in zip(xs, ys, strict=True)]
    parts: list[Part] = []
    for index, node in enumerate(tree.nodes):
        if index in dots:
            parts.append(_dot(node.label, centres[index], widths[index]))
        else:
            parts += _node(tree, index, centres)
    height = max(ys) + _HEIGHT / 2
    if tree.tape:
        parts += _tape(tree, centres, width, height + _HEIGHT / 2)
        height += 1.5 * _HEIGHT + _POINTER + 5
    return Picture(tree.description, (width, height), tuple(parts))


def _rows(tree: TreeDiagram, xs: list[float]) -> list[float]:
    """The y of each node's middle."""
    depths = [0] * len(xs)
    drops: dict[int, float] = {}
    for index, node in enumerate(tree.nodes):
        if node.parent is not None:
            depth = depths[index] = depths[node.parent] + 1
            wanted = min(_SLOPE * abs(xs[index] - xs[node.parent]), _MOST_DROP)
            drops[depth] = max(drops.get(depth, _LEAST_DROP), wanted)
    rows = list(accumulate((drop + _HEIGHT for drop in drops.values()), initial=_HEIGHT / 2))
    return [rows[depth] for depth in depths]


def _node(tree: TreeDiagram, index: int, centres: list[Point]) -> Iterator[Part]:
    """Its label, after the branch that leads to it."""
    node, (x, y) = tree.nodes[index], centres[index]
    marks = frozenset({node.mark} if node.mark else ())
    if node.parent is not None:
        above_x, above_y = centres[node.parent]
        branch = Curve(((above_x, above_y + _HEIGHT / 2), (x, y - _HEIGHT / 2)))
        step = max(node.step, tree.nodes[node.parent].step)
        yield Part("edge", (branch,), marks, step, (node.parent, index))
    yield Part("node", (Label((x, y + 0.3 * FONT_SIZE), node.label),), marks, node.step, (index,))


def _dot(sign: Text, centre: Point, width: float) -> Part:
    """Where the parser stands. That is a place between two nodes, so no branch leads to it."""
    x, y = centre
    glow = Rectangle((x - width / 2, y - _HEIGHT / 2), (width, _HEIGHT), "glow")
    return Part("pointer", (glow, Label((x, y + 0.3 * FONT_SIZE), sign)))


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
