"""Graph algorithms that the analyses share. None recurses, so no grammar is too deep."""

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)
Value = TypeVar("Value", int, frozenset[str])


def components(relation: Mapping[Node, Sequence[Node]]) -> Iterator[list[Node]]:
    """Tarjan's strongly connected components, each after all those that it leads to."""
    finished = len(relation) + 1
    low: dict[Node, int] = {}
    stack: list[Node] = []
    for root in relation:
        if root in low:
            continue
        low[root] = 0
        stack.append(root)
        path = [(root, 0, iter(relation[root]))]
        while path:
            node, depth, successors = path[-1]
            for successor in successors:
                if successor not in low:
                    low[successor] = len(stack)
                    path.append((successor, len(stack), iter(relation[successor])))
                    stack.append(successor)
                    break
                if low[successor] < low[node]:
                    low[node] = low[successor]
            else:
                path.pop()
                if low[node] == depth:
                    component = stack[depth:]
                    del stack[depth:]
                    for member in component:
                        low[member] = finished
                    yield component
                elif low[node] < low[parent := path[-1][0]]:
                    low[parent] = low[node]


def digraph(
    relation: Mapping[Node, Sequence[Node]], initial: Mapping[Node, Value]
) -> dict[Node, Value]:
    """The least sets F with F(x) ⊇ initial(x), and F(x) ⊇ F(y) whenever x relates to y.

    This is the Digraph procedure of DeRemer and Pennello (1982). The members of a cycle all
    have the same set, so one pass over the components reaches the fixed point.
    """
    sets = dict(initial)
    for component in components(relation) if any(relation.values()) else ():
        union = sets[component[0]]
        for member in component:
            for successor in relation[member]:
                union |= sets[successor]
        for member in component:
            sets[member] = union
    return sets


def reached_from(relation: Mapping[Node, Iterable[Node]], root: Node) -> dict[Node, Node]:
    """The nodes reached in one step or more, each with the node before it on a shortest path."""
    before: dict[Node, Node] = {}
    queue = deque([root])
    while queue:
        node = queue.popleft()
        for successor in relation[node]:
            if successor not in before:
                before[successor] = node
                queue.append(successor)
    return before


def cycles(relation: Mapping[Node, Sequence[Node]]) -> list[list[Node]]:
    """The components that hold a cycle. They and their members keep the relation's order."""
    order = {node: index for index, node in enumerate(relation)}
    found = [
        sorted(component, key=order.__getitem__)
        for component in components(relation)
        if len(component) > 1 or component[0] in relation[component[0]]
    ]
    return sorted(found, key=lambda component: order[component[0]])


def shortest_cycle(relation: Mapping[Node, Sequence[Node]], node: Node) -> tuple[Node, ...]:
    """A shortest path from a node on a cycle back to itself, with both ends."""
    before = reached_from(relation, node)
    path = [node, before[node]]
    while path[-1] != node:
        path.append(before[path[-1]])
    return tuple(reversed(path))


def least_costs(rules: Sequence[tuple[Node, int, Sequence[Node]]]) -> dict[Node, tuple[int, int]]:
    """The least cost of each node that can be built, and the index of a rule that gives it.

    A rule (node, cost, parts) builds its node for its own cost plus that of its parts. This is
    Knuth's generalisation of Dijkstra's algorithm (1977): a rule is ready once its parts are.
    """
    missing = [len(parts) for _node, _cost, parts in rules]
    total = [cost for _node, cost, _parts in rules]
    users: dict[Node, list[int]] = {}
    for index, (_node, _cost, parts) in enumerate(rules):
        for part in parts:
            users.setdefault(part, []).append(index)
    ready = sorted((total[index], index) for index, count in enumerate(missing) if not count)
    least: dict[Node, tuple[int, int]] = {}
    while ready:
        cost, index = heappop(ready)
        node = rules[index][0]
        if node in least:
            continue
        least[node] = cost, index
        for user in users.get(node, ()):
            total[user] += cost
            missing[user] -= 1
            if not missing[user]:
                heappush(ready, (total[user], user))
    return least
