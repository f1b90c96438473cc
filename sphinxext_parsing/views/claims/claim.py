"""One line of `grammar-check`. English and Spanish wordings are read in any project."""

import re
from dataclasses import dataclass

from ...messages.problems import ParsingError
from ...readers.characters import plain_signs
from ...readers.typeset import without_markup
from ..shared.options import lr_method
from ..shared.view import Request

METHOD = lr_method(None)
LR_METHOD = r"(?:SLR|LALR|CLR|LR)\s*\(?[01]?\)?"

Differences = list[str] | None


class UndecidedError(ParsingError):
    """The search ended with neither a proof nor a counterexample."""


@dataclass(frozen=True)
class Claim:
    request: Request
    text: str

    def match(self, pattern: str, closing: str = r"\s*\.?") -> re.Match[str] | None:
        text = plain_signs(without_markup(self.text, self.request.grammar))
        return re.fullmatch(pattern + closing, text, re.IGNORECASE)
