"""All the parse trees of an input, shared in one graph, however many they are."""

from collections.abc import Iterator
from functools import cached_property
from heapq import heappop, heappush
from itertools import count
from math import inf, prod
from typing import TypeAlias

from ..grammar import Production
from ..limits import Budget, Limits
from ..relations import components, least_costs
from ..trees import Tree, tree_of
from .earley import Chart

_Node = tuple[str | int, int, int]
"""A nonterminal, or the part of a coded item before its dot, over a span of the input."""
_Nodes: TypeAlias = "tuple[_Node, _Nodes] | None"
"""A linked list, so that partial trees share what they have in common."""


class Forest:
    def __init__(self, chart: Chart, limits: Limits) -> None:
        self.chart = chart
        self._limits = limits
        self._root: _Node = (chart.coding.accepting, 0, len(chart.tokens))

    @property
    def accepted(self) -> bool:
        return self.chart.accepted

    @property
    def ambiguous(self) -> bool:
        return self.count > 1

    @cached_property
    def count(self) -> int | float:
        """The number of trees: `math.inf` when a cycle A ⇒⁺ A can be used."""
        if not self.accepted:
            return 0
        ways = self._ways
        trees: dict[_Node, int] = {}
        uses = {node: [part for parts in ways[node] for part in parts] for node in ways}
        for node, *others in components(uses):
            if others:
                return inf
            trees[node] = sum(prod(trees[part] for part in parts) for parts in ways[node])
        return trees[self._root]

    def trees(self) -> Iterator[Tree]:
        """Each tree once, those with the fewest productions first.

        Among equals, the earlier production wins, and then the longer left part. This is A*
        search on partial trees. Their least completion is known exactly, so no step is wasted.
        """
        if not self.accepted:
            return
        ways = self._ways
        rules = [(node, int(_is_symbol(node)), parts) for node in ways for parts in ways[node]]
        least = {node: cost for node, (cost, _rule) in least_costs(rules).items()}
        budget, newest_first = Budget(self._limits), count(-1, -1)
        queue: list[tuple[int, int, _Nodes, _Nodes]] = [(0, 0, (self._root, None), None)]
        while queue:
            excess, _order, pending, visited = heappop(queue)
            if pending is None:
                yield self._tree(visited)
                continue
            node, rest = pending
            budget.spend(3 * len(ways[node]))
            for parts in reversed(ways[node]):
                extra = _is_symbol(node) + sum(least[part] for part in parts) - least[node]
                pending = rest
                for part in reversed(parts):
                    pending = part, pending
                heappush(queue, (excess + extra, next(newest_first), pending, (node, visited)))

    def _tree(self, visited: _Nodes) -> Tree:
        coding = self.chart.coding
        leftmost: list[Production] = []
        while visited:
            (label, _start, _end), visited = visited
            if isinstance(label, int) and label in self._whole_bodies:
                leftmost.append(coding.production[label])
        if leftmost[-1].head != coding.grammar.start:  # the added S' → S is no part of a tree
            leftmost.pop()
        return tree_of(coding.grammar, leftmost[::-1])

    @cached_property
    def _whole_bodies(self) -> set[int]:
        coding = self.chart.coding
        return {coding.accepting, *coding.completed(range(len(coding.dot)))}

    @cached_property
    def _ways(self) -> dict[_Node, list[tuple[_Node, ...]]]:
        """For each node that some tree uses, the ways to build it from parts."""
        ways: dict[_Node, list[tuple[_Node, ...]]] = {}
        pending, budget = [self._root], Budget(self._limits)
        while pending:
            node = pending.pop()
            if node not in ways:
                ways[node] = list(self._split(*node))
                budget.spend(4 * len(ways[node]))
                pending += (part for parts in ways[node] for part in parts)
        return ways

    def _split(self, label: str | int, start: int, end: int) -> Iterator[tuple[_Node, ...]]:
        coding, column = self.chart.coding, self.chart.columns[end]
        if isinstance(label, str):
            for initial in coding.initial[label]:
                complete = initial + len(coding.production[initial].body)
                if (complete, start) in column:
                    yield ((complete, start, end),)
        elif coding.dot[label] == 0:
            yield ()
        else:
            symbol = coding.next_symbol[label - 1]
            for middle in sorted(column[label, start], reverse=True):
                before = (label - 1, start, middle)
                yield (before, (symbol, middle, end)) if symbol in coding.initial else (before,)


def _is_symbol(node: _Node) -> bool:
    return isinstance(node[0], str)
