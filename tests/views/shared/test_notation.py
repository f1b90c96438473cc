import re

import pytest

from sphinxext_parsing import Analysis, ParsingError, read_grammar
from sphinxext_parsing.views.shared.useless import useless_symbols
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, DANGLING_ELSE, EXPRESSIONS
from tests.support.shown import Shown

RANKED = f"%left +\n%left *\n{AMBIGUOUS_EXPRESSIONS}"


@pytest.mark.parametrize(
    ("options", "stack"),
    [
        ({}, ["0 2 7 5", "T * id"]),
        ({"stack_contents": "states"}, ["0 2 7 5"]),
        ({"stack_contents": "symbols", "end_marker": "#"}, ["# T * id"]),
        ({"stack_contents": "interleaved", "state_name": "q"}, ["q0 T q2 * q7 id q5"]),
        ({"stack_contents": "interleaved", "stack_top": "left"}, ["5 id 7 * 2 T 0"]),
    ],
)
def test_what_the_stack_holds(options, stack):
    shown = Shown(
        "parse-trace", EXPRESSIONS, method="slr", input="id*id", trace_columns="stack", **options
    )
    assert shown.rows[5] == stack


def test_an_error_is_not_lost_when_moves_are_printed_a_row_later():
    shown = Shown("parse-trace", "S -> a b", input="a a", move_row="next")
    assert shown.column("Action") == ["", "output S → a b", "match a", "error: expected b"]


def test_states_that_are_not_pinned_take_the_numbers_left():
    shown = Shown("lr-items", "S -> a b", state_numbers="a b, 3: S", kernel_only="")
    assert [box[:2] for box in shown.boxes] == [
        *(["I0", "S' → · S"], ["I1", "S → a b ·"], ["I2", "S → a · b"], ["I3", "S' → S ·"])
    ]


@pytest.mark.parametrize(
    ("pins", "cause"), [("id, E + id", "two numbers"), ("E E", "not a viable prefix")]
)
def test_bad_pins_are_explained(pins, cause):
    with pytest.raises(ParsingError, match=cause):
        Shown("lr-table", EXPRESSIONS, state_numbers=pins)


def test_a_table_shows_what_precedence_resolved_and_why():
    shown = Shown("lr-table", RANKED, resolved="")
    assert shown.problems == ()
    assert shown.rows[7][1:3] == ["r1 / s4", "s5 / r1"]
    assert shown.notes[1:3] == [
        "State 7 on “+”: reduce by E → E + E, because “+” associates to the left.",
        "State 7 on “*”: shift 5, because “*” binds more tightly than “+”.",
    ]
    assert Shown("lr-table", RANKED, ignore_precedence="").kinds == ["conflict"]


def test_precedence_chooses_the_tree():
    assert Shown("derivation", RANKED, input="id*id+id").rules[0].startswith("E ⇒lm E + E")
    assert Shown("derivation", RANKED, input="id+id*id").rules[0].startswith("E ⇒lm E + E")


def test_a_preference_lets_a_trace_through_the_dangling_else():
    assert Shown("parse-trace", DANGLING_ELSE, input="ibtaea").kinds == ["conflict"]
    assert Shown("parse-trace", DANGLING_ELSE, input="ibtaea", prefer="shift").kinds == []


def test_ebnf_is_shown_as_written_or_expanded():
    text = "L ::= '(' x* ')'"
    assert Shown("grammar", text).rules == ["L → '(' x* ')'"]
    assert Shown("grammar", text, expanded="").rules == ["L → ( x_list )", "x_list → x x_list | ε"]


def test_an_unreachable_head_suggests_the_one_that_was_meant():
    grammar = read_grammar("E -> E + T | T\nT' -> T * F\nT -> F\nF -> id")
    (finding,) = useless_symbols(Analysis(grammar))
    assert finding.line == 2
    assert finding.message.endswith("T'. Did you mean “T”?")


def test_a_trace_needs_a_column():
    with pytest.raises(ParsingError, match="Name another column"):
        Shown("parse-trace", "S -> a", method="slr1", input="a", trace_columns="matched")


@pytest.mark.parametrize(
    ("letters", "expected"),
    [
        ("(V, T, P, S)", ["G = (V, T, P, S)", "V = { E }", "T = { a }", "S = E", "P :"]),
        ("(Σ, N, S, P)", ["G = (Σ, N, S, P)", "Σ = { a }", "N = { E }", "S = E", "P :"]),
        (r"$G = (V_{N}, \Sigma, R, E)$", ["G = (VN, Σ, R, E)", "VN = { E }", "Σ = { a }", "R :"]),
        ("A B C", ["G = (A, B, C, E)", "A = { E }", "B = { a }", "C :"]),
        ("N Σ P", ["G = (N, Σ, P, E)", "N = { E }", "Σ = { a }", "P :"]),
        (
            "terminales = Σ_T, no terminales = Σ_N, axioma = E, producciones = P",
            ["G = (ΣT, ΣN, E, P)", "ΣT = { a }", "ΣN = { E }", "P :"],
        ),
    ],
)
def test_the_letters_of_the_tuple(letters, expected):
    assert Shown("grammar", "E -> a", components="", tuple=letters).rules[:-1] == expected


@pytest.mark.parametrize(
    "letters", ["", "V, T", "V T P S X", "V N P S", r"\foo T P", "terminals = T, start = S"]
)
def test_a_tuple_needs_all_of_its_letters(letters):
    with pytest.raises(ParsingError, match="as in V, T, P, S"):
        Shown("grammar", "E -> a", components="", tuple=letters)


def test_only_items_with_lookaheads_get_brackets():
    options = {"states": "0", "item_brackets": ""}
    (box,) = Shown("lr-items", "S -> [ ]", method="lr1", **options).boxes
    assert box[1:] == ["[S' → · S, $]", "[S → · [ ], $]"]
    assert Shown("lr-items", "S -> a", **options).boxes[0][1] == "S' → · S"


def test_brackets_are_no_part_of_an_answer():
    with_them, without = (
        Shown("lr-items", "S -> [ S ] | a", method="lr1", blank="", item_brackets=each).blocks[0]
        for each in ("yes", "no")
    )
    assert with_them == without


@pytest.mark.parametrize(
    "options", [{"stack_contents": "symbols"}, {"trace_columns": "input action"}]
)
def test_a_trace_without_states_names_none(options):
    shown = Shown("parse-trace", EXPRESSIONS, method="slr", input="id * id", **options)
    assert shown.column("Action")[:5] == [
        *("shift id", "reduce by F → id", "reduce by T → F", "shift *", "shift id")
    ]
    recovering = Shown(
        "parse-trace",
        "L -> L S | S\nS -> a ; | error ;",
        method="lalr",
        input="a ; ; a ;",
        recover="",
        **options,
    )
    assert "push error" in recovering.column("Action")
    assert not re.search(r"state|(shift|to) \d", recovering.text)


def test_the_author_may_still_name_the_state():
    options = {"stack_contents": "symbols", "shift_text": "d{state}"}
    shown = Shown("parse-trace", EXPRESSIONS, method="slr", input="id", **options)
    assert shown.column("Action")[0] == "d5"


def test_a_trace_shows_lexemes_in_its_input():
    grammar = "%token id /[a-z]+/\n%token num /[0-9]+/\nS -> id = num"
    shown = Shown("parse-trace", grammar, input="x=60", lexemes="")
    assert shown.rows[2][1:] == ["x", "= num $", "= 60 $", "match ="]


def test_a_sign_may_be_a_command_of_latex():
    shown = Shown("grammar", "S -> a | ε", arrow=r"\Rightarrow", epsilon=r"$\lambda$")
    assert shown.rules == ["S ⇒ a | λ"]
    assert Shown("grammar", "S -> a", arrow=r"\input").rules == [r"S \input a"]


def test_a_terminal_that_looks_like_a_separator_is_quoted():
    grammar = "E -> E / a | a"
    assert "E → · a, '/'/$" in Shown("lr-items", grammar, method="lr1").boxes[0]
    blank = Shown("lr-items", grammar, method="lr1", blank="").blocks[0].rows[0][1].blank
    assert ("E → · a", "/", "$") in blank.members
    shown = Shown("parse-trace", "S -> and | or | not", input="")
    assert shown.column("Action") == ["error: expected “and”, “or” or not"]
