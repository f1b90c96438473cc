"""An automaton as a picture."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist, hypot

from ...display.text import Mark
from ...display.values import Box, Direction, Edge, Graph
from ..metrics import FONT_SIZE, width_of
from .layout import Layout, Point, Route, Size, add_node, empty_label, lay_out, new_graph
from .picture import Arrowhead, Curve, Label, Part, Picture, Rectangle, Shape
from .surface import Surface

_LINE = 1.2 * FONT_SIZE
_PADDING = 7.0
_GAP = 3.0
_PAGE_WIDTH = 880
"""A drawing wider than this would shrink too much, so it may run downwards instead."""


def draw_graph(graph: Graph, surface: Surface) -> Picture:
    layout = _layout(graph, graph.direction or "right")
    may_turn = not graph.direction and surface.height > surface.width
    if may_turn and not _is_tangled(graph) and layout.size[0] > _PAGE_WIDTH:
        layout = min(layout, _layout(graph, "down"), key=lambda each: each.size[0])
    edges = (_edge(edge, layout.routes[str(n)]) for n, edge in enumerate(graph.edges))
    boxes = (
        Part("node", tuple(_box(box, layout.centres[str(n)])), box.marks, box.step, (n,), box.state)
        for n, box in enumerate(graph.boxes)
    )
    return Picture(graph.description, layout.size, (*boxes, *edges))


def _layout(graph: Graph, direction: Direction) -> Layout:
    rankdir = "LR" if direction == "right" else "TB"
    dot = new_graph(rankdir=rankdir, nodesep="0.2", ranksep="0.3")
    dot.edge_attr["arrowsize"] = "0.75"
    if tangled := _is_tangled(graph):
        dot.graph_attr.update(ranksep="0.9", nslimit="0.1", nslimit1="1", mclimit="0.1")
    for index, box in enumerate(graph.boxes):
        add_node(dot, index, _size(box))
    for index, edge in enumerate(graph.edges):
        label = None if tangled else empty_label(_label_size(edge))
        dot.edge(str(edge.source), str(edge.target), label, id=str(index))
    return lay_out(dot)


def _is_tangled(graph: Graph) -> bool:
    """Whether dot would take minutes, unless it reserves no room for labels and tries less hard."""
    return len(graph.edges) - len(graph.boxes) > 60


def _label_size(edge: Edge) -> Size:
    return width_of(edge.label) + 4, FONT_SIZE


def _size(box: Box) -> Size:
    lines = box.lines
    gaps = 2 + bool(box.closure) + bool(box.remarks)
    return max(map(width_of, lines)) + 2 * _PADDING, len(lines) * _LINE + gaps * _GAP + 2


def _box(box: Box, centre: Point) -> Iterator[Shape]:
    width, height = _size(box)
    left, top = centre[0] - width / 2, centre[1] - height / 2
    if Mark.HIGHLIGHT in box.marks:
        yield Rectangle((left, top), (width, height), "glow")
    y = top + _GAP
    sections = ((box.title, *box.kernel), False), (box.closure, True), (box.remarks, False)
    for lines, shaded in sections:
        if lines and shaded:
            depth = len(lines) * _LINE + _GAP
            yield Rectangle((left + _GAP, y - 1), (width - 2 * _GAP, depth), "shade")
        for line in lines:
            yield Label((left + _PADDING, y + 0.76 * _LINE), line, "start")
            y += _LINE
        y += _GAP if lines else 0
    yield Rectangle((left, top), (width, height), "frame")
    if Mark.ACCEPT in box.marks:
        yield Rectangle((left + 2.5, top + 2.5), (width - 5, height - 5), "frame")


def _edge(edge: Edge, route: Route) -> Part:
    shapes: list[Shape] = [Curve(route.curve)]
    if route.tip:
        shapes.append(_arrowhead(route.curve[-1], route.tip))
    along = list(_points_along(route.curve))
    x, y = _beside(along, route.label or along[len(along) // 2], _label_size(edge))
    shapes.append(Label((x, y + 0.27 * FONT_SIZE), edge.label))
    return Part(
        "edge", tuple(shapes), frozenset({edge.mark} if edge.mark else ()), edge.step, edge[:2]
    )


def _beside(curve: list[Point], wanted: Point, size: Size) -> Point:
    """Where a label of this size just touches its curve, as near as can be to `wanted`.

    Graphviz may leave a label nearer to another edge than to its own.
    """
    (x, y), ahead = min(pairwise(curve), key=lambda step: dist(step[0], wanted))
    length = dist((x, y), ahead) or 1
    across = (y - ahead[1]) / length, (ahead[0] - x) / length
    reach = (abs(across[0]) * size[0] + abs(across[1]) * size[1]) / 2 + 1
    sides = ((x + side * across[0], y + side * across[1]) for side in (reach, -reach))
    return min(sides, key=lambda centre: dist(centre, wanted))


def _points_along(curve: tuple[Point, ...]) -> Iterator[Point]:
    for start in range(0, len(curve) - 1, 3):
        for t in (step / 16 for step in range(16)):
            weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3
            pulls = list(zip(weights, curve[start : start + 4], strict=True))
            yield sum(w * x for w, (x, _y) in pulls), sum(w * y for w, (_x, y) in pulls)


def _arrowhead(base: Point, tip: Point) -> Arrowhead:
    dx, dy = tip[0] - base[0], tip[1] - base[1]
    half_width = 2.8 / (hypot(dx, dy) or 1)
    x, y = -dy * half_width, dx * half_width
    return Arrowhead((tip, (base[0] + x, base[1] + y), (base[0] - x, base[1] - y)))
