"""`:set-form:`: a table of sets, written as on the blackboard."""

from collections.abc import Iterator

from ...display.text import Text, bare, fill, join, plain
from ...display.values import Rule, Rules, Table
from .notation import SET_FORM
from .options import BLANK, STEPS
from .view import Request


def wants_equations(request: Request) -> bool:
    """An exercise keeps the table, whose rows and columns `:blank:` names."""
    return request[SET_FORM] != "table" and BLANK not in request


def in_set_form(request: Request, table: Table) -> Table | Rules:
    return Rules(tuple(equations(request, table))) if wants_equations(request) else table


def equations(request: Request, table: Table) -> Iterator[Rule]:
    """Column by column, NAME(row) = cell. Sets that are still growing are never grouped."""
    is_grouped = request[SET_FORM] == "grouped" and STEPS not in request
    for n, column in list(enumerate(table.columns))[1:]:
        groups: dict[object, tuple[list[Text], Text]] = {}
        for number, row in enumerate(table.rows):
            (subject,), (value,) = row[0].lines, row[n].lines
            names, _value = groups.setdefault(bare(value) if is_grouped else number, ([], value))
            names.append(fill("{name}({of})", name=column.title, of=subject))
        for (first, *others), value in groups.values():
            yield equation(first, join(" = ", (*others, value)))


def equation(name: Text, value: Text) -> Rule:
    return Rule(head=name, sign=plain("="), body=value)
