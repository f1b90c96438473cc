"""Graphviz's layout, in which every move is a whole arrow."""

from collections.abc import Iterator
from itertools import islice, pairwise
from math import dist

from ....display.values import Direction
from ..layout import Point, Route, Size, add_node, empty_label, lay_out, new_graph
from .obstacles import Obstacles
from .plan import LABEL_HEIGHT, Arrow, Move, Plan, Rect, Sketch

_MOST_TRIES = 60


def free_form(sketch: Sketch, direction: Direction) -> Plan:
    dot = new_graph(rankdir="LR" if direction == "right" else "TB", nodesep="0.2", ranksep="0.3")
    dot.edge_attr["arrowsize"] = "0.75"
    if tangled := is_tangled(sketch):
        dot.graph_attr.update(ranksep="0.9", nslimit="0.1", nslimit1="1", mclimit="0.1")
    for index, size in enumerate(sketch.sizes):
        add_node(dot, index, size)
    for index, move in enumerate(sketch.moves):
        label = None if tangled else empty_label((move.label + 4, LABEL_HEIGHT))
        dot.edge(str(move.source), str(move.target), label, id=str(index))
    layout = lay_out(dot)
    frames = [Rect.at(layout.centres[str(n)], size) for n, size in enumerate(sketch.sizes)]
    routes = [layout.routes[str(n)] for n in range(len(sketch.moves))]
    arrows = list(map(_arrow, routes, sketch.moves))
    if tangled:
        return Plan(layout.size, tuple(frames), tuple(arrows))
    return Plan.of(frames, list(_with_labels_clear(frames, arrows)))


def is_tangled(sketch: Sketch) -> bool:
    """Whether dot would take minutes, unless it reserves no room for labels and tries less hard."""
    return len(sketch.moves) - len(sketch.sizes) > 60


def is_clean(plan: Plan) -> bool:
    """Whether each arrow and label keeps clear of all else, save where an arrow meets a frame."""
    obstacles = Obstacles(frame.grown(-2) for frame in plan.frames)
    for arrow in plan.arrows:
        if not all(obstacles.leave_free(rect.grown(0.5)) for rect in arrow.ink()):
            return False
        obstacles.add(rect.grown(0.5) for rect in arrow.ink())
    obstacles.add(plan.frames)
    for arrow in plan.arrows:
        if not obstacles.leave_free(arrow.label.grown(0.5)):
            return False
        obstacles.add([arrow.label])
    return True


def _arrow(route: Route, move: Move) -> Arrow:
    """Graphviz may leave a label nearer to another edge than to its own, so we move it."""
    middle = route.curve[len(route.curve) // 2]
    wanted = Rect.at(route.label or middle, (move.label, LABEL_HEIGHT))
    arrow = Arrow(route.curve, route.tip or route.curve[-1], wanted)
    return arrow._replace(label=next(_beside(arrow), wanted))


def _with_labels_clear(frames: list[Rect], arrows: list[Arrow]) -> Iterator[Arrow]:
    obstacles = Obstacles([*frames, *(rect for arrow in arrows for rect in arrow.ink())])
    for arrow in arrows:
        places = islice(_beside(arrow), _MOST_TRIES)
        label = next((each for each in places if obstacles.leave_free(each.grown(1))), arrow.label)
        obstacles.add([label])
        yield arrow._replace(label=label)


def _beside(arrow: Arrow) -> Iterator[Rect]:
    """Where its label would just clear the curve, from the nearest to where it is."""
    wanted, size = arrow.label.centre, arrow.label.size
    for step in sorted(pairwise(arrow.points()), key=lambda step: dist(step[0], wanted)):
        for centre in sorted(_sides(*step, size), key=lambda centre: dist(centre, wanted)):
            yield Rect.at(centre, size)


def _sides(point: Point, ahead: Point, size: Size) -> Iterator[Point]:
    """A label faces a level or upright line with a side, and any other with a corner."""
    (x, y), length = point, dist(point, ahead) or 1
    across = (y - ahead[1]) / length, (ahead[0] - x) / length
    dx, dy = (
        3 * share + max(-1, min(20 * share, 1)) * extent / 2
        for share, extent in zip(across, size, strict=True)
    )
    return ((x + side * dx, y + side * dy) for side in (1, -1))
