"""The parser as a C program."""

from collections.abc import Iterator, Sequence

from ....display.values import Code
from ....engine.grammar import END
from ....messages import N_, _
from .lines import AS_IN_C, enclosed, run_on
from .names import Names, as_phrase
from .procedures import MATCH, Procedures

_RESERVED = """
    auto bool break case char const continue default do double else enum extern false float for
    goto if inline int long register restrict return short signed sizeof static struct switch
    true typedef union unsigned void volatile while abort abs argc argv div exit fprintf free
    getc getchar getline gets index main printf puts rand random remove rename rewind scanf
    select stderr stdin stdout strcmp system EOF FILE NULL
"""
"""The keywords, and those names of the library that a course might choose."""
# Translators: names in a program. Their spaces and accents are mended there.
_WORDS = (
    *(N_("lookahead"), N_("match"), N_("parse"), N_("advance"), N_("sees"), N_("fail")),
    *(N_("END"), N_("arguments"), N_("word"), N_("terminal")),
)
_OPENING = """\
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define {END} ""

char **{arguments};
const char *{lookahead};

void {advance}(void) {{
    static char {word}[4096];
    if ({arguments})
        {lookahead} = *{arguments} ? *{arguments}++ : {END};
    else
        {lookahead} = scanf("%4095s", {word}) == 1 ? {word} : {END};
}}

int {sees}(const char *{terminal}) {{
    return strcmp({lookahead}, {terminal}) == 0;
}}

void {fail}(void) {{
    fprintf(stderr, "{complaint} '%s'\\n", {lookahead});
    exit(1);
}}"""
_MATCH = """\
void {match}(const char *{terminal}) {{
    if (!{sees}({terminal})) {fail}();
    {advance}();
}}"""
_CLOSING = """\
int main(int argc, char **argv) {{
    {arguments} = argc > 1 ? argv + 1 : NULL;
    {advance}();
    {start}();
    {match}({END});
    return 0;
}}"""


class CProgram:
    def __init__(self, parser: Procedures) -> None:
        names = Names(_RESERVED.split())
        self._parser, self._words = parser, names.of_words(_WORDS)
        self._names = names.of_procedures(parser.branches, self._words["parse"] + "_")

    def whole(self) -> Code:
        start = self._names[self._parser.pen.grammar.start]
        parts = (
            _OPENING.format(**self._words, complaint=as_phrase(_("syntax error at"))),
            _MATCH.format(**self._words),
            "\n".join(f"void {name}(void);" for name in self._names.values()),
            *map(self._function, self._names),
            _CLOSING.format(**self._words, start=start),
        )
        return Code("c", "\n\n".join(parts) + "\n")

    def excerpt(self, heads: Sequence[str]) -> Code:
        return Code("c", "\n\n".join(map(self._function, heads)))

    def _function(self, head: str) -> str:
        if head == MATCH:
            return _MATCH.format(**self._words)
        return "\n".join((f"void {self._names[head]}(void) {{", *self._body(head), "}"))

    def _body(self, head: str) -> Iterator[str]:
        parser, words, opening = self._parser, self._words, ""
        yield from AS_IN_C.lines(parser.remarks(head), 4)
        for production, lookaheads, _lost in parser.chosen(head):
            tests = (f"{words['sees']}({self._literal(each)})" for each in lookaheads)
            condition = run_on(enclosed(f"{opening}if (", tests, " ||", ") {"), 4, hang=8)
            yield from AS_IN_C.after(condition, parser.pen.production(production), 8)
            for symbol in production.symbols:
                yield (
                    f"        {self._names[symbol]}();"
                    if symbol in self._names
                    else f"        {words['match']}({self._literal(symbol)});"
                )
            opening = "} else "
        yield from (f"    {opening}{{", f"        {words['fail']}();", "    }")

    def _literal(self, terminal: str) -> str:
        """A question mark is escaped too, since two begin a trigraph."""
        escaped = (
            f"\\{each}"
            if each in '\\"?'
            else each
            if each.isprintable()
            else "".join(f"\\{byte:03o}" for byte in each.encode())
            for each in terminal
        )
        return self._words["END"] if terminal == END else f'"{"".join(escaped)}"'
