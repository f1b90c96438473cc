"""A table as a picture."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from ...display.text import Mark, Text, plain
from ...display.values import Align, Cell, Column, Table
from ..drawing.layout import Point, Size
from ..drawing.picture import Label, Part, Picture, Rectangle
from ..metrics import FONT_SIZE
from .lines import LINE, common_step, room_for, set_lines, wrapped

_ACROSS, _DOWN = 0.55 * FONT_SIZE, 2.5
"""The padding of a cell."""
_LONGEST_LINE = 30 * FONT_SIZE
_BADGE = 11.0
_TINTED = {Mark.CONFLICT, Mark.ERROR, Mark.HIGHLIGHT, Mark.ANSWER, Mark.VOID}


class _Place(NamedTuple):
    """A cell, with its lines broken, and the rows and columns that it covers."""

    cell: Cell
    rows: range
    columns: range
    align: Align = "center"
    since: int = 0

    @property
    def size(self) -> Size:
        """Every blank of a column is the same size, so that none gives its answer away."""
        if blank := self.cell.blank:
            ems = 14 if blank.lines > 1 else 4.5 if self.align == "center" else 10
            return ems * FONT_SIZE, (blank.lines + 0.4) * LINE
        badge = _BADGE * (self.cell.mark is Mark.CONFLICT)
        width = max(room_for(self.cell.lines), 0.7 * FONT_SIZE) + 2 * _ACROSS + badge
        return width, max(len(self.cell.lines), 1) * LINE + 2 * _DOWN


def draw_table(table: Table) -> Picture:
    head = 1 + table.is_grouped if any(each.title for each in table.columns) else 0
    steps = [common_step(line for each in row for line in each.lines) for row in table.rows]
    places = [*(_head(table, head) if head else ()), *_body(table, head, steps)]
    xs = _edges([(each.columns, each.size[0]) for each in places], len(table.columns))
    ys = _edges([(each.rows, each.size[1]) for each in places], head + len(table.rows))
    width, height = xs[-1], ys[-1]
    groups = set(accumulate(len(columns) for _heading, columns in table.groups()))
    behind = [Part("text", (Rectangle((0, 0), (width, ys[head]), "tint"),))]
    behind += (
        Part("pointer", (Rectangle((0, ys[n]), (width, ys[n + 1] - ys[n]), "glow"),), step=step)
        for n, step in enumerate(steps, head)
        if step
    )
    lines = [Rectangle((0, y - 0.7), (width, 1.4), "rule") for y in (0, height)]
    lines += (
        Rectangle((0, ys[n] - 0.4), (width, 0.8), "rule" if n == head else "hairline")
        for n in range(max(head, 1), len(ys) - 1)
    )
    for n, rows in _walls(places):
        size = 0.8, ys[rows.stop] - ys[rows.start]
        role: Literal["rule", "hairline"] = "rule" if n in groups else "hairline"
        lines.append(Rectangle((xs[n] - 0.4, ys[rows.start]), size, role))
    content: list[Part] = []
    for each in places:
        x, y = xs[each.columns.start], ys[each.rows.start]
        size = xs[each.columns.stop] - x, ys[each.rows.stop] - y
        if each.rows.stop < head:
            lines.append(Rectangle((x, y + size[1] - 0.4), (size[0], 0.8), "hairline"))
        content += _cell(each, (x, y), size)
    return Picture("", (width, height), (*behind, Part("text", tuple(lines)), *content))


def _head(table: Table, depth: int) -> Iterator[_Place]:
    start = 0
    for heading, columns in table.groups():
        if heading:
            yield _Place(Cell((heading,)), range(1), range(start, start + len(columns)))
        for n, column in enumerate(columns, start):
            rows = range(bool(heading), depth)
            yield _Place(Cell((column.title,)), rows, range(n, n + 1), column.align)
        start += len(columns)


def _body(table: Table, head: int, steps: Sequence[int]) -> Iterator[_Place]:
    for n, (row, step) in enumerate(zip(table.rows, steps, strict=True), head):
        start = 0
        for each in row:
            column, columns = table.columns[start], range(start, start + each.width)
            broken = each._replace(lines=tuple(_broken(each, column)))
            yield _Place(broken, range(n, n + 1), columns, column.align, step)
            start += each.width


def _broken(cell: Cell, column: Column) -> Iterator[Text]:
    for line in cell.lines:
        yield from wrapped(line, _LONGEST_LINE) if column.wraps else [line]


def _walls(places: Sequence[_Place]) -> list[tuple[int, range]]:
    """The column that each vertical rule stands before, and its rows. A wide cell interrupts it."""
    walls: list[tuple[int, range]] = []
    for each in sorted(places, key=lambda place: (place.columns.start, place.rows.start)):
        column, rows = each.columns.start, each.rows
        if walls and (walls[-1][0], walls[-1][1].stop) == (column, rows.start):
            rows = range(walls.pop()[1].start, rows.stop)
        walls += [(column, rows)] * bool(column)
    return walls


def _edges(needs: list[tuple[range, float]], count: int) -> list[float]:
    """Of the columns or the rows. A cell that spans several shares what it lacks among them."""
    lengths = [0.0] * count
    for covered, length in sorted(needs, key=lambda need: len(need[0])):
        lack = max(length - sum(lengths[n] for n in covered), 0)
        for n in covered:
            lengths[n] += lack / len(covered)
    return list(accumulate(lengths, initial=0))


def _cell(place: _Place, corner: Point, size: Size) -> Iterator[Part]:
    (x, y), (width, height), cell = corner, size, place.cell
    # A conflict is none until its last move is there.
    step = max((span.step for line in cell.lines for span in line), default=0)
    marks = frozenset(filter(None, [cell.mark]))
    if cell.mark in _TINTED:
        yield Part("text", (Rectangle(corner, size, "tint"),), marks, step)
    if cell.mark is Mark.CONFLICT:
        frame = Rectangle((x + 1, y + 1), (width - 2, height - 2), "frame")
        badge = Label((x + width - _BADGE / 2 - 2, y + FONT_SIZE), plain("!"))
        yield Part("text", (frame, badge), marks, step)
        width -= _BADGE
    top = y + (height - len(cell.lines) * LINE) / 2
    parts = set_lines(cell.lines, (x + _ACROSS, top), width - 2 * _ACROSS, place.align, place.since)
    for part in parts:
        is_inked = cell.mark in (Mark.ACCEPT, Mark.FAINT) and part.step == step and not part.marks
        yield Part(part.kind, part.shapes, marks, part.step) if is_inked else part
