"""The conflicts that precedence leaves: which a parser can meet, and how Bison counts them."""

from collections.abc import Collection
from typing import NamedTuple

from ..analysis import Analysis
from ..first_k import NO_STRINGS, FirstK, Strings
from ..grammar import Grammar, Production
from ..limits import Budget
from ..lr.table import LRConflict, LRTable
from ..methods import Method


class Count(NamedTuple):
    shift_reduce: int
    reduce_reduce: int


def reachable_states(table: LRTable) -> Collection[int]:
    """A shift that lost to precedence may have been the only way into a state."""
    automaton = table.automaton
    if not table.unshifted:
        return range(len(automaton))
    states, reached = [0], {0}
    for state in states:
        moves = automaton.transitions[state]
        lost = automaton.coding.terminals(table.unshifted.get(state, 0))
        new = {*moves.values()} - {moves.get(each) for each in lost} - reached
        reached |= new
        states += new
    return reached


def reachable_conflicts(table: LRTable) -> list[LRConflict]:
    reachable = reachable_states(table) if table.conflicts else ()
    return [each for each in table.conflicts if each.state in reachable]


def count_as_bison(analysis: Analysis) -> Count:
    """Bison first drops the unproductive rules. A cell of its LALR(1) table then counts once for
    its shift, and once for each reduction after the first."""
    grammar, barren = analysis.grammar, {*analysis.properties.unproductive}
    if barren and grammar.start not in barren:
        kept = (each for each in grammar.productions if barren.isdisjoint(each.body))
        analysis = Analysis(Grammar.of(kept, grammar.start, grammar.levels), analysis.limits)
    conflicts = reachable_conflicts(analysis.lr_table(Method.LALR1))
    return Count(
        sum(each.is_shift_reduce for each in conflicts),
        sum(len(each.actions) - each.is_shift_reduce - 1 for each in conflicts),
    )


def two_tokens_settle(analysis: Analysis, method: Method, conflicts: list[LRConflict]) -> bool:
    """Whether FOLLOW₂ alone parts the actions of each conflict, whatever the rest of the table."""
    first = FirstK(analysis.grammar, 2, Budget(analysis.limits, share=32))
    follow = first.follow()
    for conflict in conflicts:
        seconds: dict[Production | None, list[Strings]] = {}  # by reduction, or None to shift
        for item in filter(conflict.involves, analysis.automaton(method)[conflict.state].items):
            head, rest = item.production.head, item.production.body[item.dot :]
            strings = first.of(rest, follow.get(head, first.after_start))
            action = None if rest else item.production
            seconds.setdefault(action, []).append(strings.after.get(conflict.lookahead, NO_STRINGS))
        if first.overlap([first.union(each) for each in seconds.values()]):
            return False
    return True
