"""The parser as a C program."""

from collections.abc import Iterator

from ....engine.grammar import END
from .procedures import Procedures, as_comment

_OPENING = """\
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define END ""

char **arguments;
const char *lookahead;

void advance(void) {
    static char word[4096];
    if (arguments)
        lookahead = *arguments ? *arguments++ : END;
    else
        lookahead = scanf("%4095s", word) == 1 ? word : END;
}

int sees(const char *terminal) { return strcmp(lookahead, terminal) == 0; }

void fail(void) {
    fprintf(stderr, "syntax error at '%s'\\n", lookahead);
    exit(1);
}

void match(const char *terminal) {
    if (!sees(terminal)) fail();
    advance();
}

"""
_CLOSING = """
int main(int argc, char **argv) {{
    arguments = argc > 1 ? argv + 1 : NULL;
    advance();
    parse_{start}();
    match(END);
    return 0;
}}
"""


def write(parser: Procedures) -> str:
    declarations = "".join(f"void parse_{name}(void);\n" for name in parser.names.values())
    functions = "".join(f"{line}\n" for head in parser.branches for line in _function(parser, head))
    return _OPENING + declarations + functions + _CLOSING.format(start=parser.names[parser.start])


def _literal(terminal: str) -> str:
    """A question mark is escaped too, since two begin a trigraph."""
    escaped = (
        f"\\{each}"
        if each in '\\"?'
        else each
        if each.isprintable()
        else "".join(f"\\{byte:03o}" for byte in each.encode())
        for each in terminal
    )
    return "END" if terminal == END else f'"{"".join(escaped)}"'


def _function(parser: Procedures, head: str) -> Iterator[str]:
    yield from ("", f"void parse_{parser.names[head]}(void) {{")
    opening = ""
    for lookaheads, production in parser.branches[head]:
        test = " || ".join(f"sees({_literal(each)})" for each in lookaheads)
        yield f"    {opening}if ({test}) {{  /* {as_comment(production)} */"
        for symbol in production.symbols:
            yield (
                f"        parse_{parser.names[symbol]}();"
                if symbol in parser.names
                else f"        match({_literal(symbol)});"
            )
        opening = "} else "
    yield from (f"    {opening}{{", "        fail();", "    }", "}")
