"""The methods taken together: their classes, and the one language that they must agree on."""

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, Method, ParsingError, read_grammar
from tests.support import grammars as classic
from tests.support.naive import NaiveLanguage
from tests.support.strategies import all_inputs, grammars, reduced_grammars


def classes(analysis):
    return [method for method in Method if analysis.belongs_to(method)]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("TWO_CS", "ll1 lr0 slr1 lalr1 lr1"),
        ("SUMS_WITH_END", "lr0 slr1 lalr1 lr1"),
        ("LL_EXPRESSIONS", "ll1 slr1 lalr1 lr1"),
        ("EXPRESSIONS", "slr1 lalr1 lr1"),
        ("LL_NOT_SLR", "ll1 lalr1 lr1"),
        ("ASSIGNMENTS", "lalr1 lr1"),
        ("NOT_LALR", "lr1"),
        ("NEEDS_TWO_TOKENS", ""),
        ("DANGLING_ELSE", ""),
        ("AMBIGUOUS_EXPRESSIONS", ""),
    ],
)
def test_classes_of_the_classic_grammars(name, expected):
    assert classes(Analysis(read_grammar(getattr(classic, name)))) == expected.split()


def test_a_left_recursive_grammar_is_not_ll1_even_without_a_conflict():
    analysis = Analysis(read_grammar("S -> a | A \n A -> A b"))
    assert not analysis.ll1_table.conflicts
    assert not analysis.belongs_to("ll1")


@given(grammars())
def test_every_parser_without_conflicts_accepts_the_language(grammar):
    analysis, inputs = Analysis(grammar), all_inputs(grammar, 3)
    language = NaiveLanguage(grammar).sentences(3)
    assert {each for each in inputs if analysis.parse(each).accepted} == language
    for method in classes(analysis):
        assert {each for each in inputs if analysis.trace(method, each).accepted} == language


@given(reduced_grammars())
def test_every_parser_without_conflicts_finds_the_only_tree(grammar):
    analysis = Analysis(grammar)
    for method in classes(analysis):
        for sentence in sorted(NaiveLanguage(grammar).sentences(4)):
            (tree,) = analysis.parse(sentence).trees()
            steps = analysis.trace(method, sentence).steps
            used = [step.move.production for step in steps if step.move.production]
            if method is Method.LL1:
                assert used == list(tree.productions("leftmost"))
            else:  # accepting stands for the reduction by production 0
                assert used[::-1] == [each for each in tree.productions("rightmost") if each.number]


@given(reduced_grammars())
def test_errors_are_found_at_the_first_token_that_no_sentence_has(grammar):
    analysis, beginnings = Analysis(grammar), NaiveLanguage(grammar).beginnings(3)
    methods = classes(analysis)
    for tokens in all_inputs(grammar, 2):
        # The lookaheads that could come after each prefix of the input that can be continued.
        nexts = [
            {each[n] for each in beginnings if each[:n] == tokens[:n]}
            for n in range(len(tokens) + 1)
        ]
        *_, (position, expected) = ((n, each) for n, each in enumerate(nexts) if each)
        chart = analysis.parse(tokens).chart
        assert (chart.position, set(chart.expected)) == (position, expected)
        for method in methods:
            last = analysis.trace(method, tokens).steps[-1]
            assert last.position == position
            # The weaker methods may make moves first, and then expect more or less.
            if method is Method.LR1 and last.move.kind == "error":
                assert set(last.move.expected) == expected


@pytest.mark.parametrize("token", ["x", "E", "$"])
def test_only_terminals_can_be_parsed(token):
    analysis = Analysis(read_grammar(classic.EXPRESSIONS))
    with pytest.raises(ParsingError, match="not a terminal"):
        analysis.trace("slr1", ["id", token])
    with pytest.raises(ParsingError, match="not a terminal"):
        analysis.parse(["id", token])
