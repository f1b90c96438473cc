"""The names by which an author can say how a grammar is written."""

import re

from ..messages import _, did_you_mean, listed
from ..messages.problems import OptionError
from ..messages.spanish import meant

NOTATIONS = (
    *("plain", "spaced", "glued", "letters", "dots", "slashes"),
    *("bnf", "ebnf", "latex"),
    *("antlr", "cup", "jflap", "lark", "menhir", "ocamlyacc", "proletool", "yacc"),
)
_SYNONYMS = {"antlr4": "antlr", "bison": "yacc", "auto": ""}


def notations_in(typed: str) -> set[str]:
    words = re.findall(r"[^\s,]+", typed.lower())
    names = [meant(word, NOTATIONS) or _SYNONYMS.get(word, word) for word in words]
    for name in names:
        if name not in ("", *NOTATIONS):
            message = _(
                "“{value}” is not a notation. The notations are: {choices}.",
                value=name,
                choices=listed(NOTATIONS, most=len(NOTATIONS)),
            )
            raise OptionError(message + did_you_mean(name, NOTATIONS))
    return set(filter(None, names))
