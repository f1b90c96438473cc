"""From a directive's entry to what it shows and what it warns of."""

from dataclasses import dataclass, replace

from sphinx.environment import BuildEnvironment

from ..display.values import Block
from ..engine.analysis import Analysis
from ..engine.chomsky import NotContextFreeError
from ..messages import _
from ..messages.problems import ParsingError, Problem, RefusalError
from ..readers import READING_OPTIONS
from ..views import VIEWS
from ..views.claims.roles import ROLES
from ..views.present import failure, present
from ..views.rewriting.grammar_transform import APPLY, rewritten
from ..views.shared.notation import END_MARKER, valid_choices
from ..views.shared.useless import useless_symbols
from ..views.shared.view import Request
from .analyses import Analyses, analyses_of
from .domain import domain_of
from .entries import LINK, Definition, Entry, Location
from .settings import settings_of

_VIEWS = {**VIEWS, **ROLES}


@dataclass(frozen=True)
class Evaluation:
    blocks: tuple[Block, ...]
    warnings: tuple[tuple[Location, Problem], ...]


def evaluate(env: BuildEnvironment, page: str, index: int, cells_above: int) -> Evaluation:
    domain, settings, analyses = domain_of(env), settings_of(env), analyses_of(env)
    entry = domain.entry(page, index)
    options = {name: text for name, text in entry.options.items() if name not in READING_OPTIONS}
    inherited = {**settings.choices, **domain.notation_at(page, index)}
    request = Request(
        options, inherited, None, settings.limits, entry.content.text, cells_above=cells_above
    )
    try:
        if entry.view == LINK:
            domain.definition_for(page, index)
            return Evaluation((), ())
        if _VIEWS[entry.view].takes_grammar:
            return _with_grammar(entry, domain.definition_for(page, index), request, analyses)
        shown = present(_VIEWS[entry.view], request)
        return Evaluation(
            shown.blocks,
            tuple(_located(entry, entry.content.begins, each) for each in shown.problems),
        )
    except ParsingError as error:
        if isinstance(error, RefusalError) and error.kind in entry.options.get("expect", ""):
            return Evaluation((failure(error.message),), ())
        in_content = error.line and not _VIEWS.get(entry.view, VIEWS["grammar"]).takes_grammar
        location = entry.content.begins.below(error.line or 1) if in_content else entry.location
        return Evaluation((failure(error.message),), ((location, error.problem),))


def _with_grammar(
    entry: Entry, definition: Definition, request: Request, analyses: Analyses
) -> Evaluation:
    request = replace(
        request, inherited={**request.inherited, **dict(valid_choices(definition.carried))}
    )
    if isinstance(definition.source, Problem):
        return _broken(entry, definition, definition.source)
    source = replace(definition.source, end_marker=request[END_MARKER])
    view = _VIEWS[entry.view]
    analysed = analyses.of(source)
    if isinstance(analysed, ParsingError) and not isinstance(analysed, NotContextFreeError):
        return _broken(entry, definition, analysed.problem)
    analysed = analyses.of(source.with_options(entry.options))
    if (
        isinstance(analysed, NotContextFreeError)
        and view.takes_any_grammar
        and not definition.rewrites
    ):
        alphabet = Analysis(analysed.grammar.alphabet)
        shown = present(view, replace(request, subject=alphabet, phrase=analysed.grammar))
        return Evaluation(
            shown.blocks,
            tuple(_located(entry, entry.content.begins, each) for each in shown.problems),
        )
    if isinstance(analysed, ParsingError):
        raise analysed.with_traceback(None)
    analysis, doubts = analysed
    for typed in definition.rewrites:
        analysis = analysis.remembered(rewritten, APPLY.convert(typed))
    # What concerns the grammar itself is said once, where it is defined.
    known = list(useless_symbols(analysis)) if entry.definition else []
    shown = present(view, replace(request, subject=analysis), known)
    warnings = (
        _located(entry, entry.content.begins if each.kind == "claim" else definition.begins, each)
        for each in (*(doubts if entry.definition else ()), *shown.problems)
    )
    return Evaluation(shown.blocks, tuple(warnings))


def _broken(entry: Entry, definition: Definition, problem: Problem) -> Evaluation:
    """A faulty grammar gives one warning, where it is defined, however many directives use it."""
    if entry.definition:
        return Evaluation(
            (failure(problem.message),), (_located(entry, definition.begins, problem),)
        )
    message = _("This result is missing because its grammar has an error.")
    return Evaluation((failure(f"{message} {problem.message}"),), ())


def _located(entry: Entry, begins: Location, problem: Problem) -> tuple[Location, Problem]:
    return (begins.below(problem.line) if problem.line else entry.location), problem
