"""One string with two trees that part at a given conflict.

The idea is Isradisaikul and Myers's ("Finding counterexamples from parsing conflicts", 2015): grow
both derivations outwards from the conflict, over the same symbols, until they meet in one
nonterminal. Each side is an item, and the symbols that it still has to read after the conflict.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from math import inf
from typing import Literal, NamedTuple, TypeAlias

from ..general.shortest import Shortest
from ..grammar import END, Production, Symbols
from ..limits import Budget
from ..lr.items import Bits
from ..sets import Sets, left_corners
from ..trees import Tree
from .examples import Example, Paths

_STEPS_A_TOKEN = 10
"""Short examples come first, but a long chain of productions must not be put off for ever."""


class _Side(NamedTuple):
    item: int
    pending: Symbols


class _Pair(NamedTuple):
    states: frozenset[int]
    """Those that the parser can be in, at the left end of what has been grown."""
    sides: tuple[_Side, ...]
    lookahead: str | None
    """Until it has been read."""


class _Move(NamedTuple):
    kind: Literal["back", "up", "expand", "read"]
    sides: tuple[int, ...] = (0, 1)
    item: int = 0


_History: TypeAlias = "tuple[_Move, _History] | None"


class Unifier:
    def __init__(self, paths: Paths, shortest: Shortest, sets: Sets, top_down: bool) -> None:
        """Two top-down parses share all that is above the conflict, so they go up together."""
        self._paths, self._shortest, self._top_down = paths, shortest, top_down
        self._coding = coding = paths.coding
        self._first = coding.bit | {head: coding.bits(each) for head, each in sets.first.items()}

    def search(
        self, state: int, items: tuple[int, int], lookahead: str, budget: Budget
    ) -> tuple[Example, Example] | None:
        start = _Pair(
            frozenset({state}), tuple(_Side(each, self._rest(each)) for each in items), lookahead
        )
        queue: list[tuple[float, int, float, _Pair, _History]] = [(0, 0, 0, start, None)]
        seen = {start}
        while queue:
            _estimate, _order, cost, pair, history = heappop(queue)
            if self._have_met(pair):
                one, other = (self._replay(items[n], n, history) for n in (0, 1))
                if one.tree != other.tree:
                    return one, other
            for move, tokens, after in self._moves(pair):
                budget.spend(10)
                if after not in seen:
                    seen.add(after)
                    total = cost + 1 + tokens * _STEPS_A_TOKEN
                    estimate = total + max(map(self._still_needed, after.sides)) * _STEPS_A_TOKEN
                    if estimate < inf:
                        heappush(queue, (estimate, budget.spent, total, after, (move, history)))
        return None

    def _rest(self, item: int) -> Symbols:
        return self._coding.production[item].body[self._coding.dot[item] :]

    def _still_needed(self, side: _Side) -> float:
        before = self._coding.production[side.item].body[: self._coding.dot[side.item]]
        return self._shortest.length_of((*before, *side.pending))

    def _have_met(self, pair: _Pair) -> bool:
        one, other = (self._coding.production[side.item].head for side in pair.sides)
        return (
            one == other
            and one in self._shortest.contexts
            and not any(
                self._coding.dot[side.item] or self._still_needed(side) for side in pair.sides
            )
            and (pair.lookahead is None or (pair.lookahead == END and pair.sides[0].item == 0))
        )

    def _moves(self, pair: _Pair) -> Iterator[tuple[_Move, float, _Pair]]:
        coding, (states, sides, lookahead) = self._coding, pair
        in_front = [n for n in (0, 1) if not coding.dot[sides[n].item]]
        if all(side.pending for side in sides):
            yield from self._rightwards(pair)
        elif not in_front:
            earlier = frozenset(each for state in states for each in self._paths.before(state))
            back = tuple(_Side(item - 1, pending) for item, pending in sides)
            tokens = self._shortest.length_of([coding.next_symbol[back[0].item] or ""])
            yield _Move("back"), tokens, _Pair(earlier, back, lookahead)
        elif self._top_down:
            yield from self._upwards(pair, (0, 1))
        else:
            for n in in_front:
                if len(in_front) == 1 or self._shortest.nullable.issuperset(sides[n].pending):
                    yield from self._upwards(pair, (n,))

    def _upwards(
        self, pair: _Pair, rising: tuple[int, ...]
    ) -> Iterator[tuple[_Move, float, _Pair]]:
        states_of: dict[int, list[int]] = {}
        for state in sorted(pair.states):
            for parent in self._paths.parents(state, pair.sides[rising[0]].item):
                states_of.setdefault(parent, []).append(state)
        for parent, states in states_of.items():
            sides = tuple(
                _Side(parent, side.pending + self._rest(parent + 1)) if n in rising else side
                for n, side in enumerate(pair.sides)
            )
            if self._can_agree(sides, pair.lookahead):
                yield (
                    _Move("up", rising, parent),
                    0,
                    _Pair(frozenset(states), sides, pair.lookahead),
                )

    def _rightwards(self, pair: _Pair) -> Iterator[tuple[_Move, float, _Pair]]:
        one, other = (side.pending[0] for side in pair.sides)
        can_read = one == other and pair.lookahead in (None, one)
        if can_read:
            sides = tuple(_Side(item, pending[1:]) for item, pending in pair.sides)
            yield _Move("read"), self._shortest.length_of([one]), _Pair(pair.states, sides, None)
        for n, (item, pending) in enumerate(pair.sides):
            for initial in self._coding.initial.get(pending[0], ()):
                grown = _Side(item, self._rest(initial) + pending[1:])
                sides = (grown, pair.sides[1]) if n == 0 else (pair.sides[0], grown)
                if self._can_agree(sides, pair.lookahead):
                    # Expanding what could be read is seldom needed, so it waits.
                    yield _Move("expand", (n,), initial), can_read, pair._replace(sides=sides)

    def _can_agree(self, sides: tuple[_Side, ...], lookahead: str | None) -> bool:
        nullable = self._shortest.nullable
        common: Bits = -1 if lookahead is None else self._first[lookahead]
        for _item, pending in sides:
            if not nullable.issuperset(pending):
                first = 0
                for corner in left_corners(pending, nullable):
                    first |= self._first[corner]
                common &= first
        return bool(common)

    def _replay(self, item: int, side: int, history: _History) -> Example:
        moves = []
        while history:
            move, history = history
            moves += [move] * (side in move.sides)
        coding = self._coding
        root = conflict = _Growing("").expand(coding.production[item])
        pending = deque(root.children[coding.dot[item] :])
        for kind, _sides, coded in reversed(moves):
            if kind == "read":
                pending.popleft()
            elif kind == "expand":
                pending.extendleft(
                    reversed(pending.popleft().expand(coding.production[coded]).children)
                )
            elif kind == "up":
                parent = _Growing("").expand(coding.production[coded])
                parent.children[coding.dot[coded]] = root
                pending += parent.children[coding.dot[coded] + 1 :]
                root = parent
        trees = {node: self._shortest.tree[node.symbol] for node in pending}  # these vanish
        nodes = [root]
        for node in nodes:
            nodes += node.children
        for node in reversed(nodes):
            children = tuple(map(trees.__getitem__, node.children))
            trees.setdefault(node, Tree(node.symbol, node.production, children))
        return Example(trees[root], trees[conflict], coding.dot[item])


@dataclass(eq=False)
class _Growing:
    symbol: str
    production: Production | None = None
    children: list["_Growing"] = field(default_factory=list)

    def expand(self, production: Production) -> "_Growing":
        self.symbol, self.production = production.head, production
        self.children = list(map(_Growing, production.body))
        return self
