"""The working of each rewrite, against the textbooks and the naive definitions."""

import pytest
from hypothesis import assume, given, settings

from sphinxext_parsing import Grammar, LimitError, Limits, Production, read_grammar
from sphinxext_parsing.engine.transforms import TRANSFORMS, stages, working_of
from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.naive import NaiveLanguage, NaiveSets
from tests.support.strategies import grammars

# Hopcroft, Motwani and Ullman, figure 5.2
IDENTIFIERS = "I -> a | b | I a | I b | I 0 | I 1"
HOPCROFT = f"E -> T | E + T\nT -> F | T * F\nF -> I | ( E )\n{IDENTIFIERS}"


def worked(text, name):
    return working_of(read_grammar(text), name, Limits())


def productions(bodies):
    return {(head, body) for head in bodies for body in bodies[head]}


def typed(text):
    """One symbol for each word. The order of alternatives is no part of a textbook's answer."""
    rules = (line.split("->") for line in text.strip().splitlines())
    return {
        (head.strip(), tuple(body.replace("ε", "").split()))
        for head, bodies in rules
        for body in bodies.split("|")
    }


def changed(working):
    """The grammar after each stage that changes it."""
    return [productions(after) for stage, _before, after in working.replayed() if stage.changes]


def deeds(working, kind):
    return [stage.deed for stage in working.stages if isinstance(stage.deed, kind)]


def added(working, quality):
    own = (each for each in deeds(working, stages.Round) if each.quality == quality)
    return [set(each.rounds[each.number - 1]) for each in own]


def as_grammar(bodies, start):
    own = (Production(head, body) for head in bodies for body in bodies[head])
    return Grammar.of(own, start, nonterminals=bodies)


def small_working(grammar, name):
    assume(grammar.start not in NaiveSets(grammar).unproductive)
    try:
        return working_of(grammar, name, Limits(productions=50))
    except LimitError:
        assume(False)


@settings(max_examples=40)
@pytest.mark.parametrize("name", TRANSFORMS)
@given(grammars())
def test_every_stage_keeps_the_language_and_the_last_is_the_result(name, grammar):
    working, language = small_working(grammar, name), NaiveLanguage(grammar).sentences(3)
    after = working.initial
    for stage, _before, after in working.replayed():
        if stage.changes:
            assert NaiveLanguage(as_grammar(after, stage.start)).sentences(3) == language
    assert productions(after) == {(each.head, each.symbols) for each in working.result.productions}


def naive_rounds(step):
    """What each round adds, when it sees only the rounds before it."""
    known, rounds = set(), []
    while new := set(step(known)) - known:
        rounds.append(new)
        known |= new
    return rounds


@given(grammars())
def test_a_round_builds_on_the_rounds_before_it(grammar):
    rules = [(each.head, set(each.symbols)) for each in grammar.productions]
    heads, useless = set(grammar.nonterminals), small_working(grammar, "useless")
    productive = naive_rounds(lambda known: (a for a, body in rules if body & heads <= known))
    assert added(useless, "productive") == productive
    sound = [(a, body & heads) for a, body in rules if body & heads <= set().union(*productive)]
    assert added(useless, "reachable") == naive_rounds(
        lambda known: {grammar.start}.union(*(body for a, body in sound if a in known))
    )
    assert added(small_working(grammar, "epsilon"), "nullable") == naive_rounds(
        lambda known: (a for a, body in rules if body <= known)
    )


def test_hopcroft_7_1_removes_unproductive_symbols_before_unreachable_ones():
    rules = [Production("S", ("A", "B")), Production("S", ("a",)), Production("A", ("b",))]
    working = working_of(Grammar.of(rules, nonterminals="B"), "useless", Limits())
    assert (added(working, "productive"), added(working, "reachable")) == ([{"S", "A"}], [{"S"}])
    assert [each.symbols for each in deeds(working, stages.Discarded)] == [("B",), ("A",)]
    assert changed(working) == [typed("S -> a\nA -> b"), typed("S -> a")]


def test_hopcroft_7_8_finds_the_nullable_symbols():
    working = worked("S -> A B\nA -> a A A | ε\nB -> b B B | ε", "epsilon")
    assert added(working, "nullable") == [{"A", "B"}, {"S"}]
    book = typed("S -> A B | A | B\nA -> a A A | a A | a\nB -> b B B | b B | b")
    assert changed(working) == [book | typed("S -> ε")]  # the book gives the empty sentence up


def test_hopcroft_7_10_finds_ten_unit_pairs():
    (pairs,) = deeds(worked(HOPCROFT, "unit"), stages.UnitPairs)
    found = {a + b for a, partners in pairs.partners.items() for b in partners}
    assert found == {"EE", "ET", "EF", "EI", "TT", "TF", "TI", "FF", "FI", "II"}


def test_hopcroft_7_12_and_7_15_reach_chomsky_form_pass_by_pass():
    in_book = {"C_a": "A", "C_b": "B", "C_0": "Z", "C_1": "O", "C1": "L", "C2": "R", "C3": "M"}
    in_book |= {"C4": "P", "D1": "C3", "D2": "C2", "D3": "C1"}
    passes = [
        {(in_book.get(a, a), tuple(in_book.get(x, x) for x in body)) for a, body in each}
        for each in changed(worked(HOPCROFT, "cnf"))
    ]
    plain, hidden = "a | b | I a | I b | I 0 | I 1", "a | b | I A | I B | I Z | I O"
    terminals = "A -> a\nB -> b\nZ -> 0\nO -> 1\nP -> +\nM -> *\nL -> (\nR -> )"

    def levels(e, t, f, i):
        return typed(f"E -> {e}|{t}|{f}|{i}\nT -> {t}|{f}|{i}\nF -> {f}|{i}\nI -> {i}")

    assert passes == [
        levels("E + T", "T * F", "( E )", plain),
        levels("E P T", "T M F", "L E R", hidden) | typed(terminals),
        levels("E C1", "T C2", "L C3", hidden)
        | typed(f"{terminals}\nC1 -> P T\nC2 -> M F\nC3 -> E R"),
    ]


def test_sipser_2_10():
    def last_passes(long, short):
        bodies = f"{long} | {short} | a | S A | A S"
        return typed(f"S0 -> {bodies}\nS -> {bodies}\nA -> b | {bodies}\nB -> b")

    assert changed(worked("S -> A S A | a B\nA -> B | S\nB -> b | ε", "cnf-sipser")) == [
        typed("S0 -> S\nS -> A S A | a B\nA -> B | S\nB -> b | ε"),
        typed("S0 -> S\nS -> A S A | a B | a | S A | A S\nA -> B | S\nB -> b"),  # and S → S
        last_passes("A S A", "a B"),
        last_passes("A A1", "a B") | typed("A1 -> S A"),
        last_passes("A A1", "U_a B") | typed("A1 -> S A\nU_a -> a"),
    ]


def test_the_dragon_books_expressions_lose_their_left_recursion_one_by_one():
    working = worked(EXPRESSIONS, "left-recursion")
    assert [(each.head, each.tail) for each in deeds(working, stages.Turned)] == [
        ("E", "E'"),
        ("T", "T'"),
    ]
    assert changed(working) == [
        typed("E -> T E'\nE' -> + T E' | ε\nT -> T * F | F\nF -> ( E ) | id"),
        typed(LL_EXPRESSIONS),
    ]


def test_the_dragon_books_4_20_substitutes_and_then_turns():
    working = worked("S -> A a | b\nA -> A c | S d | ε", "left-recursion")
    assert deeds(working, stages.Ordered) == [stages.Ordered(("S", "A"))]
    assert changed(working) == [
        typed("S -> A a | b\nA -> A c | A a d | b d | ε"),
        typed("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε"),
    ]


def test_the_dragon_books_4_22_has_one_common_prefix():
    (stage,) = worked("S -> i E t S | i E t S e S | a\nE -> b", "left-factor").stages
    assert stage.deed == stages.Factored("S", ("i", "E", "t", "S"), "S'")
    assert productions(stage.changes) == typed("S -> i E t S S' | a\nS' -> e S | ε")


def test_greibach_form_substitutes_forwards_and_then_backwards():
    """Hopcroft and Ullman (1979), example 4.10, which ends with 24 productions."""
    working = worked("A -> B C\nB -> C A | b\nC -> A B | a", "gnf")
    order = [each.head + each.first for each in deeds(working, stages.Substituted)]
    assert order == ["CA", "CB", "BC", "AB", "C'A"]
    assert typed("C -> C A C B | b C B | a") <= changed(working)[1]
    assert len(working.result.productions) == 24


def test_an_attempt_that_fails_leaves_only_its_reason():
    working = worked("S -> A S a | b\nA -> c | ε", "left-recursion")
    assert [type(stage.deed) for stage in working.stages] == [
        stages.Obstructed,
        stages.Round,
        stages.EpsilonRemoved,
        stages.Turned,
    ]


def test_the_pairs_of_a_long_chain_stop_at_the_limit():
    chain = [Production(f"A{n}", (f"A{n + 1}",)) for n in range(300)]
    with pytest.raises(LimitError, match="parsing_max_search_steps"):
        working_of(Grammar.of(chain), "unit", Limits(search_steps=5000))
