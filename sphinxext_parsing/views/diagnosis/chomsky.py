"""A grammar's type in Chomsky's hierarchy, in words."""

from ...display.text import Text, fill, join
from ...engine.chomsky import PhraseGrammar, Why, chomsky_type
from ...messages import _
from ..shared.view import Request


def describe_type(request: Request) -> Text:
    number, why, rules = chomsky_type(request.phrase or PhraseGrammar.of(request.grammar))
    pen = request.pen
    names = _("unrestricted"), _("context-sensitive"), _("context-free"), _("regular")
    reasons = {
        Why.RIGHT_LINEAR: _("Each body has at most one nonterminal, at its right end."),
        Why.LEFT_LINEAR: _("Each body has at most one nonterminal, at its left end."),
        Why.NOT_LINEAR: _("Each head is one nonterminal, but {rule} is not linear to either side."),
        Why.MIXED: _(
            "Each head is one nonterminal, but {rule} is right-linear and {other} left-linear."
        ),
        Why.HAS_CONTEXT: _(
            "No rule shortens the string, but {rule} has several symbols on its left."
        ),
        Why.SHRINKS: _(
            "Some rule has several symbols on its left, and {rule} shortens the string."
        ),
    }
    written = [join(" ", (pen.form(left), pen.arrow, pen.form(right))) for left, right in rules]
    reason = fill(reasons[why], **dict(zip(("rule", "other"), written, strict=False)))
    return fill(
        _("Type {number}, {name}. {reason}"), number=number, name=names[number], reason=reason
    )
