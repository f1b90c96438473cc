"""From an author's text to grammars, sentences and items."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from ..engine.grammar import Grammar
from ..problems import Problem
from .plain import read_plain

READING_OPTIONS = ("start",)


@dataclass(frozen=True)
class Source:
    """A grammar's text, and the options that say how to read it."""

    text: str
    start: str | None = None

    def with_options(self, options: Mapping[str, str]) -> Self:
        return replace(
            self, **{name: options[name].strip() for name in READING_OPTIONS if name in options}
        )


@dataclass(frozen=True)
class Reading:
    grammar: Grammar
    doubts: tuple[Problem, ...] = ()
    """Where the text could have meant something else."""


def read(source: Source) -> Reading:
    productions, doubts = read_plain(source.text)
    return Reading(Grammar.of(productions, source.start), tuple(doubts))
