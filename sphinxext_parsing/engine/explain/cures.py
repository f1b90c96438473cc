"""The rewrites that a textbook tries on a grammar that is not LL(1), and how far they get."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..grammar import Grammar, Production, Symbols
from ..limits import Budget, Limits
from ..ll.table import LLConflict
from ..transforms import transform
from .causes import FollowClash, HiddenPrefix, Vanishing, cause_of, common_prefixes
from .places import Place

_GROWTH = 8
"""How many times larger a rewrite may make a grammar, and still be good advice."""
_SUBSTITUTIONS = 4
"""For one nonterminal. Some prefixes come back for ever, as in aⁿ bⁿ | aⁿ cⁿ."""
_SHARE = 256


class Rewrite(StrEnum):
    """In the order in which they are tried. All but the last are names of transforms."""

    USELESS = "useless"
    LEFT_RECURSION = "left-recursion"
    LEFT_FACTOR = "left-factor"
    SUBSTITUTION = "substitution"


Cures = Mapping[Rewrite, Analysis]
"""The grammar after each rewrite that it called for, and all those before."""

_IS_CALLED_FOR: dict[Rewrite, Callable[[Analysis], object]] = {
    Rewrite.USELESS: lambda it: it.properties.unproductive or it.properties.unreachable,
    Rewrite.LEFT_RECURSION: lambda it: it.properties.left_recursive,
    Rewrite.LEFT_FACTOR: lambda it: any(
        any(common_prefixes(each.productions)) for each in it.ll1_table.conflicts
    ),
}


def transforms_called_for(analysis: Analysis) -> Cures:
    """An empty language has none. A grammar that grows too much is a `LimitError`."""
    stages: dict[Rewrite, Analysis] = {}
    if analysis.grammar.start in analysis.properties.unproductive:
        return stages
    limits = _modest(analysis)
    for rewrite, is_called_for in _IS_CALLED_FOR.items():
        if not analysis.belongs_to("ll1") and is_called_for(analysis):
            grammar = transform(analysis.grammar, rewrite, limits=limits)
            analysis = stages[rewrite] = Analysis(grammar, limits)
    return stages


def cures(analysis: Analysis) -> Cures:
    """After the transforms, substitution is kept for each nonterminal that it cures."""
    stages = dict(analysis.remembered(transforms_called_for))
    if analysis.grammar.start in analysis.properties.unproductive:
        return stages
    limits, budget = _modest(analysis), Budget(analysis.limits, _SHARE)
    current = next(reversed(stages.values()), analysis)
    with suppress(LimitError):
        for head in conflicted(current):
            if cured := _without_conflicts_for(head, current, limits, budget):
                current = stages[Rewrite.SUBSTITUTION] = cured
    return stages


def conflicted(analysis: Analysis) -> Collection[str]:
    """The nonterminals whose row of the LL(1) table has a conflict."""
    return dict.fromkeys(each.nonterminal for each in analysis.ll1_table.conflicts)


def _modest(analysis: Analysis) -> Limits:
    most = _GROWTH * max(len(analysis.grammar.productions), 16)
    return replace(analysis.limits, productions=min(most, analysis.limits.productions))


def _without_conflicts_for(
    head: str, analysis: Analysis, limits: Limits, budget: Budget
) -> Analysis | None:
    """Factoring may move the head's conflict to a new nonterminal, so it is followed there."""
    others = {*conflicted(analysis)} - {head}
    for done in range(_SUBSTITUTIONS + 1):
        left = [each for each in analysis.ll1_table.conflicts if each.nonterminal not in others]
        if not left:
            return analysis if done else None
        if done == _SUBSTITUTIONS or not (places := _hiding_places(analysis, left[0])):
            break
        budget.spend(sum(1 + len(each.body) for each in analysis.grammar.productions))
        opened = _substituted(analysis.grammar, places)
        analysis = Analysis(transform(opened, "useless", "left-factor", limits=limits), limits)
    return None


def _hiding_places(analysis: Analysis, conflict: LLConflict) -> list[Place]:
    """The nonterminals that stand between a conflict and a prefix that can be factored."""
    match cause_of(analysis, conflict):
        case HiddenPrefix(chains):
            return [Place(top.production, 0) for top, *below in chains if below or top.before]
        case Vanishing(productions):
            return [Place(each, 0) for each in productions if each.symbols]
        case FollowClash(follow=(place,)) if place.production.head != conflict.nonterminal:
            return [place]
        case _:
            return []


def _substituted(grammar: Grammar, places: list[Place]) -> Grammar:
    """With the nonterminal at each place replaced by each of its bodies.

    The end marker goes, since only a symbol with a single rule may have it.
    """
    position_in = dict(places)

    def bodies(production: Production) -> list[Symbols]:
        body = production.symbols
        if (n := position_in.get(production)) is None:
            return [body]
        return [body[:n] + each.body + body[n + 1 :] for each in grammar.alternatives[body[n]]]

    opened = (Production(each.head, body) for each in grammar.productions for body in bodies(each))
    return Grammar.of(opened, grammar.start, nonterminals=grammar.ruleless)
