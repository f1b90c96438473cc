"""Conflicts in words: under a table, in a trace and in a warning."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..display import Note
from ..engine.lr.table import LRConflict
from ..engine.methods import Method
from ..messages import _, ngettext
from ..text import Mark, Text, bare, join, plain
from .view import Finding, Outcome, Output

Conflict = TypeVar("Conflict")

_MOST_LISTED = 8


def lr_conflict_kind(conflict: LRConflict) -> str:
    return _("shift/reduce") if conflict.is_shift_reduce else _("reduce/reduce")


def either(choices: Sequence[Text]) -> Text:
    return join(" " + _("or") + " ", choices)


def report_conflicts(
    method: Method, conflicts: Sequence[Conflict], describe: Callable[[Conflict], Text]
) -> Output:
    if not conflicts:
        return
    summary = ngettext(
        "The grammar is not {method}: its table has {count} conflict.",
        "The grammar is not {method}: its table has {count} conflicts.",
        len(conflicts),
        method=method.label,
    )
    points = [describe(conflict) for conflict in conflicts[:_MOST_LISTED]]
    if rest := len(conflicts) - len(points):
        points.append(plain(_("… and {count} more.", count=rest)))
    yield Note(plain(summary), Mark.CONFLICT, tuple(points))
    yield Finding(Outcome.CONFLICT, f"{summary} {bare(points[0])}")
