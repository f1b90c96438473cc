import pytest

from sphinxext_parsing import Analysis, Method, read_grammar
from sphinxext_parsing.engine.methods import method_named
from sphinxext_parsing.messages.problems import OptionError


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("ll1", "LL(1)"),
        ("LR(0)", "LR(0)"),
        ("SLR", "SLR(1)"),
        ("LALR (1)", "LALR(1)"),
        ("lr-1", "LR(1)"),
        ("CLR", "LR(1)"),
    ],
)
def test_methods_have_many_spellings_and_one_label(name, label):
    assert method_named(name).label == label


def test_a_misspelt_method_gets_a_suggestion():
    with pytest.raises(OptionError, match=r"“larl1” is not one of.*Did you mean.*lalr1"):
        method_named("larl1")


def test_ll1_has_no_lr_table():
    with pytest.raises(OptionError, match=r"apply here: lr0, slr1, lalr1, lr1\.$"):
        Analysis(read_grammar("S -> a")).lr_table(Method.LL1)
