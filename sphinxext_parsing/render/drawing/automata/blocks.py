"""A subtree as a rigid block of columns, and how two blocks join without meeting."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple


class Column(NamedTuple):
    top: float
    bottom: float
    """Where the next thing may start."""
    width: float


_EMPTY = Column(inf, 0, 0)


class Branch(NamedTuple):
    block: "Block"
    column: int
    """How far ahead of its parent."""
    y: float
    level: float = 0
    """The height at which its arrow comes in, if from the side."""
    turns: bool = False
    """Whether it heads the other way than its parent."""


class Block(NamedTuple):
    """A state with the descendants placed so far, measured from its own top and column."""

    state: int
    columns: tuple[Column, ...]
    behind: int = 0
    """How many of the columns come before the state's own."""
    branches: tuple[Branch, ...] = ()
    fuss: float = 0
    """How far it departs from a plain tree, as the height that would make that worth while."""
    height: float = 0
    width: float = 0

    def room_for(self, other: "Block", column: int, turns: bool = False) -> float:
        """How high the other can rise under this one, with its state in that column."""
        theirs, behind = other._facing(turns)
        start = column - behind
        pairs = zip(self.columns[max(start, 0) :], theirs[max(-start, 0) :], strict=False)
        return max([0, *(above.bottom - below.top for above, below in pairs)])

    def crossed_by(self, band: Column, columns: int) -> "Block":
        """With room taken for a level arrow through its first columns."""
        return self._replace(columns=_merged(self.columns, [band] * columns, 0, 0))

    def joined(self, branch: Branch, fuss: float = 0) -> "Block":
        theirs, behind = branch.block._facing(branch.turns)
        start = branch.column - behind
        columns = _merged(self.columns, theirs, start, branch.y)
        return Block(
            self.state,
            columns,
            max(-start, 0),
            (*self.branches, branch),
            self.fuss + branch.block.fuss + fuss,
            max(self.height, branch.y + branch.block.height),
            sum([each.width for each in columns]),
        )

    def _facing(self, turns: bool) -> tuple[tuple[Column, ...], int]:
        """Its columns and how many lie behind, as its parent sees them."""
        if turns:
            return self.columns[::-1], len(self.columns) - 1 - self.behind
        return self.columns, self.behind


def _merged(
    ours: tuple[Column, ...], theirs: Iterable[Column], start: int, y: float
) -> tuple[Column, ...]:
    columns = [*[_EMPTY] * -start, *ours]
    for index, (top, bottom, width) in enumerate(theirs, max(start, 0)):
        if index < len(columns):
            old = columns[index]
            columns[index] = Column(
                min(old.top, top + y), max(old.bottom, bottom + y), max(old.width, width)
            )
        else:
            columns.append(Column(top + y, bottom + y, width))
    return tuple(columns)
