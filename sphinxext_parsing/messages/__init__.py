"""The text that we write for people, marked for translation."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches
from gettext import NullTranslations

from .terms import Terms, reworded

_catalog: ContextVar[NullTranslations] = ContextVar("catalog")
_terms: ContextVar[Terms] = ContextVar("terms", default=())
_ENGLISH = NullTranslations()


@contextmanager
def speaking(catalog: NullTranslations, terms: Terms = ()) -> Iterator[None]:
    tokens = _catalog.set(catalog), _terms.set(terms)
    try:
        yield
    finally:
        _catalog.reset(tokens[0])
        _terms.reset(tokens[1])


def current_catalog() -> NullTranslations:
    return _catalog.get(_ENGLISH)


def _in_terms(message: str) -> str:
    return reworded(message, terms) if (terms := _terms.get()) else message


def _(message: str, /, **values: object) -> str:
    """The message in the current language. Without values, its {fields} are left open."""
    translated = _in_terms(current_catalog().gettext(message))
    return translated.format(**values) if values else translated


def N_(message: str) -> str:
    """Marks a message that is translated later, when the language is known."""
    return message


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    """The form of a message that suits `count`, which also fills the field {count}."""
    translated = _in_terms(current_catalog().ngettext(singular, plural, count))
    return translated.format(count=count, **values)


def is_word(name: str) -> bool:
    """A reader would take any other name for a part of the sentence that mentions it."""
    return bool(re.fullmatch(r"\w+([-. ]\w+)*'*", name)) and name not in conjunctions()


def conjunctions() -> tuple[str, str]:
    return _("and"), _("or")


def mentioned(name: object) -> str:
    """A name inside a sentence of ours: in quotes, unless it is a word."""
    return str(name) if is_word(str(name)) else _("“{text}”", text=name)


def listed(words: Iterable[object], most: int = 12) -> str:
    """Words with commas between them, cut short so that a message stays readable."""
    all_words = [each if re.search(r"\w", each) else mentioned(each) for each in map(str, words)]
    return ", ".join(all_words if len(all_words) <= most else [*all_words[:most], "…"])


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append that names the known word nearest to `word`, if one is near."""
    by_lower_case = {each.lower(): each for each in known}
    nearest = get_close_matches(word.lower(), by_lower_case, n=1)
    return " " + _("Did you mean “{word}”?", word=by_lower_case[nearest[0]]) if nearest else ""
