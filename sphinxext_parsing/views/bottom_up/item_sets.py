"""States as boxes of items, for the listing and for the drawing."""

from collections.abc import Iterator

from ...display.text import Mark, Text, fill, marked, plain
from ...display.values import Box, Data, Note
from ...engine.grammar import END
from ...engine.lr.items import Item
from ...engine.lr.table import LRConflict
from ...engine.methods import Method
from ...messages import _
from ..shared.conflict_notes import lr_conflict_kind
from ..shared.export import family, may_export
from ..shared.options import BLANK, STEPS, flag, lr_method
from ..shared.states import MERGED, STATES, StateNames
from ..shared.view import Finding, Outcome, Request

METHOD = lr_method(Method.LR0)
KERNEL_ONLY = flag("kernel-only")
OPTIONS = (METHOD, STATES, KERNEL_ONLY, MERGED, STEPS, BLANK)


class ItemSets:
    def __init__(self, request: Request) -> None:
        self._request = request
        self.method = request[METHOD]
        self.automaton = request.analysis.automaton(self.method)
        self.names = StateNames(request, self.method)
        # The LR(0) automaton also serves SLR(1), so conflicts are marked only on request.
        self._conflicts: dict[int, list[LRConflict]] = {}
        if METHOD in request:
            for conflict in request.analysis.lr_table(self.method).conflicts:
                self._conflicts.setdefault(conflict.state, []).append(conflict)
        self.shown = self.names.shown()
        added = () if request[KERNEL_ONLY] else (self.automaton.added[each] for each in self.shown)
        request.check_cells(len(self.shown) + sum(map(len, added)))
        self.step_of = {
            state: n for n, state in enumerate(sorted(self.shown), 1) if STEPS in request
        }
        """With `:steps:`, states appear in the order in which the construction finds them."""

    def goto(self, state: int, symbol: str) -> Text:
        return fill(
            _("goto({items}, {symbol})") + " = {target}",
            items=self.names.title(state),
            symbol=self._request.pen.symbol(symbol),
            target=self.names.title(self.automaton.transitions[state][symbol]),
        )

    def notes(self) -> tuple[Note, ...]:
        """For each stage, where its state comes from, and the other moves that it completes."""
        moves: dict[int, list[Text]] = {state: [] for state in self.step_of}
        for state in self.step_of:
            for symbol, target in self.automaton.transitions[state].items():
                if target in moves and (state, symbol) != self._first_move(target):
                    moves[max(state, target)].append(self.goto(state, symbol))
        return tuple(Note(self._origin(state), points=tuple(moves[state])) for state in moves)

    def _first_move(self, state: int) -> tuple[int, str]:
        return self.automaton.predecessors[state][0], self.automaton.prefix(state)[-1]

    def _origin(self, state: int) -> Text:
        if state:
            return fill(_("{goto} is a new state."), goto=self.goto(*self._first_move(state)))
        item = self._request.pen.item(self.automaton[0].kernel[0])
        return fill(_("{state} is the closure of {item}."), state=self.names.title(0), item=item)

    def findings(self) -> Iterator[Data | Finding]:
        if may_export(self._request):
            yield Data(family(self._request, self.method))
        if self._conflicts:
            yield Finding(Outcome.CONFLICT)

    def box(self, number: int) -> Box:
        pen, state = self._request.pen, self.automaton[number]
        conflicts = self._conflicts.get(number, [])

        def line(item: Item) -> Text:
            involved = any(conflict.involves(item) for conflict in conflicts)
            return marked(pen.item(item), Mark.CONFLICT if involved else None)

        remarks, marks = [], set()
        if number == self.automaton.accepting:
            remarks.append(marked(fill(_("accept on {end}"), end=pen.symbol(END)), Mark.ACCEPT))
            marks.add(Mark.ACCEPT)
        by_kind: dict[str, list[str]] = {}
        for conflict in conflicts:
            by_kind.setdefault(lr_conflict_kind(conflict), []).append(conflict.lookahead)
            marks.add(Mark.CONFLICT)
        for kind, lookaheads in by_kind.items():
            on = pen.mentions(pen.in_order(lookaheads))
            remarks += (plain(_("{kind} conflict", kind=kind)), fill(_("on {symbols}"), symbols=on))
        closure = () if self._request[KERNEL_ONLY] else tuple(map(line, state.closure))
        kernel = tuple(map(line, state.kernel))
        title, step = self.names.title(number), self.step_of.get(number, 0)
        return Box(title, kernel, closure, tuple(remarks), frozenset(marks), step, number)
