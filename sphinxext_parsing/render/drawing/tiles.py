"""A T-diagram as a picture."""

from collections.abc import Iterator

from ...display.text import plain
from ...display.values import Tile, Tiles
from ..metrics import FONT_SIZE, width_of
from .picture import Label, Outline, Part, Picture, Shape

_ROW = 2 * FONT_SIZE
_GAP = 1.5
"""Between pieces that touch, so that each outline can be followed."""
# Corners, and the middles of the labels, in cells from the top left of the foot.
_CORNERS = {
    "compiler": ((-1, -1), (2, -1), (2, 0), (1, 0), (1, 1), (0, 1), (0, 0), (-1, 0)),
    "interpreter": ((0, -1), (1, -1), (1, 1), (0, 1)),
    "program": ((-0.15, -1), (1.15, -1), (1, 0), (1, 1), (0, 1), (0, 0)),
    "machine": ((0, 0), (1, 0), (1, 0.8), (0.5, 1.4), (0, 0.8)),
}
_MIDDLES = {
    "compiler": ((-0.5, -0.5), (0.5, -0.5), (1.5, -0.5), (0.5, 0.5)),
    "interpreter": ((0.5, -0.5), (0.5, 0.5)),
    "program": ((0.5, -0.5), (0.5, 0.5)),
    "machine": ((0.5, 0.5),),
}


def draw_tiles(diagram: Tiles) -> Picture:
    tiles = diagram.tiles
    width = max(44, *(width_of(label) + 14 for tile in tiles for label in tile.labels))
    xs, ys = zip(
        *((tile.column + x, tile.row + y) for tile in tiles for x, y in _CORNERS[tile.shape]),
        strict=True,
    )

    def shapes(tile: Tile) -> Iterator[Shape]:
        left, top = (tile.column - min(xs)) * width, (tile.row - min(ys)) * _ROW
        yield Outline(
            tuple(
                (
                    left + x * width + (_GAP if x < 0.5 else -_GAP * (x > 0.5)),
                    top
                    + y * _ROW
                    + (_GAP if y == min(c[1] for c in _CORNERS[tile.shape]) else -_GAP),
                )
                for x, y in _CORNERS[tile.shape]
            )
        )
        for (x, y), label in zip(_MIDDLES[tile.shape], tile.labels, strict=True):
            yield Label((left + x * width, top + y * _ROW + 0.3 * FONT_SIZE), label or plain("→"))

    parts = (
        Part("node", tuple(shapes(tile)), frozenset(filter(None, [tile.mark])), tile.step)
        for tile in tiles
    )
    size = (max(xs) - min(xs)) * width, (max(ys) - min(ys)) * _ROW
    return Picture(diagram.description, size, tuple(parts))
