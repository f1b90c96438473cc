"""The ways to pack a forest of states into columns, from narrow and tall to wide and low.

A state's children stand ahead of it, one under another. Each is reached by a straight arrow from
its side, or by one that goes down from its foot and turns. A child may skip some columns, and
leave them to the next. The last may stand right below, and there turn back, as a line of text
wraps. Each subtree is a rigid block that rises until it meets those before it, so nothing crosses.
From the leaves up, only the best few blocks of each width are kept.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, product
from math import ceil, sqrt
from statistics import fmean

from ....display.values import Direction
from ..surface import Surface
from .blocks import Block, Branch, Column
from .first_arrows import Forest
from .plan import Sketch
from .stubs import FOOT, SLOT, Side, shaft

_ROW_GAP = 14.0
_DROP = 32.0
"""The least length of an arrow that points down."""
_ABOVE, _BELOW = 14.0, SLOT - 14.0
"""What a level arrow takes from a column that it passes through."""
_FARTHEST = 4
"""How many columns ahead of its parent a small subtree may stand."""
_MOST_COLUMNS = 18
"""The work grows with the cube of this."""
_GAIN = 0.97
"""A wider block is kept if it costs less than this share of a narrower one."""
_FEW_STATES = 24
"""Up to here, there is time to try more orders of the children, and to keep plainer blocks."""

# The fuss of each departure from a plain tree.
_SKIP, _DOWN, _TURN, _REORDER, _PER_LENGTH = 14.0, 10.0, 20.0, 16.0, 0.03


Cost = Callable[[Block], float]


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


def packings(
    sketch: Sketch, forest: Forest, direction: Direction | None, surface: Surface
) -> list[Block]:
    """The branches of each are the trees of the forest."""
    packer = _Packer(sketch, forest, direction, surface)
    for state in reversed(forest.order):
        packer.pack(state)
    wholes = packer.beside([Block(-1, ())], forest.roots[0])
    for root in forest.roots[1:]:
        wholes = _best(packer.beside(wholes, root), (_cost(0), _roomy))
    return wholes


class _Packer:
    def __init__(
        self, sketch: Sketch, forest: Forest, direction: Direction | None, surface: Surface
    ) -> None:
        self._sketch, self._forest, self._direction = sketch, forest, direction
        self._heights = heights(sketch, forest)
        self._alone = [self._column(state) for state in range(len(sketch.sizes))]
        self._most_columns = _most_columns(self._alone, surface)
        self._is_small = len(sketch.sizes) <= _FEW_STATES
        self._costs = list(map(_cost, (0.2, 1.5, 8) if self._is_small else (0.3,)))
        self._weights: dict[int, float] = {}
        self._blocks: dict[int, list[Block]] = {}

    def pack(self, state: int) -> None:
        """Its children must have been packed."""
        children = [self._sketch.moves[each].target for each in self._forest.branches[state]]
        own = self._alone[state]
        self._weights[state] = own.bottom + sum(self._weights[child] for child in children)
        alone = Block(state, (own,), height=own.bottom, width=own.width)
        found = [] if children else [alone]
        for order in self._orders(children):
            blocks = [alone._replace(fuss=_REORDER * _disorder(order, children))]
            for child in order[:-1]:
                blocks = _best(self._with(blocks, child), (*self._costs, _roomy))
            found += self._with_last(blocks, order[-1])
        self._blocks[state] = _best(found, self._costs)

    def beside(self, wholes: list[Block], root: int) -> list[Block]:
        """With one more tree, which no arrow joins to the others."""
        return [
            whole.joined(Branch(tree, column, whole.room_for(tree, column)))
            for whole, tree in product(wholes, self._blocks[root])
            for column in range(len(whole.columns) + 1)
            if not tree.behind and self._fits(tree, column)
        ]

    def _column(self, state: int) -> Column:
        moves = self._sketch.moves
        stubs = Side(self._sketch, [moves[each] for each in self._forest.others[state]]).reach
        beside = max([stubs, *(shaft(moves[each].label) for each in self._forest.branches[state])])
        return Column(0, self._heights[state] + _ROW_GAP, self._sketch.sizes[state][0] + beside)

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

    def _with(self, blocks: list[Block], child: int) -> Iterator[Block]:
        """The child may not reach back under its parent, where later arrows will run."""
        for block, tree in product(blocks, self._blocks[child]):
            columns = [*range(1, _FARTHEST + 1)]
            if len(tree.columns) >= _FARTHEST:  # a large one may go to the far edge
                columns.append(max(self._most_columns - len(tree.columns), _FARTHEST + 1))
            for column in () if tree.behind else columns:
                if self._fits(tree, column):
                    yield self._ahead(block, tree, column)

    def _with_last(self, blocks: list[Block], child: int) -> Iterator[Block]:
        for block, tree in product(blocks, self._blocks[child]):
            if self._direction != "down" and self._fits(tree, 1):
                yield self._ahead(block, tree, 1)
            if self._direction != "right":
                yield self._below(block, tree, turns=False)
            if not self._direction and len(tree.columns) > 1:
                yield self._below(block, tree, turns=True)

    def _fits(self, tree: Block, column: int) -> bool:
        """The narrowest way to pack a child is always allowed, so that some way is."""
        if column - min(column, tree.behind) + len(tree.columns) <= self._most_columns:
            return True
        return column <= 1 and tree is self._blocks[tree.state][0]

    def _ahead(self, block: Block, tree: Block, column: int) -> Block:
        """By a straight arrow while the side has a slot to spare, and else by one from the foot."""
        height = self._heights[block.state]
        y = block.room_for(tree, column)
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
        block = block.crossed_by(Column(level - _ABOVE, level + _BELOW, 0), column)
        fuss = _SKIP * (column - 1) + _PER_LENGTH * max(level - height, 0)
        return block.joined(Branch(tree, column, y, level), fuss)

    def _below(self, block: Block, tree: Block, turns: bool) -> Block:
        y = max(block.room_for(tree, 0, turns), block.columns[0].bottom - _ROW_GAP + _DROP)
        fuss = _DOWN + _TURN * turns + _PER_LENGTH * (y - self._heights[block.state])
        return block.joined(Branch(tree, 0, y, turns=turns), fuss)


def _most_columns(columns: list[Column], surface: Surface) -> int:
    """A few more than fill the surface, or a larger one of its shape that the states half fill."""
    area = 2 * sum(each.width * each.bottom for each in columns)
    width = max(surface.width, sqrt(area * surface.width / surface.height))
    return min(int(width / fmean(each.width for each in columns)) + 1, _MOST_COLUMNS)


def _disorder(order: list[int], given: list[int]) -> float:
    """How many places a child moves on average."""
    return fmean(abs(place - given.index(child)) for place, child in enumerate(order))


def _cost(dislike: float) -> Cost:
    """Mostly its height, for one who dislikes fuss this much."""
    return lambda block: block.height + 0.03 * block.width + dislike * block.fuss


def _roomy(block: Block) -> float:
    """How much it takes from the next child, whose arrow must pass under all nearer columns."""
    taken = list(accumulate((each.bottom for each in block.columns[1:]), max))
    return sum(taken) / (len(taken) or 1) + 0.2 * block.fuss


def _best(blocks: Iterable[Block], costs: Sequence[Cost]) -> list[Block]:
    """By each cost, the least for each span of columns, unless a narrower one is about as good."""
    by_span: dict[tuple[int, int], list[Block]] = {}
    for block in blocks:
        by_span.setdefault((block.behind, len(block.columns) - block.behind), []).append(block)
    best: dict[int, Block] = {}
    for cost in costs:
        kept: list[tuple[int, float]] = []
        for (_behind, ahead), rivals in sorted(by_span.items()):
            block = min(rivals, key=cost)
            if all(ahead < other or cost(block) < _GAIN * least for other, least in kept):
                kept.append((ahead, cost(block)))
                best[id(block)] = block
    return list(best.values())
