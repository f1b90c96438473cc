"""Whether a grammar is ambiguous. That is undecidable, so a proof is kept apart from giving up."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from math import inf

from ...messages.problems import LimitError
from ..analysis import Analysis
from ..grammar import END, Symbols
from ..limits import Budget
from ..lr.lrk import is_lr_k
from ..methods import Method
from ..trees import Tree
from .enumeration import Enumeration
from .unify import Conflict, Rivals, rivals, unify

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


def table_without_conflicts(analysis: Analysis) -> Method | None:
    """The weakest LR method that takes the grammar, which is then unambiguous."""
    with suppress(LimitError):
        for method in (Method.LR0, Method.SLR1, Method.LALR1):
            if analysis.belongs_to(method):
                return method
        if is_lr1(analysis):
            return Method.LR1
    return None


def is_lr1(analysis: Analysis) -> bool:
    """The LALR(1) table usually answers, and the LR(1) automaton is many times larger."""
    if analysis.belongs_to(Method.LALR1):
        return True
    # Merging states brings no shift/reduce conflict, unless some symbol is unproductive.
    conflicts = analysis.lr_table(Method.LALR1, precedence=False).each_conflict()
    if any(each.is_shift_reduce for each in conflicts) and not analysis.properties.unproductive:
        return False
    return analysis.belongs_to(Method.LR1)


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
            conflicts = analysis.lr_table(Method.LALR1, precedence=False).each_conflict()
            tried: dict[Conflict, list[Rivals]] = {
                each: rivals(analysis, Method.LALR1, each)
                for each in islice(conflicts, _CONFLICTS_TRIED)
            }
            budget = Budget(analysis.limits, share=2)
            for _conflict, examples in unify(analysis, Method.LALR1, tried, budget):
                if examples:
                    return Ambiguity(sentence_around(analysis, examples[0].tree), found.none_up_to)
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
    grammar = analysis.grammar
    least = analysis.shortest.length.get(grammar.start)
    if least is None:
        return Ambiguity(none_up_to=inf)
    if least > analysis.limits.input_tokens:
        return Ambiguity(none_up_to=analysis.limits.input_tokens)
    cleared = least - 1
    with suppress(LimitError):
        strings = Enumeration(analysis.coding, analysis.shortest, Budget(analysis.limits, share=3))
        while cleared < least + _LONGEST_TRIED:
            if tree := strings.derived_twice(cleared + 1):
                return Ambiguity(sentence_around(analysis, tree), cleared - grammar.has_end_marker)
            if not strings.has_more:
                return Ambiguity(none_up_to=inf)
            cleared += 1
    return Ambiguity(none_up_to=cleared - grammar.has_end_marker)
