"""FIRST_k and FOLLOW_k: sets of strings of up to k terminals."""

from collections.abc import Iterable

from .grammar import END, Grammar, Symbols
from .limits import Budget

Strings = frozenset[Symbols]
JUST_EMPTY: Strings = frozenset({()})


class FirstK:
    """A string shorter than k is all that its symbols derive, or ends with the end marker."""

    def __init__(self, grammar: Grammar, k: int, budget: Budget) -> None:
        self.grammar, self.k, self._budget = grammar, k, budget
        self.first: dict[str, Strings] = {head: frozenset() for head in grammar.nonterminals}
        users: dict[str, list[int]] = {}
        for index, production in enumerate(grammar.productions):
            for symbol in production.body:
                users.setdefault(symbol, []).append(index)
        pending = dict.fromkeys(range(len(grammar.productions)))
        while pending:
            production = grammar.productions[pending.popitem()[0]]
            strings = self.of(production.body)
            if not strings <= self.first[production.head]:
                self.first[production.head] |= strings
                pending.update(dict.fromkeys(users.get(production.head, ())))

    @property
    def after_start(self) -> Strings:
        """What follows the start symbol. A typed start rule has already spelled the end."""
        return JUST_EMPTY if self.grammar.has_end_marker else frozenset({(END,)})

    def of(self, symbols: Iterable[str], then: Strings = JUST_EMPTY) -> Strings:
        """FIRST_k of the symbols followed by any string of `then`."""
        strings = JUST_EMPTY
        for symbol in symbols:
            strings = self._joined(strings, self.first.get(symbol, frozenset({(symbol,)})))
            if all(len(each) == self.k for each in strings):
                return strings
        return self._joined(strings, then)

    def follow(self) -> dict[str, Strings]:
        grammar = self.grammar
        follow: dict[str, Strings] = {head: frozenset() for head in grammar.nonterminals}
        follow[grammar.start] = self.after_start
        pending = dict.fromkeys(grammar.nonterminals)
        while pending:
            head = pending.popitem()[0]
            for production in grammar.alternatives[head]:
                for position, symbol in enumerate(production.body, 1):
                    if symbol in follow:
                        strings = self.of(production.body[position:], follow[head])
                        if not strings <= follow[symbol]:
                            follow[symbol] |= strings
                            pending[symbol] = None
        return follow

    def _joined(self, left: Strings, right: Strings) -> Strings:
        k, joined = self.k, set()
        cut: dict[int, set[Symbols]] = {0: {()}}
        self._budget.spend(1 + len(right))
        for string in left:
            room = k - len(string)
            if room not in cut:
                cut[room] = {each[:room] for each in right}
            self._budget.spend(len(cut[room]))
            joined.update([string + each for each in cut[room]])
        return frozenset(joined)
