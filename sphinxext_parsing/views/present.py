"""Running a view: check its options, show its result, and warn of what was not expected."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..display.text import Mark, plain
from ..display.values import Block, Note, cells_in
from ..messages import _, did_you_mean, listed
from ..messages.problems import OptionError, Problem, RefusalError
from ..readers import READING_OPTIONS
from .shared.exercise import exercise, result_of
from .shared.notation import NOTATION
from .shared.options import BLANK, STEPS, Option, some_of
from .shared.steps import within_stages
from .shared.view import Finding, Outcome, Request, View

EXPECT: Option[tuple[Outcome, ...]] = Option("expect", some_of(*Outcome), ())


@dataclass(frozen=True)
class Presentation:
    blocks: tuple[Block, ...]
    problems: tuple[Problem, ...]


def options_of(view: View) -> dict[str, Option[object]]:
    return NOTATION | {option.name: option for option in (*view.options, EXPECT)}


def present(view: View, request: Request, known: Sequence[Finding] = ()) -> Presentation:
    """`known` are findings about the grammar itself, when this use of the view defines it."""
    _check_options(view, request)
    try:
        output = [*known, *view.show(request)]
    except RefusalError as error:
        output = [*known, failure(error.message), Finding(Outcome.REFUSAL, error.message)]
    findings = [each for each in output if isinstance(each, Finding)]
    problems = [each for each in output if isinstance(each, Problem)]
    shown = [each for each in output if not isinstance(each, Finding | Problem)]
    if stages := request[STEPS]:
        shown = list(within_stages(shown, *stages))
    is_exercise = BLANK in request and all(each.outcome is not Outcome.REFUSAL for each in findings)
    blocks = exercise(request, shown) if is_exercise else result_of(shown)
    request.check_cells(cells_in(blocks))
    return Presentation(tuple(blocks), (*_surprises(findings, request[EXPECT]), *problems))


def failure(message: str) -> Note:
    """What stands in place of a result that could not be made."""
    return Note(plain(message), Mark.ERROR)


def _check_options(view: View, request: Request) -> None:
    known = options_of(view)
    for name in request.options:
        if name not in known:
            message = _(
                "{directive} has no option :{option}:. Its own options are: {options}.",
                directive=view.name,
                option=name,
                options=listed(option.name for option in (*view.options, EXPECT)),
            )
            raise OptionError(
                message + did_you_mean(name, (*known, "caption", "file", *READING_OPTIONS))
            )
        request[known[name]]


def _surprises(findings: Sequence[Finding], expected: Sequence[Outcome]) -> Iterator[Problem]:
    for finding in findings:
        if finding.message and finding.outcome not in expected:
            remedy = _("If that is intended, add “:expect: {outcome}”.", outcome=finding.outcome)
            yield Problem(finding.outcome.value, f"{finding.message} {remedy}", finding.line)
    instead = {
        Outcome.CONFLICT: _("there is no conflict here"),
        Outcome.REJECT: _("no input is rejected here"),
        Outcome.USELESS: _("no useless symbol is defined here"),
        Outcome.AMBIGUOUS: _("nothing here has two trees"),
        Outcome.REFUSAL: _("the method takes this grammar"),
    }
    for outcome in expected:
        if all(finding.outcome is not outcome for finding in findings):
            message = _(
                "“:expect: {outcome}” did not come true: {instead}. "
                "Remove the option or mend the example.",
                outcome=outcome,
                instead=instead[outcome],
            )
            yield Problem("expect", message)
