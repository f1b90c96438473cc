"""`lr-table`: ACTION and GOTO."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from ...display.text import Mark, Text, fill, marked, plain
from ...display.values import Cell, Column, Note, Table, cell
from ...engine.lr.driver import move_for
from ...engine.lr.precedence import deciding_terminal
from ...engine.lr.table import Action, LRConflict, LRTable, Resolution
from ...engine.methods import Method
from ...engine.trace import MoveKind
from ...messages import _
from ..errors.error_entries import ERRORS, with_error_entries
from ..shared import notation
from ..shared.conflict_notes import either, first_few, lr_conflict_kind, report_conflicts
from ..shared.export import table_data
from ..shared.moves import describe_move
from ..shared.options import BLANK, PREFER, STEPS, flag, lr_method
from ..shared.states import MERGED, STATES, StateNames
from ..shared.steps import line_by_line
from ..shared.view import Output, Request, View

METHOD = lr_method(Method.SLR1)
RESOLVED = flag("resolved")
IGNORE_PRECEDENCE = flag("ignore-precedence")

_EMPTY = Cell()


def show(request: Request) -> Output:
    table = request.analysis.lr_table(
        request[METHOD], precedence=not request[IGNORE_PRECEDENCE], prefer=request[PREFER]
    )
    writer = LRTableWriter(request, table)
    states = writer.names.shown()
    request.check_cells(len(states) * (len(writer.lookaheads) + len(writer.nonterminals)))
    grid = Table(tuple(writer.columns()), tuple(map(writer.row, states)))
    grid, legend = with_error_entries(request, grid)
    yield line_by_line(grid, map(writer.explain_row, states)) if STEPS in request else grid
    yield from legend
    yield from table_data(request, table, writer.names, states)
    if request[RESOLVED] and table.resolutions:
        points = first_few(table.resolutions, writer.describe_resolution, most=24)
        yield Note(plain(_("These conflicts were resolved:")), points=points)
    yield from report_conflicts(table.method, table.conflicts, writer.describe_conflict)


class LRTableWriter:
    def __init__(self, request: Request, table: LRTable) -> None:
        self._request, self._table, self._pen = request, table, request.pen
        self.names = StateNames(request, table.method)
        grammar = table.grammar
        self.lookaheads = self._pen.columns(grammar.lookaheads)
        heads = (each for each in grammar.nonterminals if each != grammar.start_rule.head)
        self.nonterminals = self._pen.columns(heads)
        self._place = {name: n for n, name in enumerate((*self.lookaheads, *self.nonterminals), 1)}
        self._spans = table.method is Method.LR0 and request[notation.LR0_REDUCTIONS] == "row"
        self._shift, self._goto = map(request.template, (notation.SHIFT_CELL, notation.GOTO_CELL))
        self._overruled: dict[int, dict[str, list[Action]]] = {}
        for each in table.resolutions if request[RESOLVED] else ():
            losers = [action for action in each.conflict.actions if action != each.chosen]
            row = self._overruled.setdefault(each.conflict.state, {})
            row.setdefault(each.conflict.lookahead, []).extend(losers)
        # Most cells repeat, and a large table has tens of thousands.
        self._move_cells: dict[int, Cell] = {}

    def columns(self) -> Iterator[Column]:
        yield Column(plain(_("State")), "center")
        groups = (_("ACTION"), "action", self.lookaheads), (_("GOTO"), "goto", self.nonterminals)
        for group, key, symbols in groups:
            heading = plain(group)
            yield from (
                Column(self._pen.symbol(each), "center", heading, key=key) for each in symbols
            )

    def row(self, state: int) -> tuple[Cell, ...]:
        table, place, terminals = self._table, self._place, self._table.automaton.coding.terminals
        cells = [self._naming("{state}", state), *[_EMPTY] * len(place)]
        for symbol, target in table.automaton.transitions[state].items():
            cells[place[symbol]] = self._move_cells.get(target) or self._move_cell(symbol, target)
        for number, lookaheads in table.reductions[state].items():
            entry = self._reduce_cells[number]
            for lookahead in terminals(lookaheads):
                cells[place[lookahead]] = entry
        for lookahead in table.special_lookaheads.get(state, ()):
            cells[place[lookahead]] = self._action_cell(table.action(state, lookahead))
        for lookahead, losers in self._overruled[state].items() if state in self._overruled else ():
            kept = cells[self._place[lookahead]]
            struck = (marked(self.entry(loser), Mark.OVERRULED) for loser in dict.fromkeys(losers))
            cells[self._place[lookahead]] = kept._replace(lines=(*kept.lines, *struck))
        width = len(self.lookaheads)
        if self._spans and self._table.reductions[state] and len(set(cells[1 : width + 1])) == 1:
            width = width if table.gotos(state) else len(self._place)
            cells[1 : width + 1] = [cells[1]._replace(width=width)]
        return tuple(cells)

    def entry(self, action: Action) -> Text:
        words = self._request.words
        if action.kind is MoveKind.SHIFT:
            return words(notation.SHIFT_CELL, state=self.names.short(action.target))
        if action.kind is MoveKind.ACCEPT:
            return words(notation.ACCEPT_CELL)
        is_spelled = "{production}" in self._request[notation.REDUCE_CELL]
        production = (
            self._pen.production(self._table.grammar.augmented[action.target]) if is_spelled else ()
        )
        return words(notation.REDUCE_CELL, number=action.target, production=production)

    def _action_cell(self, actions: tuple[Action, ...]) -> Cell:
        accepts = any(action.kind is MoveKind.ACCEPT for action in actions)
        mark = Mark.CONFLICT if actions[1:] else Mark.ACCEPT if accepts else None
        return Cell(tuple(map(self.entry, actions)), mark)

    def _move_cell(self, symbol: str, target: int) -> Cell:
        """Every move into a state is on the same symbol, so the target alone decides the cell."""
        template = self._goto if self._place[symbol] > len(self.lookaheads) else self._shift
        return self._move_cells.setdefault(target, self._naming(template, target))

    def _naming(self, template: str, state: int) -> Cell:
        if self.names.is_plain:
            return _numbered(template, state)
        return cell(fill(template, state=self.names.short(state)))

    @cached_property
    def _reduce_cells(self) -> list[Cell]:
        numbers = range(len(self._table.grammar.augmented))
        template = self._request.template(notation.REDUCE_CELL)
        if "{production}" in template:
            return [cell(self.entry(Action(MoveKind.REDUCE, number))) for number in numbers]
        return [_numbered(template, number) for number in numbers]

    def goto_entry(self, target: int) -> Text:
        return self._request.words(notation.GOTO_CELL, state=self.names.short(target))

    def explain_row(self, state: int) -> Note:
        """Each item of the state, and the cells that it fills."""
        pen, actions, points = self._pen, self._table.actions(state), []
        for item in self._table.automaton[state].items:
            number, symbol = item.production.number, item.next_symbol
            cells = {
                lookahead: action
                for lookahead, entries in actions.items()
                for action in entries
                if LRConflict(state, lookahead, (action,)).involves(item)
            }
            if symbol in self._table.gotos(state):
                under, entry = pen.symbol(symbol), self.goto_entry(self._table.gotos(state)[symbol])
            elif cells:
                under, entry = pen.mentions(cells), self.entry(next(iter(cells.values())))
            else:
                continue
            if symbol is None and number and self._table.method is Method.SLR1:
                under = fill(
                    "{name} = {value}",
                    name=pen.follow(item.production.head),
                    value=pen.terminal_set(
                        self._request.analysis.sets.follow[item.production.head]
                    ),
                )
            points.append(
                fill(
                    _("{item} puts {entry} under {symbols}."),
                    item=pen.item(item),
                    entry=entry,
                    symbols=under,
                )
            )
        return Note(self.names.title(state), points=tuple(points))

    def describe_conflict(self, conflict: LRConflict) -> Text:
        return fill(
            _("State {state} on {lookahead}, {kind}: {choices}."),
            state=self.names.short(conflict.state),
            lookahead=self._pen.mention(conflict.lookahead),
            kind=lr_conflict_kind(conflict),
            choices=either([self._move(conflict, action) for action in conflict.actions]),
        )

    def describe_resolution(self, resolution: Resolution) -> Text:
        conflict, grammar = resolution.conflict, self._table.grammar
        reasons = {
            "higher": _("{lookahead} binds more tightly than {terminal}"),
            "lower": _("{terminal} binds more tightly than {lookahead}"),
            "left": _("{lookahead} associates to the left"),
            "right": _("{lookahead} associates to the right"),
            "nonassoc": _("{lookahead} does not associate"),
            "preferred": _("that is preferred"),
        }
        terminal = deciding_terminal(grammar.augmented[conflict.actions[-1].target], grammar)
        lookahead = self._pen.mention(conflict.lookahead)
        return fill(
            _("State {state} on {lookahead}: {move}, because {reason}."),
            state=self.names.short(conflict.state),
            lookahead=lookahead,
            move=self._move(conflict, resolution.chosen) if resolution.chosen else _("error"),
            reason=fill(
                reasons[resolution.reason],
                lookahead=lookahead,
                terminal=self._pen.mention(terminal or ""),
            ),
        )

    def _move(self, conflict: LRConflict, action: Action) -> Text:
        move = move_for(self._table, action)
        return describe_move(move, conflict.lookahead, self._pen, self.names)


@lru_cache(maxsize=4096)
def _numbered(template: str, number: int) -> Cell:
    """All the tables of a course have the same cells s1, r2 and so on."""
    return cell(fill(template, state=number, number=number))


VIEW = View(
    "lr-table",
    show,
    (METHOD, STATES, MERGED, RESOLVED, IGNORE_PRECEDENCE, PREFER, ERRORS, STEPS, BLANK),
)
