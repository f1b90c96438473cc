"""Where a drawing is to be shown, so that it can take the shape of the place."""

from typing import NamedTuple


class Surface(NamedTuple):
    """The most that a drawing may measure, in its own units, and keep its text easy to read."""

    width: float
    height: float


PAGE = Surface(680, 880)
SLIDE = Surface(1010, 500)
"""What 1280×720 leaves under a title, for text of 18 px."""
