"""Every witness really derives in the grammar, and says no more than is true."""

from itertools import product

import pytest
from hypothesis import given, settings

from sphinxext_parsing import Analysis, Grammar, Limits, Method, Production, read_grammar
from sphinxext_parsing.engine.explain.ambiguity import (
    ambiguity,
    deterministic_class,
    sentence_around,
)
from sphinxext_parsing.engine.explain.conflicts import counterexamples, may_unify
from sphinxext_parsing.engine.explain.origins import origins
from sphinxext_parsing.engine.explain.rounds import EMPTY, additions
from sphinxext_parsing.engine.explain.unify import rivals, unify
from sphinxext_parsing.engine.general.shortest import sentences
from sphinxext_parsing.engine.limits import Budget
from sphinxext_parsing.engine.lr.lrk import is_lr_k
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, NEEDS_TWO_TOKENS, NOT_LALR
from tests.support.naive import NaiveLanguage, NaiveLR, NaiveSets
from tests.support.strategies import grammars, reduced_grammars

SMALL = Limits(search_steps=40_000)


def counterexample(analysis, method, conflict):
    return counterexamples(analysis, method, (conflict,))[0]


def assert_derives(tree, grammar):
    for node in tree.nodes():
        if node.production:
            assert node.production in grammar.augmented
            assert (node.symbol, *(each.symbol for each in node.children)) == (
                node.production.head,
                *node.production.body,
            )


@given(grammars())
def test_the_rounds_end_in_the_sets(grammar):
    found = {(to, head): set() for to, head in product(("first", "follow"), grammar.nonterminals)}
    for each in additions(Analysis(grammar)):
        assert not each.members & found[each.to, each.symbol]
        found[each.to, each.symbol] |= each.members
    naive = NaiveSets(grammar)
    for head in grammar.nonterminals:
        assert found["first", head] == naive.first[head] | (
            {EMPTY} if head in naive.nullable else set()
        )
        assert found["follow", head] == naive.follow[head]


@given(grammars())
def test_sentences_come_shortest_first_and_none_is_missed(grammar):
    listed = sentences(Analysis(grammar).shortest, 7, Budget(Limits()))
    rank = grammar.terminals.index
    short = sorted(
        NaiveLanguage(grammar).sentences(3), key=lambda each: (len(each), list(map(rank, each)))
    )
    assert [each for each in listed if len(each) <= 3] == short[:7]


@settings(max_examples=150)
@given(grammars())
def test_a_verdict_on_ambiguity_is_true(grammar):
    found, naive = ambiguity(Analysis(grammar, SMALL)), NaiveLanguage(grammar)
    cleared = naive.sentences(int(min(found.none_up_to, 3))) if found.none_up_to >= 0 else ()
    assert all(naive.count_trees(each) == 1 for each in cleared)
    if found.sentence is not None and len(found.sentence) < 7:
        assert naive.count_trees(found.sentence) > 1


@settings(max_examples=60)
@pytest.mark.parametrize("method", list(Method))
@given(grammars())
def test_a_counterexample_reaches_its_conflict(method, grammar):
    analysis = Analysis(grammar, SMALL)
    table = analysis.ll1_table if method is Method.LL1 else analysis.lr_table(method)
    conflicts = table.conflicts[:3]
    for conflict, witness in zip(
        conflicts, counterexamples(analysis, method, conflicts), strict=True
    ):
        for item, example, possible in zip(
            witness.items, witness.examples, witness.possible, strict=True
        ):
            if not example:
                continue
            assert_derives(example.tree, grammar)
            assert (example.node.production, example.dot) == (item.production, item.dot)
            before, after = example.halves
            assert not possible or (*after, "$")[0] == conflict.lookahead
            if method is not Method.LL1 and not witness.unifying:
                state = 0
                for symbol in before:
                    state = table.automaton.transitions[state][symbol]
                assert state == conflict.state
        if method in (Method.LL1, Method.LR1) and all(witness.examples) and all(witness.possible):
            assert len({each.halves[0] for each in witness.examples}) == 1
        if witness.unifying:
            one, other = (each.tree for each in witness.examples)
            assert one != other
            assert (one.symbol, one.leaves) == (other.symbol, other.leaves)
            assert analysis.parse(sentence_around(analysis, one)).ambiguous


@settings(max_examples=300)
@given(reduced_grammars(start_rules=False))
def test_both_sides_of_an_ll_conflict_arise_after_the_input_that_is_shown(grammar):
    """A new terminal marks where a production is chosen, so Earley's parser can check the claim."""
    analysis = Analysis(grammar, SMALL)
    for conflict in analysis.ll1_table.conflicts[:3]:
        witness = counterexample(analysis, Method.LL1, conflict)
        one, other = witness.examples
        assert (witness.possible, one.halves[0]) == ((True, True), other.halves[0])
        for item in () if witness.unifying else witness.items:
            marked = Production(conflict.nonterminal, ("mark", *item.production.body))
            parser = Analysis(Grammar.of([*grammar.productions, marked]))
            chart = parser.parse([*analysis.shortest.tokens(one.halves[0]), "mark"]).chart
            assert chart.position == len(chart.tokens)
            assert conflict.lookahead in chart.expected


@pytest.mark.parametrize(
    ("text", "steps", "gave_up"),
    [
        ("S -> a S a | b S b | ε", 40_000, True),  # no end of pairs to try
        (NOT_LALR, 40_000, False),
        (NOT_LALR, 10, True),
        (AMBIGUOUS_EXPRESSIONS, 40_000, False),
    ],
)
def test_a_search_that_ran_out_of_steps_says_so(text, steps, gave_up):
    analysis = Analysis(read_grammar(text), Limits(search_steps=steps))
    conflict = analysis.lr_table(Method.LALR1).conflicts[0]
    assert counterexample(analysis, Method.LALR1, conflict).gave_up == gave_up


@settings(max_examples=150)
@given(grammars())
def test_no_ll_conflict_with_two_trees_is_spared_the_search(grammar):
    analysis = Analysis(grammar, SMALL)
    for conflict in analysis.ll1_table.conflicts[:3]:
        if not may_unify(analysis, conflict):
            tried = {conflict: rivals(analysis, Method.LL1, conflict)}
            assert not any(
                found for _conflict, found in unify(analysis, Method.LL1, tried, Budget(SMALL, 4))
            )


def test_a_conflict_far_from_the_ambiguity_needs_no_search():
    text = "S -> if c S | if c S else S | read L\nL -> L , id | id"
    analysis = Analysis(read_grammar(text), SMALL)
    dangling, listed = counterexamples(analysis, Method.LL1, analysis.ll1_table.conflicts)
    assert (dangling.unifying, listed.unifying, listed.gave_up) == (True, False, False)


def test_a_hopeless_conflict_does_not_starve_the_next():
    analysis = Analysis(read_grammar("S -> P ; E\nP -> a P a | ε\nE -> E + E | id"))
    conflicts = analysis.lr_table(Method.LALR1).conflicts
    found = counterexamples(analysis, Method.LALR1, conflicts)
    outcomes = [(each.unifying, each.gave_up) for each in found]
    assert outcomes == [(False, True), (True, False)]


@pytest.mark.parametrize("steps", [1, 10, 100, 1000])
def test_too_few_steps_leave_ambiguity_open_and_raise_nothing(steps):
    grammar = read_grammar("S -> a S a | b S b | ε")
    assert ambiguity(Analysis(grammar, Limits(search_steps=steps))).gave_up


@given(reduced_grammars())
def test_knuths_test_agrees_with_the_lr1_table(grammar):
    expected = not NaiveLR(grammar, "lr1").tables.conflicts
    assert is_lr_k(Analysis(grammar).coding, 1, Budget(Limits())) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (NEEDS_TWO_TOKENS, "LR(2)"),
        ("S -> A x x a | B x x b\nA -> c\nB -> c", "LR(3)"),
        ("S -> a S a | b S b | ε", None),
    ],
)
def test_more_lookahead_proves_some_grammars_unambiguous(text, expected):
    assert deterministic_class(Analysis(read_grammar(text))) == expected


@pytest.mark.parametrize("method", ["lalr1", "lr1"])
@given(reduced_grammars())
def test_each_lookahead_has_an_origin_that_gives_it(method, grammar):
    automaton, naive = Analysis(grammar).automaton(method), NaiveSets(grammar)
    for state in range(len(automaton)):
        for item in automaton[state].kernel:
            found = origins(automaton, state, item)
            assert {each for origin in found for each in origin.lookaheads} == item.lookaheads
            for origin in found:
                rest = origin.item.production.body[origin.item.dot + 1 :] if origin.item else ("$",)
                assert origin.lookaheads <= naive.first_of(rest)
