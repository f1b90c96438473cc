"""The parser as C-like pseudocode, in the style of the dragon book's figure 2.19."""

from collections.abc import Iterator

from ....display.text import bare
from ....messages import _
from ...shared.pen import Pen
from .procedures import Procedures


def write(parser: Procedures, pen: Pen) -> str:
    return "\n".join(_lines(parser, pen))


def _lines(parser: Procedures, pen: Pen) -> Iterator[str]:
    # Translators: these are names in a program, so they have no spaces.
    lookahead, match, error, advance = (
        _("lookahead"),
        _("match"),
        _("syntax_error"),
        _("next_token"),
    )

    def token(terminal: str) -> str:
        name = bare(pen.symbol(terminal))
        return (
            name
            if name.isidentifier()
            else f"'{name}'"
            if len(name) == 1 and name != "'"
            else f'"{name}"'
        )

    def statement(symbol: str) -> str:
        return (
            f"{parser.names[symbol]}();" if symbol in parser.names else f"{match}({token(symbol)});"
        )

    for head, branches in parser.branches.items():
        yield f"void {parser.names[head]}() {{"
        yield f"    switch ({lookahead}) {{"
        for lookaheads, production in branches:
            yield "    " + " ".join(f"case {token(each)}:" for each in lookaheads)
            yield "        " + " ".join((*map(statement, production.symbols), "break;"))
        yield from ("    default:", f"        {error}();", "    }", "}", "")
    yield f"void {match}(terminal t) {{"
    yield f"    if ({lookahead} == t) {lookahead} = {advance}();"
    yield from (f"    else {error}();", "}")
