"""The generated parsers run, and accept what the table-driven parser does."""

import re
import subprocess
import sys

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from sphinxext_parsing import Analysis, ParsingError, read_grammar, write_grammar
from sphinxext_parsing.messages import speaking
from sphinxext_parsing.messages.catalogs import catalog_for
from sphinxext_parsing.render.html import html
from tests.support.grammars import DANGLING_ELSE, EXPRESSIONS, LL_EXPRESSIONS
from tests.support.shown import Shown
from tests.support.strategies import all_inputs, grammars
from tests.support.tools import require

AWKWARD = r"""
<if é> -> '"' <if e> '*/' | '\\' int | '??/' '{0}' | ε
<if e> -> "'" main | '%s'
int -> ñ
main -> '/*' | ε
"""
COURSE_A = """
instr -> expr ; | if ( expr ) instr | for ( expropc ; expropc ; expropc ) instr | otras
expropc -> ε | expr
"""
COURSE_C = "S -> if B then S | write B | i := B\nB -> i = i | i <> i | true | false"
KEYWORDS = [f"keyword{n}" for n in range(12)]
WIDE = f"S -> A {' '.join(KEYWORDS)} | x\nA -> B A | ε\nB -> {' | '.join(KEYWORDS[1:])}"
LANGUAGES = "pseudocode", "python", "c"


def source(text, language, **options):
    return Shown("recursive-descent", text, language=language, **options).blocks[0].text


def compiled(program, folder):
    (folder / "parser.c").write_text(program, "utf-8")
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic"]
    subprocess.run([require("cc"), *flags, "-o", "parser", "parser.c"], cwd=folder, check=True)
    return folder / "parser"


def accepts_in_python(text):
    namespace = {"__name__": "parser"}
    exec(source(text, "python"), namespace)

    def accepts(tokens):
        try:
            namespace["parse"](tokens)
        except SyntaxError:
            return False
        return True

    return accepts


@settings(max_examples=150)
@given(grammars())
def test_the_python_parser_agrees_with_the_table(grammar):
    analysis = Analysis(grammar)
    if analysis.belongs_to("ll1"):
        accepts = accepts_in_python(write_grammar(grammar))
        for tokens in all_inputs(grammar, 3):
            assert accepts(tokens) == analysis.trace("ll1", tokens).accepted


@pytest.mark.parametrize(
    "text", [LL_EXPRESSIONS, AWKWARD, "S -> A $\nA -> a b A | ε", DANGLING_ELSE]
)
def test_the_c_and_python_parsers_agree_with_the_table(text, tmp_path):
    program = compiled(source(text, "c"), tmp_path)
    analysis, in_python = Analysis(read_grammar(text)), accepts_in_python(text)
    verdicts = {
        tokens: analysis.trace("ll1", tokens, prefer="shift").accepted
        for tokens in all_inputs(analysis.grammar, 3)
    }
    assert set(verdicts.values()) == {True, False}
    for tokens, expected in verdicts.items():
        run = subprocess.run([program], input=" ".join(tokens).encode(), capture_output=True)
        assert (run.returncode == 0, in_python(tokens)) == (expected, expected)


def test_the_python_parser_is_a_program(tmp_path):
    (tmp_path / "p.py").write_text(source(LL_EXPRESSIONS, "python"), "utf-8")
    runs = (
        subprocess.run([sys.executable, tmp_path / "p.py", *each], capture_output=True)
        for each in (["id"], ["id", "+"])
    )
    assert [run.returncode for run in runs] == [0, 1]


def test_pseudocode_has_a_case_for_each_production():
    code = source("S -> if ( expr ) S | other", "pseudocode")
    assert (
        "    case if:\n        match(if); match('('); match(expr); match(')'); S(); break;" in code
    )


def test_left_recursion_is_refused_and_a_conflict_reported():
    assert Shown("recursive-descent", EXPRESSIONS).kinds == ["refusal"]
    assert Shown("recursive-descent", DANGLING_ELSE).kinds == ["conflict"]


def test_the_procedures_of_figure_2_19():
    instr, expropc, _match = (
        " ".join(each.split()) for each in source(COURSE_A, "pseudocode").split("\n\n")
    )
    assert (
        "case for: match(for); match('('); expropc(); match(';'); expropc(); match(';'); "
        "expropc(); match(')'); instr(); break; case otras: match(otras); break; default:"
    ) in instr
    assert expropc.startswith("void expropc() { if (lookahead == expr) match(expr); /*")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("options", [{}, {"prefer": "shift"}, {"expect": "conflict"}])
def test_a_program_says_which_alternative_it_lacks(language, options):
    shown = Shown("recursive-descent", COURSE_C, language=language, **options)
    assert "Missing: B -> i <> i is never chosen." in shown.blocks[0].text
    assert shown.notes[-1] == "B → i <> i, which left factoring would keep"
    assert shown.kinds == ([] if options else ["conflict"])


@settings(max_examples=200)
@given(grammars(), st.sampled_from(["shift", "reduce"]))
def test_every_alternative_has_code_or_is_called_missing(grammar, prefer):
    assume(not Analysis(grammar).properties.left_recursive)
    program = source(write_grammar(grammar), "python", prefer=prefer)
    named = re.findall(r"case .*:  # (.*)|# Missing: (.*?) is ", program)
    assert sorted(map("".join, named)) == sorted(
        repr(each).replace("→", "->") for each in grammar.productions
    )


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (COURSE_C, ":apply: left-factor"),
        ("S -> if c S | if c S else S | x", ":apply: left-factor"),
        (DANGLING_ELSE, ":prefer: shift"),
        ("S -> A | B\nA -> a A b | c\nB -> a B d | e", ":expect: conflict"),
    ],
)
def test_the_warning_gives_the_one_remedy_that_suits(text, advice):
    (problem,) = Shown("recursive-descent", text).problems
    assert re.findall("“(:(?:apply|prefer|expect): .*?)”", problem.message) == [advice]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("pseudocode", "F E_prime match"),
        ("python", "parse_F parse_E_prime match"),
        ("c", "parse_F parse_E_prime match"),
    ],
)
def test_chosen_procedures_come_alone_and_in_order(language, expected):
    program = source(LL_EXPRESSIONS, language, of="F, E’ match")
    assert [
        re.match(r"(?:void|def) (\w+)", each)[1] for each in program.split("\n\n")
    ] == expected.split()


def test_a_conflict_in_a_procedure_that_is_not_shown_is_no_surprise():
    for options in ({}, {"expect": "conflict"}):
        shown = Shown("recursive-descent", COURSE_C, of="S", **options)
        assert (shown.notes, shown.kinds) == ([], [])


@pytest.mark.parametrize("typed", ["", "expr", "instrs"])
def test_an_unknown_procedure_is_explained(typed):
    with pytest.raises(ParsingError, match="The procedures are: instr, expropc, match"):
        source(COURSE_A, "c", of=typed)


@pytest.mark.parametrize(
    ("speech", "terms"),
    [
        ("en", ""),
        ("es", ""),
        ("es", "emparejar = hacer coincidir, preanálisis = símbolo, fallar = ¡ñ-1!"),
        ("en", "match = if, lookahead = exit, fail = 2, sees = parse_S, parse = main, END = 終"),
        ("en", 'match = step, advance = step, parser = next, not in = "\\, syntax error = %s'),
    ],
)
def test_wrapped_programs_run_in_any_words(speech, terms, tmp_path):
    with speaking(catalog_for(speech)):
        programs = {each: source(WIDE, each, terms=terms) for each in LANGUAGES}
    assert max(len(line) for each in programs.values() for line in each.splitlines()) <= 72
    (tmp_path / "p.py").write_text(programs["python"], "utf-8")
    for command in ([compiled(programs["c"], tmp_path)], [sys.executable, tmp_path / "p.py"]):
        right, wrong = (
            subprocess.run([*command, *tokens], capture_output=True)
            for tokens in (["keyword11", *KEYWORDS], KEYWORDS[1:])
        )
        assert (right.returncode, wrong.returncode, wrong.stderr.count(b"\n")) == (0, 1, 1)


def test_pseudocode_speaks_the_language_of_the_course():
    with speaking(catalog_for("es")):
        shown = Shown("recursive-descent", COURSE_A, of="expropc", terms="emparejar = coincidir")
    assert shown.text.splitlines()[:3] == [
        "procedimiento expropc() {",
        "    si (preanálisis == expr) coincidir(expr);",
        "    /* si no, expropc -> ε */",
    ]
    assert '<span class="k">si</span>' in html(shown.blocks)


def test_the_refusal_writes_left_recursion_and_no_cycle():
    (problem,) = Shown("recursive-descent", "S -> A a | b\nA -> S d | c").problems
    assert "left-recursive: S ⇒ A… ⇒ S…" in problem.message


def test_bars_part_procedures_and_a_tilde_is_spelled():
    grammar = "fecha -> mes año\nmes -> m\naño -> a"
    text = Shown("recursive-descent", grammar, of="mes | año", language="python").text
    assert re.findall(r"def (\w+)", text) == ["parse_mes", "parse_anio"]
