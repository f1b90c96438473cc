import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.engine.lr.automaton import merged_states
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS, NOT_LALR, TWO_CS
from tests.support.naive import NaiveLR
from tests.support.strategies import grammars, reduced_grammars
from tests.support.tables import plain_lr, printed_lr

FIGURE_4_37 = """
    id  +   *   (   )   $    E  T  F
0   s5  .   .   s4  .   .    1  2  3
1   .   s6  .   .   .   acc  .  .  .
2   .   r2  s7  .   r2  r2   .  .  .
3   .   r4  r4  .   r4  r4   .  .  .
4   s5  .   .   s4  .   .    8  2  3
5   .   r6  r6  .   r6  r6   .  .  .
6   s5  .   .   s4  .   .    .  9  3
7   s5  .   .   s4  .   .    .  .  10
8   .   s6  .   .   s11 .    .  .  .
9   .   r1  s7  .   r1  r1   .  .  .
10  .   r3  r3  .   r3  r3   .  .  .
11  .   r5  r5  .   r5  r5   .  .  .
"""

FIGURE_4_42 = """
    c   d   $    S  C
0   s3  s4  .    1  2
1   .   .   acc  .  .
2   s6  s7  .    .  5
3   s3  s4  .    .  8
4   r3  r3  .    .  .
5   .   .   r1   .  .
6   s6  s7  .    .  9
7   .   .   r3   .  .
8   r2  r2  .    .  .
9   .   .   r2   .  .
"""

FIGURE_4_43 = """
    c   d   $    S  C
0   s36 s47 .    1  2
1   .   .   acc  .  .
2   s36 s47 .    .  5
36  s36 s47 .    .  89
47  r3  r3  r3   .  .
5   .   .   r1   .  .
89  r2  r2  r2   .  .
"""


def table_of(text, method):
    return Analysis(read_grammar(text)).lr_table(method)


def test_figure_4_37():
    assert plain_lr(table_of(EXPRESSIONS, "slr1")) == printed_lr(FIGURE_4_37)


def test_figure_4_42():
    assert plain_lr(table_of(TWO_CS, "lr1")) == printed_lr(FIGURE_4_42)


def test_figure_4_43():
    analysis = Analysis(read_grammar(TWO_CS))
    merged = merged_states(analysis.automaton("lalr1"), analysis.automaton("lr1"))
    assert merged == ((0,), (1,), (2,), (3, 6), (4, 7), (5,), (8, 9))
    # LALR(1) states keep their LR(0) numbers.
    figure = FIGURE_4_43.replace("36", "3").replace("47", "4").replace("89", "6")
    assert plain_lr(analysis.lr_table("lalr1")) == printed_lr(figure)


def test_the_shift_reduce_conflict_of_example_4_48():
    (conflict,) = table_of(ASSIGNMENTS, "slr1").conflicts
    assert (conflict.state, conflict.lookahead, repr(conflict.actions)) == (2, "=", "(s6, r5)")
    assert conflict.is_shift_reduce


def test_the_reduce_reduce_conflicts_of_example_4_58():
    conflicts = table_of(NOT_LALR, "lalr1").conflicts
    assert [(each.lookahead, repr(each.actions), each.is_shift_reduce) for each in conflicts] == [
        ("d", "(r5, r6)", False),
        ("e", "(r5, r6)", False),
    ]


@pytest.mark.parametrize(
    ("text", "involved"),
    [
        ("S -> A b | a b | a c | B c c \n A -> a \n B -> a", ["S → a · b", "A → a ·"]),
        ("S -> S | S a | b", ["S' → S ·", "S → S ·"]),
        ("Z -> S $ \n S -> S | S a | b", ["Z → S · $", "S → S ·"]),
    ],
    ids=["shift", "accept", "accept before $"],
)
def test_a_conflict_knows_the_items_behind_it(text, involved):
    table = table_of(text, "slr1")
    conflict = next(each for each in table.conflicts if each.lookahead in ("b", "$"))
    items = table.automaton[conflict.state].items
    assert [repr(item) for item in items if conflict.involves(item)] == involved


def assert_equals_naive(grammar, method):
    table, naive = Analysis(grammar).lr_table(method), NaiveLR(grammar, method).tables
    assert plain_lr(table) == naive
    assert {(each.state, each.lookahead) for each in table.conflicts} == naive.conflicts


@pytest.mark.parametrize("method", ["lr0", "slr1", "lr1"])
@given(grammars())
def test_the_table_equals_the_naive_one(method, grammar):
    assert_equals_naive(grammar, method)


@given(reduced_grammars())
def test_the_lalr_table_equals_the_naive_one(grammar):
    """Reduced, since the definitions of LALR(1) differ where a symbol derives no sentence."""
    assert_equals_naive(grammar, "lalr1")
