"""`first-follow`: nullable, FIRST and FOLLOW of each nonterminal, or FIRST of given strings."""

from collections.abc import Iterable

from ...display.text import Text, plain
from ...display.values import Column, Rule, Rules, Steps, Table, cell
from ...engine.explain.rounds import EMPTY
from ...engine.grammar import Symbols
from ...messages import _
from ...messages.problems import OptionError
from ...readers.symbols import read_strings
from ..shared.equations import equation, equations, wants_equations
from ..shared.notation import FIRST_INCLUDES_EPSILON, FIRST_NAME, FOLLOW_NAME, NULLABLE_NAME
from ..shared.options import BLANK, OF, STEPS, Option, some_of
from ..shared.view import Output, Request, View
from .set_rounds import Rounds

_ALL = ("nullable", "first", "follow")
COLUMNS: Option[tuple[str, ...]] = Option("columns", some_of(*_ALL), _ALL)


def show(request: Request) -> Output:
    grammar, pen, sets = request.grammar, request.pen, request.analysis.sets
    strings: list[Symbols] = [(each,) for each in grammar.nonterminals]
    if (typed := request[OF]) is not None:
        strings = read_strings(typed, grammar) or [()]
    all_nonterminals = all(len(each) == 1 and each[0] in sets.follow for each in strings)
    columns = request[COLUMNS] if all_nonterminals or COLUMNS in request else ("first",)
    if "follow" in columns and not all_nonterminals:
        message = _("Only a nonterminal has a FOLLOW set. Remove “follow” from :columns:.")
        raise OptionError(message)
    rounds = Rounds(request, columns, has_stages=STEPS in request and all_nonterminals)

    def value(column: str, string: Symbols) -> Text:
        vanishes = sets.derives_empty(string)
        if column == "nullable":
            return rounds.member("first", string, EMPTY, plain(_("yes") if vanishes else _("no")))
        terminals = sets.first_of(string) if column == "first" else sets.follow[string[0]]
        members = {each: pen.symbol(each) for each in pen.in_order(terminals)}
        if column == "first" and vanishes and request[FIRST_INCLUDES_EPSILON]:
            members[EMPTY] = pen.epsilon
        return pen.set_of(rounds.member(column, string, *each) for each in members.items())

    headings = {
        "nullable": Column(request.words(NULLABLE_NAME), "center", key="nullable"),
        "first": Column(request.words(FIRST_NAME), wraps=True, key="first"),
        "follow": Column(request.words(FOLLOW_NAME), wraps=True, key="follow"),
    }
    subject = Column(plain(_("Nonterminal") if all_nonterminals else _("String")))

    def table(*keys: str) -> Table:
        rows = (
            (cell(pen.form(string)), *(cell(value(key, string)) for key in keys))
            for string in strings
        )
        return Table((subject, *map(headings.__getitem__, keys)), tuple(rows))

    def lines(key: str) -> Iterable[Rule]:
        if key != "nullable":
            return equations(request, table(key))
        vanishing = filter(sets.derives_empty, strings)
        members = (rounds.member("first", each, EMPTY, pen.form(each)) for each in vanishing)
        name = headings[key].title if request.has(NULLABLE_NAME) else plain(_("NULLABLE"))
        return [equation(name, pen.set_of(members))]

    result = (
        Rules(tuple(rule for key in columns for rule in lines(key)))
        if wants_equations(request)
        else table(*columns)
    )
    yield Steps((result,), rounds.notes(), storyboard=True) if rounds.stages else result


VIEW = View("first-follow", show, (COLUMNS, OF, STEPS, BLANK))
