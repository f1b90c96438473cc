"""Grammars of the size that a course uses: two fixed ones, and random ones of several shapes."""

from itertools import pairwise
from random import Random

MOST_PRODUCTIONS = 60

# It has 22 nonterminals. Lists recur on the left and `else` dangles, as in a first draft.
PASCAL = """
program -> PROGRAM id ( names ) ; block .
block -> constants variables routines compound
names -> id | names , id
constants -> CONST definitions | ε
definitions -> id = num ; | definitions id = num ;
variables -> variables VAR names : type ; | ε
type -> scalar | ARRAY [ num .. num ] OF scalar
scalar -> INTEGER | REAL
routines -> routines routine ; | ε
routine -> heading block
heading -> FUNCTION id formals : scalar ; | PROCEDURE id formals ;
formals -> ( parameters ) | ε
parameters -> names : type | parameters ; names : type
compound -> BEGIN statements END
statements -> statement | statements ; statement
statement -> variable := expression | id | id ( expressions ) | compound
statement -> IF expression THEN statement | IF expression THEN statement ELSE statement
statement -> WHILE expression DO statement | ε
variable -> id | id [ expression ]
expressions -> expression | expressions , expression
expression -> sum | sum relop sum
sum -> term | sign term | sum sign term | sum OR term
term -> factor | term mulop factor
factor -> variable | id ( expressions ) | num | ( expression ) | NOT factor
"""

# Unambiguous, but no number of tokens tells A from B.
NO_LOOKAHEAD_SUFFICES = """
S -> A | B
A -> a A b | a b
B -> a B b b | a b b
"""


def tangle(random, size):
    """Any symbol anywhere, from few terminals. Nearly all such grammars are ambiguous."""
    heads, terminals = _names("N", size // 3), _names("t", random.randint(2, 6))
    yield from ((head, random.choices(terminals, k=random.randint(0, 2))) for head in heads)
    for _rule in range(size - len(heads)):
        yield random.choice(heads), random.choices(heads + terminals, k=random.randint(1, 4))


def sparse(random, size):
    """Long bodies and many terminals, so conflicts are few and their witnesses long."""
    heads, terminals = _names("N", size // 3), _names("t", size // 2)
    for n, head in enumerate(heads):
        yield head, _shuffled(random, [*heads[n + 1 : n + 2], *random.choices(terminals, k=2)])
    for _rule in range(size - len(heads)):
        inner = random.choices(heads, k=random.randint(0, 2))
        body = inner + random.choices(terminals, k=random.randint(1, 3))
        yield random.choice(heads), _shuffled(random, body)


def predictive(random, size):
    """Each body begins with a terminal. Some of those clash, so it takes more than one token."""
    heads, terminals = _names("N", size // 3), _names("t", random.randint(4, 12))
    for n, head in enumerate(heads):
        yield head, [random.choice(terminals), *heads[n + 1 : n + 2]]
        for _rule in range(2):
            rest = random.choices(heads + terminals * 2, k=random.randint(1, 3))
            yield head, [random.choice(terminals), *rest]


def optional(random, size):
    """Half of the nonterminals can vanish."""
    heads, terminals = _names("N", size // 3), _names("t", size // 2)
    for n, head in enumerate(heads):
        later = heads[n + 1 :] or terminals
        yield head, [*random.choices(later, k=2), random.choice(terminals)]
        yield head, [random.choice(terminals), later[0], random.choice(heads)]
        yield head, [random.choice(terminals)] * (n % 2)


def finite(random, size):
    """No recursion, and yet a great many sentences."""
    heads, terminals = _names("N", size // 3), _names("t", size // 2)
    for n, head in enumerate(heads):
        for _rule in range(3):
            inner = random.choices(heads[n + 1 : n + 4] or terminals, k=random.randint(0, 2))
            yield head, _shuffled(random, [*inner, random.choice(terminals)])


def mirrors(random, size):
    """Palindromes and counts that part late: seldom ambiguous, and never LR(k)."""
    heads, terminals = _names("N", size // 4), _names("t", random.randint(2, 8))
    for n, head in enumerate(heads):
        for terminal in random.sample(terminals, 2):
            yield head, [terminal, head, *[terminal] * random.randint(1, 2)]
        yield head, [f"open{n}", *heads[n + 1 : n + 2], "close"]
        yield head, random.choices(terminals, k=random.randint(0, 1))


def language(random, size):
    """Statements, lists and levels of operators, each in one of the ways that courses write it."""

    def sequence(head, element, sign):
        return random.choice(
            [
                [(head, [head, sign, element]), (head, [element])],
                [(head, [element, sign, head]), (head, [element])],
                [
                    (head, [element, f"{head}x"]),
                    (f"{head}x", [sign, element, f"{head}x"]),
                    (f"{head}x", []),
                ],
            ]
        )

    levels = _names("E", 2 + size // 12)
    yield "Program", ["program", "id", "begin", "Block", "end"]
    yield from sequence("Block", "Statement", ";")
    statements = [
        *("if E0 then Statement", "if E0 then Statement else Statement", "while E0 do Statement"),
        *("begin Block end", "repeat Block until E0", "id ( List )", "id [ List ] := E0", "id"),
        *("for id := E0 to E0 do Statement", "return", "return E0", "id : Statement", "print List"),
    ]
    for body in ["id := E0", *random.sample(statements, size // 6)]:
        yield "Statement", body.split()
    yield from sequence("List", "E0", ",")
    for n, (level, tighter) in enumerate(pairwise(levels)):
        yield from sequence(level, tighter, f"op{n}")
    operands = ["( E0 )", "num", "id ( List )", "id [ List ]", f"- {levels[-1]}", "( id ) num"]
    for body in ["id", *random.sample(operands, size // 10)]:
        yield levels[-1], body.split()


SHAPES = (tangle, sparse, predictive, optional, finite, mirrors, language)


def random_grammar(shape, size, seed):
    """Its text, with about so many productions."""
    rules = shape(Random(f"{shape.__name__} {size} {seed}"), size)
    lines = list(dict.fromkeys(f"{head} -> {' '.join(body) or 'ε'}" for head, body in rules))
    assert len(lines) <= MOST_PRODUCTIONS
    return "\n".join(lines)


def _names(letter, count):
    return [f"{letter}{n}" for n in range(count)]


def _shuffled(random, symbols):
    return random.sample(symbols, len(symbols))
