"""The cause of a conflict, where it can be read off the grammar with no search."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..analysis import Analysis
from ..grammar import Production, Symbols
from ..ll.table import LLConflict
from ..lr.table import LRConflict
from ..methods import Method
from ..trace import MoveKind
from ..transforms.top_down import common_prefix
from .places import Chain, Descent, follow_chain


@dataclass(frozen=True)
class Cycle:
    """A ⇒⁺ A, where some sentence uses A."""

    chain: Chain


@dataclass(frozen=True)
class Repetition:
    """One production typed twice, where some sentence uses it."""

    production: Production


@dataclass(frozen=True)
class LeftRecursion:
    chain: Chain


@dataclass(frozen=True)
class CommonPrefix:
    prefix: Symbols
    head: str


@dataclass(frozen=True)
class HiddenPrefix:
    """Two bodies begin differently, but both descend to one symbol."""

    chains: tuple[Chain, ...]


@dataclass(frozen=True)
class Vanishing:
    """Several bodies derive ε."""

    productions: tuple[Production, ...]


@dataclass(frozen=True)
class FollowClash:
    """One body can begin with the lookahead, and another can vanish before it."""

    lookahead: str
    begins: Production
    vanishes: Production
    follow: Chain


Cause = Cycle | Repetition | LeftRecursion | CommonPrefix | HiddenPrefix | Vanishing | FollowClash


def evident_ambiguity(
    analysis: Analysis, productions: Sequence[Production]
) -> Cycle | Repetition | None:
    """What gives a sentence a second tree, if it is plain to see in these productions."""
    shortest = analysis.shortest
    seen = set()
    for each in productions:
        is_repeated = (each.head, each.body) in seen
        seen.add((each.head, each.body))
        if not (is_repeated or each.head in analysis.properties.cyclic):
            continue
        if each.head not in shortest.contexts or not shortest.length.keys() >= {*each.body}:
            continue
        if is_repeated:
            return Repetition(each)
        if chain := Descent(analysis, each, alone=True).chain_to(each.head):
            return Cycle(chain)
    return None


def evident_in_state(
    analysis: Analysis, method: Method, conflict: LRConflict
) -> Cycle | Repetition | None:
    """Besides its own reductions, a cycle brings those of the symbols that vanish on the way."""
    reductions = reductions_in(analysis, conflict)
    if cause := evident_ambiguity(analysis, reductions):
        return cause
    vanishing = {each.head for each in reductions if not each.body}
    has_cycles = vanishing and analysis.properties.cyclic
    for item in analysis.automaton(method)[conflict.state].items if has_cycles else ():
        rest = replace(item.production, body=item.production.body[item.dot :])
        cycle = evident_ambiguity(analysis, [item.production])
        if cycle and not vanishing.isdisjoint(Descent(analysis, rest).reached):
            return cycle
    return None


def reductions_in(analysis: Analysis, conflict: LRConflict) -> list[Production]:
    productions = analysis.grammar.augmented
    return [productions[each.target] for each in conflict.actions if each.kind is MoveKind.REDUCE]


def left_recursion(analysis: Analysis, productions: Sequence[Production]) -> LeftRecursion | None:
    """The shortest that starts with one of these productions."""
    recursive = (each for each in productions if each.head in analysis.properties.left_recursive)
    chains = (Descent(analysis, each).chain_to(each.head) for each in recursive)
    shortest = min(filter(None, chains), key=len, default=None)
    return LeftRecursion(shortest) if shortest else None


def cause_of(analysis: Analysis, conflict: LLConflict) -> Cause:
    """Of several, the one that a teacher would mend first."""
    productions, lookahead, sets = conflict.productions, conflict.lookahead, analysis.sets
    if cause := (
        evident_ambiguity(analysis, productions)
        or left_recursion(analysis, productions)
        or next(common_prefixes(productions), None)
    ):
        return cause
    beginning = [each for each in productions if lookahead in sets.first_of(each.body)]
    if beginning[1:]:
        return _hidden_prefix(analysis, beginning[:2], lookahead)
    vanishing = tuple(each for each in productions if sets.derives_empty(each.body))
    if vanishing[1:]:
        return Vanishing(vanishing)
    follow = follow_chain(analysis, conflict.nonterminal, lookahead)
    return FollowClash(lookahead, beginning[0], vanishing[0], follow)


def common_prefixes(productions: Sequence[Production]) -> Iterator[CommonPrefix]:
    """For each symbol that begins several bodies, all that those bodies share."""
    for first in dict.fromkeys(each.body[0] for each in productions if each.body):
        bodies = [each.body for each in productions if each.body[:1] == (first,)]
        if bodies[1:]:
            yield CommonPrefix(common_prefix(bodies), productions[0].head)


def _hidden_prefix(analysis: Analysis, pair: Sequence[Production], lookahead: str) -> HiddenPrefix:
    """The descents stop where they first meet, which may be above the lookahead itself."""
    one, other = (Descent(analysis, each) for each in pair)
    shared = next(
        symbol
        for symbol in one.reached
        if symbol in other.reached and lookahead in analysis.sets.first_of([symbol])
    )
    return HiddenPrefix((one.chain_to(shared), other.chain_to(shared)))
