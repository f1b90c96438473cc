"""`:tuple:`: the letters of a grammar's four components, in a course's order."""

import re
from unicodedata import normalize

from ...messages import _
from ...messages.problems import OptionError
from ...readers.typeset import sign_in
from .options import one_of, pairs_in, words_in

_USUAL = {
    "nonterminals": r"[NV]|[VΣ]_?N",
    "terminals": r"[TΣ]|[VΣ]_?T",
    "productions": r"[PR]",
    "start": r"S_?0?",
}
"""In the order that is assumed when the letters do not tell."""


def tuple_letters(typed: str) -> tuple[tuple[str, str], ...]:
    """Each component with its letter, from `(V, T, P, S)` or `terminals = Σ, start = S, …`."""
    inside = re.sub(r"^\$?(?:\w\s*=\s*)?\((.*)\)\$?$", r"\1", typed, flags=re.DOTALL)
    inside = re.sub(r"\\[A-Za-z]+", lambda command: sign_in(command[0]), inside)
    inside = re.sub(r"_\{(\w+)\}", r"_\1", inside)
    if "=" in inside:
        pairs = [(one_of(*_USUAL)(name), letter) for name, letter in pairs_in(inside, "start = S")]
    else:
        pairs = _unnamed(words_in(inside))
    if "\\" in inside or not {*dict(pairs), "start"} >= _USUAL.keys():
        message = _(
            "Give the letters of the nonterminals, terminals, productions and start symbol, "
            "as in V, T, P, S. For another order, name each, as in “{example}”.",
            example="terminals = Σ, nonterminals = N, start = S, productions = P",
        )
        raise OptionError(message)
    return tuple(dict(pairs).items())


def _unnamed(letters: list[str]) -> list[tuple[str, str]]:
    """A usual letter means what it usually does, so (Σ, N, S, P) is right as it stands."""
    meanings = [
        next((name for name in _USUAL if re.fullmatch(_USUAL[name], normalize("NFKC", each))), "")
        for each in letters
    ]
    others = (name for name in _USUAL if name not in meanings)
    components = [name or next(others, "") for name in meanings]
    is_clear = all(components) and len(set(components)) == len(components)
    return list(zip(components, letters, strict=True)) if is_clear else []
