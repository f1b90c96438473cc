"""Settling conflicts as yacc does (Aho et al., section 4.9.2)."""

from dataclasses import replace

from ..grammar import Associativity, Grammar, Production
from ..methods import Preference
from ..trace import MoveKind
from .table import Action, LRConflict, LRTable, Resolution


def deciding_terminal(production: Production, grammar: Grammar) -> str | None:
    """The terminal whose precedence a production has."""
    terminals = (each for each in reversed(production.body) if each not in grammar.alternatives)
    return production.prec or next(terminals, None)


def by_precedence(table: LRTable) -> LRTable:
    """The shift meets each reduction in turn, for as long as it has not lost."""
    grammar = table.grammar
    rank = grammar.precedence
    resolutions = []
    for conflict in table.conflicts:
        shift, *reductions = conflict.actions
        if shift.kind is not MoveKind.SHIFT or conflict.lookahead not in rank:
            continue
        for reduction in reductions:
            terminal = deciding_terminal(grammar.augmented[reduction.target], grammar)
            if terminal is None or terminal not in rank:
                continue
            pair = replace(conflict, actions=(shift, reduction))
            ahead, behind = rank[conflict.lookahead], rank[terminal]
            associativity = grammar.levels[ahead].associativity
            if ahead > behind:
                resolutions.append(Resolution(pair, shift, "higher"))
            elif ahead < behind:
                resolutions.append(Resolution(pair, reduction, "lower"))
            elif associativity is Associativity.NONASSOC:
                resolutions.append(Resolution(conflict, None, associativity))
            elif associativity is Associativity.PRECEDENCE:
                continue
            else:
                chosen = reduction if associativity is Associativity.LEFT else shift
                resolutions.append(Resolution(pair, chosen, associativity))
            if resolutions[-1].chosen != shift:
                break
    return _resolved(table, resolutions)


def by_preference(table: LRTable, preference: Preference) -> LRTable:
    """Among reductions, the earliest production wins."""

    def chosen(conflict: LRConflict) -> Action:
        return conflict.actions[preference == "reduce" and conflict.is_shift_reduce]

    return _resolved(
        table, [Resolution(each, chosen(each), "preferred") for each in table.conflicts]
    )


def _resolved(table: LRTable, resolutions: list[Resolution]) -> LRTable:
    reductions, unshifted = list(table.reductions), dict(table.unshifted)
    for resolution in resolutions:
        state = resolution.conflict.state
        bit = table.automaton.coding.bit[resolution.conflict.lookahead]
        row = reductions[state] = dict(reductions[state])
        for loser in set(resolution.conflict.actions) - {resolution.chosen}:
            if loser.kind is MoveKind.REDUCE:
                row[loser.target] &= ~bit
            else:
                unshifted[state] = unshifted.get(state, 0) | bit
    return replace(
        table,
        reductions=reductions,
        unshifted=unshifted,
        resolutions=(*table.resolutions, *resolutions),
    )
