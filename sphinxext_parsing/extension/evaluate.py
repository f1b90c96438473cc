"""From a directive's entry to what it shows and what it warns of."""

from dataclasses import dataclass
from functools import lru_cache

from ..display import Block
from ..engine.analysis import Analysis
from ..messages import _
from ..problems import ParsingError, Problem
from ..readers import READING_OPTIONS, Source, read
from ..views import VIEWS
from ..views.present import failure, present
from ..views.useless import useless_symbols
from .domain import ParsingDomain
from .entries import Definition, Entry, Location


@dataclass(frozen=True)
class Evaluation:
    blocks: tuple[Block, ...]
    warnings: tuple[tuple[Location, Problem], ...]


def evaluate(domain: ParsingDomain, page: str, index: int) -> Evaluation:
    entry = domain.pages[page][index]
    try:
        definition = domain.definition_for(page, index)
        if isinstance(analysed := _analyse(definition.source), Problem):
            return _broken(entry, definition, analysed)
        return _show(entry, definition)
    except ParsingError as error:
        return Evaluation((failure(error.message),), ((entry.location, error.problem),))


def _show(entry: Entry, definition: Definition) -> Evaluation:
    assert isinstance(definition.source, Source)
    analysed = _analyse(definition.source.with_options(entry.options))
    if isinstance(analysed, Problem):
        return Evaluation((failure(analysed.message),), ((entry.location, analysed),))
    analysis, doubts = analysed
    options = {name: text for name, text in entry.options.items() if name not in READING_OPTIONS}
    # What concerns the grammar itself is said once, where it is defined.
    known = list(useless_symbols(analysis)) if entry.definition else []
    shown = present(VIEWS[entry.view], analysis, options, known)
    problems = (*(doubts if entry.definition else ()), *shown.problems)
    return Evaluation(shown.blocks, tuple(_located(entry, definition, each) for each in problems))


def _broken(entry: Entry, definition: Definition, problem: Problem) -> Evaluation:
    """A faulty grammar gives one warning, where it is defined, however many directives use it."""
    if entry.definition:
        return Evaluation((failure(problem.message),), (_located(entry, definition, problem),))
    message = _("This result is missing because its grammar has an error.")
    return Evaluation((failure(f"{message} {problem.message}"),), ())


def _located(entry: Entry, definition: Definition, problem: Problem) -> tuple[Location, Problem]:
    return (definition.location(problem.line) if problem.line else entry.location), problem


@lru_cache(maxsize=64)
def _analyse(source: Source | Problem) -> tuple[Analysis, tuple[Problem, ...]] | Problem:
    """One analysis serves every directive on the same grammar."""
    if isinstance(source, Problem):
        return source
    try:
        reading = read(source)
    except ParsingError as error:
        return error.problem
    return Analysis(reading.grammar), reading.doubts
