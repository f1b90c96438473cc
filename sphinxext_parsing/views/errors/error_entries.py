"""`:errors:`: a message for each empty cell of a parsing table.

As in the dragon book's figure 4.53, a cell holds a short code and the messages stand below.
"""

from dataclasses import replace

from ...display.text import Mark, Text, bare, join, plain, staged
from ...display.values import Cell, Note, Table
from ...engine.trace import ERROR_TOKEN
from ...messages import _
from ...messages.problems import OptionError
from ..shared.blank_places import Places
from ..shared.moves import expected_among
from ..shared.notation import STATE_NAME
from ..shared.options import free_text, is_bare
from ..shared.view import Request

ERRORS = free_text("errors")


def with_error_entries(request: Request, table: Table) -> tuple[Table, list[Note]]:
    if (typed := request[ERRORS]) is None:
        return table, []
    own = _authors_messages("" if is_bare(typed) else typed, table)
    prefix = "err" if request[STATE_NAME].startswith("e") else "e"
    codes: dict[Text, str] = {}
    rows, pen = [], request.pen
    named = {pen.symbol(each): each for each in request.grammar.lookaheads if each != ERROR_TOKEN}
    for n, row in enumerate(table.rows):
        cells = [each for each in row for _column in range(each.width)]
        actions = [m for m, column in enumerate(table.columns) if column.key == "action"]
        filled = (m for m in actions if cells[m].lines and cells[m].mark is not Mark.FAINT)
        titles = (table.columns[m].title for m in filled)
        expected = expected_among([named[each] for each in titles if each in named], pen)
        empty = [m for m in actions if not cells[m].lines]
        for m in empty:
            message = own.get((n, m), expected)
            code = codes.setdefault(message, f"{prefix}{len(codes) + 1}")
            cells[m] = Cell((staged(plain(code), why=bare(message)),), Mark.FAINT)
        rows.append(tuple(cells) if empty else row)
    legend = tuple(join(": ", (plain(code), message)) for message, code in codes.items())
    return replace(table, rows=tuple(rows)), [
        Note(plain(_("Error messages")), points=legend)
    ] * bool(legend)


def _authors_messages(typed: str, table: Table) -> dict[tuple[int, int], Text]:
    """Each line is `places: message`. A later line overrides an earlier one."""
    messages: dict[tuple[int, int], Text] = {}
    for line in filter(str.strip, typed.split("\n")):
        names, colon, message = line.partition(": ")
        if not colon:
            raise OptionError(
                _(
                    ":errors: takes lines such as “rows 0, 4: missing operand”, not “{line}”.",
                    line=line,
                )
            )
        places = Places(names.strip(), option="errors")
        messages |= dict.fromkeys(places.in_table(table), plain(message.strip()))
        places.check_all_found()
    return messages
