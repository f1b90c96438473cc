"""LALR(1) and LR(1) tables against Bison's, cell for cell."""

import pytest
from hypothesis import given, settings

from sphinxext_parsing import Analysis, read_grammar
from tests.support import grammars as classic
from tests.support.bison import bison_on_file, bison_on_grammar
from tests.support.strategies import reduced_grammars
from tests.support.tables import plain_lr, printed_lr
from tests.support.tools import require

each_method = pytest.mark.parametrize("method", ["lalr1", "lr1"])


@pytest.fixture(scope="module", autouse=True)
def _bison():
    """Asked for here, so that Hypothesis does not take its absence for a counterexample."""
    require("bison")


def assert_equals_bison(grammar, method):
    ours = plain_lr(Analysis(grammar).lr_table(method))
    assert ours.renumbered() == bison_on_grammar(grammar, method).tables


@each_method
@pytest.mark.parametrize("name", ["EXPRESSIONS", "ASSIGNMENTS", "NOT_LALR", "DANGLING_ELSE"])
def test_classic_grammars(name, method):
    assert_equals_bison(read_grammar(getattr(classic, name)), method)


@each_method
@settings(max_examples=settings().max_examples // 4)  # each example starts a process
@given(reduced_grammars(start_rules=False))
def test_random_grammars(method, grammar):
    assert_equals_bison(grammar, method)


def test_the_report_on_a_file_has_precedence_applied(tmp_path):
    source = tmp_path / "comparisons.y"
    source.write_text("%token id\n%nonassoc '<'\n%left '+'\n%%\nE: E '<' E | E '+' E | id;\n")
    report = bison_on_file(source, "lalr1")
    expected = printed_lr("""
            id  <   +   $    E
        0   s2  .   .   .    1
        1   .   s3  s4  acc  .
        2   .   r3  r3  r3   .
        3   s2  .   .   .    5
        4   s2  .   .   .    6
        5   .   .   s4  r1   .
        6   .   r2  r2  r2   .
    """)
    assert report.rules[1:] == [("E", ("E", "<", "E")), ("E", ("E", "+", "E")), ("E", ("id",))]
    assert report.tables == expected.renumbered()
