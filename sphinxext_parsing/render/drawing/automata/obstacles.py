"""What is already on a drawing, filed by place so that a question concerns only what is near."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from .plan import Rect

_CELL = 64


class Obstacles:
    def __init__(self, rects: Iterable[Rect] = ()) -> None:
        self._cells: defaultdict[tuple[int, int], list[Rect]] = defaultdict(list)
        self.add(rects)

    def add(self, rects: Iterable[Rect]) -> None:
        for rect in rects:
            for cell in _cells_of(rect):
                self._cells[cell].append(rect)

    def remove(self, rects: Iterable[Rect]) -> None:
        for rect in rects:
            for cell in _cells_of(rect):
                self._cells[cell].remove(rect)

    def meeting(self, rect: Rect) -> Iterator[Rect]:
        return (each for cell in _cells_of(rect) for each in self._cells[cell] if rect.meets(each))

    def leave_free(self, rect: Rect) -> bool:
        return not any(self.meeting(rect))


def _cells_of(rect: Rect) -> Iterator[tuple[int, int]]:
    return product(
        range(int(rect.left // _CELL), int(rect.right // _CELL) + 1),
        range(int(rect.top // _CELL), int(rect.bottom // _CELL) + 1),
    )
