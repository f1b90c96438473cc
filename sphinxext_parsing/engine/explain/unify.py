"""One string with two trees that part at a given conflict.

The idea is Isradisaikul and Myers's ("Finding counterexamples from parsing conflicts", 2015): grow
both derivations outwards from the conflict, over the same symbols, until they meet in one
nonterminal.
"""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import combinations
from math import inf

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..grammar import Production
from ..limits import Budget
from ..ll.table import LLConflict
from ..lr.items import Item
from ..lr.table import LRConflict
from ..methods import Method
from ..trees import Tree
from .examples import Example
from .sides import Move, Sides

Conflict = LLConflict | LRConflict
Rivals = tuple[int, int]
"""Two coded items that call for different actions."""
MOST_RIVALS = 4
"""The pairs that are tried for one conflict."""

_A_TOKEN = 10
"""A move costs 1. Short examples come first, but a long chain of productions must not be put off
for ever."""
_STEPS_A_PAIR = 5
_STEPS_A_TURN = 15_000


def rivals(analysis: Analysis, method: Method, conflict: Conflict) -> list[Rivals]:
    """For a bottom-up parser, the second of each pair is a reduction."""
    coding = analysis.coding
    if isinstance(conflict, LLConflict):
        return list(combinations((coding.encode(Item(p, 0)) for p in conflict.productions), 2))
    automaton = analysis.automaton(method)
    coded = (*automaton.kernels[conflict.state], *automaton.added[conflict.state])
    items = [each for each in coded if conflict.involves(coding.decode(each))]
    shifts = [each for each in items if coding.next_symbol[each]]
    reductions = sorted(each for each in items if not coding.next_symbol[each])
    return [
        pair for pair in combinations(shifts + reductions, 2) if not coding.next_symbol[pair[1]]
    ]


def unify(
    analysis: Analysis, method: Method, tried: Mapping[Conflict, Sequence[Rivals]], budget: Budget
) -> Iterator[tuple[Conflict, tuple[Example, Example] | None]]:
    """Each conflict as it is settled, with its two trees or with None if there are none.

    The conflicts take turns, so the steps that an easy one leaves go to the hard ones. Those that
    are still open when the steps run out are left out.
    """
    sides = Sides(analysis, method, budget)
    with suppress(LimitError):
        turns = deque(
            (
                conflict,
                deque(
                    _Search(analysis, sides, conflict, items, is_greedy)
                    for is_greedy in (False, True)
                    for items in pairs[:MOST_RIVALS]
                ),
            )
            for conflict, pairs in tried.items()
        )
        while turns:
            conflict, searches = turns.popleft()
            search = searches.popleft()
            found = search.take_turn(budget)
            if search.goes_on:
                searches.append(search)
            if found or not searches:
                yield conflict, found
            else:
                turns.append((conflict, searches))


class _Search:
    """A* search. A plain one finds a shortest example, but it is worth only one turn. A greedy
    one prefers sides that have the same symbols left to read, and needs far fewer steps."""

    def __init__(
        self, analysis: Analysis, sides: Sides, conflict: Conflict, items: Rivals, is_greedy: bool
    ) -> None:
        self._analysis, self._sides, self._items = analysis, sides, items
        self._a_mismatch = _A_TOKEN * is_greedy
        state = conflict.state if isinstance(conflict, LRConflict) else 0
        start = sides.start(state, items, conflict.lookahead)
        self._seen = {start}
        # Pairs go by number: with an object for each link, collecting garbage takes half the time.
        self._queue: list[tuple[float, int, float]] = [(0, 0, 0)]
        self._pairs, self._sources, self._moves = [start], [0], [Move("back")]

    @property
    def goes_on(self) -> bool:
        return bool(self._a_mismatch and self._queue)

    def take_turn(self, budget: Budget) -> tuple[Example, Example] | None:
        queue, seen, end = self._queue, self._seen, budget.spent + _STEPS_A_TURN
        while queue and budget.spent < end:
            _estimate, number, cost = heappop(queue)
            pair = self._pairs[number]
            if self._sides.have_met(pair):
                found = self._replay(0, number), self._replay(1, number)
                if found[0].tree != found[1].tree:
                    return found
            successors = self._sides.successors(pair)
            budget.spend(_STEPS_A_PAIR * (1 + len(successors)))
            for move, tokens, after in successors:
                if after not in seen:
                    seen.add(after)
                    _states, one, other, _lookahead = after
                    total = cost + 1 + tokens * _A_TOKEN
                    estimate = total + max(one.needed, other.needed) * _A_TOKEN
                    estimate += (one.bag ^ other.bag).bit_count() * self._a_mismatch
                    if estimate < inf:
                        heappush(queue, (estimate, len(self._pairs), total))
                        self._pairs.append(after)
                        self._sources.append(number)
                        self._moves.append(move)
        return None

    def _replay(self, side: int, number: int) -> Example:
        moves = []
        while number:
            move, number = self._moves[number], self._sources[number]
            moves += [move] * (side in move.sides)
        coding, item = self._analysis.coding, self._items[side]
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
        trees = {
            node: self._analysis.shortest.tree[node.symbol] for node in pending
        }  # these vanish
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
