"""What a layout is asked and what it answers: sizes and places, and no text."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import ceil, dist
from typing import NamedTuple

from ..layout import Point, Size

LABEL_HEIGHT = 17.0
HEAD_LENGTH = 7.5
HEAD_WIDTH = 5.6
_PIECE = 3.0
"""A curve is followed in pieces of about this length."""


class Move(NamedTuple):
    source: int
    target: int
    label: float
    """Its width."""

    @property
    def is_loop(self) -> bool:
        return self.source == self.target


class Sketch(NamedTuple):
    sizes: tuple[Size, ...]
    """The least that each state needs."""
    names: tuple[float, ...]
    """The width of each state's name."""
    moves: tuple[Move, ...]


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def at(cls, centre: Point, size: Size) -> "Rect":
        (x, y), (width, height) = centre, size
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def between(cls, one: Point, other: Point) -> "Rect":
        (left, right), (top, bottom) = sorted((one[0], other[0])), sorted((one[1], other[1]))
        return cls(left, top, right, bottom)

    @classmethod
    def around(cls, rects: Iterable["Rect"]) -> "Rect":
        lefts, tops, rights, bottoms = zip(*rects, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def size(self) -> Size:
        return self.right - self.left, self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Rect") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


class Arrow(NamedTuple):
    curve: tuple[Point, ...]
    """A start, then three points for each cubic Bézier segment, as far as the head."""
    tip: Point
    label: Rect
    name: Rect | None = None
    """A stub ends at its target's name."""

    @classmethod
    def through(cls, corners: Iterable[Point], label: Rect, name: Rect | None = None) -> "Arrow":
        *before, tip = corners
        (x, y), share = before[-1], HEAD_LENGTH / dist(before[-1], tip)
        base = tip[0] + (x - tip[0]) * share, tip[1] + (y - tip[1]) * share
        straights = (point for a, b in pairwise((*before, base)) for point in (a, b, b))
        return cls((before[0], *straights), tip, label, name)

    @property
    def head(self) -> tuple[Point, Point, Point]:
        (x, y), tip = self.curve[-1], self.tip
        half = HEAD_WIDTH / 2 / (dist((x, y), tip) or 1)
        dx, dy = (y - tip[1]) * half, (tip[0] - x) * half
        return tip, (x + dx, y + dy), (x - dx, y - dy)

    def points(self) -> Iterator[Point]:
        """The corners of a line that follows the curve closely."""
        yield self.curve[0]
        for start in range(0, len(self.curve) - 1, 3):
            a, b, c, d = pulls = self.curve[start : start + 4]
            is_straight = a == b and c == d
            pieces = 1 if is_straight else ceil(sum(map(dist, pulls, pulls[1:])) / _PIECE)
            for t in (step / pieces for step in range(1, pieces + 1)):
                p, q, r, s = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3
                yield (
                    p * a[0] + q * b[0] + r * c[0] + s * d[0],
                    p * a[1] + q * b[1] + r * c[1] + s * d[1],
                )

    def ink(self) -> list[Rect]:
        """Rectangles that cover the line and its head."""
        head = Rect.around(Rect(*corner, *corner) for corner in self.head)
        return [*(Rect.between(*piece) for piece in pairwise(self.points())), head]

    def cover(self) -> list[Rect]:
        return [*self.ink(), self.label, *([self.name] if self.name else [])]

    def shifted(self, dx: float, dy: float) -> "Arrow":
        *curve, tip = ((x + dx, y + dy) for x, y in (*self.curve, self.tip))
        name = self.name and _shifted(self.name, dx, dy)
        return Arrow(tuple(curve), tip, _shifted(self.label, dx, dy), name)


class Plan(NamedTuple):
    size: Size
    frames: tuple[Rect, ...]
    arrows: tuple[Arrow, ...]
    """One for each move."""

    @classmethod
    def of(cls, frames: list[Rect], arrows: list[Arrow]) -> "Plan":
        """Cropped to what it holds."""
        bounds = Rect.around([*frames, *(rect for arrow in arrows for rect in arrow.cover())])
        dx, dy = -bounds.left, -bounds.top
        return cls(
            bounds.size,
            tuple(_shifted(frame, dx, dy) for frame in frames),
            tuple(arrow.shifted(dx, dy) for arrow in arrows),
        )


def _shifted(rect: Rect, dx: float, dy: float) -> Rect:
    return Rect(rect.left + dx, rect.top + dy, rect.right + dx, rect.bottom + dy)
