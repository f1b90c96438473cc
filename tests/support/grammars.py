"""The classic grammars. Numbers refer to Aho, Lam, Sethi and Ullman, Compilers, 2nd edition."""

# Grammar 4.1: SLR(1) and left-recursive.
EXPRESSIONS = """
E -> E + T | T
T -> T * F | F
F -> ( E ) | id
"""

# Grammar 4.28: the same language, LL(1).
LL_EXPRESSIONS = """
E -> T E'
E' -> + T E' | ε
T -> F T'
T' -> * F T' | ε
F -> ( E ) | id
"""

# Grammar 4.3.
AMBIGUOUS_EXPRESSIONS = "E -> E + E | E * E | ( E ) | id"

# Example 4.33: left-factored, and still ambiguous.
DANGLING_ELSE = """
S -> i E t S S' | a
S' -> e S | ε
E -> b
"""

# Grammar 4.49: LALR(1) but not SLR(1).
ASSIGNMENTS = """
S -> L = R | R
L -> * R | id
R -> L
"""

# Grammar 4.55: ten LR(1) states that merge into seven.
TWO_CS = """
S -> C C
C -> c C | d
"""

# Example 4.58: LR(1), but merging states gives reduce/reduce conflicts.
NOT_LALR = """
S -> a A d | b B d | a B e | b A e
A -> c
B -> c
"""

# Exercise 4.6.5: LL(1) but not SLR(1).
LL_NOT_SLR = """
S -> A a A b | B b B a
A -> ε
B -> ε
"""

# LR(0), with a start rule that spells the end of the input.
SUMS_WITH_END = """
S -> E $
E -> E + T | E - T | T
T -> ( E ) | id | num
"""

# Unambiguous, but it takes two tokens to tell where L ends.
NEEDS_TWO_TOKENS = """
S -> D $
D -> L T
L -> id | id L
T -> id | type
"""


def exponential(size):
    """A small grammar whose LR(0) automaton must remember which letters have been seen."""
    lines = ["S -> " + " | ".join(f"A{n}" for n in range(size))]
    for n in range(size):
        others = " | ".join(f"a{m} A{n}" for m in range(size) if m != n)
        lines.append(f"A{n} -> {others} | b{n}")
    return "\n".join(lines)
