"""Whether a grammar is ambiguous. That is undecidable, so a proof is kept apart from giving up."""

from contextlib import suppress
from dataclasses import dataclass
from math import inf

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..grammar import END, Symbols
from ..limits import Budget
from ..lr.lrk import is_lr_k
from ..methods import Method
from ..trees import Tree
from .conflicts import counterexample, table_without_conflicts

_LONGEST_TRIED = 40
_CONFLICTS_TRIED = 6


@dataclass(frozen=True)
class Ambiguity:
    sentence: Symbols | None = None
    """One with two trees, if one was found."""
    none_up_to: float = -1
    """No sentence of this length or less has two trees. It is infinite if that is proved of all."""
    proof: str | None = None
    """The class, such as LR(2), that proves it. A finite language needs none."""

    @property
    def ambiguous(self) -> bool | None:
        """None when neither could be shown."""
        return True if self.sentence is not None else False if self.none_up_to == inf else None

    @property
    def gave_up(self) -> bool:
        return self.ambiguous is None

    @property
    def is_shortest(self) -> bool:
        return self.sentence is not None and len(self.sentence) == self.none_up_to + 1


def deterministic_class(analysis: Analysis) -> str | None:
    """The weakest LR class that the grammar could be shown to be in."""
    if method := analysis.remembered(table_without_conflicts):
        return method.label
    budget = Budget(analysis.limits, share=8)
    with suppress(LimitError):
        for k in range(2, min(analysis.limits.k, 3) + 1):
            if is_lr_k(analysis.coding, k, budget):
                return f"LR({k})"
    return None


def ambiguity(analysis: Analysis) -> Ambiguity:
    if proof := analysis.remembered(deterministic_class):
        return Ambiguity(none_up_to=inf, proof=proof)
    found = _by_length(analysis)
    if found.ambiguous is None:
        with suppress(LimitError):
            for conflict in analysis.lr_table(Method.LALR1, precedence=False).conflicts[
                :_CONFLICTS_TRIED
            ]:
                witness = analysis.remembered(counterexample, Method.LALR1, conflict)
                if witness.unifying and witness.examples[0]:
                    return Ambiguity(
                        sentence_around(analysis, witness.examples[0].tree), found.none_up_to
                    )
    return found


def sentence_around(analysis: Analysis, tree: Tree) -> Symbols:
    """A shortest sentence whose tree holds this partial one."""
    shortest = analysis.shortest
    Budget(analysis.limits).spend(
        int(shortest.length_of(tree.leaves)) + shortest.contexts[tree.symbol][0]
    )
    return tuple(
        each for each in shortest.tokens(shortest.in_a_sentence(tree).leaves) if each != END
    )


def _by_length(analysis: Analysis) -> Ambiguity:
    grammar, budget = analysis.grammar, Budget(analysis.limits, share=2)
    least = analysis.shortest.length.get(grammar.start)
    if least is None:
        return Ambiguity(none_up_to=inf)
    if least > analysis.limits.input_tokens:
        return Ambiguity(none_up_to=analysis.limits.input_tokens)
    cleared = least - 1
    with suppress(LimitError):
        while cleared < least + _LONGEST_TRIED:
            strings = _Strings(analysis, cleared + 1)
            if tree := strings.derived_twice(budget):
                return Ambiguity(sentence_around(analysis, tree), cleared - grammar.has_end_marker)
            if not strings.has_more:
                return Ambiguity(none_up_to=inf)
            cleared += 1
    return Ambiguity(none_up_to=cleared - grammar.has_end_marker)


class _Strings:
    """What each nonterminal and each prefix of a body derives, within a sentence of a length.

    Each way to join two strings is tried once, so a string that comes again has a second tree.
    """

    def __init__(self, analysis: Analysis, length: int) -> None:
        self._coding, shortest = analysis.coding, analysis.shortest
        self._room: dict[int, float] = {}
        self._waiting: dict[str, list[int]] = {}
        self.has_more = False
        for item, production in enumerate(self._coding.production):
            if production.head in shortest.contexts and shortest.length_of(production.body) < inf:
                rest = production.body[self._coding.dot[item] :]
                self._room[item] = (
                    length - shortest.contexts[production.head][0] - shortest.length_of(rest)
                )
                self._waiting.setdefault(rest[0] if rest else "", []).append(item)

    def derived_twice(self, budget: Budget) -> Tree | None:
        """A stand-in for the tree: a nonterminal with that string's tokens as its children."""
        coding, lookaheads = self._coding, self._coding.grammar.lookaheads
        found: dict[int | str, dict[int, dict[str, None]]] = {}
        agenda: list[tuple[int | str, str]] = [(each, chr(n)) for n, each in enumerate(lookaheads)]
        agenda += ((item, "") for item in self._room if not coding.dot[item])
        budget.spend(len(self._room))
        while agenda:
            node, string = agenda.pop()
            same_length = found.setdefault(node, {}).setdefault(len(string), {})
            if string in same_length:
                return self._stand_in(node, [lookaheads[ord(each)] for each in string])
            same_length[string] = None
            before = len(agenda)
            if isinstance(node, str):
                for item in self._waiting.get(node, ()):
                    budget.spend()
                    for length, lefts in found.get(item, {}).items():
                        if self._fits(item + 1, length + len(string)):
                            agenda += [(item + 1, left + string) for left in lefts]
            elif (symbol := coding.next_symbol[node]) is not None:
                for length, rights in found.get(symbol, {}).items():
                    if self._fits(node + 1, len(string) + length):
                        agenda += [(node + 1, string + right) for right in rights]
            elif self._fits(node, len(string)):
                agenda.append((coding.production[node].head, string))
            budget.spend((1 + len(agenda) - before) * (1 + len(string) // 64))
        return None

    def _fits(self, item: int, length: int) -> bool:
        self.has_more |= length > self._room[item]
        return length <= self._room[item]

    def _stand_in(self, node: int | str, tokens: list[str]) -> Tree:
        coding = self._coding
        item = coding.initial[node][0] if isinstance(node, str) else node
        production = coding.production[item]
        rest = () if isinstance(node, str) else production.body[coding.dot[item] :]
        return Tree(production.head, production, tuple(map(Tree, (*tokens, *rest))))
