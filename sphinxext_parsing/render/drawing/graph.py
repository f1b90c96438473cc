"""An automaton as a picture."""

from collections.abc import Iterator

from ...display.text import Mark, Text
from ...display.values import Box, Edge, Graph
from ..metrics import FONT_SIZE, width_of
from .automata.choice import plan_for
from .automata.plan import Arrow, Move, Rect, Sketch
from .layout import Size
from .picture import Arrowhead, Curve, Label, Part, Picture, Rectangle, Shape
from .surface import Surface

_LINE = 1.2 * FONT_SIZE
_PADDING = 7.0
_GAP = 3.0


def draw_graph(graph: Graph, surface: Surface) -> Picture:
    sketch = Sketch(
        tuple(map(_size, graph.boxes)),
        tuple(width_of(box.title) for box in graph.boxes),
        tuple(Move(edge.source, edge.target, width_of(edge.label)) for edge in graph.edges),
    )
    plan = plan_for(sketch, graph.layout, graph.direction, surface)
    boxes = (
        Part("node", tuple(_box(box, plan.frames[n])), box.marks, box.step, (n,), box.state)
        for n, box in enumerate(graph.boxes)
    )
    edges = (
        _edge(edge, arrow, graph.boxes[edge.target].title)
        for edge, arrow in zip(graph.edges, plan.arrows, strict=True)
    )
    return Picture(graph.description, plan.size, (*boxes, *edges))


def _size(box: Box) -> Size:
    lines = box.lines
    gaps = 2 + bool(box.closure) + bool(box.remarks)
    return max(map(width_of, lines)) + 2 * _PADDING, len(lines) * _LINE + gaps * _GAP + 2


def _box(box: Box, frame: Rect) -> Iterator[Shape]:
    left, top, (width, height) = frame.left, frame.top, frame.size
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


def _edge(edge: Edge, arrow: Arrow, target: Text) -> Part:
    """The scripts know a stub by its second label."""
    shapes: list[Shape] = [Curve(arrow.curve), Arrowhead(arrow.head), _in(arrow.label, edge.label)]
    if arrow.name:
        shapes.append(_in(arrow.name, target))
    marks = frozenset({edge.mark} if edge.mark else ())
    return Part("edge", tuple(shapes), marks, edge.step, edge[:2])


def _in(place: Rect, text: Text) -> Label:
    x, y = place.centre
    return Label((x, y + 0.33 * FONT_SIZE), text)
