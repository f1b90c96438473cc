"""All that each nonterminal and each prefix of a body derives, by the length of the sentence.

Each way to join two strings is tried once, so a string that comes again has a second tree. Strings
of one length are joined in bulk, with a character for each token.
"""

from collections import Counter
from collections.abc import Collection
from heapq import heappop, heappush

from ...messages.problems import LimitError
from ..general.shortest import Shortest
from ..limits import Budget
from ..lr.items import Coding, Item
from ..trees import Tree

_Node = int | str
"""A symbol, or the part of a coded item before its dot."""
_Join = tuple[Collection[str], Collection[str]]

_STEPS_A_JOIN = 5
_TOKENS_A_STEP = 32


class Enumeration:
    def __init__(self, coding: Coding, shortest: Shortest, budget: Budget) -> None:
        self._coding, self._budget = coding, budget
        self._around: dict[_Node, int] = {}
        """The fewest tokens that a sentence has outside the node."""
        self._waiting: dict[str | None, list[int]] = {}
        self._found: dict[_Node, dict[int, dict[str, None]]] = {}
        """By length. Unlike a set, such a dict is left alone by the garbage collector."""
        self._joins: dict[tuple[_Node, int], list[_Join]] = {}
        """Those still to be made, by their node and the length of their strings."""
        self._queue: list[tuple[int, int, int, _Node]] = []
        for symbol, (tokens, _production, _place) in shortest.contexts.items():
            self._around[symbol] = tokens
        for production in shortest.productions:
            if production.head in shortest.contexts:
                first = coding.encode(Item(production, 0))
                for item in range(first, first + len(production.body) + 1):
                    rest = int(shortest.length_of(coding.rest(item)))
                    self._around[item] = self._around[production.head] + rest
                    self._waiting.setdefault(coding.next_symbol[item], []).append(item)
                self._offer(first, 0, ([""], [""]))
        for code, terminal in enumerate(coding.grammar.lookaheads):
            if terminal in self._around:
                self._offer(terminal, 1, ([""], [chr(code)]))

    @property
    def has_more(self) -> bool:
        return bool(self._queue)

    def derived_twice(self, longest: int) -> Tree | None:
        """Goes on to sentences of this length. The result stands in for a tree: it is a
        nonterminal with the string's tokens as its children."""
        twice: dict[str, _Node] = {}
        while self._queue and self._queue[0][0] <= longest:
            _total, length, _order, node = heappop(self._queue)
            try:
                twice |= dict.fromkeys(self._join(node, length), node)
            except LimitError:
                if not twice:
                    raise
                break
        if not twice:
            return None
        # Grammars tend to end with their plainest terminals, such as id.
        string = max(sorted(twice), key=lambda each: min(each, default=""))
        return self._stand_in(twice[string], string)

    def _join(self, node: _Node, length: int) -> list[str]:
        """Finds the node's strings of a length, and returns those that came twice."""
        joins = self._joins.pop((node, length))
        count = sum(len(lefts) * len(rights) for lefts, rights in joins)
        self._budget.spend(count * (1 + length // _TOKENS_A_STEP))
        strings = [left + right for lefts, rights in joins for left in lefts for right in rights]
        by_length = self._found.setdefault(node, {})
        known, new = by_length.get(length, {}), dict.fromkeys(strings)
        by_length[length] = known | new if known else new
        if len(by_length[length]) < len(known) + count:
            return [each for each, times in Counter([*known, *strings]).items() if times > 1]
        self._pass_on(node, length, new)
        return []

    def _pass_on(self, node: _Node, length: int, new: Collection[str]) -> None:
        if isinstance(node, str):
            for item in self._waiting.get(node, ()):
                for before, lefts in self._found.get(item, {}).items():
                    self._offer(item + 1, before + length, (lefts, new))
        elif (symbol := self._coding.next_symbol[node]) is not None:
            for after, rights in self._found.get(symbol, {}).items():
                self._offer(node + 1, length + after, (new, rights))
        else:
            self._offer(self._coding.production[node].head, length, (new, [""]))

    def _offer(self, node: _Node, length: int, join: _Join) -> None:
        self._budget.spend(_STEPS_A_JOIN)
        if (node, length) not in self._joins:
            self._joins[node, length] = []
            heappush(self._queue, (length + self._around[node], length, self._budget.spent, node))
        self._joins[node, length].append(join)

    def _stand_in(self, node: _Node, string: str) -> Tree:
        coding = self._coding
        tokens = [coding.grammar.lookaheads[ord(each)] for each in string]
        item = coding.initial[node][0] if isinstance(node, str) else node
        production = coding.production[item]
        rest = () if isinstance(node, str) else coding.rest(item)
        return Tree(production.head, production, tuple(map(Tree, (*tokens, *rest))))
