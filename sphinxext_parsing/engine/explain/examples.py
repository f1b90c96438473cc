"""A shortest derivation in which a parser stands at an item and sees a lookahead.

The search walks backwards from the item to the start rule: over the symbol before the dot or, with
the dot in front, up to an item that predicted this one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from heapq import heappop, heappush
from math import inf

from ..general.shortest import Shortest
from ..grammar import END, Symbols
from ..limits import Budget
from ..lr.automaton import Automaton
from ..lr.items import Coding
from ..trees import Tree


@dataclass(frozen=True)
class Example:
    """A partial tree, in which the parser stands before child number `dot` of `node`."""

    tree: Tree
    node: Tree
    dot: int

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

    def offer(cost: float, place: _Place, source: _Place | None, rest: list[Tree] | None) -> None:
        budget.spend(4)
        if cost < inf and place not in reached:
            heappush(queue, (cost, budget.spent, place, source, rest))

    def enter(cost: float, where: int, coded: int, skip: int, source: _Place | None) -> None:
        """The rest of the item's body either supplies the lookahead, or vanishes before it."""
        rest = coding.production[coded].body[coding.dot[coded] + skip :]
        if lookahead is None or (source and not source[2]):
            offer(
                cost + shortest.length_of(rest),
                (where, coded, False),
                source,
                list(map(Tree, rest)),
            )
            return
        if grown := shortest.beginning_with(lookahead, rest):
            length = shortest.length_of(leaf for each in grown for leaf in each.leaves)
            offer(cost + length, (where, coded, False), source, grown)
        if shortest.nullable.issuperset(rest):
            offer(cost, (where, coded, True), source, [shortest.tree[each] for each in rest])

    enter(0, state, item, 0, None)
    while queue:
        cost, _order, place, source, rest = heappop(queue)
        if place in reached:
            continue
        reached[place] = source, rest
        where, coded, is_waiting = place
        if coded == 0 and (not is_waiting or lookahead == END):
            return _example(coding, reached, place)
        if coding.dot[coded]:
            cost += shortest.length_of([coding.next_symbol[coded - 1] or ""])
            for earlier in paths.before(where):
                offer(cost, (earlier, coded - 1, is_waiting), place, None)
        else:
            for parent in paths.waiting(where, coding.production[coded].head):
                enter(cost, where, parent, 1, place)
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
