"""Where a drawing is to be shown, so that it can take the shape of the place."""

from typing import NamedTuple


class Surface(NamedTuple):
    """The most that a drawing may measure, in its own units, and keep its text easy to read."""

    width: float
    height: float

    @property
    def is_wide(self) -> bool:
        return self.width > self.height

    def scale_for(self, size: tuple[float, float]) -> float:
        """How far a drawing of this size must shrink to fit: 1 if not at all."""
        return min(1, self.width / size[0], self.height / size[1])


PAGE = Surface(680, 880)
SLIDE = Surface(1010, 500)
"""What 1280×720 leaves under a title, for text of 18 px."""
