"""What stands under the sentence of a stage: rules before and after, rounds, or unit pairs."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from functools import cache
from itertools import chain, islice

from ...display.filling import filled
from ...display.text import Mark, Style, Text, bare, fill, join, marked, plain
from ...display.values import Panel, Panels, Rule, Rules
from ...engine.grammar import END, Symbols
from ...engine.transforms.stages import Bodies, Rounds
from ...messages import _, ngettext
from ..shared.elision import abridged
from ..shared.equations import equation
from ..shared.pen import Pen

Choice = Callable[[str, Symbols], bool]
"""Of some productions, by head and body."""

_LONGEST_LINE = 36
"""So that two grammars stand side by side on a slide."""
_TALLEST = 13
"""The rows that a slide holds under a sentence."""
_GAP = Rule(sign=plain("⋮"))


class Board:
    def __init__(self, pen: Pen, most_rows: int, closed: str | None = None) -> None:
        """`closed` is the start symbol, if its production ends with the end marker."""
        self._pen, self._most_rows, self._closed = pen, most_rows, closed

    def change(
        self, before: Bodies, after: Bodies, about: Container[str], prefix: Symbols = ()
    ) -> Panels:
        """What goes is struck out or, if it is only factored, has its `prefix` framed."""
        heads = after if self._fits(before) and self._fits(after) else about
        mark = Mark.HANDLE if prefix else Mark.OVERRULED
        old = self.rules(before, heads, absent_from(after), mark, len(prefix))
        new = self.rules(after, heads, absent_from(before))
        return Panels((Panel(plain(_("Before")), (old,)), *in_columns(plain(_("After")), new)))

    def pointing(self, grammar: Bodies, chosen: Choice, *beside: Panel) -> Panels:
        """The grammar as it stands, with some productions highlighted."""
        about = {head for head in grammar if any(chosen(head, body) for body in grammar[head])}
        rules = self.rules(grammar, grammar if self._fits(grammar) else about or grammar, chosen)
        return Panels((*in_columns(plain(_("Grammar")), rules), *beside))

    def rounds(self, name: Text, rounds: Rounds) -> Panel:
        """The set after each round, with what the last one added highlighted."""
        pen, rows = self._pen, []
        members: list[str] = []
        for number, added in enumerate(rounds, 1):
            members += added
            texts = (
                marked(pen.symbol(each), Mark.HIGHLIGHT if each in rounds[-1] else None)
                for each in members
            )
            head = name + plain(number, Style.SUBSCRIPT)
            rows.append(equation(head, pen.set_of(abridged(texts))))
        return Panel(plain(_("Rounds")), (Rules(tuple(rows[-self._most_rows :])),))

    def pairs(self, partners: Mapping[str, Symbols]) -> Panel:
        symbol = self._pen.symbol
        pairs = (
            (fill("({a}, {b})", a=symbol(head), b=symbol(each)) for each in partners[head])
            for head in partners
        )
        rows = (Rule(body=join(", ", line)) for each in pairs for line in _lines(each))
        shown = [*islice(rows, self._most_rows), *(_GAP for _row in islice(rows, 1))]
        return Panel(plain(_("Unit pairs")), (Rules(tuple(shown)),))

    def rules(
        self,
        grammar: Bodies,
        heads: Container[str],
        chosen: Choice,
        mark: Mark = Mark.HIGHLIGHT,
        length: int = 0,
    ) -> Rules:
        """Those of these heads. A chosen body is marked whole, or for its first `length`."""
        pen = self._pen

        def written(head: str, body: Symbols) -> Text:
            own = mark if chosen(head, body) else None
            if head == self._closed and len(grammar[head]) == 1:
                body = (*body, END)
            if own and 0 < length < len(body):
                return pen.string((marked(form(pen, body[:length]), own), form(pen, body[length:])))
            return marked(form(pen, body), own)

        rows: list[Rule] = []
        left = sum(len(grammar[head]) for head in grammar if head in heads)
        for head in (each for each in grammar if each in heads):
            for n, line in enumerate(_lines(written(head, body) for body in grammar[head])):
                if len(rows) == self._most_rows:
                    return Rules((*rows, left_out(left)))
                name, sign = ((), plain("|")) if n else (pen.symbol(head), pen.arrow)
                rows.append(Rule(head=name, sign=sign, body=join(" | ", line)))
                left -= len(line)
        has_others = any(grammar[head] for head in grammar if head not in heads)
        return Rules((*rows, *[_GAP] * has_others))

    def _fits(self, grammar: Bodies) -> bool:
        """A taller grammar shows only the rules that a stage is about."""
        forms = ((form(self._pen, body) for body in bodies) for bodies in grammar.values())
        rows = chain.from_iterable(map(_lines, forms))
        return not any(islice(rows, _TALLEST, None))


def form(pen: Pen, body: Symbols) -> Text:
    return pen.string(abridged(map(pen.symbol, body))) or pen.epsilon


def left_out(count: int) -> Rule:
    """The last row of a grammar that is too long to show."""
    message = ngettext(
        "{count} more production; see {setting}",
        "{count} more productions; see {setting}",
        count,
        setting="parsing_max_shown_rows",
    )
    return _GAP._replace(body=marked(plain(message), Mark.FAINT))


def absent_from(grammar: Bodies) -> Choice:
    bodies_of = cache(lambda head: set(grammar.get(head, ())))
    return lambda head, body: body not in bodies_of(head)


def in_columns(title: Text, rules: Rules) -> list[Panel]:
    """What is too tall for a slide goes on in a second column, if two can hold it."""
    rows = rules.rules
    cuts = [n for n, row in enumerate(rows) if row.head and len(rows) - _TALLEST <= n <= _TALLEST]
    if len(rows) <= _TALLEST or not cuts:
        return [Panel(title, (rules,))]
    cut = min(cuts, key=lambda n: abs(2 * n - len(rows)))
    return [
        Panel(title, (Rules(rows[:cut]),)),
        Panel(plain(_("(continued)")), (Rules(rows[cut:]),)),
    ]


def _lines(texts: Iterable[Text]) -> Iterator[list[Text]]:
    gap = len(" | ")
    return filled(texts, lambda text: len(bare(text)) + gap, _LONGEST_LINE + gap)
