"""What hangs on the side of a state, one above another: its loops and its stubs."""

from collections.abc import Iterator
from typing import NamedTuple

from .plan import HEAD_LENGTH, LABEL_HEIGHT, Arrow, Move, Rect, Sketch

SLOT = LABEL_HEIGHT + 4
"""The height of a level arrow with its label. The side of a state is a stack of such slots."""
FOOT = 5.0
"""What a state has under its last slot."""
_LOOP = 19.0
_SPACE = 3.0


def shaft(label: float) -> float:
    """The least length of a level arrow under a label of this width."""
    return max(label, 10) + HEAD_LENGTH + 2 * _SPACE + 2


def label_before(x: float, y: float, heading: int, width: float) -> Rect:
    """Over a level arrow that points at (x, y), just short of its head."""
    centre = x - heading * (HEAD_LENGTH + _SPACE + max(width, 10) / 2), y - LABEL_HEIGHT / 2 - 1
    return Rect.at(centre, (width, LABEL_HEIGHT))


class Side(NamedTuple):
    """The moves that hang on a state."""

    sketch: Sketch
    moves: list[Move]
    widest: float = 0
    """Of any other label among theirs, which the names must clear."""

    @property
    def length(self) -> float:
        """The stubs are equally long, so that the names line up."""
        labels = (move.label for move in self.moves if not move.is_loop)
        return shaft(max([self.widest, *labels]))

    @property
    def reach(self) -> float:
        length, names = self.length, self.sketch.names
        ends = (_LOOP + m.label if m.is_loop else length + names[m.target] for m in self.moves)
        return max(ends, default=-_SPACE) + _SPACE

    def arrows(self, x: float, ys: list[float], heading: int) -> Iterator[Arrow]:
        """From the side at `x`, each in the slot that ends at its `y`."""
        tip = x + heading * self.length
        for move, y in zip(self.moves, ys, strict=True):
            if move.is_loop:
                yield _loop(move, x, y, heading)
            else:
                label = label_before(tip, y, heading, move.label)
                name = _text_after(tip, y - 1, heading, self.sketch.names[move.target])
                yield Arrow.through(((x, y), (tip, y)), label, name)


def _loop(move: Move, x: float, y: float, heading: int) -> Arrow:
    """Out, round half a circle, and back."""
    top, bottom = y - SLOT + 6, y - 2
    radius = (bottom - top) / 2
    base, turn, pull = (
        x + heading * out for out in (HEAD_LENGTH, _LOOP - radius, _LOOP + radius / 3)
    )
    out = (x, top), (x, top), (turn, top), (turn, top)
    around = (pull, top), (pull, bottom), (turn, bottom)
    back = (turn, bottom), (base, bottom), (base, bottom)
    label = _text_after(x + heading * _LOOP, y - SLOT / 2, heading, move.label)
    return Arrow((*out, *around, *back), (x, bottom), label)


def _text_after(x: float, y: float, heading: int, width: float) -> Rect:
    return Rect.at((x + heading * (_SPACE + width / 2), y), (width, LABEL_HEIGHT))
