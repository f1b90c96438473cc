"""`llk-table`: FIRST_k, FOLLOW_k, and the strong or the full LL(k) table."""

from collections.abc import Iterable
from functools import cache
from itertools import product

from ...display.text import Mark, Style, Text, bare, fill, join, plain, staged
from ...display.values import Cell, Column, Note, Steps, Table, cell
from ...engine.first_k import FirstK
from ...engine.grammar import END, Symbols
from ...engine.limits import Budget
from ...engine.ll.llk import Entry, LLkTable, Row
from ...messages import _
from ..shared.equations import in_set_form
from ..shared.notation import CELLS, FIRST_NAME, FOLLOW_NAME
from ..shared.options import BLANK, STEPS, K, Option, one_of
from ..shared.view import Finding, Outcome, Output, Request, View
from .prediction import table_entry

KIND = Option("kind", one_of("strong", "full"), None)

_MOST_COLUMNS = 25


def show(request: Request) -> Output:
    analysis, pen, k = request.analysis, request.pen, request[K]
    table = analysis.llk_table(k, None if request[KIND] is None else request[KIND] == "strong")
    strings = _in_order(request, {each for cells in table.rows.values() for each in cells})
    terminals = request.grammar.terminals
    if (
        BLANK in request and len(terminals) ** k <= _MOST_COLUMNS
    ):  # those that occur would be a hint
        every = (
            each + (END,) * (n < k) for n in range(k + 1) for each in product(terminals, repeat=n)
        )
        strings = _in_order(request, every)
    request.check_cells(len(strings) * len(table.rows))
    sets = _sets(request, table)
    yield in_set_form(request, sets) if table.is_strong else sets
    step_of = {row: n for n, row in enumerate(table.rows, 1) if STEPS in request}

    @cache  # a row has the same few cells under thousands of strings
    def cell_of(row: Row, entries: tuple[Entry, ...]) -> Cell:
        return Cell(
            tuple(staged(_entry(request, row, each), step_of.get(row, 0)) for each in entries),
            Mark.CONFLICT if entries[1:] else None,
            also=(bare(pen.form(entries[0].production.body)),) if len(entries) == 1 else (),
        )

    def row_of(row: Row) -> tuple[Cell, ...]:
        cells = table.rows[row]
        return cell(_name(request, row)), *(cell_of(row, cells.get(each, ())) for each in strings)

    columns = (Column(pen.symbols(each), "center", plain(_("Lookahead"))) for each in strings)
    grid = Table(
        (Column(plain(_("Nonterminal")), "center"), *columns), tuple(map(row_of, table.rows))
    )
    yield Steps((grid,), (Note(()),) * len(step_of)) if step_of else grid
    yield Note(verdict := plain(_verdict(request)), Mark.CONFLICT if table.conflicts else None)
    if table.conflicts:
        yield Finding(Outcome.CONFLICT, bare(verdict))


def _in_order(request: Request, strings: Iterable[Symbols]) -> list[Symbols]:
    rank = {each: n for n, each in enumerate(request.pen.columns(request.grammar.lookaheads))}
    return sorted(strings, key=lambda string: (not string, *map(rank.__getitem__, string)))


def _name(request: Request, row: Row) -> Text:
    return request.pen.symbol(row.nonterminal) + plain(row.context or "", Style.SUBSCRIPT)


def _entry(request: Request, row: Row, entry: Entry) -> Text:
    """In a full table, a body says which row each of its nonterminals goes to."""
    pen, production = request.pen, entry.production
    if row.context is None or request[CELLS] == "number":
        return table_entry(request, production)
    body = pen.string(
        _name(request, Row(*each)) for each in zip(production.body, entry.contexts, strict=True)
    )
    head = (_name(request, row), pen.arrow) if request[CELLS] == "production" else ()
    return join(" ", (*head, body or pen.epsilon))


def _sets(request: Request, table: LLkTable) -> Table:
    pen, k = request.pen, plain(table.k, Style.SUBSCRIPT)
    first = FirstK(request.grammar, table.k, Budget(request.limits)).first
    form = cache(pen.form)

    def set_cell(strings: Iterable[Symbols]) -> Cell:
        return cell(pen.set_of(map(form, _in_order(request, strings))))

    after = request.words(FOLLOW_NAME) + k if table.is_strong else fill(_("Followed by"))
    columns = (
        Column(plain(_("Nonterminal")), "center"),
        Column(request.words(FIRST_NAME) + k, wraps=True, key="first"),
        Column(after, wraps=True, key="follow"),
    )
    rows = (
        (
            cell(_name(request, row)),
            set_cell(first[row.nonterminal]),
            set_cell(each or (END,) for each in follow),
        )
        for row, follow in table.follow.items()
    )
    return Table(columns, tuple(rows))


def _verdict(request: Request) -> str:
    analysis, k = request.analysis, request[K]
    if analysis.properties.left_recursive:
        return _("The grammar is left-recursive, so it is not LL({k}).", k=k)
    if analysis.is_ll(k, strong=True):
        return _("The grammar is strong LL({k}), and so LL({k}).", k=k)
    if analysis.is_ll(k):
        return _(
            "The grammar is LL({k}) but not strong LL({k}): a nonterminal needs a row for "
            "each set of strings that follows it.",
            k=k,
        )
    return _("The grammar is not LL({k}): even its full table has a conflict.", k=k)


VIEW = View("llk-table", show, (K, KIND, STEPS, BLANK))
