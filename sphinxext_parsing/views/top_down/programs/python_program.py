"""The parser as a Python program."""

from collections.abc import Iterator

from ....engine.grammar import END
from .procedures import Procedures, as_comment

_OPENING = """\
import sys

END = None


class Parser:
    def __init__(self, tokens):
        self.tokens = iter(tokens)
        self.lookahead = next(self.tokens, END)

    def fail(self, *expected):
        raise SyntaxError(f"{self.lookahead!r} not in {expected}")

    def match(self, terminal):
        if self.lookahead != terminal:
            self.fail(terminal)
        self.lookahead = next(self.tokens, END)
"""
_CLOSING = """

def parse(tokens):
    parser = Parser(tokens)
    parser.parse_{start}()
    parser.match(END)


if __name__ == "__main__":
    sys.setrecursionlimit(100_000)
    try:
        parse(sys.argv[1:] or sys.stdin.read().split())
    except SyntaxError as error:
        sys.exit(error)
"""


def write(parser: Procedures) -> str:
    methods = "".join(f"{line}\n" for head in parser.branches for line in _method(parser, head))
    return _OPENING + methods + _CLOSING.format(start=parser.names[parser.start])


def _literal(terminal: str) -> str:
    return "END" if terminal == END else repr(terminal)


def _method(parser: Procedures, head: str) -> Iterator[str]:
    yield from ("", f"    def parse_{parser.names[head]}(self):", "        match self.lookahead:")
    for lookaheads, production in parser.branches[head]:
        patterns = " | ".join("None" if each == END else repr(each) for each in lookaheads)
        yield f"            case {patterns}:  # {as_comment(production)}"
        for symbol in production.symbols:
            call = (
                f"parse_{parser.names[symbol]}()"
                if symbol in parser.names
                else f"match({symbol!r})"
            )
            yield f"                self.{call}"
        yield from [] if production.symbols else ["                pass"]
    yield "            case _:"
    yield f"                self.fail({', '.join(map(_literal, parser.expected(head)))})"
