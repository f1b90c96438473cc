"""The generated parsers run, and accept what the table-driven parser does."""

import subprocess
import sys

import pytest
from hypothesis import given, settings

from sphinxext_parsing import Analysis, read_grammar, write_grammar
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


def source(text, language):
    return Shown("recursive-descent", text, language=language).blocks[0].text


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
    (tmp_path / "parser.c").write_text(source(text, "c"), "utf-8")
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic"]
    subprocess.run([require("cc"), *flags, "-o", "parser", "parser.c"], cwd=tmp_path, check=True)
    analysis, in_python = Analysis(read_grammar(text)), accepts_in_python(text)
    verdicts = {
        tokens: analysis.trace("ll1", tokens, prefer="shift").accepted
        for tokens in all_inputs(analysis.grammar, 3)
    }
    assert set(verdicts.values()) == {True, False}
    for tokens, expected in verdicts.items():
        run = subprocess.run(
            [tmp_path / "parser"], input=" ".join(tokens).encode(), capture_output=True
        )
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
