"""From an author's text to grammars, sentences and items."""

from dataclasses import dataclass

from ..engine.grammar import Grammar
from ..problems import Problem
from .plain import read_plain


@dataclass(frozen=True)
class Reading:
    grammar: Grammar
    doubts: tuple[Problem, ...] = ()
    """Where the text could have meant something else."""


def read(text: str, *, start: str | None = None) -> Reading:
    productions, doubts = read_plain(text)
    return Reading(Grammar.of(productions, start), tuple(doubts))
