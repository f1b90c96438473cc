"""The shortest things that a grammar derives. Witnesses are put together from these."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import repeat
from math import inf

from ..grammar import Grammar, Production, Symbols
from ..limits import Budget
from ..relations import least_costs
from ..sets import left_corners
from ..trees import Tree

_TOKEN = 10**9
"""A tree costs this much for each token and 1 for each production, so the shortest is small too."""


class Shortest:
    """It knows only the productions that derive some string of terminals."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        productions, is_head = grammar.augmented, grammar.is_nonterminal
        rules = [
            (
                each.head,
                1 + _TOKEN * sum(not is_head(s) for s in each.body),
                list(filter(is_head, each.body)),
            )
            for each in productions
        ]
        self.length: dict[str, int] = dict.fromkeys(grammar.lookaheads, 1)
        self.tree: dict[str, Tree] = {each: Tree(each) for each in grammar.lookaheads}
        for head, (cost, index) in least_costs(rules).items():  # parts come before their whole
            self.length[head] = cost // _TOKEN
            children = tuple(map(self.tree.__getitem__, productions[index].body))
            self.tree[head] = Tree(head, productions[index], children)
        self.productions = [each for each in productions if self.length_of(each.body) < inf]
        self.nullable = {symbol for symbol, length in self.length.items() if not length}
        self._beginning: dict[str, dict[str, Tree]] = {}

    def length_of(self, symbols: Iterable[str]) -> float:
        return sum(map(self.length.get, symbols, repeat(inf)))

    @cached_property
    def contexts(self) -> dict[str, tuple[int, Production | None, int]]:
        """For each useful nonterminal, the fewest tokens around it in a sentence, and the place
        in a production that gives them."""
        root = self.grammar.start_rule.head
        places = [(each, n) for each in self.productions for n in range(len(each.body))]
        rules = [
            (each.body[n], int(self.length_of(each.body)) - self.length[each.body[n]], [each.head])
            for each, n in places
        ]
        least = least_costs([*rules, (root, 0, [])] if root in self.length else [])
        return {
            symbol: (cost, *places[index]) if symbol != root else (0, None, 0)
            for symbol, (cost, index) in least.items()
        }

    def in_a_sentence(self, tree: Tree) -> Tree:
        """A whole tree that holds this one, with the fewest tokens elsewhere."""
        while tree.symbol != self.grammar.start and (production := self.contexts[tree.symbol][1]):
            children = [self.tree[symbol] for symbol in production.body]
            children[self.contexts[tree.symbol][2]] = tree
            tree = Tree(production.head, production, tuple(children))
        return tree

    def tokens(self, symbols: Iterable[str]) -> Symbols:
        return tuple(
            token for symbol in symbols if self.length[symbol] for token in self.tree[symbol].leaves
        )

    def beginning_with(self, terminal: str, symbols: Sequence[str]) -> list[Tree] | None:
        """Trees for the symbols, grown just enough that the terminal is their first leaf."""
        if terminal not in self._beginning:
            self._beginning[terminal] = self._grow_towards(terminal)
        return self._around(self._beginning[terminal], symbols)

    def _around(self, grown: dict[str, Tree], symbols: Sequence[str]) -> list[Tree] | None:
        for n, corner in enumerate(left_corners(symbols, self.nullable)):
            if corner in grown:
                return [
                    *map(self.tree.__getitem__, symbols[:n]),
                    grown[corner],
                    *map(Tree, symbols[n + 1 :]),
                ]
        return None

    def _grow_towards(self, terminal: str) -> dict[str, Tree]:
        places = [
            (each, n)
            for each in self.productions
            for n, _corner in enumerate(left_corners(each.body, self.nullable))
        ]
        rules = [
            (each.head, 1 + _TOKEN * int(self.length_of(each.body[n + 1 :])), [each.body[n]])
            for each, n in places
        ]
        grown = {terminal: Tree(terminal)}
        for head, (_cost, index) in least_costs([*rules, (terminal, 0, [])]).items():
            if head != terminal:
                production = places[index][0]
                grown[head] = Tree(
                    head, production, tuple(self._around(grown, production.body) or ())
                )
        return grown


def sentences(shortest: Shortest, count: int, budget: Budget) -> list[Symbols]:
    """The first sentences, by length and then in the terminals' order. Fewer if there are no more.

    Joining strings never makes one come earlier, so as in Dijkstra's algorithm each nonterminal
    and each prefix of a body gets its strings in order, and needs no more than `count` of them.
    """
    grammar = shortest.grammar
    code = {terminal: chr(n) for n, terminal in enumerate(grammar.lookaheads)}
    prefixes = [(each, n) for each in shortest.productions for n in range(len(each.body) + 1)]
    number = {head: len(prefixes) + n for n, head in enumerate(shortest.tree)}
    found: list[dict[str, None]] = [{} for _node in range(len(prefixes) + len(number))]
    waiting: dict[int, list[int]] = {}
    queue = [(0, "", node) for node, (_each, dot) in enumerate(prefixes) if not dot]
    for node, (production, dot) in enumerate(prefixes):
        if dot < len(production.body):
            waiting.setdefault(number[production.body[dot]], []).append(node)
    queue += sorted((1, code[terminal], number[terminal]) for terminal in code)

    def offer(string: str, node: int) -> None:
        budget.spend(1 + len(string) // 8)
        heappush(queue, (len(string), string, node))

    result = found[number[grammar.start]] if grammar.start in number else {}
    while queue and len(result) < count:
        _length, string, node = heappop(queue)
        if len(found[node]) == count or string in found[node]:
            continue
        found[node][string] = None
        partners = count + 1 - len(found[node])  # any later pair has `count` strings before it
        if node >= len(prefixes):
            for prefix in waiting.get(node, ()):
                for before in list(found[prefix])[:partners]:
                    offer(before + string, prefix + 1)
            continue
        production, dot = prefixes[node]
        if dot == len(production.body):
            offer(string, number[production.head])
        else:
            for after in list(found[number[production.body[dot]]])[:partners]:
                offer(string + after, node + 1)
    last = -1 if grammar.has_end_marker else None
    return [tuple(grammar.lookaheads[ord(each)] for each in string[:last]) for string in result]
