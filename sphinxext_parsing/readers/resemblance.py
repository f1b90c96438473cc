"""Finding the name that a slip of the hand was meant to be."""

import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ..messages import _
from .source import Hints
from .vocabulary import KEYWORDS

_SHORTEST_WORD = 4
"""Below this length, names that differ by one letter are simply different names."""


class Resemblance:
    """Names are alike if they differ in case, accents, primes, an index or one letter."""

    def __init__(self, names: Iterable[str]) -> None:
        self._by_key: dict[str, list[str]] = {}
        for name in names:
            for key in _keys(name):
                self._by_key.setdefault(key, []).append(name)

    def nearest(self, name: str) -> str | None:
        alike = (each for key in _keys(name) for each in self._by_key.get(key, ()))
        return next((each for each in alike if each != name), None)


@lru_cache(maxsize=4096)
def _keys(name: str) -> list[str]:
    """Two words within one slip of each other are equal once a letter is dropped from each."""
    letters = unicodedata.normalize("NFD", name)
    stem = "".join(
        each for each in letters if each not in "'_- " and not unicodedata.combining(each)
    )
    if len(stem.rstrip("0123456789")) < 2:
        return [stem, stem.rstrip("0123456789") or stem]
    stem = stem.lower()
    if not _SHORTEST_WORD <= len(stem) <= 40:
        return [stem]
    return [stem, *(stem[:n] + stem[n + 1 :] for n in range(len(stem)))]


def doubt_terminals(
    terminals: Mapping[str, int | None], heads: Iterable[str], hints: Hints
) -> None:
    """`terminals` are those that nothing declares, each with its line."""
    names = {name: line for name, line in terminals.items() if name[0].isalpha()}
    resemblance = Resemblance(heads if names else ())
    for terminal, line in names.items():
        head = resemblance.nearest(terminal)
        if head and not _differ_on_purpose(terminal, head):
            message = _(
                "“{symbol}” has no rule, so it was read as a terminal. Did you mean “{head}”? "
                "To confirm this reading, add “:terminals: {symbol}”.",
                symbol=terminal,
                head=head,
            )
            hints.doubt(terminal, message, line)


def _differ_on_purpose(terminal: str, head: str) -> bool:
    """A token NUM beside num, a keyword if in If, and a stmt in stmts are all usual."""
    word, name = terminal.lower(), head.lower()
    return (
        terminal.isupper() != head.isupper()
        or word in KEYWORDS
        or name == f"{word}s"
        or word[0] != name[0]
    )
