"""Which panels share a line in LaTeX, and how much of it each gets."""

from collections.abc import Sequence

from ..display.values import Drawing, Panel, Rules
from .drawing.draw import draw
from .drawing.surface import PAGE
from .metrics import width_of

Shelf = list[tuple[Panel, float]]
"""Panels side by side, each with its share of the line. One that has it all may break."""

_GUTTER = 0.04 * PAGE.width
"""That of `\\parsinggutter`, and a little to spare."""
_NARROWEST = 0.28 * PAGE.width
"""So that a title and a note have room."""
_LOOSEST = 1.4
"""How much wider than its content a panel grows, where the line has room."""


def shelves(panels: Sequence[Panel]) -> list[Shelf]:
    """All are drawn to one scale. The many stages of a storyboard may be smaller than a pair."""
    widths = list(map(_width, panels))
    smallest = 0.62 if len(panels) > 4 else 0.8
    rows: list[list[int]] = []
    for index in range(len(panels)):
        if rows and _scale([widths[n] for n in (*rows[-1], index)]) >= smallest:
            rows[-1].append(index)
        else:
            rows.append([index])
    scale = min((_scale([widths[n] for n in row]) for row in rows if row[1:]), default=_LOOSEST)
    shares = [width * scale / PAGE.width for width in widths]
    return [
        [(panels[n], shares[n] if row[1:] or shares[n] < 0.5 else 1) for n in row] for row in rows
    ]


def _scale(widths: Sequence[float]) -> float:
    return min(_LOOSEST, (PAGE.width - _GUTTER * (len(widths) - 1)) / sum(widths))


def _width(panel: Panel) -> float:
    """That of its drawing or its rules. Anything else takes the whole line."""
    widths = [draw(each).size[0] + 8 for each in panel.blocks if isinstance(each, Drawing)]
    widths += (
        max((width_of(sum(rule, ())) for rule in each.rules), default=0) + 70
        for each in panel.blocks
        if isinstance(each, Rules)
    )
    return max(_NARROWEST, *widths) if widths else PAGE.width
