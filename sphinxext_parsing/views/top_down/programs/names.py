"""The names in a program, from the catalog's words and the grammar's nonterminals."""

import re
import unicodedata
from collections.abc import Iterable

from ....messages import _


class Names:
    """No two are alike, and none is reserved, whatever words a course puts in place of ours."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._taken = set(reserved)

    def of_words(self, words: Iterable[str], with_accents: bool = False) -> dict[str, str]:
        """Each under its English, which also serves if its translation makes no name."""
        names = {each: _joined(_(each) if with_accents else _in_ascii(_(each))) for each in words}
        return {
            word: self._new(name if name[:1].isalpha() else word) for word, name in names.items()
        }

    def of_procedures(self, heads: Iterable[str], prefix: str = "") -> dict[str, str]:
        """In ASCII, unless that would leave no name at all."""
        # Translators: E' is E_prime in a program.
        spelled = {head: head.replace("'", "_" + _("prime")) for head in heads}
        return {
            head: self._new(_joined(prefix + _in_ascii(name) or name))
            for head, name in spelled.items()
        }

    def _new(self, name: str) -> str:
        while name in self._taken:
            name += "_"
        self._taken.add(name)
        return name


def _in_ascii(text: str) -> str:
    text = text.replace("ñ", "ni")  # as Spanish programmers do, since año is not ano
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()


def _joined(text: str) -> str:
    return re.sub(r"\W", "_", text)


def as_phrase(message: str) -> str:
    """Words that can stand in a string of any language, with no sign to escape."""
    return " ".join(re.findall(r"\w+", message))
