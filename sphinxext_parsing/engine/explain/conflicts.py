"""What a conflict is made of, and the derivations that show how a parser comes to it."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..general.shortest import Shortest
from ..grammar import Production, Symbols
from ..limits import Budget
from ..ll.table import LLConflict
from ..lr.automaton import merged_states
from ..lr.items import Item
from ..lr.table import LRConflict
from ..methods import Method
from ..relations import reached_from
from ..trees import Tree
from .ambiguity import deterministic_class
from .examples import Example, Paths, example_at
from .unify import MOST_RIVALS, Conflict, Rivals, rivals, unify

_SHARE = 8
"""Several conflicts are explained at once, so a search for one example gets this fraction."""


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


def counterexamples(
    analysis: Analysis, method: Method, conflicts: tuple[Conflict, ...]
) -> list[Counterexample]:
    """One for each conflict, from one search for strings with two trees."""
    pairs, tried = {}, {}
    for conflict in conflicts:
        exact: Conflict | None = conflict
        if isinstance(conflict, LRConflict):
            exact = with_exact_lookaheads(analysis, method, conflict)
        pairs[conflict] = rivals(analysis, method, exact or conflict)
        if exact and may_unify(analysis, conflict):
            tried[conflict] = pairs[conflict]
    budget = Budget(analysis.limits, share=10 / (len(tried) + 2))  # seven tenths for the usual five
    settled = dict(unify(analysis, method, tried, budget)) if tried else {}

    def witness(conflict: Conflict) -> Counterexample:
        if found := settled.get(conflict):
            return Counterexample(tuple(each.item for each in found), found, (True, True), True)
        apart = _apart(analysis, method, conflict, pairs[conflict][0])
        if conflict in tried and (conflict not in settled or tried[conflict][MOST_RIVALS:]):
            apart = replace(apart, gave_up=True)
        if isinstance(conflict, LLConflict):
            return _in_one_context(analysis.shortest, apart, conflict.lookahead)
        return _after_one_prefix(analysis, method, conflict, apart)

    return list(map(witness, conflicts))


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


def may_unify(analysis: Analysis, conflict: Conflict) -> bool:
    """Two trees that differ in a node are also two runs of an LR parser, and in one of them the
    parting move is within that node, or within a left recursion around it."""
    if analysis.remembered(deterministic_class):
        return False
    if isinstance(conflict, LRConflict):
        return True
    with suppress(LimitError):
        contested, above = analysis.remembered(_contested_productions)
        return any(
            each in contested or above.intersection(each.body) for each in conflict.productions
        )
    return True


def _contested_productions(analysis: Analysis) -> tuple[set[Production], set[str]]:
    """Those with a part in an LALR(1) conflict, and the nonterminals whose trees can use one."""
    contested = analysis.lr_table(Method.LALR1, precedence=False).contested_productions()
    users: dict[str, list[str]] = defaultdict(list, {"": [each.head for each in contested]})
    for production in analysis.grammar.productions:
        for symbol in production.body:
            users[symbol].append(production.head)
    return contested, set(reached_from(users, ""))


def _apart(analysis: Analysis, method: Method, conflict: Conflict, items: Rivals) -> Counterexample:
    """The shortest example for each item, whatever the other's."""
    state, lookahead = 0, conflict.lookahead
    if isinstance(conflict, LRConflict):
        state, paths = conflict.state, Paths(analysis.coding, analysis.automaton(method))
    else:
        paths = Paths(analysis.coding)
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
