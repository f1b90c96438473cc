"""What the conflicts of a table say about the grammar."""

from contextlib import suppress

from ...display.text import Text, join, plain
from ...engine.explain.ambiguity import ambiguity, deterministic_class
from ...engine.methods import Method
from ...messages import _
from ...messages.problems import LimitError
from ..shared.view import Request
from .ambiguity import describe_ambiguity


def verdict(request: Request, method: Method) -> Text:
    analysis = request.analysis
    works = analysis.remembered(deterministic_class)
    if not works:
        found = analysis.remembered(ambiguity)
        opening = (
            plain(_("No method was found that takes the grammar."))
            if found.sentence is None
            else ()
        )
        return join(" ", (opening, describe_ambiguity(request, found)))
    if method is Method.LL1 and not analysis.properties.left_recursive:
        with suppress(LimitError):
            works = next(
                (f"LL({k})" for k in range(2, min(request.limits.k, 3) + 1) if analysis.is_ll(k)),
                works,
            )
    if works.endswith(("(0)", "(1)")) or works.startswith("LL"):
        wording = _("The grammar is not ambiguous. {method} is too weak for it, and {works} works.")
    else:
        wording = _(
            "The grammar is not ambiguous, but it is not LR(1) either: "
            "it needs {tokens} tokens of lookahead, and is {works}."
        )
    return plain(wording.format(method=method.label, works=works, tokens=works[-2]))
