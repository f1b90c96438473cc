"""The three conditions for LL(1) (Aho et al., section 4.4.3), and the conflicts that break them."""

from enum import Enum, auto
from itertools import combinations

from ..grammar import Production
from ..sets import Sets
from .table import LLConflict


class LLKind(Enum):
    FIRST_FIRST = auto()
    NULLABLE = auto()
    FIRST_FOLLOW = auto()


def ll_clashes(one: Production, other: Production, sets: Sets) -> dict[LLKind, frozenset[str]]:
    """For each LL(1) condition that two alternatives break, the lookaheads at fault."""
    first, second = sets.first_of(one.body), sets.first_of(other.body)
    vanishes, also = sets.derives_empty(one.body), sets.derives_empty(other.body)
    follow, nothing = sets.follow[one.head], frozenset[str]()
    clashes = {
        LLKind.FIRST_FIRST: first & second,
        LLKind.NULLABLE: follow if vanishes and also else nothing,
        LLKind.FIRST_FOLLOW: follow
        & ((second if vanishes else nothing) | (first if also else nothing)),
    }
    return {kind: lookaheads for kind, lookaheads in clashes.items() if lookaheads}


def ll_kinds(conflict: LLConflict, sets: Sets) -> list[LLKind]:
    """For each pair of productions in the cell, the first condition that puts both there."""
    kinds = {
        next(
            kind
            for kind, at_fault in ll_clashes(*pair, sets).items()
            if conflict.lookahead in at_fault
        )
        for pair in combinations(conflict.productions, 2)
    }
    return [kind for kind in LLKind if kind in kinds]
