"""The pieces of T-diagrams, a line each. A blank line begins a new diagram."""

import re
from dataclasses import replace

from ..engine.translators import Kind, Piece, Placed, compose
from ..messages import _
from ..messages.problems import ParsingError
from .characters import ARROW, plain_signs, tidy

_NAME = r"(?:\s+(?P<name>[^:]+?)\s*:)?"
_WRITTEN_IN = r"\s*,?\s+(?:written\s+in|in|escrito\s+en|en)\s+(?P<written_in>.+)"
_SOURCE = r"\s+(?:(?:from|for|of|de|para)\s+)?(?P<source>.+?)"
_TARGET = rf"(?:\s*{ARROW}\s*|\s+(?:to|a)\s+)(?P<target>.+?)"
_FORMS: dict[Kind, str] = {
    "compiler": rf"(?:compiler|translator|compilador|traductor){_NAME}"
    rf"{_SOURCE}{_TARGET}{_WRITTEN_IN}",
    "interpreter": rf"(?:interpreter|int[ée]rprete){_NAME}{_SOURCE}{_WRITTEN_IN}",
    "program": rf"programa?\s+(?P<name>.+?){_WRITTEN_IN}",
    "machine": r"(?:machine|m[áa]quina)\s+(?P<source>.+)",
}
_LONGEST_LINE = 200


def read_diagrams(text: str) -> list[list[Placed]]:
    diagrams: list[list[Placed]] = []
    pieces: list[Piece] = []
    for number, line in enumerate((*plain_signs(tidy(text)).split("\n"), ""), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            pieces.append(replace(_piece(line.strip(), number, diagrams), line=number))
        elif pieces and not line.strip():
            diagrams.append(list(compose(pieces)))
            pieces = []
    if not diagrams:
        raise _not_a_piece("", None)
    return diagrams


def _piece(line: str, number: int, earlier: list[list[Placed]]) -> Piece:
    if found := re.fullmatch(r"result(?:ado)?\s*(\d{0,3})", line, re.IGNORECASE):
        index = int(found[1] or len(earlier)) - 1
        if not 0 <= index < len(earlier) or earlier[index][-1].role != "result":
            message = _(
                "There is no such result yet. "
                "It must come from an earlier diagram, above a blank line."
            )
            raise ParsingError(message, number)
        return earlier[index][-1].piece
    for kind, form in _FORMS.items():
        if len(line) < _LONGEST_LINE and (found := re.fullmatch(form, line, re.IGNORECASE)):
            return Piece(kind, **found.groupdict(""))  # type: ignore[arg-type]
    raise _not_a_piece(line, number)


def _not_a_piece(line: str, number: int | None) -> ParsingError:
    message = _(
        "“{line}” is not a piece. Write “compiler A -> B in C”, “interpreter A in B”, "
        "“program P in A”, “machine A” or “result”.",
        line=line,
    )
    return ParsingError(message, number)
