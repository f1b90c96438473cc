"""FIRST_k and FOLLOW_k: sets of strings of up to k terminals.

Such a set is large, but its strings end alike. So it is kept as a trie in which equal subtries are
one object, and an operation on subtries is done once. The operations recurse on k alone.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from .grammar import END, Grammar, Symbols
from .limits import Budget
from .relations import components

_STEPS_A_TRIE = 10


@dataclass(frozen=True, eq=False, slots=True)
class Strings:
    """Two sets from one `FirstK` are equal only if they are the same object."""

    has_empty: bool
    after: Mapping[str, "Strings"]
    """For each first terminal, the rest of the strings that begin with it."""
    size: int

    def __iter__(self) -> Iterator[Symbols]:
        pending: list[tuple[Symbols, Strings]] = [((), self)]
        for prefix, strings in pending:
            if strings.has_empty:
                yield prefix
            pending += [((*prefix, first), rest) for first, rest in strings.after.items()]


NO_STRINGS = Strings(False, {}, 0)
JUST_EMPTY = Strings(True, {}, 1)


class FirstK:
    """A string shorter than k is all that its symbols derive, or ends with the end marker."""

    def __init__(self, grammar: Grammar, k: int, budget: Budget) -> None:
        self.grammar, self.k, self._budget = grammar, k, budget
        self._tries: dict[object, Strings] = {
            (each.has_empty, frozenset()): each for each in (NO_STRINGS, JUST_EMPTY)
        }
        self._union, self._joined = cache(self._new_union), cache(self._new_joined)
        self.first = {each: self._trie(False, {each: JUST_EMPTY}) for each in grammar.lookaheads}
        self.first |= dict.fromkeys(grammar.nonterminals, NO_STRINGS)
        self._uses = {
            head: [s for each in productions for s in each.body if s in grammar.alternatives]
            for head, productions in grammar.alternatives.items()
        }
        for component in components(self._uses):
            before = None
            while before != (before := [self.first[head] for head in component]):
                for head in reversed(component):
                    bodies = (self.of(each.body) for each in grammar.alternatives[head])
                    self.first[head] = self.union(bodies)

    @property
    def after_start(self) -> Strings:
        """What follows the start symbol. A typed start rule has already spelled the end."""
        return JUST_EMPTY if self.grammar.has_end_marker else self.first[END]

    def of(self, symbols: Symbols, then: Strings = JUST_EMPTY) -> Strings:
        """FIRST_k of the symbols followed by any string of `then`."""
        self._budget.spend(1 + len(symbols))
        strings = JUST_EMPTY
        for symbol in symbols:
            strings = self._joined(strings, self.first[symbol], self.k)
        return self._joined(strings, then, self.k)

    def follow(self) -> dict[str, Strings]:
        grammar = self.grammar
        follow = dict.fromkeys(grammar.nonterminals, NO_STRINGS)
        follow[grammar.start] = self.after_start
        for component in reversed(list(components(self._uses))):
            before = None
            while before != (before := [follow[head] for head in component]):
                for head in component:
                    for production in grammar.alternatives[head]:
                        for position, symbol in enumerate(production.body, 1):
                            if symbol in follow:
                                strings = self.of(production.body[position:], follow[head])
                                follow[symbol] = self.union((follow[symbol], strings))
        return follow

    def union(self, sets: Iterable[Strings]) -> Strings:
        union = NO_STRINGS
        for each in sets:
            union = self._union(union, each)
        return union

    def overlap(self, sets: list[Strings]) -> bool:
        """Whether some string is in two of the sets."""
        return self.union(sets).size < sum(each.size for each in sets)

    def _trie(self, has_empty: bool, after: dict[str, Strings]) -> Strings:
        self._budget.spend(_STEPS_A_TRIE + len(after))
        key = has_empty, frozenset(after.items())
        if key not in self._tries:
            size = has_empty + sum(each.size for each in after.values())
            self._tries[key] = Strings(has_empty, after, size)
        return self._tries[key]

    def _new_union(self, one: Strings, other: Strings) -> Strings:
        if one is other or not (one.size and other.size):
            return one if one.size else other
        after = dict(one.after)
        for first, rest in other.after.items():
            after[first] = self._union(after[first], rest) if first in after else rest
        return self._trie(one.has_empty or other.has_empty, after)

    def _new_joined(self, left: Strings, right: Strings, room: int) -> Strings:
        """Each string of `left` followed by each of `right`, cut to a length."""
        if not room:
            return JUST_EMPTY if left.size else NO_STRINGS
        longer = {
            first: joined
            for first, rest in left.after.items()
            if (joined := self._joined(rest, right, room - 1)).size
        }
        strings = self._trie(False, longer)
        if not left.has_empty:
            return strings
        cut = right if right is JUST_EMPTY else self._joined(right, JUST_EMPTY, room)
        return self._union(strings, cut)
