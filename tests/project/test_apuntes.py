"""The four courses' own values, each in its own notation."""

import subprocess
import sys

import pytest
from bs4 import BeautifulSoup

from tests.support.project import ROOT, html_rows, words


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    out = tmp_path_factory.mktemp("apuntes")
    subprocess.run(
        [sys.executable, "-m", "sphinx", "-qW", ROOT / "examples/apuntes", out], check=True
    )
    pages = {
        each: BeautifulSoup((out / f"curso-{each}.html").read_bytes(), "html.parser")
        for each in "abcd"
    }
    return lambda name: pages[name[0]].find(id=name)


def test_course_a_sets_and_table(result):
    assert html_rows(result("a-conjuntos"), "thead") == [["No terminal", "Pr", "Sig"]]
    assert html_rows(result("a-conjuntos")) == [
        ["E", "{ (, id }", "{ ), $ }"],
        ["E'", "{ +, ε }", "{ ), $ }"],
        ["T", "{ (, id }", "{ +, ), $ }"],
        ["T'", "{ *, ε }", "{ +, ), $ }"],
        ["F", "{ (, id }", "{ +, *, ), $ }"],
    ]
    assert html_rows(result("a-tabla"), "thead")[1] == ["id", "+", "*", "(", ")", "$"]
    rows = html_rows(result("a-tabla"))
    assert rows[0] == ["E", "E → T E'", "", "", "E → T E'", "", ""]
    assert sum(bool(cell) for row in rows for cell in row[1:]) == 13


def test_course_a_writes_its_sets_as_equations(result):
    lines = [
        words(each).replace(" ", "") for each in result("a-ecuaciones").select(".parsing-rule")
    ]
    assert lines[0] == "Pr(E)=Pr(T)=Pr(F)={(,id}"
    assert lines[-1] == "Sig(F)={+,*,),$}"


def test_course_a_prints_a_move_on_the_row_that_results_from_it(result):
    rows = html_rows(result("a-traza"))
    assert len(rows) == 17
    assert rows[0][2:] == ["E $", "id + id * id $", ""]
    assert rows[1][2:] == ["T E' $", "id + id * id $", "salida E → T E'"]
    assert rows[4][-1] == "match id"


def test_course_a_bottom_up(result):
    handles = result("a-reducciones").select(".parsing-handle")
    assert list(map(words, handles)) == ["id", "F", "id", "T * F", "T"]
    assert len(result("a-coleccion").select(".parsing-box")) == 12


def test_course_b_table_has_its_own_numbers_and_wording(result):
    assert html_rows(result("b-tabla"), "thead")[1] == [
        "+",
        "-",
        "(",
        ")",
        "id",
        "num",
        "$",
        "E",
        "T",
    ]
    rows = html_rows(result("b-tabla"))
    assert [row[0] for row in rows] == [f"e{number}" for number in range(12)]
    assert rows[0][1:] == ["", "", "D(e1)", "", "D(e2)", "D(e4)", "", "D(e5)", "D(e3)"]
    assert rows[2][1:] == ["R(T → id)"]
    assert rows[5][1:8] == ["D(e7)", "D(e8)", "", "", "", "", "aceptar"]
    assert [row[1] for row in rows[9:]] == ["R(E → E + T)", "R(E → E - T)", "R(T → ( E ))"]


def test_course_b_stack_and_follow(result):
    assert html_rows(result("b-traza"))[5][1:] == ["e0 ( e1 E e6 ) e11", "+ num $", "R(T → ( E ))"]
    assert html_rows(result("b-siguientes")) == [["T", "{ +, -, ), $ }"]]


def test_course_c(result):
    assert html_rows(result("c-cadenas")) == [["T.*.Id", "{ (, Id }"], ["Id.+.Id", "{ Id }"]]
    assert html_rows(result("c-tabla"))[1] == ["E’", "+.T.E’", "", "", "λ", "", "λ"]
    rows = html_rows(result("c-traza"))
    assert len(rows) == 17
    assert rows[1] == ["$ E’ T", "Id * Id + Id $", "T ::= F.T’"]
    assert rows[3] == ["$ E’ T’ Id", "Id * Id + Id $", ""]


def test_course_d(result):
    assert html_rows(result("d-conjuntos"), "thead")[0][1:] == [
        "Anulable",
        "Iniciales",
        "Seguidores",
    ]
    assert html_rows(result("d-conjuntos"))[2] == ["cuerpo", "sí", "{ ops, otra }", "{ : }"]
    lines = [words(each) for each in result("d-derivacion").select(".parsing-body")]
    assert len(lines) == 7
    assert lines[1] == "Exp Op Exp Op Exp"


def test_course_b_is_told_truthfully_that_it_needs_two_tokens(result):
    assert "no es ambigua, pero tampoco es LR(1): necesita 2 tokens" in words(result("b-conflicto"))


def test_course_a_backtracks(result):
    assert [row[-1] for row in html_rows(result("a-retroceso"))][4:7] == [
        *("fallo: se esperaba b", "retroceder hasta A", "probar A → a")
    ]


def test_course_b_scans_its_text(result):
    assert [row[1] for row in html_rows(result("b-tokens"))] == ["(", "id", ")", "+", "num"]


def test_course_c_factors(result):
    assert words(result("c-factorizada")).endswith("B ::= i.B’ | true | false B’ ::= =.i | <>.i")


def test_course_d_compiles_its_compiler(result):
    assert "un compilador de Mini a Java, escrito en bytecode" in words(result("d-diagrama"))
