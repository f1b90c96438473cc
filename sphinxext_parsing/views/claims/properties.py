"""Claims about the grammar as a whole, and about its sentences."""

import re

from ...engine.chomsky import PhraseGrammar, chomsky_type
from ...engine.explain.ambiguity import ambiguity
from ...engine.limits import Budget
from ...engine.lr.lrk import is_lr_k
from ...engine.methods import method_named
from ...messages import _
from ...readers.symbols import read_sentence
from ...text import bare, fill
from ..ambiguity import describe_ambiguity
from ..chomsky import describe_type
from ..chosen_tree import why_rejected
from ..grammar_report import class_reason, left_recursion
from ..view import Request
from .claim import LR_METHOD, Claim, Differences, UndecidedError

_SUBJECT = r"(?:(?:the\s+grammar|la\s+gram[áa]tica|it|G)\s+)?"


def membership(claim: Claim) -> Differences:
    verbs = r"(?:(accepts|acepta)|rejects|rechaza|no\s+acepta|does\s+not\s+accept)"
    found = re.fullmatch(rf"{_SUBJECT}{verbs}(?:\s+(.*))?", claim.text, re.IGNORECASE)
    if not found:
        return None
    request = claim.request
    forest = request.analysis.parse(read_sentence(found[2] or "", request.grammar))
    if forest.accepted == bool(found[1]):
        return []
    return [
        _("The grammar derives it.") if forest.accepted else bare(why_rejected(request, forest))
    ]


def grammar_property(claim: Claim) -> Differences:
    found = claim.match(rf"{_SUBJECT}(?:(is\s+not|isn't|no\s+es|not)|is|es)\s+(.+?)")
    if not found or not (truth := _truth(claim.request, found[2].lower())):
        return None
    holds, reason = truth
    return [reason] * (holds == bool(found[1]))


def _truth(request: Request, name: str) -> tuple[bool, str] | None:
    """Whether the grammar has the property, and why."""
    analysis, pen = request.analysis, request.pen
    if found := re.fullmatch(r"(un|in|no )?ambigu(?:ous|a)", name):
        result = analysis.remembered(ambiguity)
        reason = bare(describe_ambiguity(request, result))
        if result.ambiguous is None:
            raise UndecidedError(reason)
        return result.ambiguous != bool(found[1]), reason
    if re.fullmatch(r"left[- ]recursive|recursiva (?:por (?:la )?|a (?:la )?)izquierdas?", name):
        if analysis.properties.left_recursive:
            return True, bare(
                fill(_("It is left-recursive: {cycle}."), cycle=left_recursion(request))
            )
        return False, _("No nonterminal is left-recursive.")
    if re.fullmatch("cyclic|c[íi]clica", name):
        cyclic = pen.listing(analysis.properties.cyclic) or _("none")
        return bool(analysis.properties.cyclic), bare(
            fill(_("Cyclic") + ": {symbols}.", symbols=cyclic)
        )
    if re.fullmatch(rf"{LR_METHOD}|LL\s*\(?1\)?", name, re.IGNORECASE):
        method = method_named(name)
        return analysis.belongs_to(method), bare(class_reason(request, method))
    if found := re.fullmatch(r"(strong(?:ly)? )?ll\s*\(?([1-9])\)?( fuerte)?", name):
        k, is_strong = int(found[2]), bool(found[1] or found[3])
        if analysis.properties.left_recursive:
            return False, bare(
                fill(_("It is left-recursive: {cycle}."), cycle=left_recursion(request))
            )
        holds = analysis.is_ll(k, is_strong)
        return holds, _("Its table has no conflict.") if holds else _("Its table has a conflict.")
    if found := re.fullmatch(r"(?:of |de )?t[yi]p[eo] ([0-3])|regular", name):
        number = chomsky_type(PhraseGrammar.of(request.grammar)).number
        return number == int(found[1] or 3), bare(describe_type(request))
    if found := re.fullmatch(r"lr\s*\(?([2-9])\)?", name):
        holds = is_lr_k(
            analysis.coding, request.limits.checked_k(int(found[1])), Budget(request.limits)
        )
        return holds, _("Its table has no conflict.") if holds else _("Its table has a conflict.")
    return None
