"""A grammar in the middle of being rewritten."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, count

from ...messages import _
from ..grammar import END, Grammar, Production, Symbols
from ..limits import Budget, Limits
from .stages import Deed, Stage, Stranded, Working


class Rewriting:
    """An algorithm calls `set` to change it, and `record` to end a stage."""

    def __init__(self, grammar: Grammar, limits: Limits) -> None:
        self._original, self._limits = grammar, limits
        self._taken = {END, *grammar.nonterminals, *grammar.terminals}
        self._size = 0
        self._placed_after: dict[str, list[str]] = {}
        self._numbers: dict[str, count[int]] = {}
        self._stems = dict(grammar.stems)
        self._changes: dict[str, list[Symbols]] = {}
        self.budget = Budget(limits)
        self.stages: list[Stage] = []
        self.start = grammar.start
        self.rules: dict[str, list[Symbols]] = {}
        """Every nonterminal has an entry, though it may have lost all of its bodies."""
        for head, productions in grammar.alternatives.items():
            self.set(head, (each.symbols for each in productions))
        self._initial, self._changes = dict(self.rules), {}

    def set(self, head: str, bodies: Iterable[Symbols]) -> None:
        """`bodies` may be lazy, so that a blow-up stops at the limit. Repeats are dropped."""
        distinct: dict[Symbols, None] = {}
        others = self._size - len(self.rules.get(head, ()))
        for body in bodies:
            distinct[body] = None
            self.budget.spend(1 + len(body) // 4)
            if others + len(distinct) > self._limits.productions:
                cause = _("The rewritten grammar would have more than {limit} productions.")
                raise self._limits.passed("productions", cause)
        self._size = others + len(distinct)
        if (new := list(distinct)) != self.rules.get(head):
            self.rules[head] = self._changes[head] = new

    def merge(self, head: str, joint: Symbols) -> None:
        """One body in place of those that begin as it does. Nothing grows, so it is cheap."""
        old, first = self.rules[head], joint[:1]
        new = [body for body in old if body[:1] != first]
        new.insert(next(n for n, body in enumerate(old) if body[:1] == first), joint)
        self.budget.spend(len(old) // 16)
        self._size -= len(old) - len(new)
        self.rules[head] = self._changes[head] = new

    def record(self, deed: Deed) -> None:
        self.stages.append(Stage(deed, self._changes, self.start))
        self._changes = {}

    def restart(self) -> None:
        """Go back to the beginning, and free the names made since."""
        self._taken -= self.rules.keys() - self._initial.keys()
        self.rules, self._size = dict(self._initial), sum(map(len, self._initial.values()))
        self.stages, self._changes = [], {}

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

    def drop_bodiless(self) -> None:
        """Nonterminals that have lost every body would turn into terminals."""
        kept = set(self._original.ruleless)
        while dead := [h for h, bodies in self.rules.items() if not bodies and h not in kept]:
            used = self.used()
            for head in dead:
                del self.rules[head]
            is_clean = set(dead).isdisjoint
            for head, bodies in self.rules.items():
                self.set(head, filter(is_clean, bodies))
            if self._changes:
                self.record(Stranded(tuple(filter(used.__contains__, dead))))

    def used(self) -> frozenset[str]:
        """The symbols that are in some body."""
        return frozenset(chain.from_iterable(chain.from_iterable(self.rules.values())))

    def grammar(self) -> Grammar:
        self.drop_bodiless()
        heads = self._listed([self.start, *self.rules])
        productions = (Production(head, body) for head in heads for body in self.rules[head])
        return Grammar.of(productions, nonterminals=self._original.ruleless)

    def working(self, keep_end_marker: bool) -> Working:
        original, result = self._original, self.grammar()
        if keep_end_marker and original.has_end_marker:
            result = _with_end_marker(result)
        stems = {name: stem for name, stem in self._stems.items() if name in self.rules}
        result = replace(result, patterns=original.patterns, aliases=original.aliases, stems=stems)
        order = self._listed([*self._initial, *(h for each in self.stages for h in each.changes)])
        made = (head for head in order if head not in self._initial)
        alphabet = replace(original, ruleless=(*original.ruleless, *made), stems=self._stems)
        return Working(original, self._initial, tuple(self.stages), result, alphabet, order)

    def _listed(self, heads: list[str]) -> Symbols:
        """In this order, but for those that are placed after another."""
        known, pending = set(heads), heads[::-1]
        order: dict[str, None] = {}
        while pending:
            if (head := pending.pop()) in known and head not in order:
                order[head] = None
                pending += reversed(self._placed_after.get(head, ()))
        return tuple(order)


def _with_end_marker(grammar: Grammar) -> Grammar:
    """It can close only the one production of a start symbol that is in no body."""
    first, *others = grammar.productions
    if grammar.start in first.body or any(grammar.start in (p.head, *p.body) for p in others):
        return grammar
    productions = [replace(first, body=(*first.body, END)), *others]
    return Grammar.of(productions, nonterminals=grammar.ruleless)
