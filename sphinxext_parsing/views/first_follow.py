"""`first-follow`: nullable, FIRST and FOLLOW of each nonterminal, or FIRST of given strings."""

from ..display import Column, Table, cell
from ..engine.grammar import Symbols
from ..messages import _
from ..problems import OptionError
from ..readers.symbols import read_strings
from ..text import Text, plain
from .notation import FIRST_NAME, FOLLOW_NAME, NULLABLE_NAME
from .options import Option, free_text, some_of
from .view import Output, Request, View

_ALL = ("nullable", "first", "follow")
COLUMNS: Option[tuple[str, ...]] = Option("columns", some_of(*_ALL), _ALL)
OF = free_text("of")


def show(request: Request) -> Output:
    grammar, pen, sets = request.grammar, request.pen, request.analysis.sets
    typed = request[OF]
    strings: list[Symbols] = [(each,) for each in grammar.nonterminals]
    if typed is not None:
        strings = read_strings(typed, grammar) or [()]
    all_nonterminals = all(len(each) == 1 and each[0] in sets.follow for each in strings)
    columns = request[COLUMNS] if all_nonterminals or COLUMNS in request else ("first",)
    if "follow" in columns and not all_nonterminals:
        message = _("Only a nonterminal has a FOLLOW set. Remove “follow” from :columns:.")
        raise OptionError(message)

    def value(column: str, string: Symbols) -> Text:
        if column == "nullable":
            return plain(_("yes") if sets.derives_empty(string) else _("no"))
        if column == "first":
            return pen.terminal_set(sets.first_of(string), sets.derives_empty(string))
        return pen.terminal_set(sets.follow[string[0]])

    headings = {
        "nullable": Column(request.words(NULLABLE_NAME), "center"),
        "first": Column(request.words(FIRST_NAME), wraps=True),
        "follow": Column(request.words(FOLLOW_NAME), wraps=True),
    }
    subject = Column(plain(_("Nonterminal") if all_nonterminals else _("String")))
    rows = (
        (cell(pen.form(string)), *(cell(value(column, string)) for column in columns))
        for string in strings
    )
    yield Table((subject, *(headings[column] for column in columns)), tuple(rows))


VIEW = View("first-follow", show, (COLUMNS, OF))
