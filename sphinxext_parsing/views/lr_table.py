"""`lr-table`: ACTION and GOTO."""

from functools import cache

from ..display import Cell, Column, Table, cell
from ..engine.lr.driver import move_for
from ..engine.lr.table import Action, LRConflict
from ..engine.methods import Method
from ..engine.trace import MoveKind
from ..messages import _
from ..text import Mark, Text, fill, plain
from .conflict_notes import either, lr_conflict_kind, report_conflicts
from .moves import describe_move
from .options import lr_method
from .states import MERGED, STATES, StateNames
from .view import Output, Request, View

METHOD = lr_method(Method.SLR1)


def show(request: Request) -> Output:
    grammar, pen = request.grammar, request.pen
    table = request.analysis.lr_table(request[METHOD])
    names = StateNames(request, table.method)
    nonterminals = [each for each in grammar.nonterminals if each != grammar.start_rule.head]

    def entry(action: Action) -> Text:
        if action.kind is MoveKind.SHIFT:
            return plain("s") + names.short(action.target)
        return plain(action)

    @cache
    def action_cell(actions: tuple[Action, ...]) -> Cell:
        accepts = any(action.kind is MoveKind.ACCEPT for action in actions)
        mark = Mark.CONFLICT if actions[1:] else Mark.ACCEPT if accepts else None
        return Cell(tuple(map(entry, actions)), mark)

    def row(state: int) -> tuple[Cell, ...]:
        actions, gotos = table.actions(state), table.gotos(state)
        return (
            cell(names.short(state)),
            *(action_cell(actions.get(lookahead, ())) for lookahead in pen.lookaheads),
            *(cell(names.short(gotos[each])) if each in gotos else Cell() for each in nonterminals),
        )

    def describe(conflict: LRConflict) -> Text:
        moves = (move_for(table, action) for action in conflict.actions)
        return fill(
            _("State {state} on {lookahead}, {kind}: {choices}."),
            state=names.short(conflict.state),
            lookahead=pen.symbol(conflict.lookahead),
            kind=lr_conflict_kind(conflict),
            choices=either([describe_move(move, conflict.lookahead, pen, names) for move in moves]),
        )

    columns = (
        Column(plain(_("State")), "center"),
        *(Column(pen.symbol(each), "center", plain(_("ACTION"))) for each in pen.lookaheads),
        *(Column(pen.symbol(each), "center", plain(_("GOTO"))) for each in nonterminals),
    )
    yield Table(columns, tuple(map(row, names.shown())))
    yield from report_conflicts(table.method, table.conflicts, describe)


VIEW = View("lr-table", show, (METHOD, STATES, MERGED))
