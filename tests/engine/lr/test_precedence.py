import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, Grammar, read_grammar
from sphinxext_parsing.engine.grammar import Associativity, Level
from tests.support.bison import bison_on_grammar
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, DANGLING_ELSE
from tests.support.strategies import reduced_grammars
from tests.support.tables import plain_lr, printed_lr

FIGURE_4_49 = """
    id  +   *   (   )   $   E
0   s3  .   .   s2  .   .   1
1   .   s4  s5  .   .   acc .
2   s3  .   .   s2  .   .   6
3   .   r4  r4  .   r4  r4  .
4   s3  .   .   s2  .   .   7
5   s3  .   .   s2  .   .   8
6   .   s4  s5  .   s9  .   .
7   .   r1  s5  .   r1  r1  .
8   .   r2  r2  .   r2  r2  .
9   .   r3  r3  .   r3  r3  .
"""


def test_figure_4_49():
    analysis = Analysis(read_grammar(f"%left +\n%left *\n{AMBIGUOUS_EXPRESSIONS}"))
    table = analysis.lr_table("slr1")
    assert plain_lr(table) == printed_lr(FIGURE_4_49)
    assert [each.reason for each in table.resolutions] == ["left", "higher", "lower", "left"]
    assert not analysis.belongs_to("slr1")


@pytest.mark.parametrize("method", ["ll1", "slr1", "lr1"])
def test_preferring_the_shift_gives_the_else_to_the_nearest_if(method):
    analysis, tokens = Analysis(read_grammar(DANGLING_ELSE)), "ibtibtaea"
    assert not analysis.trace(method, tokens).accepted
    trace = analysis.trace(method, tokens, prefer="shift")
    assert trace.accepted
    assert [each.body for each in trace.productions if each.head == "S'"] == [("e", "S"), ()]
    hasty = analysis.trace(method, tokens, prefer="reduce")
    assert next(each.body for each in hasty.productions if each.head == "S'") == ()


@settings(max_examples=60)
@given(reduced_grammars(start_rules=False), st.data())
def test_precedence_resolves_as_in_bison(grammar, data):
    ranks = {each: data.draw(st.integers(0, 2)) for each in grammar.terminals}
    levels = [
        Level(data.draw(st.sampled_from(Associativity)), terminals)
        for rank in (0, 1)
        if (terminals := tuple(each for each in ranks if ranks[each] == rank))
    ]
    grammar = Grammar.of(grammar.productions, levels=levels)
    ours = plain_lr(Analysis(grammar).lr_table("lalr1")).renumbered()
    assert ours == bison_on_grammar(grammar, "lalr1").tables
