"""The rewrite that cures an LL(1) conflict, and whether the grammar is then LL(1)."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...display.text import Text, join, plain
from ...display.values import Note
from ...engine.analysis import Analysis
from ...engine.explain.causes import (
    Cause,
    CommonPrefix,
    Cycle,
    FollowClash,
    HiddenPrefix,
    LeftRecursion,
    Repetition,
)
from ...engine.explain.cures import Rewrite, cures
from ...engine.grammar import Grammar, Symbols
from ...engine.ll.table import LLConflict
from ...engine.methods import Method
from ...messages import _
from ...messages.problems import LimitError
from ..shared.conflict_notes import first_few, some_of_many
from ..shared.pen import Pen
from ..shared.view import Request
from ..top_down.prediction import describe_ll_conflict

_MOST_BODIES = 12


def is_of_useless_rules(analysis: Analysis, conflict: LLConflict) -> bool:
    properties = analysis.properties
    if conflict.nonterminal in (*properties.unproductive, *properties.unreachable):
        return True
    if not (clean := _after(analysis, Rewrite.USELESS)):
        return False
    return not clean.ll1_table.rows.get(conflict.nonterminal, {}).get(conflict.lookahead, ())[1:]


def describe_cure(request: Request, conflict: LLConflict, cause: Cause) -> Note | None:
    """With the rules that it changes."""
    if isinstance(cause, Repetition):
        return Note(plain(_("Remove one of the two.")))
    rewrite, advice, involved = _cure_for(cause)
    cured = _after(request.analysis, rewrite)
    heads = [conflict.nonterminal, *involved]
    rules = _new_rules(request.grammar, cured.grammar, heads) if cured else []
    if cured and rewrite is Rewrite.SUBSTITUTION:  # it may have been made for another conflict
        left = (each for each in cured.ll1_table.conflicts if each.lookahead == conflict.lookahead)
        if any(each.nonterminal in (conflict.nonterminal, *rules) for each in left):
            rules = []
    if cured and rules:
        pen = Pen(cured.grammar, request.pen.choices)
        return Note(plain(advice), points=first_few(rules, partial(_rule, pen)))
    if isinstance(cause, HiddenPrefix):
        message = _(
            "The usual cure is to substitute the nonterminals by their bodies and left-factor, "
            "but a few rounds of that were not enough here."
        )
        return Note(plain(message))
    return None


def _cure_for(cause: Cause) -> tuple[Rewrite, str, list[str]]:
    """The rewrite, the advice, and the nonterminals that it may change besides the conflict's."""
    match cause:
        case Cycle(chain) | LeftRecursion(chain):
            hiding = [each for place in chain for each in place.before]
            if isinstance(cause, Cycle):
                advice = _("Remove the cycle:")
            elif hiding:
                advice = _("Remove the ε-productions that hide it, and then the left recursion:")
            else:
                advice = _("Remove the left recursion:")
            return Rewrite.LEFT_RECURSION, advice, [*(each.symbol for each in chain), *hiding]
        case CommonPrefix():
            return Rewrite.LEFT_FACTOR, _("Left-factor them:"), []
        case _:
            users = cause.follow[:1] if isinstance(cause, FollowClash) else ()
            advice = _("Substitute the nonterminals by their bodies, and merge what begins alike:")
            return Rewrite.SUBSTITUTION, advice, [each.production.head for each in users]


def after_the_cures(request: Request) -> Note:
    try:
        stages = request.analysis.remembered(cures)
    except LimitError:
        message = _("Rewriting gave up, as the grammar grew too large to tell if it becomes LL(1).")
        return Note(plain(message))
    if not stages:
        return Note(plain(_("No rewrite was found that makes it LL(1).")))
    names = {
        Rewrite.USELESS: _("removing useless symbols"),
        Rewrite.LEFT_RECURSION: _("removing left recursion"),
        Rewrite.LEFT_FACTOR: _("left factoring"),
        Rewrite.SUBSTITUTION: _("substituting in order to factor"),
    }
    *first, last = map(names.__getitem__, stages)
    steps = _("{first} and {last}", first=", ".join(first), last=last) if first else last
    cured = [*stages.values()][-1]
    if cured.belongs_to(Method.LL1):
        return Note(plain(_("After {steps}, the new grammar is LL(1).", steps=steps)))
    message = _("After {steps}, the new grammar is still not LL(1):", steps=steps)
    describe = partial(describe_ll_conflict, replace(request, subject=cured))
    return Note(plain(message), points=first_few(cured.ll1_table.conflicts, describe, most=4))


def _after(analysis: Analysis, rewrite: Rewrite) -> Analysis | None:
    with suppress(LimitError):
        return analysis.remembered(cures).get(rewrite)
    return None


def _new_rules(old: Grammar, new: Grammar, heads: list[str]) -> list[str]:
    """Those of the heads that changed, and the new nonterminals that they lead to."""

    def bodies(grammar: Grammar, head: str) -> list[Symbols]:
        return [each.symbols for each in grammar.alternatives.get(head, ())]

    found = [each for each in dict.fromkeys(heads) if bodies(new, each) != bodies(old, each)]
    for head in found:
        used = dict.fromkeys(each for body in bodies(new, head) for each in body)
        found += (
            each for each in used if each not in (*old.nonterminals, *found) and bodies(new, each)
        )
    return [each for each in new.nonterminals if each in found]


def _rule(pen: Pen, head: str) -> Text:
    bodies = [pen.form(each.body) for each in pen.grammar.alternatives[head]]
    return join(" ", (pen.symbol(head), pen.arrow, some_of_many(bodies, _MOST_BODIES, " | ")))
