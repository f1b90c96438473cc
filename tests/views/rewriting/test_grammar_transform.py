from itertools import chain

import pytest
from hypothesis import assume, given, settings

from sphinxext_parsing import Limits, ParsingError, show, write_grammar
from sphinxext_parsing.display.text import Mark, bare
from sphinxext_parsing.display.values import Room, Solution, cells_in
from sphinxext_parsing.engine.transforms import TRANSFORMS
from sphinxext_parsing.render.figures import files_of
from sphinxext_parsing.render.fragment import tex_fragment
from sphinxext_parsing.render.html import html
from sphinxext_parsing.render.terminal import terminal
from tests.support.naive import NaiveSets
from tests.support.shown import Shown
from tests.support.strategies import grammars

INDIRECT = "S -> A a | b\nA -> A c | S d | ε"  # the dragon book's example 4.20
CIRCLE = "\n".join(f"A{n} -> A{(n + 1) % 10} a | A{(n + 1) % 10} b | c" for n in range(10))


def stages(text, apply, **options):
    (steps,) = Shown("grammar-transform", text, apply=apply, steps="", **options).blocks
    return steps.notes


def panels(note):
    """The lines of each, with what is marked in brackets."""

    def line(rule):
        body = "".join(f"[{span.text}]" if span.mark else span.text for span in rule.body)
        return " ".join(filter(None, (bare(rule.head), bare(rule.sign), body.replace("][", ""))))

    return {
        bare(panel.title): list(map(line, panel.blocks[0].rules)) for panel in note.blocks[0].panels
    }


def test_a_transform_marks_what_it_changed():
    (panels,) = Shown("grammar-transform", "S -> S a | T\nT -> b", apply="left-recursion").blocks
    before, after = (panel.blocks[0].rules for panel in panels.panels)
    assert [rule.body[0].mark for rule in before] == [Mark.OVERRULED, None]
    assert [rule.body[0].mark for rule in after] == [Mark.HIGHLIGHT, Mark.HIGHLIGHT, None]


def test_each_stage_of_algorithm_4_19_says_and_marks_what_it_does():
    order, untouched, substituted, turned, result = stages(INDIRECT, "left-recursion")
    assert bare(order.text).endswith("in a fixed order: S, A.")
    assert bare(untouched.text).startswith("S has no immediate left recursion")
    assert panels(substituted) == {
        "Before": ["S → A a | b", "A → A c | [S d] | ε"],
        "After": ["S → A a | b", "A → A c | [A a d] | [b d] | ε"],
    }
    assert list(map(bare, turned.points)) == [
        "A → A α | β becomes A → β A' and A' → α A' | ε.",
        "Here α ∈ { c, a d } and β ∈ { b d, ε }.",
    ]
    assert panels(result) == {
        "Without left recursion": [
            "S → A a | b",
            "A → [b d A'] | [A']",
            "A' → [c A'] | [a d A'] | [ε]",
        ]
    }


def test_a_round_points_at_its_reasons_in_the_courses_notation():
    text = "S -> A B\nA -> a A A | ε\nB -> b B B | ε"
    _first, second, removal, _result = stages(text, "epsilon", nullable_name="N", epsilon="λ")
    assert panels(second) == {
        "Grammar": ["S → [A B]", "A → a A A | λ", "B → b B B | λ"],
        "Rounds": ["N1 = { A, B }", "N2 = { A, B, [S] }"],
    }
    assert list(map(bare, removal.points)) == ["S → λ keeps the empty sentence in the language."]


def test_a_common_prefix_is_framed_and_named():
    factored, _result = stages("S -> ( a ) | ( a , S )", "left-factor")
    assert "begin with “( a”, so" in bare(factored.text)
    assert panels(factored)["Before"] == ["S → [( a] ) | [( a] , S )"]


def test_unit_pairs_are_listed_before_they_are_used():
    pairs, _removal, _result = stages("S -> A | a\nA -> B\nB -> b", "unit")
    assert panels(pairs)["Unit pairs"] == ["(S, S), (S, A), (S, B)", "(A, A), (A, B)", "(B, B)"]


def test_the_end_marker_stays_or_is_set_aside():
    text = "S -> E $\nE -> E a | b"
    assert panels(stages(text, "left-recursion")[0])["After"][0] == "S → E $"
    assert "end marker “$” is set aside" in bare(stages(text, "cnf")[0].points[0])


def test_the_stages_are_told_in_spanish():
    text = str(show("grammar-transform", INDIRECT, apply="sipser", steps=2, language="es"))
    assert text.startswith("No terminales anulables, iteración 1")


def test_a_number_picks_a_stage_of_one_rewrite():
    every = stages(INDIRECT, "left-recursion")
    assert (
        Shown("grammar-transform", INDIRECT, apply="left-recursion", steps=3).blocks == every[2:3]
    )
    (some,) = Shown("grammar-transform", INDIRECT, apply="left-recursion", steps="2-4").blocks
    assert (some.first, some.notes) == (2, every[1:4])


def test_among_several_rewrites_a_number_picks_a_rewrite():
    options = {"apply": "useless epsilon unit"}
    (shown,) = Shown("grammar-transform", INDIRECT, steps=2, **options).blocks
    titles = [bare(panel.title) for panel in shown.panels]
    assert titles == ["Before", "Without useless symbols", "Without empty bodies"]
    with pytest.raises(ParsingError, match="within 1-3"):
        Shown("grammar-transform", INDIRECT, steps=4, **options)


@pytest.mark.parametrize("more", [{}, {"steps": ""}, {"steps": 4}, {"steps": "2-4"}])
def test_an_exercise_gives_the_grammar_and_nothing_else(more):
    options = {"apply": "left-recursion", "blank": "", **more}
    exam = Shown("grammar-transform", INDIRECT, solutions="hidden", **options)
    assert (exam.rules, exam.blocks[1:]) == (["S → A a | b", "A → A c | S d | ε"], (Room(),))
    assert "overruled" not in html(exam.blocks)
    *question, solution = Shown("grammar-transform", INDIRECT, **options).blocks
    assert tuple(question) == exam.blocks
    assert isinstance(solution, Solution)
    assert "A' → c A' | a d A' | ε" in terminal([solution])


def test_a_blow_up_is_cut_short_and_says_so():
    limits = Limits(shown_rows=50)
    shown = Shown("grammar-transform", CIRCLE, limits=limits, apply="left-recursion")
    # A9 ends with 2¹⁰ - 1 bodies and A9' with 2¹⁰ + 1, beside the other 27. Of those, 30 + 50 show.
    assert "1995 more productions; see parsing_max_shown_rows" in shown.text
    *_working, gap, _result = notes = stages(CIRCLE, "left-recursion", limits=limits)
    assert bare(gap.text).startswith("15 more stages are left out.")  # of 1 + 9 + 10
    assert cells_in(notes) < 4 * 50


def test_each_stage_is_a_picture_of_its_own():
    blocks = Shown("grammar-transform", INDIRECT, apply="left-recursion", steps="").blocks
    for form in ("svg", "tex"):
        files = dict(files_of(blocks, form))
        assert [name for name, text in files.items() if name and "Before" in text] == ["-3", "-4"]
        assert [name for name, text in files.items() if "Without left" in text] == ["", "-5"]


def test_beamer_gets_an_overlay_for_each_stage_and_the_stages_of_a_solution():
    options = {"apply": "left-recursion", "steps": ""}
    worked = tex_fragment(Shown("grammar-transform", INDIRECT, **options).blocks)
    assert worked.count(r"\parsingoverlay") == 5
    asked = tex_fragment(Shown("grammar-transform", INDIRECT, blank="", **options).blocks)
    assert "Without left recursion" in asked.partition(r"\parsingslides")[2]


@settings(max_examples=20)
@pytest.mark.parametrize("name", TRANSFORMS)
@given(grammars())
def test_any_stage_that_changes_something_marks_it(name, grammar):
    assume(grammar.start not in NaiveSets(grammar).unproductive)
    try:
        notes = stages(write_grammar(grammar), name, limits=Limits(productions=40))
    except ParsingError:
        assume(False)
    for note in notes:
        assert bare(note.text).endswith(".")
        shown = panels(note)
        if "After" in shown:
            old, new = " ".join(shown.pop("Before")), " ".join(chain(*shown.values()))
            assert "[" in old + new or sorted(old.split()) == sorted(new.split())
