"""`cyk-table`: which nonterminals derive each stretch of the input, and the tree."""

from dataclasses import replace

from ...display.text import Mark, Text, bare, fill, plain, staged
from ...display.values import Cell, Column, Note, Panel, Panels, Steps, Table, cell
from ...engine.general.cyk import CYKTable, cyk_table
from ...engine.limits import Budget
from ...engine.transforms.normal_forms import is_in_chomsky_form
from ...messages import _
from ..rewriting.grammar_transform import changes, rewritten
from ..shared.options import BLANK, INPUT, STEPS
from ..shared.view import Finding, Given, Outcome, Output, Request, View
from ..trees.diagrams import tree_diagram


def show(request: Request) -> Output:
    tokens = request.sentence
    request.check_cells(len(tokens) ** 2)
    if not is_in_chomsky_form(original := request.grammar):
        request = replace(request, subject=request.analysis.remembered(rewritten, ("cnf",)))
        converted = changes(request, request.grammar, original, Mark.HIGHLIGHT)
        yield Given(
            Panels(
                (Panel(plain(_("The grammar, converted to Chomsky normal form")), (converted,)),)
            )
        )
    table = cyk_table(request.grammar, tokens, Budget(request.limits))
    if tokens:
        grid = _triangle(request, table)
        notes = tuple(
            _stage(request, table, length)
            for length in range(1, len(tokens) + 1)
            if STEPS in request
        )
        yield Steps((grid,), notes) if notes else grid
    start, sentence = request.pen.symbol(request.grammar.start), request.pen.mention(*tokens)
    if table.accepted:
        yield Note(
            fill(
                _("{start} derives {sentence}, so the input is accepted."),
                start=start,
                sentence=sentence,
            )
        )
        yield tree_diagram(request, table.tree())
    else:
        why = fill(
            _("{start} does not derive {sentence}, so the input is rejected."),
            start=start,
            sentence=sentence,
        )
        yield Note(why, Mark.ERROR)
        yield Finding(Outcome.REJECT, bare(why))


def _triangle(request: Request, table: CYKTable) -> Table:
    pen, size = request.pen, len(table.tokens)

    def entry(start: int, length: int) -> Cell:
        step, heads = length * (STEPS in request), table.cells[start, length]
        members = (
            staged(
                pen.symbol(head),
                step,
                bare(_reason(request, table, start, length, head)) * request.gives_reasons,
            )
            for head in table.grammar.nonterminals
            if head in heads
        )
        text = pen.set_of(members) if heads else staged(plain("∅"), step)
        return cell(text, mark=Mark.ACCEPT if length == size and table.accepted else None)

    def row(length: int) -> tuple[Cell, ...]:
        outside = [Cell(mark=Mark.VOID)] * (length - 1)
        return (
            cell(plain(length)),
            *(entry(start, length) for start in range(size - length + 1)),
            *outside,
        )

    columns = (
        Column(pen.symbol(token), "center", plain(_("First token")), key=str(n))
        for n, token in enumerate(table.tokens, 1)
    )
    return Table(
        (Column(plain(_("Length")), "center"), *columns), tuple(map(row, range(1, size + 1)))
    )


def _reason(request: Request, table: CYKTable, start: int, length: int, head: str) -> Text:
    pen, (production, split) = request.pen, table.cells[start, length][head]
    if length == 1:
        return pen.production(production)
    return fill(
        _("{production}, where {one} derives {left} and {other} derives {right}."),
        production=pen.production(production),
        one=pen.symbol(production.body[0]),
        other=pen.symbol(production.body[1]),
        left=pen.mention(*table.tokens[start : start + split]),
        right=pen.mention(*table.tokens[start + split : start + length]),
    )


def _stage(request: Request, table: CYKTable, length: int) -> Note:
    starts = range(len(table.tokens) - length + 1)
    reasons = (
        _reason(request, table, start, length, head)
        for start in starts
        for head in table.cells[start, length]
    )
    return Note(
        plain(_("Stretches of length {length}.", length=length)),
        points=tuple(dict.fromkeys(reasons)),
    )


VIEW = View("cyk-table", show, (INPUT, STEPS, BLANK))
