import pytest

from sphinxext_parsing import Limits
from sphinxext_parsing.display.text import bare
from sphinxext_parsing.display.values import Hierarchy, Panels
from tests.support import grammars
from tests.support.shown import Shown

IF_ELSE = "S -> if e S | if e S else S | other"


def forms(shown):
    return [bare(panel.blocks[-1].text) for panel in shown.all(Panels)[0].panels]


def test_the_dangling_else_is_shown_ambiguous():
    shown = Shown("conflicts", IF_ELSE)
    assert shown.notes[:3] == [
        "Conflict in state 5 on else: shift/reduce.",
        "S → if e S ·, else",
        "S → if e S · else S",
    ]
    assert forms(shown) == ["if e if e S · else S"] * 2
    assert "if e if e other else other is ambiguous" in shown.notes[3]
    assert shown.problems == ()


@pytest.mark.parametrize(
    ("grammar", "method", "finding", "verdict"),
    [
        (
            grammars.ASSIGNMENTS,
            "slr1",
            "“=” never comes after R",
            "SLR(1) is too weak for it, and LALR(1) works",
        ),
        (
            grammars.NOT_LALR,
            "lalr1",
            "after different inputs",
            "LALR(1) is too weak for it, and LR(1) works",
        ),
        (grammars.EXPRESSIONS, "lr0", "“*” never comes after E", "SLR(1) works"),
        (grammars.EXPRESSIONS, "ll1", "direct left recursion", "SLR(1) works"),
        (
            grammars.NEEDS_TWO_TOKENS,
            "lr1",
            "After id, the lookahead id",
            "not ambiguous, but it is not LR(1) either: it needs 2 tokens",
        ),
        (
            grammars.DANGLING_ELSE,
            "ll1",
            "i b t i b t a e a is ambiguous",
            "The grammar is ambiguous",
        ),
        ("S -> a S a | b S b | ε", "lalr1", "does not tell", "none up to length"),
    ],
)
def test_each_conflict_gets_the_right_diagnosis(grammar, method, finding, verdict):
    notes = Shown(
        "conflicts", grammar, method=method, count=1, limits=Limits(search_steps=100_000)
    ).notes
    assert any(finding in note for note in notes)
    assert verdict in notes[-1]


@pytest.mark.parametrize(
    ("grammar", "kind"),
    [
        ("S -> a | a b", "FIRST/FIRST"),
        ("S -> A a\nA -> a | ε", "FIRST/FOLLOW"),
        ("S -> A | B\nA -> a | ε\nB -> b | ε", "several nullable alternatives"),
    ],
)
def test_the_kinds_of_ll_conflict(grammar, kind):
    assert Shown("conflicts", grammar, method="ll1").notes[0].endswith(f": {kind}.")


def test_both_sides_of_an_ll_conflict_have_one_prefix():
    shown = Shown("conflicts", "S -> a A a a | b A b a\nA -> b | ε", method="ll1")
    assert forms(shown) == ["b · b b a", "b · b a"]
    assert "After b, the lookahead b does not tell the two cases apart." in shown.notes


@pytest.mark.parametrize(
    ("grammar", "reason"),
    [
        ("S -> A c\nA -> b | ε\nU -> A b", "FOLLOW(A) merges two contexts"),
        ("S -> b | A\nA -> c | b U\nU -> U c", "b is in FIRST(A) only through rules"),
    ],
)
def test_an_ll_conflict_that_no_input_reaches(grammar, reason):
    assert reason in Shown("conflicts", grammar, method="ll1").notes[3]


def test_two_reductions_get_one_prefix_though_each_has_a_shorter_one():
    grammar = "S -> a A x | a B y | b A y | b B x | d d A x | d d B x x | d d A y y | d d B y"
    shown = Shown("conflicts", grammar + "\nA -> c\nB -> c")
    assert shown.notes[3].startswith("After d d c, the lookahead")


@pytest.mark.parametrize(
    ("grammar", "method"),
    [
        ("S -> a b c d | A z | B z z\nA -> x\nB -> x", "lr0"),
        ("S -> x z | A y | B z z | y A z\nA -> x\nB -> x", "slr1"),
    ],
)
def test_a_real_conflict_is_not_explained_away_by_a_spurious_one_beside_it(grammar, method):
    assert "After x, the lookahead z does" in Shown("conflicts", grammar, method=method).text


def test_the_three_conditions_for_each_pair():
    assert Shown("predict-sets", grammars.DANGLING_ELSE, conditions="").text.count("no: { e }") == 1


def test_the_report_places_the_grammar():
    shown = Shown("grammar-report", grammars.ASSIGNMENTS)
    assert [row[:3] for row in shown.rows] == [
        *(
            ["LL(1)", "no", ""],
            ["LL(k)", "not known", ""],
            ["LR(0)", "no", "10"],
            ["SLR(1)", "no", "10"],
        ),
        *(["LALR(1)", "yes", "10"], ["LR(1)", "yes", "14"]),
    ]
    (picture,) = shown.all(Hierarchy)
    assert (bare(picture.rings[picture.ring]), picture.in_band) == ("LALR(1)", False)


def test_the_report_survives_a_table_that_is_too_large():
    rows = Shown("grammar-report", grammars.EXPRESSIONS, limits=Limits(states=15)).rows
    assert rows[-1][:3] == ["LR(1)", "yes", ""]


def test_ambiguity_shows_a_shortest_sentence_with_two_trees():
    shown = Shown("ambiguity", "E -> E + E | ( E ) | id")
    one, other = (panel.blocks[0] for panel in shown.all(Panels)[0].panels)
    assert one.nodes != other.nodes
    assert "“id + id + id” is a shortest sentence" in shown.notes[0]
    assert "its SLR(1) table has no conflict" in Shown("ambiguity", grammars.EXPRESSIONS).notes[0]


def test_sentences():
    assert Shown("sentences", "S -> a S b | ε", count=3).column("Sentence") == [
        "ε",
        "a b",
        "a a b b",
    ]
    assert Shown("sentences", "S -> a | b | a").notes == [
        "That is the whole language: 2 sentences."
    ]
    assert "is empty" in Shown("sentences", "S -> a S").notes[0]


def test_merges_and_origins():
    shown = Shown("lr-items", grammars.TWO_CS, method="lalr1", merges="")
    assert shown.column("LR(1) states") == ["I0", "I1", "I2", "I3, I6", "I4, I7", "I5", "I8, I9"]
    (row,) = Shown("lr-items", grammars.TWO_CS, method="lalr1", origins="", states="4").rows
    assert row[2] == "c, d: from FIRST(C), for S → · C C in I0. / “$”: from the start item."
