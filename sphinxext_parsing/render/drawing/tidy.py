"""Tidy trees, after Reingold and Tilford, “Tidier drawings of trees” (1981).

Subtrees are pushed together until their contours meet, and their parent is centred above them.
Packing them from the left and from the right, and taking the mean, puts a small subtree midway
between two large ones (Kennedy, “Drawing trees”, 1996).

Two contours are followed only as far as the shorter goes, and the rest of the longer is shared.
No level of the shorter is met again, so the time is linear.
"""

from collections.abc import Container, Iterator, Sequence
from itertools import accumulate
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
    children: Sequence[Sequence[int]], widths: Sequence[float], gap: float, loose: Container[int]
) -> list[float]:
    """The x of each node's middle, with the tree's left side at 0. Nodes come in preorder.

    A loose node has its place among its siblings, but their parent is centred without it.
    """
    left = [_Contour(width / 2) for width in widths]
    right, xs = left.copy(), [0.0] * len(widths)
    for parent in reversed(range(len(widths))):
        if not (row := children[parent]):
            continue
        lefts, rights = [left[each] for each in row], [right[each] for each in row]
        packings = _packed(rights, lefts, gap), _packed(lefts[::-1], rights[::-1], gap)[::-1]
        distances = [(one + other) / 2 for one, other in zip(*packings, strict=True)]
        places = dict(zip(row, accumulate(distances, initial=0.0), strict=True))
        held = [places[each] for each in row if each not in loose] or [0.0]
        for child, place in places.items():
            xs[child] = place - (held[0] + held[-1]) / 2
        half = widths[parent] / 2
        right[parent] = _Contour(half, _side(rights, distances).moved(xs[row[-1]] - half))
        left[parent] = _Contour(half, _side(lefts[::-1], distances[::-1]).moved(-xs[row[0]] - half))
    xs[0] = max(left[0].reaches())
    for parent, row in enumerate(children):
        for child in row:
            xs[child] += xs[parent]
    return xs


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
    whole = lower.moved(-behind)
    for step in reversed(steps):
        whole = _Contour(step, whole)
    return whole
