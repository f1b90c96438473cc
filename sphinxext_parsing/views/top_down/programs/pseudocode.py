"""The parser as C-like pseudocode, in the style of the dragon book's figure 2.19."""

from collections.abc import Iterator, Sequence

from ....display.text import bare, fill
from ....display.values import Code
from ....messages import N_, _
from .lines import AS_IN_C, enclosed, run_on
from .names import Names
from .procedures import MATCH, Branch, Procedures

# Translators: the keywords of pseudocode.
_KEYWORDS = N_("void"), N_("switch"), N_("case"), N_("break"), N_("default"), N_("if"), N_("else")
# Translators: names in a program. Their spaces are mended there.
_WORDS = N_("lookahead"), N_("match"), N_("syntax_error"), N_("next_token"), N_("terminal")


class Pseudocode:
    def __init__(self, parser: Procedures) -> None:
        names = Names()
        self._parser, self._names = parser, names.of_procedures(parser.branches)
        self._words = names.of_words(_WORDS, with_accents=True) | {
            each: _(each) for each in _KEYWORDS
        }

    def whole(self) -> Code:
        return self.excerpt([*self._names, MATCH])

    def excerpt(self, heads: Sequence[str]) -> Code:
        keywords = " ".join(map(self._words.__getitem__, _KEYWORDS)).split()
        text = "\n\n".join("\n".join(self._procedure(head)) for head in heads)
        return Code("c", text, tuple(keywords))

    def _procedure(self, head: str) -> Iterator[str]:
        if head == MATCH:
            yield from self._match()
            return
        remarks = self._parser.remarks(head)
        yield f"{self._words['void']} {self._names[head]}() {{"
        yield from AS_IN_C.lines(remarks, 4)
        match sorted(self._parser.branches[head], key=lambda each: not each.production.body):
            case [some, none] if some.production.body and not (none.production.body or remarks):
                yield from self._option(some, none)
            case _:
                yield from self._switch(head)
        yield "}"

    def _switch(self, head: str) -> Iterator[str]:
        words = self._words
        yield f"    {words['switch']} ({words['lookahead']}) {{"
        for branch in self._parser.chosen(head):
            yield from run_on((f"{words['case']} {self._token(n)}:" for n in branch.lookaheads), 4)
            yield from run_on((*self._statements(branch), f"{words['break']};"), 8)
        yield from (f"    {words['default']}:", f"        {words['syntax_error']}();", "    }")

    def _option(self, some: Branch, none: Branch) -> Iterator[str]:
        """A → α | ε does nothing unless α can begin, and leaves any error to its caller."""
        words, statements = self._words, self._statements(some)
        tests = (f"{words['lookahead']} == {self._token(each)}" for each in some.lookaheads)
        condition = enclosed(f"{words['if']} (", tests, " ||", ") {" if statements[1:] else ")")
        if statements[1:]:
            yield from (*run_on(condition, 4, hang=4), *run_on(statements, 8), "    }")
        else:
            yield from run_on((*condition, *statements), 4, hang=4)
        production = self._parser.pen.production(none.production)
        yield from AS_IN_C.lines([fill(_("otherwise, {production}"), production=production)], 4)

    def _match(self) -> Iterator[str]:
        words = self._words
        yield "{void} {match}({terminal} t) {{".format_map(words)
        pieces = "{if} ({lookahead} == t)", "{lookahead} = {next_token}();"
        yield from run_on((each.format_map(words) for each in pieces), 4, hang=4)
        yield from ("    {else} {syntax_error}();".format_map(words), "}")

    def _statements(self, branch: Branch) -> list[str]:
        return [
            f"{self._names[symbol]}();"
            if symbol in self._names
            else f"{self._words['match']}({self._token(symbol)});"
            for symbol in branch.production.symbols
        ]

    def _token(self, terminal: str) -> str:
        name = bare(self._parser.pen.symbol(terminal))
        if name.isidentifier():
            return name
        return f"'{name}'" if len(name) == 1 and name != "'" else f'"{name}"'
