"""What a conflict is made of, and the derivations that show how a parser comes to it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..limits import Budget
from ..ll.table import LLConflict
from ..lr.items import Item
from ..lr.table import LRConflict
from ..methods import Method
from .examples import Example, Paths, example_at
from .unify import Unifier

_SHARE = 8
"""Several conflicts are explained at once, so each gets this fraction of the search steps."""


@dataclass(frozen=True)
class Counterexample:
    items: tuple[Item, ...]
    """Two that compete. For a top-down parser, the dot is in front."""
    examples: tuple[Example | None, ...]
    """One for each item, unless no sentence uses it or the search gave up."""
    possible: tuple[bool, ...]
    """For each item, False if it is proved that the lookahead never comes there."""
    unifying: bool = False
    """Whether the two trees have the same leaves, which proves the grammar ambiguous."""


def counterexample(
    analysis: Analysis, method: Method, conflict: LLConflict | LRConflict
) -> Counterexample:
    coding, budget = analysis.coding, Budget(analysis.limits, _SHARE)
    if isinstance(conflict, LLConflict):
        state, paths = 0, Paths(coding)
        pairs = list(
            combinations((coding.encode(Item(each, 0)) for each in conflict.productions), 2)
        )
    else:
        state, paths = conflict.state, Paths(coding, analysis.automaton(method))
        pairs = list(_competing(analysis, method, conflict))
    examples, possible = _apart(analysis, method, paths, state, pairs[0], conflict.lookahead)
    if not analysis.remembered(table_without_conflicts):
        unifier = Unifier(paths, analysis.shortest, analysis.sets, method is Method.LL1)
        for pair in pairs[not all(possible) :][:4]:
            with suppress(LimitError):
                share = budget if len(pairs) == 1 else Budget(analysis.limits, _SHARE * 2)
                if found := unifier.search(state, pair, conflict.lookahead, share):
                    return Counterexample(
                        tuple(map(coding.decode, pair)), found, (True, True), True
                    )
    return Counterexample(tuple(map(coding.decode, pairs[0])), examples, possible)


def table_without_conflicts(analysis: Analysis) -> Method | None:
    """The weakest LR method that takes the grammar, which is then unambiguous."""
    with suppress(LimitError):
        for method in (Method.LR0, Method.SLR1, Method.LALR1):
            if analysis.belongs_to(method):
                return method
        # Merging states brings no shift/reduce conflict, so one of those is also in LR(1).
        conflicts = analysis.lr_table(Method.LALR1, precedence=False).conflicts
        if not any(each.is_shift_reduce for each in conflicts) or analysis.properties.unproductive:
            return Method.LR1 if analysis.belongs_to(Method.LR1) else None
    return None


def _competing(
    analysis: Analysis, method: Method, conflict: LRConflict
) -> Iterator[tuple[int, int]]:
    """Pairs of items that call for different actions. The second of each is a reduction."""
    items = [
        each for each in analysis.automaton(method)[conflict.state].items if conflict.involves(each)
    ]
    items.sort(
        key=lambda item: (
            item.next_symbol is None,
            item.next_symbol is None and item.production.number,
        )
    )
    for one, other in combinations(items, 2):
        if other.next_symbol is None:
            yield analysis.coding.encode(one), analysis.coding.encode(other)


def _apart(
    analysis: Analysis,
    method: Method,
    paths: Paths,
    state: int,
    items: tuple[int, int],
    lookahead: str,
) -> tuple[tuple[Example | None, ...], tuple[bool, ...]]:
    """An example for each item, after the same prefix where that can be."""
    budget, shortest = Budget(analysis.limits, _SHARE), analysis.shortest
    examples: list[Example | None] = [None, None]
    possible = [True, True]
    with suppress(LimitError):
        for n in (1, 0):
            if (other := examples[1]) and method is not Method.LL1:
                automaton, path = analysis.automaton(method), [0]
                for symbol in other.halves[0]:
                    path.append(automaton.transitions[path[-1]][symbol])
                along = Paths(analysis.coding, automaton, path)
                examples[n] = example_at(
                    along, shortest, len(path) - 1, items[n], lookahead, budget
                )
            examples[n] = examples[n] or example_at(
                paths, shortest, state, items[n], lookahead, budget
            )
            if not examples[n]:
                possible[n] = False
                examples[n] = example_at(paths, shortest, state, items[n], None, budget)
    return tuple(examples), tuple(possible)
