"""Knuth's test for LR(k), which proves unambiguous some grammars that one token cannot decide."""

from ..first_k import FirstK, Strings
from ..limits import Budget
from .items import Coding

_ItemSet = dict[int, Strings]


def is_lr_k(coding: Coding, k: int, budget: Budget) -> bool:
    """Builds the canonical collection of LR(k) item sets, as far as the first conflict."""
    first = FirstK(coding.grammar, k, budget)
    kernels: list[_ItemSet] = [{0: first.after_start}]
    seen = set()
    for kernel in kernels:
        items = _closure(coding, first, kernel)
        shifts: set[tuple[str, ...]] = set()
        reductions = []
        for item, lookaheads in items.items():
            if (symbol := coding.next_symbol[item]) is None:
                reductions.append(lookaheads)
            elif symbol not in coding.initial:
                shifts |= first.of(coding.production[item].body[coding.dot[item] :], lookaheads)
        if len(shifts.union(*reductions)) < len(shifts) + sum(map(len, reductions)):
            return False
        for moved in coding.moves(items).values():
            target = {item: items[item - 1] for item in moved}
            if (key := frozenset(target.items())) not in seen:
                seen.add(key)
                kernels.append(target)
    return True


def _closure(coding: Coding, first: FirstK, kernel: _ItemSet) -> _ItemSet:
    items, pending = dict(kernel), dict.fromkeys(kernel)
    while pending:
        item = pending.popitem()[0]
        if (symbol := coding.next_symbol[item]) in coding.initial:
            after = first.of(coding.production[item].body[coding.dot[item] + 1 :], items[item])
            for added in coding.initial[symbol]:
                if not after <= items.get(added, frozenset()):
                    items[added] = after | items.get(added, frozenset())
                    pending[added] = None
    return items
