"""From an author's text to grammars, sentences and items."""

from dataclasses import dataclass, replace

from ..engine.grammar import END, Grammar, Production
from ..engine.limits import Limits
from ..messages import _
from ..problems import Problem
from .characters import tidy
from .plain import read_plain
from .proletool import is_proletool, read_proletool
from .source import READING_OPTIONS, Draft, Hints, Source
from .yacc import is_yacc, read_yacc

__all__ = ["READING_OPTIONS", "Reading", "Source", "read"]


@dataclass(frozen=True)
class Reading:
    grammar: Grammar
    doubts: tuple[Problem, ...] = ()
    """Where the text could have meant something else."""


def read(source: Source, limits: Limits | None = None) -> Reading:
    hints, text = Hints(source, limits or Limits()), tidy(source.text)
    if "yacc" in hints.notations or (not hints.notations and is_yacc(text)):
        draft = read_yacc(text, hints)
    elif "proletool" in hints.notations or (not hints.notations and is_proletool(text)):
        draft = read_proletool(text, hints)
    else:
        draft = read_plain(text, hints)
    if len(draft.productions) > hints.limits.productions:
        raise hints.limits.passed(
            "productions", _("The grammar has more than {limit} productions.")
        )
    productions = _with_end_marker(draft, source.end_marker)
    grammar = Grammar.of(productions, source.start or draft.start, draft.levels)
    aliases = {source.end_marker: END, **draft.aliases}
    return Reading(
        replace(
            grammar, patterns=tuple(draft.patterns), written=tuple(draft.written), aliases=aliases
        ),
        hints.doubts,
    )


def _with_end_marker(draft: Draft, marker: str) -> list[Production]:
    """A course that ends its input with # also types its start rule as S → E #."""
    if marker == END or not draft.productions:
        return draft.productions
    first, *others = draft.productions
    elsewhere = {symbol for each in others for symbol in (each.head, *each.body)}
    if first.body[-1:] != (marker,) or {marker, first.head} & {*elsewhere, *first.body[:-1]}:
        return draft.productions
    return [replace(first, body=(*first.body[:-1], END)), *others]
