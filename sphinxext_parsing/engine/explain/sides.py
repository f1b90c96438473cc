"""Two derivations that grow outwards from a conflict, over the same symbols, and their moves.

Each side is an item, and the symbols that it still has to read after the conflict.
"""

from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Literal, NamedTuple

from ..analysis import Analysis
from ..grammar import END, Symbols
from ..limits import Budget
from ..lr.items import Bits
from ..methods import Method
from ..sets import left_corners
from .examples import Paths

_STEPS_A_SIDE = 12


@dataclass(eq=False, slots=True)
class Side:
    """Many pairs have a side in common, so each is made once, with what is known of it."""

    item: int
    pending: Symbols
    needed: float
    """The fewest tokens that it takes to finish, on the left and on the right."""
    ahead: Bits
    """What it can read next, here or further up."""
    bag: int
    """A bit for each pending symbol. A repeated one has another bit each time."""
    expansions: list[tuple[int, "Side"]] | None = None


class Move(NamedTuple):
    kind: Literal["back", "up", "expand", "read"]
    sides: tuple[int, ...] = (0, 1)
    item: int = 0


States = frozenset[int]
"""Those that the parser can be in, at the left end of what has been grown."""
Pair = tuple[States, Side, Side, str | None]
"""The last is the lookahead, until it has been read."""
_Successors = list[tuple[Move, float, Pair]]
"""Each with the tokens that its move adds."""


class Sides:
    """The searches of one result share this, and so all that any of them has worked out."""

    def __init__(self, analysis: Analysis, method: Method, budget: Budget) -> None:
        self._coding = coding = analysis.coding
        self._shortest, self._budget = analysis.shortest, budget
        self._top_down = method is Method.LL1
        self._paths = Paths(coding, None if self._top_down else analysis.automaton(method))
        first, follow = analysis.sets.first, analysis.sets.follow
        self._first = coding.bit | {head: coding.bits(each) for head, each in first.items()}
        self._follow = {head: coding.bits(each) for head, each in follow.items()}
        self._bit = {symbol: 1 << n for n, symbol in enumerate(self._first)}
        self._side, self._move = cache(self._new_side), cache(Move)
        self._earlier, self._parents = cache(self._states_before), cache(self._items_above)
        self._corners = cache(self._left_corners)

    def start(self, state: int, items: tuple[int, int], lookahead: str) -> Pair:
        one, other = (self._side(each, self._coding.rest(each)) for each in items)
        return frozenset({state}), one, other, lookahead

    def have_met(self, pair: Pair) -> bool:
        coding, (_states, one, other, lookahead) = self._coding, pair
        if one.needed or other.needed or coding.dot[one.item] or coding.dot[other.item]:
            return False
        head = coding.production[one.item].head
        return (
            head == coding.production[other.item].head
            and head in self._shortest.contexts
            and (lookahead is None or (lookahead == END and one.item == 0))
        )

    def successors(self, pair: Pair) -> _Successors:
        _states, one, other, lookahead = pair
        wanted = self._first[lookahead] if lookahead else -1
        if one.pending and other.pending:
            return self._rightwards(pair, wanted)
        if self._coding.dot[one.item] and self._coding.dot[other.item]:
            return self._leftwards(pair)
        return self._upwards(pair, wanted)

    def _leftwards(self, pair: Pair) -> _Successors:
        states, one, other, lookahead = pair
        one, other = (self._side(each.item - 1, each.pending) for each in (one, other))
        tokens = self._shortest.length.get(self._coding.next_symbol[one.item] or "", inf)
        return [(self._move("back"), tokens, (self._earlier(states), one, other, lookahead))]

    def _upwards(self, pair: Pair, wanted: Bits) -> _Successors:
        coding, (states, *sides, lookahead) = self._coding, pair
        successors: _Successors = []
        for rising in self._rising(sides):
            parents = self._parents(states, coding.production[sides[rising[0]].item].head)
            self._budget.spend(2 * len(parents))
            for parent, above, rest in parents:
                one, other = sides
                if 0 in rising:
                    one = self._side(parent, one.pending + rest)
                if 1 in rising:
                    other = self._side(parent, other.pending + rest)
                if wanted & one.ahead & other.ahead:
                    move = self._move("up", rising, parent)
                    successors.append((move, 0, (above, one, other, lookahead)))
        return successors

    def _rising(self, sides: list[Side]) -> list[tuple[int, ...]]:
        """Two top-down parses share all that is above the conflict, so they go up together."""
        if self._top_down:
            return [(0, 1)]
        in_front = [n for n in (0, 1) if not self._coding.dot[sides[n].item]]
        vanishes = self._shortest.nullable.issuperset
        return [(n,) for n in in_front if len(in_front) == 1 or vanishes(sides[n].pending)]

    def _rightwards(self, pair: Pair, wanted: Bits) -> _Successors:
        """The order of expansions makes no difference. So the first side chooses the symbol to
        read, and only then does the second make its way to that one."""
        states, one, other, lookahead = pair
        symbol, rival = one.pending[0], other.pending[0]
        is_readable = lookahead in (None, symbol)
        can_read = is_readable and symbol == rival
        successors: _Successors = []
        if can_read:
            read = self._side(one.item, one.pending[1:]), self._side(other.item, other.pending[1:])
            if read[0].ahead & read[1].ahead:
                tokens = self._shortest.length.get(symbol, inf)
                successors.append((self._move("read"), tokens, (states, *read, None)))
        # Expanding what could be read is seldom needed, so it costs a token.
        for initial, grown in self._expansions(one):
            if wanted & grown.ahead & other.ahead:
                move = self._move("expand", (0,), initial)
                successors.append((move, can_read, (states, grown, other, lookahead)))
        if rival in self._shortest.nullable or (is_readable and symbol in self._corners(rival)):
            for initial, grown in self._expansions(other):
                if wanted & one.ahead & grown.ahead:
                    move = self._move("expand", (1,), initial)
                    successors.append((move, can_read, (states, one, grown, lookahead)))
        return successors

    def _new_side(self, item: int, pending: Symbols) -> Side:
        self._budget.spend(_STEPS_A_SIDE + 2 * len(pending))
        production, nullable = self._coding.production[item], self._shortest.nullable
        needed = self._shortest.length_of(production.body[: self._coding.dot[item]] + pending)
        ahead = bag = 0
        for corner in left_corners(pending, nullable):
            ahead |= self._first[corner]
        if nullable.issuperset(pending):
            ahead |= self._follow.get(production.head, 0) | self._first[END]
        bits: dict[str, int] = {}
        for symbol in pending:
            bits[symbol] = bits[symbol] << len(self._bit) if symbol in bits else self._bit[symbol]
            bag |= bits[symbol]
        return Side(item, pending, needed, ahead, bag)

    def _expansions(self, side: Side) -> list[tuple[int, Side]]:
        if side.expansions is None:
            side.expansions = [
                (initial, self._side(side.item, self._coding.rest(initial) + side.pending[1:]))
                for initial in self._coding.initial.get(side.pending[0], ())
            ]
        if side.expansions[8:]:  # a few are paid for with the pair
            self._budget.spend(len(side.expansions) // 8)
        return side.expansions

    def _left_corners(self, symbol: str) -> set[str]:
        """The symbols that can come first in what it derives, in one step or more."""
        coding, heads = self._coding, [symbol]
        corners: set[str] = set()
        for head in heads:
            for initial in coding.initial.get(head, ()):
                self._budget.spend(2)
                new = set(left_corners(coding.rest(initial), coding.nullable)) - corners
                corners |= new
                heads += new
        return corners

    def _states_before(self, states: States) -> States:
        earlier = frozenset().union(*map(self._paths.before, states))
        self._budget.spend(len(earlier) // 4)
        return earlier

    def _items_above(self, states: States, head: str) -> list[tuple[int, States, Symbols]]:
        """Each item that waits for the head, the states in which it does, and what follows."""
        states_of: dict[int, list[int]] = {}
        for state in sorted(states):
            parents = self._paths.waiting(state, head)
            self._budget.spend(2 + len(parents) // 2)
            for parent in parents:
                states_of.setdefault(parent, []).append(state)
        rest = self._coding.rest
        return [(parent, frozenset(each), rest(parent + 1)) for parent, each in states_of.items()]
