"""`grammar-check`: tests what the author claims, one claim a line, and shows nothing."""

import re
from collections.abc import Iterator

from ...messages import _
from ...messages.problems import LimitError, ParsingError, Problem
from ...readers.characters import tidy
from ..shared.view import Output, Request, View
from . import properties, sets, tables
from .claim import METHOD, Claim, UndecidedError

_KINDS = (
    *(properties.membership, properties.grammar_type, tables.table_cell, tables.count),
    *(sets.set_equation, sets.set_member, sets.nullable),
    *(properties.left_recursive_symbol, properties.grammar_property),
)
_BULLET = re.compile(r"^[-*•]\s+(?![∈∉]|(?:is )?(?:not )?in |(?:no )?(?:est[áa]|pertenece))")
"""In `* ∈ FIRST(F)`, the star is a terminal."""


def show(request: Request) -> Output:
    lines = [(n, line.strip()) for n, line in enumerate(tidy(request.content).split("\n"), 1)]
    claims = [(n, line) for n, line in lines if line and not line.startswith(("#", "//"))]
    if not claims:
        yield Problem("claim", _("There is no claim to check. Write one a line, as content."))
    for number, line in claims:
        for message in _faults(Claim(request, _BULLET.sub("", line))):
            yield Problem("claim", message, number)


def _faults(claim: Claim) -> Iterator[str]:
    try:
        if claim.request.phrase and properties.grammar_type(claim) is None:
            raise ParsingError(
                _("The grammar is not context-free, so only its type can be checked.")
            )
        differences = next((found for kind in _KINDS if (found := kind(claim)) is not None), None)
    except (UndecidedError, LimitError) as error:
        yield _(
            "The claim “{claim}” could not be decided. {reason}",
            claim=claim.text,
            reason=error.message,
        )
    except ParsingError as error:
        yield _(
            "The claim “{claim}” cannot be checked. {reason}",
            claim=claim.text,
            reason=error.message,
        )
    else:
        if differences is None:
            yield _(
                "“{claim}” is not a claim that can be checked. "
                "Write one such as “FIRST(E) = {{ a, b }}”, "
                "“is LL(1)”, “accepts a b”, “has 12 states” or “ACTION[0, a] = s2”.",
                claim=claim.text,
            )
        elif differences:
            yield _(
                "The claim “{claim}” is false. {reason}",
                claim=claim.text,
                reason=" ".join(differences),
            )


VIEW = View("grammar-check", show, (METHOD,), has_own_content=True, takes_any_grammar=True)
