"""The ways to pack a forest of states into columns, from narrow and tall to wide and low.

A state's children stand ahead of it, one under another. Each is reached by a straight arrow from
its side, or by one that goes down from its foot and turns. A child may skip some columns, and
leave them to the next. The last may stand right below, and there turn back, as a line of text
wraps. Each subtree is a rigid block that rises until it meets those before it, so nothing crosses.
From the leaves up, only the best few blocks of each width are kept.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from math import ceil, inf
from typing import NamedTuple

from ....display.values import Direction
from .first_arrows import Forest
from .plan import Sketch
from .stubs import FOOT, SLOT, Side, shaft

_ROW_GAP = 14.0
_DROP = 32.0
"""The least length of an arrow that points down."""
_ABOVE, _BELOW = 14.0, SLOT - 14.0
"""What a level arrow takes from a column that it passes through."""
_FARTHEST = 4
_MOST_COLUMNS = 14
_FEW_STATES = 24
"""Up to here, there is time to try more orders of the children."""

# The fuss of each departure from the plain tree, as the height that it must save.
_SKIP, _DOWN, _TURN, _REORDER, _PER_LENGTH = 14.0, 10.0, 14.0, 6.0, 0.03


class Column(NamedTuple):
    top: float
    bottom: float
    """Where the next thing may start."""
    width: float


class Branch(NamedTuple):
    block: "Block"
    column: int
    """How far ahead of its parent."""
    y: float
    level: float = 0
    """The height at which its arrow comes in, if from the side."""
    turns: bool = False


class Block(NamedTuple):
    """A state with the descendants placed so far, measured from its own top and column."""

    state: int
    columns: tuple[Column, ...]
    behind: int = 0
    """How many of the columns come before the state's own."""
    branches: tuple[Branch, ...] = ()
    fuss: float = 0
    height: float = 0
    width: float = 0


def heights(sketch: Sketch, forest: Forest) -> list[float]:
    """A state grows if its side is too short for its stubs and one more arrow."""
    return [
        max(height, (len(others) + bool(branches)) * SLOT + FOOT)
        for (_width, height), branches, others in zip(
            sketch.sizes, forest.branches, forest.others, strict=True
        )
    ]


def slots(height: float) -> int:
    return int((height - FOOT) // SLOT)


def packings(sketch: Sketch, forest: Forest, direction: Direction | None) -> list[Block]:
    """The branches of each are the trees of the forest."""
    packer = _Packer(sketch, forest, direction)
    for state in reversed(forest.order):
        packer.pack(state)
    wholes = [Block(-1, ())]
    for root in forest.roots:
        trees = [tree for tree in packer.blocks[root] if not tree.behind]
        grown = [
            _joined(whole, Branch(tree, column, _rise(whole, tree.columns, column)), 0)
            for whole in wholes
            for tree in trees
            for column in range(len(whole.columns) + 1)
            if column + len(tree.columns) <= _MOST_COLUMNS or not column
        ]
        wholes = grown if len(forest.roots) == 1 else _best(grown, (_low, _roomy))
    return wholes


class _Packer:
    def __init__(self, sketch: Sketch, forest: Forest, direction: Direction | None) -> None:
        self._sketch, self._forest, self._direction = sketch, forest, direction
        self._heights = heights(sketch, forest)
        self._weights = [0.0] * len(sketch.sizes)
        self._is_small = len(sketch.sizes) <= _FEW_STATES
        self.blocks: dict[int, list[Block]] = {}

    def pack(self, state: int) -> None:
        moves, height = self._sketch.moves, self._heights[state]
        branches = [moves[each] for each in self._forest.branches[state]]
        children = [move.target for move in branches]
        self._weights[state] = height + sum(self._weights[child] for child in children)
        stubs = Side(self._sketch, [moves[each] for each in self._forest.others[state]]).reach
        beside = max([stubs, *(shaft(move.label) for move in branches)])
        width = self._sketch.sizes[state][0] + beside
        alone = Block(state, (Column(0, height + _ROW_GAP, width),), height=height + _ROW_GAP)
        found = [] if children else [alone]
        for order in self._orders(children):
            blocks = [alone._replace(fuss=_REORDER * (order != children))]
            for child in order[:-1]:
                blocks = _best(self._with(blocks, child, is_last=False), (_low, _roomy, _plain))
            found += self._with(blocks, order[-1], is_last=True)
        self.blocks[state] = _undominated(_best(found, (_low, _plain)))

    def _orders(self, children: list[int]) -> list[list[int]]:
        """As given, and heaviest first; each also with another child last, where it can go down."""
        by_weight = sorted(children, key=lambda child: -self._weights[child])
        lasts = by_weight[: 4 if self._is_small else 1]
        orders = [children, by_weight, by_weight[::-1]] if self._is_small else [by_weight]
        orders += [
            [*(each for each in order if each != last), last]
            for order in orders[:2]
            for last in lasts
        ]
        return [list(order) for order in dict.fromkeys(map(tuple, orders)) if order]

    def _with(self, blocks: list[Block], child: int, is_last: bool) -> Iterator[Block]:
        """Only the last child may reach back under its parent, since no arrow comes after it."""
        may_drop = is_last and self._direction != "right"
        must_drop = is_last and self._direction == "down"
        for block in blocks:
            for tree in self.blocks[child]:
                if may_drop:
                    yield self._below(block, tree, turns=False)
                    if len(tree.columns) > 1:
                        yield self._below(block, tree, turns=True)
                farthest = 1 if is_last or tree.behind else _FARTHEST
                for column in () if must_drop else range(1, farthest + 1):
                    fits = column + len(tree.columns) <= _MOST_COLUMNS or column == 1
                    if fits and (is_last or not tree.behind):
                        yield self._ahead(block, tree, column)

    def _ahead(self, block: Block, tree: Block, column: int) -> Block:
        height = self._heights[block.state]
        y = _rise(block, tree.columns, column - tree.behind)
        passed = block.columns[1:column]
        last = block.branches[-1].level if block.branches else 0
        level = max(y + _ABOVE, last + SLOT, *(each.bottom + _ABOVE for each in passed))
        slot = ceil(level / SLOT)
        taken = len(block.branches) + len(self._forest.others[block.state])
        if max(slot, taken + 1) <= slots(height):
            level = slot * SLOT
        else:
            level = max(level, y + SLOT, height + _ROW_GAP + _ABOVE)
        y = max(y, level - max(self._heights[tree.state] - _ABOVE, SLOT))
        band = [Column(level - _ABOVE, level + _BELOW, 0)] * column
        block = block._replace(columns=_merged(block.columns, band, 0, 0))
        fuss = _SKIP * (column - 1) + _PER_LENGTH * max(level - height, 0)
        return _joined(block, Branch(tree, column, y, level), fuss)

    def _below(self, block: Block, tree: Block, turns: bool) -> Block:
        columns, behind = _facing(tree, turns)
        y = max(_rise(block, columns, -behind), block.columns[0].bottom - _ROW_GAP + _DROP)
        fuss = _DOWN + _TURN * turns + _PER_LENGTH * (y - self._heights[block.state])
        return _joined(block, Branch(tree, 0, y, turns=turns), fuss)


def _facing(tree: Block, turns: bool) -> tuple[tuple[Column, ...], int]:
    """Its columns and how many lie behind, as its parent sees them."""
    if turns:
        return tree.columns[::-1], len(tree.columns) - 1 - tree.behind
    return tree.columns, tree.behind


def _rise(block: Block, columns: tuple[Column, ...], start: int) -> float:
    """How high columns can go under the block's, if the first is under its column `start`."""
    pairs = zip(block.columns[max(start, 0) :], columns[max(-start, 0) :], strict=False)
    return max([0, *(above.bottom - below.top for above, below in pairs)])


def _joined(block: Block, branch: Branch, fuss: float) -> Block:
    theirs, behind = _facing(branch.block, branch.turns)
    start = branch.column - behind
    columns = _merged(block.columns, theirs, start, branch.y)
    return Block(
        block.state,
        columns,
        max(-start, 0),
        (*block.branches, branch),
        block.fuss + branch.block.fuss + fuss,
        max(block.height, branch.y + branch.block.height),
        sum([each.width for each in columns]),
    )


_EMPTY = Column(inf, 0, 0)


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


def _low(block: Block) -> float:
    return block.height + 0.2 * block.width + 0.4 * block.fuss


def _plain(block: Block) -> float:
    return block.height + 0.2 * block.width + 4 * block.fuss


def _roomy(block: Block) -> float:
    """How much it takes from the next child, whose arrow must pass under all nearer columns."""
    taken = list(accumulate((each.bottom for each in block.columns[1:]), max))
    return sum(taken) / (len(taken) or 1) + 0.2 * block.fuss


def _best(blocks: Iterable[Block], costs: Iterable[Callable[[Block], float]]) -> list[Block]:
    """For each span of columns, the least by each cost."""
    by_span: dict[tuple[int, int], list[Block]] = {}
    for block in blocks:
        by_span.setdefault((len(block.columns), block.behind), []).append(block)
    best = (min(by_span[span], key=cost) for span in sorted(by_span) for cost in costs)
    return list({id(block): block for block in best}.values())


def _undominated(blocks: list[Block]) -> list[Block]:
    """Without those that reach further to either side than another, and gain nothing by it."""
    kept: list[Block] = []
    for block in blocks:
        ahead = len(block.columns) - block.behind
        is_beaten = any(
            other.behind <= block.behind
            and len(other.columns) - other.behind <= ahead
            and other.height <= block.height
            and other.fuss <= block.fuss
            for other in kept
        )
        is_too_wide = len(block.columns) > _MOST_COLUMNS and any(not each.behind for each in kept)
        if not is_beaten and not is_too_wide:
            kept.append(block)
    return kept
