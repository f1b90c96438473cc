"""Where an LR(1) or LALR(1) item gets its lookaheads."""

from dataclasses import dataclass

from ..grammar import END
from ..lr.automaton import Automaton
from ..lr.items import Bits, Item


@dataclass(frozen=True)
class Origin:
    """[B → α · A β] in `state` gives FIRST(β) to the items of A. With no item, it is the start."""

    lookaheads: frozenset[str]
    state: int
    item: Item | None


def origins(automaton: Automaton, state: int, item: Item) -> list[Origin]:
    """Walks back along the paths that lookaheads propagate by, to the nearest source of each."""
    coding, found = automaton.coding, []
    missing = coding.bits(item.lookaheads or ())

    def give(bits: Bits, where: int, source: Item | None) -> Bits:
        if bits & missing:
            found.append(Origin(frozenset(coding.terminals(bits & missing)), where, source))
        return missing & ~bits

    places = [(state, coding.encode(item))]
    seen = set(places)
    for where, coded in places:
        earlier = [(each, coded - 1) for each in automaton.predecessors[where] if coding.dot[coded]]
        if coded == 0:
            missing = give(coding.bit[END], where, None)
        elif not coding.dot[coded]:
            for parent in automaton.waiting(where, coding.production[coded].head):
                missing = give(coding.first_of_rest[parent], where, coding.decode(parent))
                earlier += [(where, parent)] * coding.rest_vanishes[parent]
        if not missing:
            break
        places += (each for each in earlier if each not in seen)
        seen.update(earlier)
    return found
