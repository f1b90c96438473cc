"""The first arrow into each state. Together they make a forest, which a grid can always draw."""

from typing import NamedTuple

from .plan import Sketch


class Forest(NamedTuple):
    """Moves go by their index in the sketch."""

    roots: list[int]
    order: list[int]
    """The states, each before its children."""
    branches: list[list[int]]
    """For each state, the moves that reach its children."""
    others: list[list[int]]
    """For each state, the rest of its moves."""


def first_arrows(sketch: Sketch) -> Forest:
    """Breadth first, which is how the constructions find their states."""
    states = range(len(sketch.sizes))
    leaving: list[list[int]] = [[] for _state in states]
    for index, move in enumerate(sketch.moves):
        leaving[move.source].append(index)
    forest = Forest([], [], [[] for _state in states], [[] for _state in states])
    found: set[int] = set()
    for root in (state for state in states if state not in found):
        found.add(root)
        queue = [root]
        for state in queue:
            for index in leaving[state]:
                if (target := sketch.moves[index].target) in found:
                    forest.others[state].append(index)
                else:
                    forest.branches[state].append(index)
                    found.add(target)
                    queue.append(target)
        forest.roots.append(root)
        forest.order.extend(queue)
    return forest
