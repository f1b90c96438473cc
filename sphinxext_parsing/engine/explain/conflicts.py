"""What a conflict is made of, and the derivations that show how a parser comes to it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, combinations

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..general.shortest import Shortest
from ..grammar import Symbols
from ..limits import Budget
from ..ll.table import LLConflict
from ..lr.automaton import merged_states
from ..lr.items import Item
from ..lr.table import LRConflict
from ..methods import Method
from ..trees import Tree
from .examples import Example, Paths, example_at
from .unify import Unifier

_SHARE = 8
"""Several conflicts are explained at once, so each gets this fraction of the search steps."""


@dataclass(frozen=True)
class Counterexample:
    items: tuple[Item, ...]
    """Two that compete. For a top-down parser, the dot is in front."""
    examples: tuple[Example | None, ...]
    """One for each item, unless no sentence uses it or the search gave up. They have the same
    symbols before the dot, unless none were found that serve for both reductions."""
    possible: tuple[bool, ...]
    """For each item, False if it is proved that the lookahead never comes there."""
    unifying: bool = False
    """Whether the two trees have the same leaves, which proves the grammar ambiguous."""
    gave_up: bool = False
    """Whether a search ran out of steps. Then what is missing, an example or a string with two
    trees, may yet exist. Otherwise every way was tried."""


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
        pairs = list(
            _competing(
                analysis, method, with_exact_lookaheads(analysis, method, conflict) or conflict
            )
        )
    apart = _apart(analysis, paths, state, pairs[0], conflict.lookahead)
    if not analysis.remembered(table_without_conflicts):
        unifier = Unifier(paths, analysis.shortest, analysis.sets, method is Method.LL1)
        for pair in pairs[not all(apart.possible) :][:4]:
            try:
                share = budget if len(pairs) == 1 else Budget(analysis.limits, _SHARE * 2)
                if found := unifier.search(state, pair, conflict.lookahead, share):
                    return Counterexample(
                        tuple(map(coding.decode, pair)), found, (True, True), True
                    )
            except LimitError:
                apart = replace(apart, gave_up=True)
        if pairs[not all(apart.possible) :][4:]:
            apart = replace(apart, gave_up=True)
    if isinstance(conflict, LLConflict):
        return _in_one_context(analysis.shortest, apart, conflict.lookahead)
    return _after_one_prefix(analysis, method, conflict, apart)


def with_exact_lookaheads(
    analysis: Analysis, method: Method, conflict: LRConflict
) -> LRConflict | None:
    """What is left of a conflict, if anything, without the actions that no sentence calls for."""
    if method not in (Method.LR0, Method.SLR1):
        return conflict
    exact = analysis.lr_table(Method.LALR1, precedence=False).action(
        conflict.state, conflict.lookahead
    )
    actions = tuple(each for each in conflict.actions if each in exact)
    return replace(conflict, actions=actions) if actions[1:] else None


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
    analysis: Analysis, paths: Paths, state: int, items: tuple[int, int], lookahead: str
) -> Counterexample:
    """The shortest example for each item, whatever the other's."""
    budget, shortest = Budget(analysis.limits, _SHARE), analysis.shortest
    examples: list[Example | None] = [None, None]
    possible = [True, True]
    with suppress(LimitError):
        for n in (1, 0):
            examples[n] = example_at(paths, shortest, state, items[n], lookahead, budget)
            if not examples[n]:
                possible[n] = False
                examples[n] = example_at(paths, shortest, state, items[n], None, budget)
    decoded = tuple(map(analysis.coding.decode, items))
    return Counterexample(decoded, tuple(examples), tuple(possible), gave_up=budget.ran_out)


def _in_one_context(shortest: Shortest, apart: Counterexample, lookahead: str) -> Counterexample:
    """A body that begins with the lookahead does so anywhere, and one that vanishes needs it to
    follow. So the context of a body that vanishes serves for both."""
    if not all(apart.examples):
        return apart
    grown = [shortest.beginning_with(lookahead, each.production.body) for each in apart.items]
    host = min((0, 1), key=lambda n: (not apart.possible[n], grown[n] is not None))
    context, production = apart.examples[host], apart.items[1 - host].production
    assert context
    if apart.possible[1 - host]:
        children = grown[1 - host] or [shortest.tree[each] for each in production.body]
    else:
        children = list(map(Tree, production.body))
    guest = context.with_node(Tree(production.head, production, tuple(children)))
    return replace(apart, examples=(guest, context) if host else (context, guest))


def _after_one_prefix(
    analysis: Analysis, method: Method, conflict: LRConflict, apart: Counterexample
) -> Counterexample:
    """The examples stay apart if no prefix is found that serves for both items."""
    if not (other := apart.examples[1]):
        return apart
    budget, automaton = Budget(analysis.limits, _SHARE), analysis.automaton(method)
    coding, shortest = analysis.coding, analysis.shortest
    lookaheads = [conflict.lookahead if each else None for each in apart.possible]
    may_be_merged = all(apart.possible) and method is not Method.LR1
    merged = _lr1_prefixes(analysis, conflict, apart.items) if may_be_merged else ()
    try:
        for prefix in chain([other.halves[0]], merged):
            path = [0]
            for symbol in prefix:
                path.append(automaton.transitions[path[-1]][symbol])
            along = Paths(coding, automaton, path)
            examples = tuple(
                example_at(along, shortest, len(prefix), coding.encode(each), lookahead, budget)
                for each, lookahead in zip(apart.items, lookaheads, strict=True)
            )
            if all(examples):
                return replace(apart, examples=examples)
    except LimitError:
        return replace(apart, gave_up=True)
    return apart


def _lr1_prefixes(
    analysis: Analysis, conflict: LRConflict, items: tuple[Item, ...]
) -> Iterator[Symbols]:
    """One for each LR(1) state that was merged into the conflict's, and has both reductions."""
    table = analysis.lr_table(Method.LR1, precedence=False)
    for state in merged_states(analysis.automaton(), table.automaton)[conflict.state]:
        own = LRConflict(state, conflict.lookahead, table.action(state, conflict.lookahead))
        if own.actions and all(map(own.involves, items)):
            yield table.automaton.prefix(state)
