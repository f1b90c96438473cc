"""A table-driven parser's trace as a table, laid out in the course's notation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..display import Cell, Column, Table, cell
from ..engine.trace import MoveKind, Step, Trace
from ..messages import _
from ..text import Mark, Text, bare, join, marked, plain
from . import notation
from .elision import ELLIPSIS, LONGEST_STRING, rows_elided
from .moves import describe_move
from .states import StateNames
from .view import Output, Request

MOVE_MARKS = {
    MoveKind.ACCEPT: Mark.ACCEPT,
    MoveKind.CONFLICT: Mark.CONFLICT,
    MoveKind.ERROR: Mark.ERROR,
    MoveKind.LOOP: Mark.ERROR,
}

_Field = tuple[Column, Callable[[int], Cell]]


class TraceTable:
    def __init__(self, request: Request, trace: Trace, names: StateNames | None) -> None:
        """A top-down trace has no `names`."""
        self._request, self._pen = request, request.pen
        self._trace, self._names = trace, names
        self._top = request[notation.STACK_TOP] or ("right" if names else "left")
        self._delay = request[notation.MOVE_ROW] == "next"
        self._steps = trace.steps
        if self._delay and trace.steps[-1].move.kind is not MoveKind.ACCEPT:
            self._steps += trace.steps[-1:]  # the error needs a row to be printed on

    def blocks(self) -> Output:
        fields = [
            (replace(column, key=key), write)
            for key in self._request[notation.TRACE_COLUMNS]
            for column, write in self._fields(key)
        ]
        columns = tuple(column for column, _write in fields)
        return rows_elided(
            self._request,
            Table(columns, (), keyed=self._request[notation.TRACE_COLUMNS][0] == "step"),
            len(self._steps),
            lambda index: tuple(write(index) for _column, write in fields),
        )

    def move(self, step: Step) -> Text:
        return describe_move(step.move, self._trace.lookahead(step), self._pen, self._names)

    def _fields(self, key: str) -> Iterator[_Field]:
        def field(column: Column, write: Callable[[Step], Text]) -> _Field:
            return column, lambda index: cell(write(self._steps[index]))

        if key == "step":
            yield Column(plain(_("Step")), "right"), lambda index: cell(plain(index + 1))
        elif key == "matched" and not self._names:
            yield field(Column(plain(_("Matched"))), self._matched)
        elif key == "input":
            yield field(Column(plain(_("Input")), "right"), self._input)
        elif key == "action":
            yield Column(plain(_("Action")), wraps=True), self._action
        elif key == "stack":
            contents = self._request[notation.STACK_CONTENTS] if self._names else "symbols"
            parts = ("states", "handles") if contents == "both" else (contents,)
            for title, part in zip((_("Stack"), _("Symbols")), parts, strict=False):
                column = Column(plain(title), "right" if self._top == "left" else "left")
                yield field(column, lambda step, part=part: self._stack(step, part))  # type: ignore[misc]

    def _action(self, index: int) -> Cell:
        mark = MOVE_MARKS.get(self._steps[index].move.kind)
        if self._delay and not index:
            return Cell()
        step = self._steps[index - self._delay]
        is_last = index == len(self._steps) - 1
        return cell(self.move(step), mark=mark if is_last else None)._replace(
            also=self._short(step)
        )

    def _short(self, step: Step) -> tuple[str, ...]:
        """What a student may write for a move: the production alone, or the table's entry."""
        kind, production, state = step.move.kind, step.move.production, step.move.state
        if production:
            entry = [f"r{production.number}"] if kind is MoveKind.REDUCE else []
            return (bare(self._pen.production(production)), *entry)
        if self._names and state is not None:
            return (f"s{self._names.number(state)}",)
        return {MoveKind.ACCEPT: ("acc",), MoveKind.ERROR: (_("error"),)}.get(kind, ())

    def _matched(self, step: Step) -> Text:
        start = max(0, step.position - LONGEST_STRING)
        return self._row(
            [*[ELLIPSIS] * bool(start), *self._symbols(self._trace.tokens[start : step.position])]
        )

    def _input(self, step: Step) -> Text:
        rest = self._trace.remaining(step)
        if len(rest) <= LONGEST_STRING:
            return self._row(self._symbols(rest))
        return self._row([*self._symbols(rest[:LONGEST_STRING]), ELLIPSIS])

    def _stack(self, step: Step, part: str) -> Text:
        """`handles` is the column of symbols beside the states, which has no end marker."""
        pen, production = self._pen, step.move.production if self._names else None
        handle = len(production.body) if production else 0
        entries = (
            [marked(pen.epsilon, Mark.HANDLE)]
            if production and not handle and part == "handles"
            else []
        )
        for depth, entry in enumerate(step.stack):
            if depth == LONGEST_STRING:
                entries.append(ELLIPSIS)
                break
            if self._names and part in ("states", "interleaved"):
                entries.append(self._names.short(entry.state or 0))
            if part == "symbols" or (part != "states" and entry.below):
                entries.append(
                    marked(pen.symbol(entry.symbol), Mark.HANDLE if depth < handle else None)
                )
        return self._row(entries if self._top == "left" else entries[::-1])

    def _symbols(self, names: Sequence[str]) -> list[Text]:
        return list(map(self._pen.symbol, names))

    def _row(self, parts: list[Text]) -> Text:
        """A stack or an input is no sentential form, so spaces part it in every notation."""
        return join(" ", parts)
