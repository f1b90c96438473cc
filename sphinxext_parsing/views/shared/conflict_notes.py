"""Conflicts in words: under a table, in a trace and in a warning."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from ...display.text import Mark, Text, bare, join, plain
from ...display.values import Note
from ...engine.lr.table import LRConflict
from ...engine.methods import Method
from ...messages import _, ngettext
from .elision import abridged
from .pen import Pen
from .view import Finding, Outcome, Output

Conflict = TypeVar("Conflict")

MOST_LISTED = 8


def lr_conflict_kind(conflict: LRConflict) -> str:
    return _("shift/reduce") if conflict.is_shift_reduce else _("reduce/reduce")


def no_conflict(method: Method, by_precedence: bool) -> str:
    if by_precedence:
        return _("The {method} table has no conflict, thanks to precedence.", method=method.label)
    return _("The {method} table has no conflict.", method=method.label)


def either(choices: Sequence[Text]) -> Text:
    return join(" " + _("or") + " ", choices)


def any_of(names: Sequence[str], pen: Pen) -> Text:
    """a, b or c."""
    return either([pen.mentions(names[:-1]), pen.mention(names[-1])])


def some_of_many(texts: Iterable[Text], most: int = MOST_LISTED, between: str = ", ") -> Text:
    return join(between, abridged(texts, most))


def first_few(
    facts: Sequence[Conflict], describe: Callable[[Conflict], Text], most: int = MOST_LISTED
) -> tuple[Text, ...]:
    points = [describe(each) for each in facts[:most]]
    if rest := len(facts) - len(points):
        points.append(plain(_("… and {count} more.", count=rest)))
    return tuple(points)


def report_conflicts(
    method: Method,
    conflicts: Sequence[Conflict],
    describe: Callable[[Conflict], Text],
    advice: str = "",
) -> Output:
    """The advice is for the author, so only the warning has it."""
    if not conflicts:
        return
    summary = ngettext(
        "The grammar is not {method}: its table has {count} conflict.",
        "The grammar is not {method}: its table has {count} conflicts.",
        len(conflicts),
        method=method.label,
    )
    points = first_few(conflicts, describe)
    yield Note(plain(summary), Mark.CONFLICT, points)
    yield Finding(Outcome.CONFLICT, f"{summary} {bare(points[0])} {advice}".rstrip())
