"""A shortest derivation in which a parser stands at an item and sees a lookahead.

The search walks backwards from the item to the start rule: over the symbol before the dot or, with
the dot in front, up to an item that predicted this one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from heapq import heappop, heappush
from math import inf

from ..general.shortest import Shortest
from ..grammar import END, Symbols
from ..limits import Budget
from ..lr.automaton import Automaton
from ..lr.items import Coding, Item
from ..trees import Tree


@dataclass(frozen=True)
class Example:
    """A partial tree, in which the parser stands before child number `dot` of `node`."""

    tree: Tree
    node: Tree
    dot: int

    @property
    def item(self) -> Item:
        assert self.node.production
        return Item(self.node.production, self.dot)

    @cached_property
    def halves(self) -> tuple[Symbols, Symbols]:
        """The leaves before the dot, and those after it."""
        leaves, position = self.tree.leaves, 0
        for each in self.tree.nodes():
            if each is self.node:
                break
            position += not each.production
        position += sum(len(child.leaves) for child in self.node.children[: self.dot])
        return leaves[:position], leaves[position:]

    def with_node(self, node: Tree) -> "Example":
        """The same surroundings, for another production of the node's symbol."""
        rebuilt = {id(self.node): node}
        for each in reversed(list(self.tree.nodes())):
            if any(id(child) in rebuilt for child in each.children):
                children = tuple(rebuilt.get(id(child), child) for child in each.children)
                rebuilt[id(each)] = replace(each, children=children)
        return Example(rebuilt[id(self.tree)], node, self.dot)


class Paths:
    """The ways back from an item. With no automaton, as for a top-down parser, all are open."""

    def __init__(
        self, coding: Coding, automaton: Automaton | None = None, along: Sequence[int] = ()
    ) -> None:
        """With `along`, only that path of states is open, and each is known by its place."""
        self.coding, self._automaton, self._along = coding, automaton, along
        self._waiting: dict[str | None, list[int]] = {}
        for item, symbol in enumerate(() if automaton else coding.next_symbol):
            self._waiting.setdefault(symbol, []).append(item)

    def before(self, state: int) -> Sequence[int]:
        if self._along:
            return range(state)[-1:]
        return self._automaton.predecessors[state] if self._automaton else (state,)

    def waiting(self, state: int, head: str) -> Sequence[int]:
        if not self._automaton:
            return self._waiting.get(head, ())
        return self._automaton.waiting(self._along[state] if self._along else state, head)


_Place = tuple[int, int, bool]
"""A state, an item, and whether the lookahead has yet to appear after the dot."""


def example_at(
    paths: Paths, shortest: Shortest, state: int, item: int, lookahead: str | None, budget: Budget
) -> Example | None:
    """None if no sentence has that lookahead there. With no lookahead, anything may follow."""
    coding = paths.coding
    queue: list[tuple[float, int, _Place, _Place | None, list[Tree] | None]] = []
    reached: dict[_Place, tuple[_Place | None, list[Tree] | None]] = {}
    least: dict[_Place, float] = {}
    risen: set[tuple[int, str, bool]] = set()

    def offer(cost: float, place: _Place, source: _Place | None, rest: list[Tree] | None) -> None:
        budget.spend()
        if cost < least.get(place, inf):
            budget.spend(3)
            least[place] = cost
            heappush(queue, (cost, budget.spent, place, source, rest))

    @cache
    def endings(coded: int, is_waiting: bool) -> list[tuple[float, bool, list[Tree]]]:
        """The rest of the item's body either supplies the lookahead, or vanishes before it."""
        rest = coding.rest(coded)
        if not (is_waiting and lookahead):
            return [(shortest.length_of(rest), False, list(map(Tree, rest)))]
        ways = []
        if grown := shortest.beginning_with(lookahead, rest):
            length = shortest.length_of(leaf for each in grown for leaf in each.leaves)
            ways.append((length, False, grown))
        if shortest.nullable.issuperset(rest):
            ways.append((0, True, [shortest.tree[each] for each in rest]))
        return ways

    for tokens, is_waiting, trees in endings(item, True):
        offer(tokens, (state, item, is_waiting), None, trees)
    while queue:
        cost, _order, place, source, rest = heappop(queue)
        if place in reached:
            continue
        reached[place] = source, rest
        where, coded, is_waiting = place
        if coded == 0 and (not is_waiting or lookahead == END):
            return _example(coding, reached, place)
        head = coding.production[coded].head
        if coding.dot[coded]:
            cost += shortest.length.get(coding.next_symbol[coded - 1] or "", inf)
            for earlier in paths.before(where):
                offer(cost, (earlier, coded - 1, is_waiting), place, None)
        elif (where, head, is_waiting) not in risen:  # or a cheaper production has done so
            risen.add((where, head, is_waiting))
            parents = paths.waiting(where, head)
            budget.spend(len(parents) // 2)
            for parent in parents:
                for tokens, waits, trees in endings(parent + 1, is_waiting):
                    offer(cost + tokens, (where, parent, waits), place, trees)
    return None


def _example(
    coding: Coding, reached: dict[_Place, tuple[_Place | None, list[Tree] | None]], root: _Place
) -> Example:
    spine = []
    place: _Place | None = root
    while place:
        item = place[1]
        place, rest = reached[place]
        if rest is not None:
            spine.append((item, rest))
    trees: list[Tree] = []
    for item, rest in reversed(spine):
        production = coding.production[item]
        before = map(Tree, production.body[: coding.dot[item]])
        trees.append(Tree(production.head, production, (*before, *trees[-1:], *rest)))
    is_added = trees[-1].symbol != coding.grammar.start and len(trees) > 1
    return Example(trees[-1 - is_added], trees[0], coding.dot[spine[-1][0]])
