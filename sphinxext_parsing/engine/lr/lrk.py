"""Knuth's test for LR(k), which proves unambiguous some grammars that one token cannot decide."""

from ..first_k import NO_STRINGS, FirstK, Strings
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
        budget.spend(2 * len(items))
        if reductions := [items[each] for each in items if coding.next_symbol[each] is None]:
            shifts = first.union(
                first.of(coding.rest(each), items[each])
                for each in items
                if coding.next_symbol[each] in coding.bit
            )
            if first.overlap([shifts, *reductions]):
                return False
        for moved in coding.moves(items).values():
            target = {item: items[item - 1] for item in moved}
            if (key := frozenset(target.items())) not in seen:
                seen.add(key)
                kernels.append(target)
    return True


def _closure(coding: Coding, first: FirstK, kernel: _ItemSet) -> _ItemSet:
    """All the items added for one nonterminal have the same lookaheads."""
    items, pending = dict(kernel), dict.fromkeys(kernel)
    while pending:
        item = pending.popitem()[0]
        if added := coding.initial.get(coding.next_symbol[item] or ""):
            known = items.get(added[0], NO_STRINGS)
            after = first.union((known, first.of(coding.rest(item + 1), items[item])))
            if after is not known:
                items |= dict.fromkeys(added, after)
                pending |= dict.fromkeys(added)
    return items
