"""Cutting a table that no page could hold. TeX then shrinks each piece a little, if it must."""

from collections.abc import Iterator, Sequence

from ..display import Cell, Table
from ..records import replace
from .metrics import FONT_SIZE, width_of

WRAP_AT = 17
"""In ems: the width of a column that wraps."""
_WIDEST = 66
"""In ems. A line has about 46, so the type is never much below 70% of its size."""
_MOST_ROWS = 400
"""TeX cannot measure a much longer table."""


def wraps(table: Table, index: int) -> bool:
    is_prose = table.columns[index].wraps or not table.is_grouped
    return is_prose and _natural_width(table, index) > WRAP_AT


def pieces(table: Table) -> Iterator[Table]:
    """Each repeats the first column."""
    widths = [
        1 + (WRAP_AT if wraps(table, n) else _natural_width(table, n))
        for n in range(len(table.columns))
    ]
    count = int(sum(widths[1:]) // max(_WIDEST - widths[0], 10)) + 1 if table.is_grouped else 1
    runs: list[list[int]] = [[] for _piece in range(count)]
    for index in range(1, len(widths)):
        runs[min(count - 1, int(sum(widths[1:index]) * count / sum(widths[1:])))].append(index)
    for run in [each for each in runs if each] or [[]]:
        columns = (table.columns[0], *(table.columns[n] for n in run))
        rows = table.rows if count == 1 else [tuple(_within(row, run)) for row in table.rows]
        for start in range(0, max(len(rows), 1), _MOST_ROWS):
            yield replace(table, columns=columns, rows=tuple(rows[start : start + _MOST_ROWS]))


def _natural_width(table: Table, index: int) -> float:
    whole_rows = (row for row in table.rows if len(row) == len(table.columns))
    lines = {line for row in whole_rows for line in row[index].lines}
    widest = max(map(width_of, (table.columns[index].title, *lines))) / FONT_SIZE
    return (
        max(widest, 3.5)
        if any(each.blank for row in table.rows for each in row[index:][:1])
        else widest
    )


def _within(row: Sequence[Cell], run: Sequence[int]) -> Iterator[Cell]:
    start = 0
    for each in row:
        width = sum(n in (0, *run) for n in range(start, start + each.width))
        if width:
            yield each._replace(width=width)
        start += each.width
