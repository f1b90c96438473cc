"""Tidy trees, after Reingold and Tilford, “Tidier drawings of trees” (1981).

Subtrees are pushed together until their contours meet, and their parent is centred above them.
Packing them from the left and from the right, and taking the mean, puts a small subtree midway
between two large ones (Kennedy, “Drawing trees”, 1996).

Two contours are followed only as far as the shorter goes, and the rest of the longer is shared.
No level of the shorter is met again, so the time is linear.
"""

from collections.abc import Container, Iterator, Sequence
from itertools import accumulate, groupby, pairwise, zip_longest
from math import inf
from typing import NamedTuple

_COUSINS = 6.0
"""The further gap between neighbours that have different parents."""


class _Contour(NamedTuple):
    """One side of a subtree, from the top down."""

    step: float
    """How much further out this level reaches than the one above, or than the root's middle."""
    below: "_Contour | None" = None

    def reaches(self) -> Iterator[float]:
        level: _Contour | None = self
        reach = 0.0
        while level:
            yield (reach := reach + level.step)
            level = level.below

    def moved(self, outwards: float) -> "_Contour":
        return _Contour(self.step + outwards, self.below)


def tidy(
    children: Sequence[Sequence[int]],
    widths: Sequence[float],
    gap: float,
    loose: Container[int],
    turns: Sequence[int] = (),
) -> list[float]:
    """The x of each node's middle, with the left side at 0. Nodes come in preorder.

    A loose node has its place among its siblings, but their parent is centred without it.
    Siblings of different turns are never there at once, so each turn is centred by itself.
    """
    # The trees of a forest hang from one more node, which has no width.
    top = len(widths)
    roots = sorted(set(range(top)).difference(*children))
    children, widths, turns = [*children, roots], [*widths, 0.0], turns or [0] * top
    left = [_Contour(width / 2) for width in widths]
    right, xs = left.copy(), [0.0] * len(widths)

    def place(row: Sequence[int]) -> tuple[_Contour, _Contour]:
        """Its two sides, measured from its parent's middle."""
        lefts, rights = [left[each] for each in row], [right[each] for each in row]
        packings = _packed(rights, lefts, gap), _packed(lefts[::-1], rights[::-1], gap)[::-1]
        distances = [(one + other) / 2 for one, other in zip(*packings, strict=True)]
        places = dict(zip(row, accumulate(distances, initial=0.0), strict=True))
        held = [places[each] for each in row if each not in loose] or [0.0]
        for child, x in places.items():
            xs[child] = x - (held[0] + held[-1]) / 2
        return (
            _side(lefts[::-1], distances[::-1]).moved(-xs[row[0]]),
            _side(rights, distances).moved(xs[row[-1]]),
        )

    downwards = [top, *range(top)]
    for parent in reversed(downwards):
        rows = [place(list(row)) for _turn, row in groupby(children[parent], turns.__getitem__)]
        if rows:
            half = widths[parent] / 2
            left[parent], right[parent] = (
                _Contour(half, _outermost(sides).moved(-half)) for sides in zip(*rows, strict=True)
            )
    xs[top] = max(left[top].reaches())
    for parent in downwards:
        for child in children[parent]:
            xs[child] += xs[parent]
    return xs[:top]


def _outermost(sides: Sequence[_Contour]) -> _Contour:
    """At each level, the one that reaches furthest."""
    if len(sides) == 1:
        return sides[0]
    levels = zip_longest(*(each.reaches() for each in sides), fillvalue=-inf)
    *steps, last = (lower - upper for upper, lower in pairwise((0.0, *map(max, levels))))
    return _stacked(steps, _Contour(last))


def _packed(fronts: Sequence[_Contour], backs: Sequence[_Contour], gap: float) -> list[float]:
    """The distances between roots, when each subtree backs up against those before it."""
    distances, wall = [], fronts[0]
    for front, back in zip(fronts[1:], backs[1:], strict=True):
        levels = enumerate(zip(wall.reaches(), back.reaches(), strict=False))
        distances.append(gap + max(sum(pair) + _COUSINS * bool(depth) for depth, pair in levels))
        wall = _covering(front, wall.moved(-distances[-1]))
    return distances


def _side(fronts: Sequence[_Contour], distances: Sequence[float]) -> _Contour:
    """The contour of a row of subtrees, measured from the last one's root."""
    wall = fronts[0]
    for front, distance in zip(fronts[1:], distances, strict=True):
        wall = _covering(front, wall.moved(-distance))
    return wall


def _covering(outer: _Contour, inner: _Contour) -> _Contour:
    """The outer contour, and then whatever of the inner one shows beneath it."""
    steps, behind = [outer.step], outer.step - inner.step
    upper, lower = outer.below, inner.below
    while upper and lower:
        steps.append(upper.step)
        behind += upper.step - lower.step
        upper, lower = upper.below, lower.below
    if not lower:
        return outer
    return _stacked(steps, lower.moved(-behind))


def _stacked(steps: Sequence[float], below: _Contour) -> _Contour:
    for step in reversed(steps):
        below = _Contour(step, below)
    return below
