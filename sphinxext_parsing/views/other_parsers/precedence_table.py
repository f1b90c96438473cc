"""`precedence-table`: LEADING and TRAILING, the relations, and the precedence functions."""

from ...display.text import Mark, Style, Text, bare, fill, join, plain, staged
from ...display.values import Cell, Column, Note, Steps, Table, cell
from ...engine.grammar import Production
from ...engine.operator_precedence import PrecedenceTable
from ...engine.trace import Relation
from ...messages import _
from ..shared.conflict_notes import either, first_few
from ..shared.equations import in_set_form
from ..shared.options import BLANK, STEPS
from ..shared.view import Finding, Outcome, Output, Request, View


def show(request: Request) -> Output:
    pen, grammar, table = request.pen, request.grammar, request.analysis.precedence_table
    terminals = pen.columns(grammar.lookaheads)
    request.check_cells(len(terminals) ** 2)
    columns = (
        Column(plain(_("Nonterminal"))),
        Column(plain(_("LEADING")), wraps=True, key="leading"),
        Column(plain(_("TRAILING")), wraps=True, key="trailing"),
    )
    rows = (
        (
            cell(pen.symbol(head)),
            cell(pen.terminal_set(table.leading[head])),
            cell(pen.terminal_set(table.trailing[head])),
        )
        for head in grammar.nonterminals
    )
    yield in_set_form(request, Table(columns, tuple(rows)))
    yield _relations(request, table, terminals)
    if table.conflicts:
        summary = _(
            "This is not an operator-precedence grammar: some terminals are in two relations."
        )
        points = first_few(
            table.conflicts,
            lambda pair: either([_fact(request, *pair, each) for each in table.relations[pair]]),
        )
        yield Note(plain(summary), Mark.CONFLICT, points)
        yield Finding(Outcome.CONFLICT, f"{summary} {bare(points[0])}.")
    elif not table.functions:
        yield Note(
            plain(
                _(
                    "There are no precedence functions, since the graph of the relations "
                    "has a cycle."
                )
            )
        )
    if table.functions or BLANK in request:  # a question must not tell whether they exist
        yield _functions(request, table, terminals)


def _functions(request: Request, table: PrecedenceTable, terminals: list[str]) -> Table:
    group = plain(_("Precedence functions"))
    header = (
        Column(request.pen.symbol(each), "center", group, key="functions") for each in terminals
    )
    rows = (
        (
            cell(plain(name, Style.VARIABLE)),
            *(cell(plain(function.get(each, ""))) for each in terminals),
        )
        for name, function in zip("fg", table.functions or ({}, {}), strict=True)
    )
    return Table((Column(()), *header), tuple(rows))


def _relations(request: Request, table: PrecedenceTable, terminals: list[str]) -> Table | Steps:
    pen = request.pen
    facts: dict[Production | None, list[Text]] = {
        each: [] for each in (*request.grammar.productions, None)
    }
    for pair, relations in table.relations.items():
        for relation, source in relations.items():
            facts[source].append(_fact(request, *pair, relation))
    step_of = {source: n for n, source in enumerate(filter(facts.get, facts), 1)}

    def origin(source: Production | None) -> Text:
        if source:
            return fill(_("From {production}"), production=pen.production(source))
        return plain(_("From the ends of the input"))

    def entry(left: str, right: str) -> Cell:
        relations = table.relations.get((left, right), {})
        lines = tuple(
            staged(
                plain(relation),
                step_of[source] * (STEPS in request),
                bare(origin(source)) * request.gives_reasons,
            )
            for relation, source in relations.items()
        )
        also = next(iter(relations)).in_ascii if len(relations) == 1 else ()
        return Cell(lines, Mark.CONFLICT if lines[1:] else None, also=also)

    header = (
        Column(pen.symbol(each), "center", plain(_("Relations")), key="relations")
        for each in terminals
    )
    rows = (
        (cell(pen.symbol(left)), *(entry(left, right) for right in terminals)) for left in terminals
    )
    grid = Table((Column(()), *header), tuple(rows))
    notes = tuple(
        Note(join(": ", (origin(source), join(", ", facts[source])))) for source in step_of
    )
    return Steps((grid,), notes) if STEPS in request else grid


def _fact(request: Request, left: str, right: str, relation: Relation) -> Text:
    return join(" ", (request.pen.symbol(left), plain(relation), request.pen.symbol(right)))


VIEW = View("precedence-table", show, (STEPS, BLANK))
