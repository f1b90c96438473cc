"""A grammar in the middle of being rewritten."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, count

from ...messages import _
from ..grammar import END, Grammar, Production, Symbols
from ..limits import Budget, Limits


class Rewriting:
    def __init__(self, grammar: Grammar, limits: Limits) -> None:
        self._original, self._limits = grammar, limits
        self._budget = Budget(limits)
        self._taken = {END, *grammar.nonterminals, *grammar.terminals}
        self._size = 0
        self._placed_after: dict[str, list[str]] = {}
        self._numbers: dict[str, count[int]] = {}
        self._stems = dict(grammar.stems)
        self.start = grammar.start
        self.rules: dict[str, list[Symbols]] = {}
        """Every nonterminal has an entry, though it may have lost all of its bodies."""
        for head, productions in grammar.alternatives.items():
            self.set(head, (each.symbols for each in productions))

    def set(self, head: str, bodies: Iterable[Symbols]) -> None:
        """`bodies` may be lazy, so that a blow-up stops at the limit. Repeats are dropped."""
        distinct: dict[Symbols, None] = {}
        others = self._size - len(self.rules.get(head, ()))
        for body in bodies:
            distinct[body] = None
            self._budget.spend(1 + len(body) // 4)
            if others + len(distinct) > self._limits.productions:
                cause = _("The rewritten grammar would have more than {limit} productions.")
                raise self._limits.passed("productions", cause)
        self._size = others + len(distinct)
        self.rules[head] = list(distinct)

    def restore(self, rules: dict[str, list[Symbols]]) -> None:
        """Go back to an earlier state, and free the names made since."""
        self._taken -= self.rules.keys() - rules.keys()
        self.rules, self._size = dict(rules), sum(map(len, rules.values()))

    def primed(self, head: str) -> str:
        """A new nonterminal that is listed after `head`: E', E'', and then E1, E2."""
        stem = head.rstrip("'")
        name = self.new(stem, stem + "'", stem + "''")
        self._placed_after.setdefault(head, []).append(name)
        return name

    def new(self, stem: str, *preferred: str) -> str:
        numbers = self._numbers.setdefault(stem, count(1))
        candidates = chain(preferred, (f"{stem}{number}" for number in numbers))
        name = next(each for each in candidates if each not in self._taken)
        self._taken.add(name)
        if stem in self._stems or name.removeprefix(stem).strip("'"):
            self._stems[name] = self._stems.get(stem, stem)
        self.rules[name] = []
        return name

    def grammar(self) -> Grammar:
        """Without the nonterminals that have lost every body, which would turn into terminals."""
        self._drop_bodiless()
        order: dict[str, None] = {}
        pending = [*reversed(self.rules), self.start]
        while pending:
            if (head := pending.pop()) in self.rules and head not in order:
                order[head] = None
                pending += reversed(self._placed_after.get(head, ()))
        productions = (Production(head, body) for head in order for body in self.rules[head])
        return Grammar.of(productions, nonterminals=self._original.ruleless)

    def result(self, keep_end_marker: bool) -> Grammar:
        grammar = self.grammar()
        first, *others = grammar.productions
        is_alone = all(grammar.start not in (each.head, *each.body) for each in others)
        if (
            keep_end_marker
            and self._original.has_end_marker
            and is_alone
            and grammar.start not in first.body
        ):
            productions = [replace(first, body=(*first.body, END)), *others]
            grammar = Grammar.of(productions, nonterminals=grammar.ruleless)
        stems = {name: stem for name, stem in self._stems.items() if name in self.rules}
        original = self._original
        return replace(grammar, patterns=original.patterns, aliases=original.aliases, stems=stems)

    def _drop_bodiless(self) -> None:
        kept = set(self._original.ruleless)
        while dead := {head for head, bodies in self.rules.items() if not bodies} - kept:
            for head in dead:
                del self.rules[head]
            for head, bodies in self.rules.items():
                self.set(head, filter(dead.isdisjoint, bodies))
