"""For a warning: the cause of an LL(1) conflict, and the rewrites that an author can ask for."""

from contextlib import suppress

from ...display.text import Text, bare, fill, plain
from ...engine.explain.causes import (
    CommonPrefix,
    Cycle,
    HiddenPrefix,
    LeftRecursion,
    Repetition,
    cause_of,
)
from ...engine.explain.cures import transforms_called_for
from ...engine.ll.table import LLConflict
from ...engine.methods import Method
from ...messages import _
from ...messages.problems import LimitError
from ..shared.view import Request


def short_advice(request: Request, conflict: LLConflict) -> str:
    return " ".join(filter(None, (bare(_cause(request, conflict)), _remedy(request))))


def _cause(request: Request, conflict: LLConflict) -> Text:
    pen = request.pen
    match cause_of(request.analysis, conflict):
        case Cycle():
            return plain(_("The cause is a cycle."))
        case Repetition():
            return plain(_("The cause is a repeated production."))
        case LeftRecursion():
            return plain(_("The cause is left recursion."))
        case CommonPrefix(prefix):
            return fill(_("The cause is the common prefix {prefix}."), prefix=pen.mention(*prefix))
        case HiddenPrefix((chain, _other)):
            wording = _("The cause is the common prefix {prefix}, hidden behind nonterminals.")
            return fill(wording, prefix=pen.mention(chain[-1].symbol))
        case _:
            return ()


def _remedy(request: Request) -> str:
    with suppress(LimitError):
        if stages := request.analysis.remembered(transforms_called_for):
            wording = (
                _("grammar-transform with “:apply: {rewrites}” makes the grammar LL(1).")
                if [*stages.values()][-1].belongs_to(Method.LL1)
                else _(
                    "grammar-transform with “:apply: {rewrites}” still leaves a conflict, "
                    "which “conflicts” with “:method: ll1” explains."
                )
            )
            return wording.format(rewrites=", ".join(stages))
    return _("“conflicts” with “:method: ll1” explains it.")
