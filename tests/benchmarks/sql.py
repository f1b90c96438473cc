"""A made-up SQL with the size and the habits of PostgreSQL's grammar.

What makes that one costly is its hundreds of keywords, most of which can also be names: each state
that expects a name has a move on all of them, and often one on a keyword of its own. Its
expressions are ambiguous, and precedence resolves every conflict.
"""

from functools import partial
from random import Random

UNRESERVED = [f"WORD{n}" for n in range(400)]
RESERVED = [f"KEY{n}" for n in range(80)]
OPERATORS = [*(f"OP{n}" for n in range(36)), "'-'"]
OPERANDS = ["name", "name", "qualified", "expr", "NUMBER", "STRING", "'(' names ')'"]
STATEMENTS = 160


def sql_in_yacc():
    tokens = [*UNRESERVED, *RESERVED, "IDENT NUMBER STRING SELECT FROM AS CASE WHEN THEN END"]
    lines = [f"%token {' '.join(tokens)}", *(f"%left {each}" for each in OPERATORS), "%%"]
    lines += (f"{head}: {' | '.join(bodies)};" for head, bodies in _rules(Random(0)))
    return "\n".join(lines) + "\n"


def _rules(random):
    operand = partial(random.choice, OPERANDS)
    yield "script", ["script ';' statement", "statement"]
    yield "statement", ["%empty", "select", *(f"statement{n}" for n in range(STATEMENTS))]
    for n in range(STATEMENTS):
        words = enumerate(random.sample(UNRESERVED, 3), 3 * n)
        bodies = [f"{UNRESERVED[n]} {word} {operand()} clause{m}" for m, word in words]
        yield f"statement{n}", bodies
    for n in range(3 * STATEMENTS):
        # The keywords of a clause are reserved, so that it can be left out.
        one, two, three = random.sample(RESERVED, 3)
        word = random.choice(UNRESERVED)
        bodies = [f"{one} {word} {operand()}", f"{two} {three} {word}", f"{two} {operand()}"]
        yield f"clause{n}", [*bodies, "%empty"] if n % 3 else bodies
    yield "select", ["SELECT targets", "SELECT targets FROM names"]
    yield "targets", ["targets ',' target", "target"]
    yield "target", ["expr", "expr AS label", "expr bare_label"]
    yield "expr", [*(f"expr {each} expr" for each in OPERATORS), "'-' expr", "primary"]
    yield "exprs", ["exprs ',' expr", "expr"]
    primaries = ["qualified", "NUMBER", "STRING", "'(' expr ')'", "'(' select ')'"]
    yield "primary", [*primaries, "qualified '(' exprs ')'", "CASE WHEN expr THEN expr END"]
    yield "names", ["names ',' qualified", "qualified"]
    yield "qualified", ["qualified '.' label", "name"]
    yield "name", ["IDENT", "unreserved"]
    yield "label", ["IDENT", "unreserved", "reserved"]
    yield "bare_label", ["IDENT", *UNRESERVED, *RESERVED[:40]]
    yield "unreserved", UNRESERVED
    yield "reserved", RESERVED
