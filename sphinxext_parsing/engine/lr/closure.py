"""Closure and goto (Aho et al., figures 4.32 and 4.40).

Items are added in the order in which a student would find them, since that order numbers
the states.
"""

from collections.abc import Iterable, Mapping, Sequence

from ..relations import digraph
from .items import Bits, Coding, Item


def predicted(coding: Coding, symbols: Iterable[str | None]) -> list[int]:
    """The items that an LR(0) closure adds when these symbols follow a dot."""
    initial, next_symbol = coding.initial, coding.next_symbol
    wanted = [symbol for symbol in dict.fromkeys(symbols) if symbol in initial]
    seen = set(wanted)
    added: list[int] = []
    for nonterminal in wanted:
        added += initial[nonterminal]
        for item in initial[nonterminal]:
            symbol = next_symbol[item]
            if symbol in initial and symbol not in seen:
                seen.add(symbol)
                wanted.append(symbol)
    return added


def lr0_closure(coding: Coding, kernel: Sequence[int]) -> list[int]:
    added = predicted(coding, (coding.next_symbol[item] for item in kernel))
    return list(dict.fromkeys((*kernel, *added)))


def lr1_closure(coding: Coding, kernel: Mapping[int, Bits]) -> dict[int, Bits]:
    """[A → α · B β, a] adds [B → · γ, b] for each b in FIRST(β a).

    All the items added for one B get the same lookaheads, so those are solved per nonterminal.
    """
    direct: dict[str, Bits] = {}
    inherits: dict[str, list[str]] = {}
    items = list(kernel)
    for index, item in enumerate(items):
        symbol = coding.next_symbol[item]
        first, vanishes = coding.first_of_rest[item], coding.rest_vanishes[item]
        if symbol not in coding.initial or not (first or vanishes):
            continue
        if symbol not in direct:
            direct[symbol], inherits[symbol] = 0, []
            items += coding.initial[symbol]
        direct[symbol] |= first
        if vanishes and index < len(kernel):
            direct[symbol] |= kernel[item]
        elif vanishes:
            inherits[symbol].append(coding.production[item].head)
    lookaheads = digraph(inherits, direct)
    closed = dict(kernel)
    for item in items[len(kernel) :]:
        closed[item] = closed.get(item, 0) | lookaheads[coding.production[item].head]
    return closed


def closure(coding: Coding, items: Sequence[Item]) -> tuple[Item, ...]:
    """The given items, then those that they add. They are LR(1) if any has lookaheads."""
    if all(item.lookaheads is None for item in items):
        return tuple(map(coding.decode, lr0_closure(coding, list(map(coding.encode, items)))))
    kernel: dict[int, Bits] = {}
    for item in items:
        coded = coding.encode(item)
        kernel[coded] = kernel.get(coded, 0) | coding.bits(item.lookaheads or ())
    return tuple(coding.decode(*each) for each in lr1_closure(coding, kernel).items())


def goto(coding: Coding, items: Sequence[Item], symbol: str) -> tuple[Item, ...]:
    """The closure of the items whose dot moves over `symbol`."""
    moving = (item for item in items if item.next_symbol == symbol)
    return closure(
        coding, [Item(each.production, each.dot + 1, each.lookaheads) for each in moving]
    )
