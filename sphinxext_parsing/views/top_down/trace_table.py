"""A table-driven parser's trace as a table, laid out in the course's notation."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ...display.text import Mark, Style, Text, bare, join, marked, plain
from ...display.values import Cell, Column, Table, cell
from ...engine.grammar import END
from ...engine.methods import Parser
from ...engine.trace import MoveKind, Step, Trace
from ...messages import _, ngettext
from ...messages.problems import OptionError
from ..shared import notation
from ..shared.elision import ELLIPSIS, LONGEST_STRING, rows_elided
from ..shared.export import may_export
from ..shared.moves import describe_move, names_states
from ..shared.options import LEXEMES
from ..shared.states import StateNames
from ..shared.view import Output, Request

_Field = tuple[Column, Callable[[int], Cell]]


class TraceTable:
    def __init__(self, request: Request, trace: Trace, names: StateNames | None) -> None:
        """Only an LR trace has `names`."""
        self._request, self._pen = request, request.pen
        self._trace, self._names = trace, names
        self._bottom_up = bool(names) or trace.method is Parser.PRECEDENCE
        self._has_calls = trace.method is Parser.RECURSIVE_DESCENT
        self._top = request[notation.STACK_TOP] or (
            "right" if self._bottom_up or self._has_calls else "left"
        )
        self._names_in_moves = names if names_states(request) else None
        self._tokens = [
            plain(lexeme, Style.TERMINAL)
            if request[LEXEMES] and lexeme != name
            else self._pen.symbol(name)
            for name, lexeme in (*request.tokens, (END, END))
        ]
        self._links = may_export(request)
        self._skipped = {each.position for each in trace.steps if each.move.kind is MoveKind.SKIP}
        self._errors = len(trace.errors)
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
        if not fields:
            message = _("A bottom-up trace has no column “matched”. Name another column too.")
            raise OptionError(f":trace-columns: {message}")
        columns = tuple(column for column, _write in fields)
        return rows_elided(
            self._request,
            Table(columns, (), keyed=self._request[notation.TRACE_COLUMNS][0] == "step"),
            len(self._steps),
            lambda index: tuple(write(index) for _column, write in fields),
        )

    @property
    def layout(self) -> dict[str, object]:
        """What a script needs to lay out another trace in the same way."""
        keys = self._request[notation.TRACE_COLUMNS]
        columns = [
            each for key in keys for each in (self._stack_parts() if key == "stack" else [key])
        ]
        shown = [each for each in columns if each != "matched" or not self._bottom_up]
        return {"columns": shown, "top": self._top, "delay": self._delay}

    def _stack_parts(self) -> tuple[str, ...]:
        contents = self._request[notation.STACK_CONTENTS] if self._names else "symbols"
        return ("states", "handles") if contents == "both" else (contents,)

    def move(self, step: Step) -> Text:
        if step.move.kind is MoveKind.ACCEPT and self._errors:
            return plain(
                ngettext("end, after {count} error", "end, after {count} errors", self._errors)
            )
        lookahead, top = self._trace.lookahead(step), step.stack.symbol
        return describe_move(step.move, lookahead, self._pen, self._names_in_moves, top)

    def _fields(self, key: str) -> Iterator[_Field]:
        def field(column: Column, write: Callable[[Step], Text]) -> _Field:
            return column, lambda index: cell(write(self._steps[index]))

        if key == "step":
            yield Column(plain(_("Step")), "right"), lambda index: cell(plain(index + 1))
        elif key == "matched" and not self._bottom_up:
            yield field(Column(plain(_("Matched"))), self._matched)
        elif key == "input":
            if self._trace.method is Parser.PRECEDENCE:
                yield Column(plain(_("Relation")), "center"), self._relation
            yield field(Column(plain(_("Input")), "right"), self._input)
        elif key == "action":
            yield Column(plain(_("Action")), wraps=True), self._action
        elif key == "stack":
            parts = self._stack_parts()
            for title, part in zip(
                (_("Calls") if self._has_calls else _("Stack"), _("Symbols")), parts, strict=False
            ):
                column = Column(plain(title), "right" if self._top == "left" else "left")
                yield field(column, lambda step, part=part: self._stack(step, part))  # type: ignore[misc]

    def _relation(self, index: int) -> Cell:
        relation = self._steps[index].move.relation
        return Cell((plain(relation),), also=relation.in_ascii) if relation else Cell()

    def _action(self, index: int) -> Cell:
        if self._delay and not index:
            return Cell()
        step = self._steps[index - self._delay]
        return Cell(
            tuple(filter(None, [self.move(step)])), self._mark(step, index), also=self._short(step)
        )

    def _mark(self, step: Step, index: int) -> Mark | None:
        if step.move.is_error or step.move.kind in (MoveKind.FAIL, MoveKind.GIVE_UP):
            return Mark.ERROR
        if step.move.kind is MoveKind.CONFLICT:
            return Mark.CONFLICT
        return Mark.ACCEPT if index == len(self._steps) - 1 and self._trace.accepted else None

    def _short(self, step: Step) -> tuple[str, ...]:
        """What a student may write for a move: the production alone, or the table's entry."""
        kind, production, state = step.move.kind, step.move.production, step.move.state
        if production:
            entry = [f"r{production.number}"] if kind is MoveKind.REDUCE else []
            return (bare(self._pen.production(production)), *entry)
        if self._names and state is not None:
            in_full = describe_move(step.move, self._trace.lookahead(step), self._pen, self._names)
            unnamed = () if self._names_in_moves else (bare(in_full), _("shift"))
            return (f"s{self._names.number(state)}", *unnamed)
        return {MoveKind.ACCEPT: ("acc",), MoveKind.ERROR: (_("error"),)}.get(kind, ())

    def _matched(self, step: Step) -> Text:
        start = max(0, step.position - LONGEST_STRING)
        tokens = [self._tokens[n] for n in range(start, step.position) if n not in self._skipped]
        return self._row([*[ELLIPSIS] * bool(start), *tokens])

    def _input(self, step: Step) -> Text:
        end = step.position + LONGEST_STRING
        return self._row(
            [*self._tokens[step.position : end], *[ELLIPSIS] * (end < len(self._tokens))]
        )

    def _stack(self, step: Step, part: str) -> Text:
        """`handles` is the column of symbols beside the states, which has no end marker."""
        pen, production = self._pen, step.move.production if self._bottom_up else None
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
                name = self._names.short(entry.state or 0)
                entries.append(
                    tuple(span._replace(state=entry.state) for span in name)
                    if self._links
                    else name
                )
            if not self._bottom_up and entry.state:  # a row of a full LL(k) table
                entries.append(pen.symbol(entry.symbol) + plain(entry.state, Style.SUBSCRIPT))
            elif part != "states" and (entry.below or (part == "symbols" and not self._has_calls)):
                entries.append(
                    marked(pen.symbol(entry.symbol), Mark.HANDLE if depth < handle else None)
                )
        return self._row(entries if self._top == "left" else entries[::-1])

    def _row(self, parts: list[Text]) -> Text:
        """A stack or an input is no sentential form, so spaces part it in every notation."""
        return join(" ", parts)
