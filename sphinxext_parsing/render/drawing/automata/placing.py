"""From a packing to coordinates: each state's frame, its first arrow, and a stub for the rest."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from ..layout import Size
from .blocks import Block, Branch
from .first_arrows import Forest
from .packing import heights, slots
from .plan import HEAD_LENGTH, LABEL_HEIGHT, Arrow, Rect, Sketch
from .stubs import SLOT, Side, label_before, shaft

_LANE = 8.0
"""Between the arrows that leave a state's foot."""
_COLUMN_GAP = 14.0
_LEAST_FOOT = 24.0
_NEARLY = 33.0
_OVERHANG = 13.0
"""How far a label or a name may stand out above or below a state, with room to spare."""


@dataclass
class _Spot:
    """Where a state stands, and what it keeps clear for its own arrows."""

    state: int
    column: int
    heading: int
    """1 if its children stand to the right, and -1 if to the left."""
    branches: tuple[Branch, ...]
    top: float
    height: float
    width: float
    left: float = 0
    before: float = 0
    """How far its stubs reach to the left of its frame."""
    after: float = 0
    """How far anything of it reaches to the right, from the frame's left side."""
    floor: float = 0
    """Where the last of its arrows leaves its column."""

    @property
    def frame(self) -> Rect:
        return Rect(self.left, self.top, self.left + self.width, self.top + self.height)

    @property
    def lanes(self) -> list[Branch]:
        return [branch for branch in self.branches if branch.level > self.height]

    def side(self, heading: int) -> float:
        return self.left + self.width * (heading > 0)


class Placing:
    def __init__(self, sketch: Sketch, forest: Forest, whole: Block) -> None:
        self._sketch, self._forest = sketch, forest
        self._first = {sketch.moves[n].target: n for moves in forest.branches for n in moves}
        self._spots = {spot.state: spot for spot in self._unfolded(whole)}
        self._columns: dict[int, list[_Spot]] = {}
        for spot in self._spots.values():
            self._columns.setdefault(spot.column, []).append(spot)
        self._even_out()
        for spot in self._spots.values():
            self._measure(spot)
        self._space_columns()

    @property
    def size(self) -> Size:
        spots = self._spots.values()
        left = min(spot.left - spot.before for spot in spots)
        right = max(spot.left + spot.after for spot in spots)
        return right - left, max(spot.top + spot.height for spot in spots)

    def frames(self) -> list[Rect]:
        return [self._spots[state].frame for state in sorted(self._spots)]

    def arrows(self) -> list[Arrow]:
        arrows: dict[int, Arrow] = {}
        for spot in self._spots.values():
            for branch in spot.branches:
                arrows[self._first[branch.block.state]] = self._first_arrow(spot, branch)
            arrows.update(self._stubs(spot))
        return [arrows[index] for index in sorted(arrows)]

    def _unfolded(self, whole: Block) -> Iterator[_Spot]:
        tall = heights(self._sketch, self._forest)
        pending = [(branch, 0, 0.0, 1) for branch in whole.branches]
        for branch, column, top, heading in pending:
            column, top = column + heading * branch.column, top + branch.y
            heading = -heading if branch.turns else heading
            state, branches = branch.block.state, branch.block.branches
            width = self._sketch.sizes[state][0]
            yield _Spot(state, column, heading, branches, top, tall[state], width)
            pending += ((each, column, top, heading) for each in branches)

    def _even_out(self) -> None:
        """States of nearly one width in a column get the same, since a ragged edge is untidy."""
        for column in self._columns.values():
            width = inf
            for spot in sorted(column, key=lambda spot: -spot.width):
                slack = _NEARLY / 3 if self._forest.others[spot.state] else _NEARLY
                width = spot.width = width if width - spot.width <= slack else spot.width

    def _measure(self, spot: _Spot) -> None:
        """A parent is measured before its children, since it may widen the one below it."""
        spot.width = max(spot.width, len(spot.lanes) * _LANE + _LEAST_FOOT)
        stubs = self._side(spot).reach
        spot.before = stubs if spot.heading < 0 else 0
        spot.after = spot.width + stubs - spot.before
        spot.floor = spot.top + max([spot.height, *(each.level for each in spot.branches)])
        if spot.branches and not spot.branches[-1].column:
            child = self._spots[spot.branches[-1].block.state]
            if spot.heading < 0:
                child.width = max(child.width, len(spot.lanes) * _LANE + _LEAST_FOOT)
            spot.floor = child.top
            spot.after = max(spot.after, self._drop_at(spot, child) + 4 + self._label(child))

    def _space_columns(self) -> None:
        """Each as far left as it can go. A wide state overhangs the next where that is empty."""
        columns = self._columns
        joined: dict[int, list[tuple[_Spot, float]]] = {column: [] for column in columns}
        for spot in self._spots.values():
            for child in (self._spots[each.block.state] for each in spot.branches if each.column):
                near, far = (spot, child)[:: spot.heading]
                joined[far.column].append((near, shaft(self._label(child)) + 8))
        placed: list[_Spot] = []
        for column in sorted(columns):
            clear_of = (
                other.left + other.after + _COLUMN_GAP + spot.before
                for spot in columns[column]
                for other in placed
                if other.top < spot.floor + _OVERHANG and spot.top < other.floor + _OVERHANG
            )
            arrows = (near.left + near.width + length for near, length in joined[column])
            left = max([placed[-1].left if placed else 0, *clear_of, *arrows])
            for spot in columns[column]:
                spot.left = left
            placed += columns[column]

    def _label(self, child: _Spot) -> float:
        return self._sketch.moves[self._first[child.state]].label

    def _drop_at(self, spot: _Spot, child: _Spot) -> float:
        """How far from their left sides the arrow runs: midway in what the lanes leave of both."""
        lanes = len(spot.lanes) * _LANE
        if spot.heading < 0:
            return (lanes + min(spot.width, child.width)) / 2
        return min(spot.width - lanes, child.width) / 2

    def _first_arrow(self, spot: _Spot, branch: Branch) -> Arrow:
        child, foot = self._spots[branch.block.state], spot.top + spot.height
        width = self._label(child)
        if not branch.column:
            x, bottom = spot.left + self._drop_at(spot, child), child.top - HEAD_LENGTH + 1
            label = Rect(x + 4, bottom - LABEL_HEIGHT, x + 4 + width, bottom)
            return Arrow.through(((x, foot), (x, child.top)), label)
        start, end = spot.side(spot.heading), child.side(-spot.heading)
        y = spot.top + branch.level
        label = label_before(end - 4 * spot.heading, y, spot.heading, width)
        if branch in self._among_stubs(spot):
            tip = start + spot.heading * self._side(spot).length
            label = label_before(tip, y, spot.heading, width)
        elif y < foot and branch.column == 1:
            label = Rect.at(((start + end - spot.heading * 4) / 2, label.centre[1]), label.size)
        if y < foot:
            return Arrow.through(((start, y), (end, y)), label)
        lane = [each.level for each in spot.lanes].index(branch.level)
        x = start - spot.heading * (lane + 1.5) * _LANE
        return Arrow.through(((x, foot), (x, y), (end, y)), label)

    def _hanging(self, spot: _Spot) -> dict[int, float]:
        """The level of each loop and stub, in the slots that the first arrows leave."""
        moves, taken = self._sketch.moves, {branch.level for branch in spot.branches}
        others = sorted(self._forest.others[spot.state], key=lambda n: not moves[n].is_loop)
        levels = (slot * SLOT for slot in range(1, slots(spot.height) + 1))
        return dict(zip(others, (each for each in levels if each not in taken), strict=False))

    def _among_stubs(self, spot: _Spot) -> list[Branch]:
        """The straight arrows right under a stub, whose name hangs over their slot."""
        levels = self._hanging(spot).values()
        return [b for b in spot.branches if b.level < spot.height and b.level - SLOT in levels]

    def _side(self, spot: _Spot) -> Side:
        moves = [self._sketch.moves[each] for each in self._hanging(spot)]
        children = (self._spots[branch.block.state] for branch in self._among_stubs(spot))
        return Side(self._sketch, moves, max(map(self._label, children), default=0))

    def _stubs(self, spot: _Spot) -> Iterator[tuple[int, Arrow]]:
        hanging = self._hanging(spot)
        ys = [spot.top + level for level in hanging.values()]
        arrows = self._side(spot).arrows(spot.side(spot.heading), ys, spot.heading)
        return zip(hanging, arrows, strict=True)
