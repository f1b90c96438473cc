"""The conflicts of a table, in groups that have one explanation, and what is known of each."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import TypeVar

from ...display.text import Text
from ...engine.explain.causes import (
    Cause,
    Cycle,
    FollowClash,
    Repetition,
    Vanishing,
    cause_of,
    evident_in_state,
)
from ...engine.explain.conflicts import Counterexample, counterexamples, with_exact_lookaheads
from ...engine.explain.leftovers import reachable_states
from ...engine.explain.unify import Conflict
from ...engine.grammar import END, Grammar
from ...engine.ll.conditions import ll_kinds
from ...engine.ll.table import LLConflict
from ...engine.lr.precedence import deciding_terminal
from ...engine.lr.table import LRConflict, LRTable
from ...engine.methods import Method, method_named
from ..shared.options import Option
from ..shared.states import StateNames
from ..shared.view import Request
from .cures import is_of_useless_rules

METHOD = Option("method", method_named, Method.LALR1)

_Kind = TypeVar("_Kind", LLConflict, LRConflict)


@dataclass(frozen=True)
class Case:
    """Cells that differ only in their lookahead, and the one that is explained."""

    group: Sequence[Conflict]
    conflict: Conflict
    cause: Cause | None = None
    witness: Counterexample | None = None
    """None when the cause says all, so that no search was made."""

    @property
    def is_ambiguous(self) -> bool:
        is_evident = isinstance(self.cause, Cycle | Repetition)
        return is_evident or bool(self.witness and self.witness.unifying)


def ll_cases(request: Request, most: int) -> tuple[list[Case], list[Conflict]]:
    """The first cases, and one conflict of each group that is left out."""
    analysis = request.analysis
    groups = _grouped(
        analysis.ll1_table.conflicts,
        lambda each: (each.productions, *ll_kinds(each, analysis.sets)),
    )
    cases = [_ll_case(request, each) for each in groups[:most]]
    is_open = [isinstance(each.cause, FollowClash | Vanishing | None) for each in cases]
    return with_witnesses(request, cases, is_open), [each[0] for each in groups[most:]]


def lr_cases(request: Request, table: LRTable, most: int) -> tuple[list[Case], list[Conflict]]:
    """Likewise. Last come those that no parser can meet, and before them those that only want
    a declaration which an earlier one wants."""
    reachable = reachable_states(table) if table.conflicts else ()
    groups = _grouped(table.conflicts, lambda each: (each.state, each.actions))
    wanted: set[str] = set()

    def rank(group: list[LRConflict]) -> tuple[bool, bool]:
        lacking = undeclared(request.grammar, group)
        is_repeat = bool(lacking) and wanted.issuperset(lacking)
        wanted.update(lacking)
        return group[0].state not in reachable, is_repeat

    groups.sort(key=rank)
    cases = [_lr_case(request, each) for each in groups[:most]]
    is_open = [
        not each.cause and group[0].state in reachable
        for each, group in zip(cases, groups, strict=False)
    ]
    return with_witnesses(request, cases, is_open), [each[0] for each in groups[most:]]


def undeclared(grammar: Grammar, group: Sequence[Conflict]) -> list[str]:
    """In a grammar that declares precedence, the terminals that would need one here."""
    first = group[0]
    if not (grammar.levels and isinstance(first, LRConflict) and first.is_shift_reduce):
        return []
    reduced = (grammar.augmented[each.target] for each in first.actions[1:])
    deciding = [deciding_terminal(each, grammar) for each in reduced]
    needed = dict.fromkeys((*deciding, *(each.lookahead for each in group)))
    return [each for each in needed if each and each != END and each not in grammar.precedence]


def with_witnesses(request: Request, cases: Sequence[Case], is_open: Sequence[bool]) -> list[Case]:
    """One search serves all the cases that are open."""
    conflicts = tuple(each.conflict for each in compress(cases, is_open))
    witnesses = request.analysis.remembered(counterexamples, request[METHOD], conflicts)
    witness_of = dict(zip(conflicts, witnesses, strict=True))
    return [replace(each, witness=witness_of.get(each.conflict)) for each in cases]


def row_name(request: Request, conflict: Conflict) -> Text:
    if isinstance(conflict, LLConflict):
        return request.pen.symbol(conflict.nonterminal)
    return StateNames(request, request[METHOD]).short(conflict.state)


def _grouped(conflicts: Iterable[_Kind], key: Callable[[_Kind], Hashable]) -> list[list[_Kind]]:
    groups: dict[Hashable, list[_Kind]] = {}
    for each in conflicts:
        groups.setdefault(key(each), []).append(each)
    return list(groups.values())


def _ll_case(request: Request, group: list[LLConflict]) -> Case:
    """One that comes of useless rules has no other cause."""
    analysis = request.analysis
    real = next((each for each in group if not is_of_useless_rules(analysis, each)), None)
    return Case(group, real, cause_of(analysis, real)) if real else Case(group, group[0])


def _lr_case(request: Request, group: list[LRConflict]) -> Case:
    """A lookahead that is truly in conflict tells more than one that only this method confuses."""
    analysis, method = request.analysis, request[METHOD]
    real = next((each for each in group if with_exact_lookaheads(analysis, method, each)), group[0])
    return Case(group, real, evident_in_state(analysis, method, real))
