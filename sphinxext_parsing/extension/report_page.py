"""The page that `build` writes for a bare grammar file."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ..display.values import cells_in
from ..engine.explain.leftovers import count_as_bison, reachable_conflicts
from ..engine.general.shortest import sentences
from ..engine.limits import Budget
from ..engine.methods import Method
from ..engine.trace import ERROR_TOKEN
from ..messages import _, listed, ngettext
from ..messages.problems import LimitError, ParsingError
from ..views.present import Context, present
from ..views.shared.conflict_notes import no_conflict
from ..views.shared.model import Model
from ..views.shared.view import Outcome

_LALR_TOOLS = frozenset({"yacc", "cup", "menhir", "ocamlyacc", "lark"})
_MOST_ROWS = 40
_MOST_COLUMNS = 300
_MOST_MEMBERS = 10_000
_MOST_LOOKAHEADS = 24
_MOST_RESOLUTIONS = 24
_MOST_STATES_FOR_LR1 = 1000

_Options = dict[str, str]


class ReportPage:
    """Nobody can edit this page, so each result is tried before it is asked for."""

    def __init__(self, model: Model, context: Context) -> None:
        self._model, self._analysis, self._context = model, model.analysis, context

    def parts(self) -> Iterator[str]:
        """A file for an LALR(1) tool is read for its conflicts, and any other as a lesson."""
        is_for_a_tool = bool(_LALR_TOOLS.intersection(self._model.notations))
        try:
            self._analysis.automaton()
        except LimitError as error:
            yield self._result("grammar", {"numbered": ""})
            yield from (f"{error.message}\n\n", *self._sets(), *self._sentences(None))
            return
        yield from self._for_a_tool() if is_for_a_tool else self._as_a_lesson()

    def _for_a_tool(self) -> Iterator[str]:
        """No later section counts conflicts, since each would count something else."""
        table = self._analysis.lr_table(Method.LALR1)
        states = [*dict.fromkeys(each.state for each in reachable_conflicts(table))]
        yield heading(_("Conflicts")) + self._count(states)
        if states:
            yield self._result("conflicts", {"method": Method.LALR1})
            chosen = self._items(Method.LALR1) | {"states": _typed(states)}
            yield _section(_("States with conflicts"), self._result("lr-items", chosen))
        yield _section(_("Grammar"), self._result("grammar", {"numbered": ""}))
        yield from self._classes(["verdict", "states"])
        yield from self._sets()
        yield from self._automaton(Method.LALR1)
        options = {"method": str(Method.LALR1), "prefer": "shift"}
        if len(table.resolutions) + len(table.conflicts) <= _MOST_RESOLUTIONS:
            options["resolved"] = ""
        yield from self._table(options, states)
        yield from self._sentences(Method.LALR1)

    def _as_a_lesson(self) -> Iterator[str]:
        analysis = self._analysis
        method = Method.SLR1 if analysis.belongs_to(Method.SLR1) else Method.LALR1
        yield self._result("grammar", {"numbered": ""})
        yield from self._classes(["verdict", "states", "reason"])
        yield from self._sets()
        if len(analysis.grammar.nonterminals) <= _MOST_ROWS:
            yield _section(_("{method} table", method="LL(1)"), self._result("ll1-table", {}))
        yield from self._automaton(method)
        yield from self._table({"method": method})
        if analysis.lr_table(method).conflicts:
            yield _section(_("Conflicts"), self._result("conflicts", {"method": method}))
        yield from self._sentences(method)

    def _count(self, states: Sequence[int]) -> str:
        shift, reduce = count_as_bison(self._analysis)
        counts = [
            ngettext("{count} shift/reduce conflict", "{count} shift/reduce conflicts", shift),
            ngettext("{count} reduce/reduce conflict", "{count} reduce/reduce conflicts", reduce),
        ]
        if not (shift or reduce):
            resolutions = self._analysis.lr_table(Method.LALR1).resolutions
            return no_conflict(Method.LALR1, bool(resolutions)) + "\n\n"
        message = ngettext(
            "The LALR(1) table has {conflicts}, in state {states}.",
            "The LALR(1) table has {conflicts}, in states {states}.",
            len(states),
            conflicts=_("{first} and {last}", first=counts[0], last=counts[1])
            if shift and reduce
            else counts[not shift],
            states=listed(states, _MOST_ROWS),
        )
        return f"{message}\n\n"

    def _classes(self, columns: list[str]) -> Iterator[str]:
        """Any column but the verdict needs the LR(1) automaton, which is many times larger."""
        is_large = len(self._analysis.automaton()) > _MOST_STATES_FOR_LR1
        options = {"columns": ", ".join(columns[:1] if is_large else columns)}
        yield _section(_("Classes"), self._result("grammar-report", options))

    def _sets(self) -> Iterator[str]:
        sets = self._analysis.sets
        fits = sum(map(len, (*sets.first.values(), *sets.follow.values()))) <= _MOST_MEMBERS
        yield _section(_("Sets"), self._result("first-follow", {}) if fits else "")

    def _items(self, method: Method) -> _Options:
        """Long lookaheads would bury the items. The LR(0) states have the same numbers."""
        has_few = len(self._analysis.grammar.terminals) <= _MOST_LOOKAHEADS
        options = {"method": str(method)} if has_few or method is Method.SLR1 else {}
        return options | ({"kernel-only": ""} if self._is_large else {})

    def _automaton(self, method: Method) -> Iterator[str]:
        options = self._items(method) | ({"states": "0-9"} if self._is_large else {})
        label = method.label if "method" in options else Method.LR0.label
        result = self._result("lr-automaton", options) or self._result("lr-items", options)
        yield _section(_("{method} automaton", method=label), result)

    def _table(self, options: _Options, states: Sequence[int] = ()) -> Iterator[str]:
        grammar, label = self._analysis.grammar, Method(options["method"]).label
        if self._is_large:
            options = options | {"states": _typed(states or range(_MOST_ROWS))}
        fits = len(grammar.lookaheads) + len(grammar.nonterminals) <= _MOST_COLUMNS
        result = self._result("lr-table", options) if fits else ""
        yield _section(_("{method} table", method=label), result)

    def _sentences(self, method: Method | None) -> Iterator[str]:
        analysis = self._analysis
        yield _section(_("Sentences"), self._result("sentences", {}))
        with suppress(LimitError):
            shortest = sentences(analysis.shortest, 20, Budget(analysis.limits))
            for tokens in [each for each in shortest if ERROR_TOKEN not in each][:5][-1:]:
                typed = " ".join(tokens)
                can_be_typed = typed.isprintable() and typed.split() == list(tokens)
                if method and can_be_typed and analysis.trace(method, tokens).accepted:
                    yield self._result("parse-trace", {"method": method, "input": typed})
                    yield self._result("parse-tree", {"input": typed})

    @property
    def _is_large(self) -> bool:
        return len(self._analysis.automaton()) > _MOST_ROWS

    def _result(self, view: str, options: _Options) -> str:
        """The directive, expecting what it finds. Nothing if it would still warn."""
        try:
            shown = present(view, self._model, options, self._context)
        except ParsingError:
            return ""
        found = dict.fromkeys(each.kind for each in shown.problems)
        if not {*Outcome}.issuperset(found):
            return ""
        cells = self._context.cells_above + cells_in(shown.blocks)
        self._context = replace(self._context, cells_above=cells)
        return directive(view, options | ({"expect": ", ".join(found)} if found else {}))


def heading(title: str, underline: str = "-") -> str:
    return f"{title}\n{underline * max(4, 2 * len(title))}\n\n"


def directive(name: str, options: _Options) -> str:
    lines = (f"   :{option}: {value}\n" for option, value in options.items())
    return f".. {name}::\n{''.join(lines)}\n"


def _section(title: str, result: str) -> str:
    return heading(title) + (result or _("This is too large to show here.") + "\n\n")


def _typed(states: Sequence[int]) -> str:
    return ", ".join(map(str, states[:_MOST_ROWS]))
