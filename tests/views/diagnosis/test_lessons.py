"""What `conflicts` and the report teach: the cause, the cure, and a verdict on what is above it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, Limits
from sphinxext_parsing.display.values import Panels
from sphinxext_parsing.views.present import Context, present
from sphinxext_parsing.views.shared.model import Model
from tests.support import grammars, strategies
from tests.support.shown import Shown

FEW_STEPS = Limits(search_steps=100_000)
PALINDROMES = "S -> a S a | b S b | ε"


def ll_notes(grammar, **options):
    return Shown("conflicts", grammar, method="ll1", limits=FEW_STEPS, **options).notes


def test_an_slr_conflict_is_traced_through_follow():
    """The dragon book's example 4.48."""
    assert Shown("conflicts", grammars.ASSIGNMENTS, method="slr1").notes[3:6] == [
        "SLR(1) reduces by R → L because “=” is in FOLLOW(R):",
        "In S → L = R, “=” comes after L, so it is in FOLLOW(L).",
        "In L → * R, R comes last, so FOLLOW(R) has all of FOLLOW(L).",
    ]


def test_the_end_marker_is_traced_to_the_start_symbol():
    notes = Shown("conflicts", "S -> A | x B y | x\nA -> y\nB -> ε\nS -> B", method="slr1").notes
    assert "S is the start symbol, so “$” is in FOLLOW(S)." in notes


def test_an_lr0_conflict_shows_the_follow_set_that_resolves_it():
    notes = Shown("conflicts", grammars.SUMS_WITH_END + "T -> id ( E )", method="lr0").notes
    assert "FOLLOW(T) = { +, -, ), $ }" in notes


def test_two_tokens_are_needed_though_follow_is_right():
    notes = Shown("conflicts", grammars.NEEDS_TWO_TOKENS, method="slr1").notes
    assert "In D → L T, T comes after L and can begin with id, so id is in FOLLOW(L)." in notes
    assert "not ambiguous, but it is not LR(1) either" in notes[-1]
    notes = ll_notes(grammars.NEEDS_TWO_TOKENS)
    assert notes[-2].endswith("After left factoring, the new grammar is still not LL(1):")
    assert notes[-1] == "For L' on id, FIRST/FOLLOW: L' → L or L' → ε."


@pytest.mark.parametrize(
    ("grammar", "cause", "lines", "verdict"),
    [
        (
            grammars.EXPRESSIONS,
            "E has direct left recursion",
            ["E ⇒ E + T", "E → T E'", "E' → + T E' | ε"],
            "After removing left recursion, the new grammar is LL(1).",
        ),
        (  # example 4.20
            "S -> A a | b\nA -> A c | S d | ε",
            "S has indirect left recursion",
            ["S ⇒ A a ⇒ S d a", "A → b d A' | A'", "A' → c A' | a d A' | ε"],
            "is still not LL(1)",
        ),
        (
            "S -> A S b | c\nA -> a | ε",
            "hidden behind the nullable A",
            ["S ⇒ A S b ⇒* S b"],
            "is still not LL(1)",
        ),
        (
            "S -> if B then S | write B | i := B\nB -> i = i | i <> i | true | false",
            "the common prefix i, so",
            ["B → i B' | true | false", "B' → = i | <> i"],
            "After left factoring, the new grammar is LL(1).",
        ),
        (  # example 4.22
            "S -> i E t S | i E t S e S | a\nE -> b",
            "the common prefix i E t S",
            ["S → i E t S S' | a", "For S' on e, FIRST/FOLLOW: S' → e S or S' → ε."],
            "The grammar is ambiguous",
        ),
        (
            "S -> V = e | C\nV -> id\nC -> id ( )",
            "the common prefix id, hidden behind nonterminals",
            ["S ⇒ V = e ⇒ id = e", "S ⇒ C ⇒ id ( )", "S → id S'", "S' → = e | ( )"],
            "After substituting in order to factor, the new grammar is LL(1).",
        ),
        (
            "S -> A | B\nA -> a A b | c\nB -> a B b b | d",
            "a few rounds of that were not enough",
            ["S ⇒ A ⇒ a A b", "S ⇒ B ⇒ a B b b"],
            "No rewrite was found",
        ),
        (
            "S -> A a b $\nA -> a | ε",
            "its body can vanish and a is in FOLLOW(A)",
            ["In S → A a b $, a comes after A, so it is in FOLLOW(A).", "S' → a b | b"],
            "the new grammar is LL(1).",
        ),
        (
            "L -> L , I | I\nI -> id | id ( L )",
            "the common prefix id",
            ["L → I L'", "I → id I'"],
            "After removing left recursion and left factoring, the new grammar is LL(1).",
        ),
    ],
)
def test_an_ll_conflict_gets_its_cause_and_its_cure(grammar, cause, lines, verdict):
    notes = ll_notes(grammar)
    assert cause in " ".join(notes)
    assert set(lines) <= set(notes)
    assert verdict in " ".join(notes)


def test_a_cause_is_given_once_but_equal_prefixes_are_two_causes():
    notes = ll_notes("A -> A x | a | b")
    assert (notes.count("A ⇒ A x"), notes.count("The cause is the same as above.")) == (1, 1)
    assert ll_notes("S -> A B\nA -> a x | a y\nB -> a z | a w").count("Left-factor them:") == 2


def test_what_a_cheap_fact_explains_is_not_searched_yet_can_be_expected():
    shown = Shown("conflicts", "E -> E + E | id", method="ll1", expect="ambiguous")
    assert (shown.all(Panels), shown.problems) == ([], ())
    resolved = "%left +\nE -> E + E | A x y | B x z\nA -> a\nB -> a"
    assert Shown("conflicts", resolved, expect="ambiguous").problems == ()
    assert Shown("conflicts", grammars.NOT_LALR, expect="ambiguous").kinds == ["expect"]


@pytest.mark.parametrize(
    ("grammar", "advice"),
    [
        (
            grammars.EXPRESSIONS,
            "left recursion. grammar-transform with “:apply: left-recursion” makes",
        ),
        (
            "S -> i S | i S e S | a",
            "prefix i S. grammar-transform with “:apply: left-factor” still",
        ),
        (grammars.DANGLING_ELSE, "“conflicts” with “:method: ll1” explains it."),
    ],
)
def test_the_warning_of_a_table_advises_its_author(grammar, advice):
    shown = Shown("ll1-table", grammar)
    assert advice in shown.problems[0].message
    assert ":method:" not in shown.text


@pytest.mark.parametrize(
    ("rules", "method", "verdict"),
    [
        ("L = R | R\nL -> * R | id\nR -> L", "slr1", "LALR(1) has no conflict"),
        ("a A d | b B d | a B e | b A e\nA -> c\nB -> c", "lalr1", "LR(1) has no conflict"),
        ("A x y | B x z\nA -> a\nB -> a", "lalr1", "no ambiguity: a second token"),
        ("A x x y | B x x z\nA -> a\nB -> a", "lalr1", "No string with two trees was found"),
        ("P\nP -> a P a | b P b | c | ε", "lalr1", "gave up"),
    ],
)
def test_the_verdict_is_not_about_what_precedence_resolved(rules, method, verdict):
    shown = Shown("conflicts", f"%left +\nE -> E + E | {rules}", method=method, limits=FEW_STEPS)
    assert verdict in shown.notes[-1]
    assert "is ambiguous" not in shown.text


def test_the_verdict_says_which_conflict_is_an_ambiguity():
    notes = ll_notes(grammars.DANGLING_ELSE + "E -> b c")
    assert any("The conflict for S' shows that the grammar is ambiguous" in each for each in notes)


def test_a_state_that_precedence_cuts_off_is_not_given_an_example():
    grammar = "%left b\n%left a\nS -> A b | a b C\nA -> a\nC -> D | E\nD -> c\nE -> c"
    shown = Shown("conflicts", grammar)
    assert shown.notes[-2:] == [
        "Precedence has left no way into this state.",
        "The parser never meets a conflict.",
    ]


def test_a_search_that_gave_up_says_so():
    notes = Shown("conflicts", PALINDROMES, count=1, limits=FEW_STEPS).notes
    assert notes[3].endswith("The search for a string that both derive gave up.")
    assert "gave up: there is none up to length" in notes[-1]
    assert "gave up" not in Shown("conflicts", grammars.NEEDS_TWO_TOKENS).text
    starved = Shown("conflicts", PALINDROMES, count=1, limits=Limits(search_steps=90))
    assert "The search for a sentence that leads to both cases gave up." in starved.notes


def test_an_example_is_not_spelled_with_the_error_token():
    grammar = "P -> H S\nH -> program id | error\nS -> "
    assert "error" not in Shown("conflicts", grammar + "S S | x").text
    assert "After H a, the" in Shown("conflicts", grammar + "A x y | B x z\nA -> a\nB -> a").text


def test_an_item_has_only_the_lookaheads_in_conflict():
    tokens = " | ".join(f"t{n}" for n in range(300))
    notes = Shown("conflicts", f"P -> S T\nT -> {tokens}\nS -> if S | if S else S | x").notes
    assert notes[1:3] == ["S → if S ·, else", "S → if S · else S"]
    notes = Shown("conflicts", f"P -> A T | B T\nT -> {tokens}\nA -> a\nB -> a").notes
    assert max(map(len, notes)) < 100


@pytest.mark.parametrize("method", ["ll1", "slr1", "lalr1"])
@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("A -> A | a", "By the cycle A → A, A derives itself."),
        ("A -> A B | a\nB -> ε", "By the cycle A → A B, where B can vanish, A derives itself."),
        ("A -> a | a", "A → a is written twice"),
    ],
)
def test_a_cycle_or_a_repeated_rule_is_named(method, rules, cause):
    grammar = f"S -> A b\n{rules}"
    assert cause in Shown("grammar-report", grammar).text
    assert cause in Shown("conflicts", grammar, method=method).text


def test_the_report_speaks_of_what_precedence_leaves():
    grammar = "%left +\nE -> E + E | id"
    assert "precedence resolves them all" in Shown("grammar-report", grammar).column("Reason")[4]
    reason = Shown("grammar-report", grammar + " | id ! | id !").column("Reason")[4]
    assert reason.startswith("After precedence, 2 conflicts. The first: reduce/reduce")


def test_the_report_shows_the_chosen_columns():
    shown = Shown("grammar-report", grammars.ASSIGNMENTS, columns="states, verdict")
    assert (shown.titles, shown.rows[-1]) == (
        ["Class", "States", "Verdict"],
        ["LR(1)", "14", "yes"],
    )


def test_a_shift_reduce_conflict_of_lalr_answers_for_lr1():
    rows = Shown("grammar-report", grammars.AMBIGUOUS_EXPRESSIONS, limits=Limits(states=12)).rows
    assert rows[-1][:3] == ["LR(1)", "no", ""]


@given(strategies.grammars(), st.sampled_from(["ll1", "ll1", "lr0", "slr1", "lalr1"]))
def test_any_grammar_is_explained_without_a_warning(grammar, method):
    limits = Limits(search_steps=20_000)
    shown = present(
        "conflicts", Model(Analysis(grammar, limits)), {"method": method}, Context({}, limits)
    )
    assert shown.problems == ()


def test_a_forgotten_declaration_is_named_and_leaves_room_for_other_conflicts():
    grammar = """
        %left + -
        %left *
        S -> E | if E then S | if E then S else S
        E -> E + E | E - E | E * E | E / E | id
    """
    notes = Shown("conflicts", grammar, count=2).notes
    assert [each.rpartition(" for ")[2] for each in notes if "none is declared" in each] == [
        *("“/”.", "then, else.")
    ]
    settled = Shown("conflicts", "%left +\nE -> E + E | id")
    assert settled.notes == ["The LALR(1) table has no conflict, thanks to precedence."]


def test_every_conflict_that_a_cure_leaves_is_listed_or_counted():
    notes = Shown("conflicts", "E -> E + E | E * E | id", method="ll1").notes
    assert [each.partition(",")[0] for each in notes[-2:]] == ["For E' on “+”", "For E' on “*”"]
