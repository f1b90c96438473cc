"""`grammar`: the productions."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from ...display.text import Mark, Style, Text, bare, fill, join, marked, plain
from ...display.values import Rule, Rules
from ...engine.grammar import Level, Production, WrittenRule
from ..shared.equations import equation
from ..shared.notation import TUPLE
from ..shared.options import flag
from ..shared.pen import Pen
from ..shared.view import Output, Request, View

NUMBERED = flag("numbered")
HIDDEN = flag("hidden")
AUGMENTED = flag("augmented")
COMPONENTS = flag("components")
EXPANDED = flag("expanded")

_LONGEST_LINE = 48
_EBNF_SIGNS = frozenset("()[]{}*+?|")


def show(request: Request) -> Output:
    if request[HIDDEN]:
        return
    grammar, pen = request.grammar, request.pen
    if request.phrase:
        yield from [_components(pen, grammar.productions, False)] * request[COMPONENTS]
        yield Rules(tuple(_phrase_rules(request)))
        return
    productions = grammar.augmented if request[AUGMENTED] else grammar.productions
    if request[COMPONENTS]:
        yield _components(pen, productions, request[AUGMENTED])
    if grammar.levels:
        yield Rules(tuple(_declaration(pen, level) for level in grammar.levels))
    if request[NUMBERED]:
        yield Rules(tuple(_numbered(pen, production) for production in productions))
    elif grammar.written and not (request[EXPANDED] or request[AUGMENTED] or request[COMPONENTS]):
        yield Rules(tuple(_as_written(pen, rule) for rule in grammar.written))
    else:
        yield Rules(tuple(grouped_rules(pen, productions)))


def grouped_rules(
    pen: Pen,
    productions: Sequence[Production],
    mark: Callable[[Production], Mark | None] = lambda _production: None,
) -> Iterator[Rule]:
    """Alternatives share a line when they are short, and otherwise line up under the arrow."""
    for head, alternatives in groupby(productions, key=lambda production: production.head):
        bodies = [marked(_body(pen, each), mark(each)) for each in alternatives]
        if len(bare(line := join(" | ", bodies))) <= _LONGEST_LINE:
            bodies = [line]
        yield Rule(head=pen.symbol(head), sign=pen.arrow, body=bodies[0])
        yield from (Rule(sign=plain("|"), body=body) for body in bodies[1:])


def _phrase_rules(request: Request) -> Iterator[Rule]:
    assert request.phrase
    pen, numbered = request.pen, enumerate(request.phrase.rules, 1)
    for _key, group in groupby(
        numbered, key=lambda each: each if request[NUMBERED] else each[1].left
    ):
        numbers, rules = zip(*group, strict=True)
        label = plain(f"({numbers[0]})" * request[NUMBERED])
        yield Rule(
            label,
            pen.form(rules[0].left),
            pen.arrow,
            join(" | ", (pen.form(each.right) for each in rules)),
        )


def _numbered(pen: Pen, production: Production) -> Rule:
    label = plain(f"({production.number})")
    return Rule(label, pen.symbol(production.head), pen.arrow, _body(pen, production))


def _body(pen: Pen, production: Production) -> Text:
    prec = [plain("%prec"), pen.symbol(production.prec)] if production.prec else []
    return join(" ", (pen.form(production.body), *prec))


def _declaration(pen: Pen, level: Level) -> Rule:
    return Rule(
        head=plain(f"%{level.associativity}"), body=join(" ", map(pen.symbol, level.terminals))
    )


def _as_written(pen: Pen, rule: WrittenRule) -> Rule:
    """A terminal that looks like one of EBNF's signs is quoted."""
    body: Text = ()
    for name, is_symbol in rule.pieces:
        if is_symbol:
            piece = plain(f"'{name}'", Style.TERMINAL) if name in _EBNF_SIGNS else pen.symbol(name)
        else:
            piece = pen.epsilon if name == "ε" else plain(name)
        body = join("" if name in "*+?" and not is_symbol else " ", (body, piece))
    return Rule(head=pen.symbol(rule.head), sign=pen.arrow, body=body)


def _components(pen: Pen, productions: Sequence[Production], augmented: bool) -> Rules:
    grammar = pen.grammar
    heads = dict.fromkeys((*(production.head for production in productions), *grammar.ruleless))
    start = grammar.start_rule.head if augmented else grammar.start
    typed = dict(pen.choices[TUPLE])
    letters = {component: _letter(letter) for component, letter in typed.items()}
    values = {
        "nonterminals": pen.set_of(map(pen.symbol, heads)),
        "terminals": pen.terminal_set(grammar.terminals),
        "start": pen.symbol(start),
    }
    if typed.get("start", start) == start:  # S = S would say nothing
        letters["start"] = values.pop("start")
    whole = fill("({letters})", letters=join(", ", letters.values()))
    return Rules(
        (
            equation(plain("G", Style.VARIABLE), whole),
            *(equation(letters[each], values[each]) for each in letters if each in values),
            Rule(head=letters["productions"], sign=plain(":")),
        )
    )


def _letter(typed: str) -> Text:
    """An underscore lowers what follows it. A script letter or a Greek capital stays upright."""
    letter, _underscore, index = typed.partition("_")
    style = Style.VARIABLE if letter.isascii() else Style.PLAIN
    return plain(letter, style) + plain(index, Style.SUBSCRIPT)


VIEW = View(
    "grammar",
    show,
    (NUMBERED, HIDDEN, AUGMENTED, COMPONENTS, EXPANDED),
    "figure",
    takes_any_grammar=True,
)
