"""The classes of grammars as nested frames, with one grammar placed among them."""

from itertools import accumulate

from ...display.text import Mark
from ...display.values import Hierarchy
from ..metrics import FONT_SIZE, width_of
from .picture import Arrowhead, Label, Part, Picture, Rectangle

_INSET = 7.0
_TITLE = 24.0
_CORE = 100.0
"""The height of the innermost ring."""


def draw_hierarchy(hierarchy: Hierarchy) -> Picture:
    """Each ring leaves a strip on its left. The band crosses these, and the point is in one."""
    rings = hierarchy.rings
    strips = [width_of(hierarchy.point) + 26] * len(rings)
    strips[hierarchy.band_from] = max(strips[0], width_of(hierarchy.band) + 16)
    lefts = list(accumulate(strips, initial=0.0))
    width = max(
        lefts[n] + n * _INSET + max(width_of(each) + 20, 1.5 * strips[n])
        for n, each in enumerate(rings)
    )
    height = _CORE + (len(rings) - 1) * (_TITLE + _INSET)
    parts = []
    for n, title in enumerate(rings):
        corner = lefts[n], n * _TITLE
        size = width - lefts[n] - n * _INSET, height - n * (_TITLE + _INSET)
        label = Label((corner[0] + 8, corner[1] + FONT_SIZE + 2), title, "start")
        parts.append(Part("node", (Rectangle(corner, size, "frame"), label)))
    core = (len(rings) - 1) * _TITLE
    left, top = lefts[hierarchy.band_from] + 5, core + 52
    size = width - len(rings) * _INSET - left, 41
    name = Label((left + 6, top + FONT_SIZE), hierarchy.band, "start")
    parts.append(Part("node", (Rectangle((left, top), size, "shade"), name)))
    parts.append(Part("node", (Rectangle((left, top), size, "frame"),), frozenset({Mark.FAINT})))
    x, y = lefts[hierarchy.ring] + 13, core + (81 if hierarchy.in_band else 37)
    diamond = Arrowhead(((x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)))
    point = diamond, Label((x + 9, y + 5), hierarchy.point, "start")
    parts.append(Part("node", point, frozenset({Mark.HIGHLIGHT})))
    return Picture(hierarchy.description, (width, height), tuple(parts))
