"""The parser as a Python program."""

from collections.abc import Iterator, Sequence
from keyword import kwlist
from textwrap import dedent

from ....display.values import Code
from ....engine.grammar import END
from ....messages import N_, _
from .lines import AS_IN_PYTHON, enclosed, run_on
from .names import Names, as_phrase
from .procedures import MATCH, Procedures

_RESERVED = *kwlist, "error", "iter", "next", "self", "sys", "tokens", "SyntaxError"
# Translators: names in a program. Their spaces and accents are mended there.
_WORDS = (
    *(N_("lookahead"), N_("match"), N_("parse"), N_("fail"), N_("END"), N_("terminal")),
    *(N_("expected"), N_("Parser"), N_("parser")),
)
_OPENING = """\
import sys

{END} = None


class {Parser}:
    def __init__(self, tokens):
        self.tokens = iter(tokens)
        self.{lookahead} = next(self.tokens, {END})

    def {fail}(self, *{expected}):
        raise SyntaxError(
            f"{{self.{lookahead}!r}} {not_in} {{{expected}}}"
        )"""
_MATCH = """\
    def {match}(self, {terminal}):
        if self.{lookahead} != {terminal}:
            self.{fail}({terminal})
        self.{lookahead} = next(self.tokens, {END})"""
_CLOSING = """
def {parse}(tokens):
    {parser} = {Parser}(tokens)
    {parser}.{start}()
    {parser}.{match}({END})


if __name__ == "__main__":
    sys.setrecursionlimit(100_000)
    try:
        {parse}(sys.argv[1:] or sys.stdin.read().split())
    except SyntaxError as error:
        sys.exit(error)"""


class PythonProgram:
    def __init__(self, parser: Procedures) -> None:
        names = Names(_RESERVED)
        self._parser, self._words = parser, names.of_words(_WORDS)
        self._names = names.of_procedures(parser.branches, self._words["parse"] + "_")

    def whole(self) -> Code:
        parts = (
            _OPENING.format(**self._words, not_in=as_phrase(_("not in"))),
            _MATCH.format(**self._words),
            *map(self._method, self._names),
            _CLOSING.format(**self._words, start=self._names[self._parser.pen.grammar.start]),
        )
        return Code("python", "\n\n".join(parts) + "\n")

    def excerpt(self, heads: Sequence[str]) -> Code:
        return Code("python", dedent("\n\n".join(map(self._method, heads))))

    def _method(self, head: str) -> str:
        if head == MATCH:
            return _MATCH.format(**self._words)
        return "\n".join((f"    def {self._names[head]}(self):", *self._body(head)))

    def _body(self, head: str) -> Iterator[str]:
        parser, words = self._parser, self._words
        yield from AS_IN_PYTHON.lines(parser.remarks(head), 8)
        yield f"        match self.{words['lookahead']}:"
        for production, lookaheads, _lost in parser.chosen(head):
            patterns = ["None" if each == END else repr(each) for each in lookaheads]
            case = run_on(enclosed("case ", patterns, " |", ":"), 12)
            if case[1:]:
                case = run_on(enclosed("case (", patterns, " |", "):"), 12, hang=6)
            yield from AS_IN_PYTHON.after(case, parser.pen.production(production), 16)
            for symbol in production.symbols:
                call = (
                    f"{self._names[symbol]}()"
                    if symbol in self._names
                    else f"{words['match']}({symbol!r})"
                )
                yield f"                self.{call}"
            yield from [] if production.symbols else ["                pass"]
        yield "            case _:"
        expected = (words["END"] if each == END else repr(each) for each in parser.expected(head))
        yield from run_on(enclosed(f"self.{words['fail']}(", expected, ",", ")"), 16, hang=4)
