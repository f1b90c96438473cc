from itertools import pairwise

import pytest
from hypothesis import given

from sphinxext_parsing import Analysis, read_grammar
from sphinxext_parsing.engine.explain import causes
from sphinxext_parsing.engine.explain.cures import cures
from sphinxext_parsing.engine.explain.leftovers import two_tokens_settle
from sphinxext_parsing.engine.explain.places import follow_chain
from sphinxext_parsing.engine.methods import Method
from tests.support import grammars, strategies
from tests.support.naive import END, NaiveLanguage, NaiveLL, NaiveSets


def assert_descends(chain, naive):
    assert all(naive.nullable.issuperset(place.before) for place in chain)
    assert all(above.symbol == below.production.head for above, below in pairwise(chain))


@given(strategies.grammars())
def test_every_member_of_follow_has_a_chain_of_productions(grammar):
    analysis, naive = Analysis(grammar), NaiveSets(grammar)
    for symbol, terminals in naive.follow.items():
        for terminal in terminals:
            passing = list(follow_chain(analysis, symbol, terminal))
            if passing and terminal in naive.first_of(passing[0].after):
                holder = passing.pop(0).symbol
            else:
                holder = grammar.start
                assert terminal == END
            for place in passing:
                assert place.production.head == holder
                assert naive.nullable.issuperset(place.after)
                holder = place.symbol
            assert holder == symbol


@given(strategies.grammars())
def test_the_cause_of_an_ll_conflict_is_true_of_its_productions(grammar):
    analysis, naive = Analysis(grammar), NaiveSets(grammar)
    for conflict in analysis.ll1_table.conflicts:
        head, bodies = conflict.nonterminal, [each.body for each in conflict.productions]
        match causes.cause_of(analysis, conflict):
            case causes.Cycle(chain) | causes.LeftRecursion(chain) as cause:
                assert_descends(chain, naive)
                assert (chain[0].production in conflict.productions, chain[-1].symbol) == (
                    True,
                    head,
                )
                assert head in naive.cyclic or isinstance(cause, causes.LeftRecursion)
            case causes.Repetition(production):
                assert bodies.count(production.body) > 1
            case causes.CommonPrefix(prefix):
                assert prefix
                assert sum(body[: len(prefix)] == prefix for body in bodies) > 1
            case causes.HiddenPrefix((one, other)):
                assert_descends(one, naive)
                assert_descends(other, naive)
                assert one[0].production != other[0].production
                assert one[-1].symbol == other[-1].symbol
                assert conflict.lookahead in naive.first_of((one[-1].symbol,))
            case causes.Vanishing(productions):
                assert sum(naive.nullable.issuperset(each.body) for each in productions) > 1
            case causes.FollowClash(lookahead, begins, vanishes):
                assert begins != vanishes
                assert lookahead in naive.first_of(begins.body) & naive.follow[head]
                assert naive.nullable.issuperset(vanishes.body)


@given(strategies.reduced_grammars())
def test_a_cycle_is_always_evident(grammar):
    evident = causes.evident_ambiguity(Analysis(grammar), grammar.productions)
    is_repeated = len({(each.head, each.body) for each in grammar.productions}) < len(
        grammar.productions
    )
    assert bool(evident) == (bool(NaiveSets(grammar).cyclic) or is_repeated)


@given(strategies.reduced_grammars())
def test_each_cure_keeps_the_language_and_is_judged_rightly(grammar):
    for cured in cures(Analysis(grammar)).values():
        assert NaiveLanguage(cured.grammar).sentences(3) == NaiveLanguage(grammar).sentences(3)
        cells = (cell for row in NaiveLL(cured.grammar).table.values() for cell in row.values())
        assert cured.belongs_to("ll1") == all(len(cell) == 1 for cell in cells)


@pytest.mark.parametrize(
    ("text", "is_settled"),
    [
        (grammars.NEEDS_TWO_TOKENS, True),
        ("S -> A x y | B x z\nA -> a\nB -> a", True),
        ("S -> A x x y | B x x z\nA -> a\nB -> a", False),
        (grammars.AMBIGUOUS_EXPRESSIONS, False),
    ],
)
def test_whether_a_second_token_settles_the_conflicts(text, is_settled):
    analysis = Analysis(read_grammar(text))
    conflicts = list(analysis.lr_table("lalr1").conflicts)
    assert two_tokens_settle(analysis, Method.LALR1, conflicts) == is_settled
