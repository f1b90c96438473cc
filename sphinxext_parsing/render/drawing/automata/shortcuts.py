"""Stubs that can be whole arrows after all, since a short way to their target is free."""

from collections.abc import Iterator
from itertools import pairwise, product
from math import dist, hypot
from typing import NamedTuple

from ..layout import Point
from .obstacles import Obstacles
from .plan import HEAD_LENGTH, LABEL_HEIGHT, Arrow, Move, Rect

_LONGEST = 240.0
_CLEARANCE = 7.0
_LEAST_RUN = 18.0
_BEND = 45.0
"""A bend is as bad as this much length."""
_MOST_TRIES = 40


class _Ray(NamedTuple):
    """A free way straight out of a frame. Axis 0 is level, and axis 1 upright."""

    start: Point
    axis: int
    low: float
    high: float
    """Between these, along its axis, an arrow may turn."""


def with_shortcuts(moves: tuple[Move, ...], frames: list[Rect], arrows: list[Arrow]) -> list[Arrow]:
    """The nearest targets go first. No arrow makes the drawing larger."""
    arrows = list(arrows)
    drawn = [*frames, *(rect for arrow in arrows for rect in arrow.cover())]
    obstacles, bounds = Obstacles(drawn), Rect.around(drawn)
    gaps = {n: _gap(frames[move.source], frames[move.target]) for n, move in enumerate(moves)}
    near = (n for n, arrow in enumerate(arrows) if arrow.name and gaps[n] < _LONGEST)
    for index in sorted(near, key=gaps.__getitem__):
        source, target, label = moves[index]
        obstacles.remove(arrows[index].cover())
        found = _arrows(frames[source], frames[target], label, obstacles, bounds)
        arrows[index] = next(found, arrows[index])
        obstacles.add(arrows[index].cover())
    return arrows


def _gap(one: Rect, other: Rect) -> float:
    across = max(one.left - other.right, other.left - one.right, 0)
    return hypot(across, max(one.top - other.bottom, other.top - one.bottom, 0))


def _arrows(
    source: Rect, target: Rect, width: float, obstacles: Obstacles, bounds: Rect
) -> Iterator[Arrow]:
    starts = list(_rays(source, target, obstacles, bounds))
    ends = list(_rays(target, source, obstacles, bounds)) if starts else []
    ways = (way for pair in product(starts, ends) for way in _ways(*pair))
    costs = {way: sum(map(dist, way, way[1:])) + _BEND * (len(way) - 2) for way in ways}
    for way in sorted(costs, key=costs.__getitem__)[:_MOST_TRIES]:
        middle = (Rect.between(*run).grown(_CLEARANCE) for run in pairwise(way[1:-1]))
        if costs[way] <= _LONGEST and all(map(obstacles.leave_free, middle)):
            for label in _labels(way, width):
                arrow = Arrow.through(way, label)
                if (
                    Rect.around((bounds, label)) == bounds
                    and obstacles.leave_free(label.grown(4))
                    and not any(map(label.grown(1).meets, arrow.ink()))
                ):
                    yield arrow


def _rays(frame: Rect, other: Rect, obstacles: Obstacles, bounds: Rect) -> Iterator[_Ray]:
    for axis, sign in product((0, 1), (1, -1)):
        side = frame[axis + 1 + sign]
        for across in _ports(frame, other, 1 - axis):
            far = _point(axis, side + sign * _LONGEST, across + _CLEARANCE)
            beam = Rect.between(_point(axis, side + sign, across - _CLEARANCE), far)
            hits = {(each[axis + 1 - sign] - side) * sign for each in obstacles.meeting(beam)}
            edge = (bounds[axis + 1 + sign] - side) * sign + _CLEARANCE
            if (free := min(_LONGEST, edge, *hits) - _CLEARANCE) >= _LEAST_RUN:
                low, high = sorted((side + sign * _LEAST_RUN, side + sign * free))
                yield _Ray(_point(axis, side, across), axis, low, high)


def _ports(frame: Rect, other: Rect, axis: int) -> list[float]:
    """Places along a side. Two frames agree on those where they face each other."""
    low, high = frame[axis] + 8, frame[axis + 2] - 8
    shared = max(low, other[axis] + 8), min(high, other[axis + 2] - 8)
    facing = [sum(shared) / 2, *shared] if shared[0] <= shared[1] else []
    return list(dict.fromkeys([*facing, (low + high) / 2, low + 4, high - 4, low, high]))


def _ways(start: _Ray, end: _Ray) -> Iterator[tuple[Point, ...]]:
    """The corners of arrows with no bend, one or two."""
    axis, (a, b) = start.axis, (start.start, end.start)
    if axis != end.axis:
        if start.low <= b[axis] <= start.high and end.low <= a[1 - axis] <= end.high:
            yield a, _point(axis, b[axis], a[1 - axis]), b
        return
    low, high = max(start.low, end.low), min(start.high, end.high)
    if a[1 - axis] == b[1 - axis]:
        if start.low - _CLEARANCE - 1 <= b[axis] <= start.high + _CLEARANCE + 1:
            yield a, b
    elif low <= high and abs(a[1 - axis] - b[1 - axis]) >= _LEAST_RUN:
        for turn in ((low + high) / 2, low, high):
            yield a, _point(axis, turn, a[1 - axis]), _point(axis, turn, b[1 - axis]), b


def _labels(way: tuple[Point, ...], width: float) -> Iterator[Rect]:
    """Beside the middle of each run, or near one of its ends."""
    for a, b in pairwise(way):
        axis = int(a[0] == b[0])
        length, size = dist(a, b), (width, LABEL_HEIGHT)
        ends = (size[axis] / 2 + HEAD_LENGTH) / length
        for share in (0.5, ends, 1 - ends) if ends < 0.5 else (0.5,):
            along = a[axis] + (b[axis] - a[axis]) * share
            for sign in (1, -1) if axis else (-1, 1):
                across = a[1 - axis] + sign * (size[1 - axis] / 2 + 2 + 2 * axis)
                yield Rect.at(_point(axis, along, across), size)


def _point(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)
