"""A course's terms replace ours, and nothing else."""

import pytest

from sphinxext_parsing import ParsingError, show
from sphinxext_parsing.messages.terms import reworded
from tests.support.grammars import EXPRESSIONS
from tests.support.project import directive, html_rows, words
from tests.support.shown import Shown

COURSE = {"cerradura": "clausura", "ir_a": "goto", "ítem": "elemento", "emparejar": "coincidir"}


@pytest.mark.parametrize(
    ("message", "terms", "expected"),
    [
        ("Ítems, un ítem, IR_A e ir_a(I, x)", COURSE, "Elementos, un elemento, GOTO e goto(I, x)"),
        ("los ítems", {"item": "elemento"}, "los elementos"),
        ("IR_A", {"ir a": "goto"}, "GOTO"),
        ("dos producciones", {"producción": "regla"}, "dos reglas"),
        ("dos reglas", {"regla": "producción"}, "dos producciones"),
        ("Action, ACTION", {"Action": "Move"}, "Move, ACTION"),
        ("states of a statement", {"state": "node"}, "nodes of a statement"),
        ("head and body", {"head": "body", "body": "head"}, "body and head"),
        ("el ítem, ítem", {"ítem": "pieza", "el ítem": "la pieza"}, "la pieza, pieza"),
        ("state {state}, {{state}}", {"state": "node"}, "node {state}, {{state}}"),
        ("shift: “:prefer: shift”", {"shift": "push"}, "push: “:prefer: shift”"),
        ("states in :states:", {"state": "node"}, "nodes in :states:"),
        ("grammar-transform", {"grammar": "G"}, "grammar-transform"),
        ("a (b)", {"(b)": r"\1"}, r"a \1"),
    ],
)
def test_a_term_is_replaced_as_a_whole_word(message, terms, expected):
    assert reworded(message, tuple(terms.items())) == expected


def test_a_symbol_spelled_like_a_term_stays():
    shown = Shown("parse-trace", "S -> match", input="match", terms="match = eat")
    assert shown.column("Action") == ["output S → match", "eat match", "accept"]


def test_the_terms_of_the_project_the_page_and_the_result_add_up(project):
    project.configure(language="es", parsing_terms=COURSE)
    project.write(
        "index.rst",
        directive("grammar", content="S -> a", hidden=""),
        directive("lr-closure", items="S' -> . S"),
        directive("course-notation", terms="Pila = Montón, emitir = salida"),
        directive("course-notation", terms="Leído = Visto"),
        directive("parse-trace", input="a", terms="emitir = aplicar"),
        directive("lr-table"),
    )
    build = project.build()
    closure, trace, table = build.results()
    assert build.warnings == []
    assert words(closure.select_one(".parsing-title")) == "clausura(I)"
    assert html_rows(trace, "thead") == [["Paso", "Visto", "Montón", "Entrada", "Acción"]]
    assert [row[-1] for row in html_rows(trace)] == ["aplicar S → a", "coincidir a", "aceptar"]
    assert html_rows(table, "thead")[0] == ["Estado", "ACCIÓN", "GOTO"]


def test_the_setting_reaches_the_buttons(project):
    project.configure(parsing_terms={"Check": "Mark it"})
    assert '"check": "Mark it"' in project.build().text("_static/parsing.js")


def test_a_claim_may_use_the_renamed_header():
    claim = "NEXT[0, E] = 1"
    assert Shown("grammar-check", EXPRESSIONS, claim, terms="GOTO = NEXT").problems == ()


def test_show_takes_a_dictionary():
    result = show("lr-items", "S -> a", language="es", blank=True, terms=COURSE)
    assert "Elementos" in str(result)


def test_a_term_that_we_never_write_is_reported_and_the_others_hold(project):
    project.configure(language="es", parsing_terms={"cerradora": "x", "estado": "nodo", **COURSE})
    project.write("index.rst", directive("lr-table", content="S -> a", terms="closure = hull"))
    build = project.build()
    setting, option = build.warnings
    assert "«cerradora»" in setting and "¿Quería decir «cerradura»?" in setting
    assert option.startswith("index.rst:1:") and "«closure»" in option
    assert html_rows(build.results()[0], "thead")[0][0] == "Nodo"


@pytest.mark.parametrize("typed", ["closure", "closure =", "= hull", "a = b = c", "state = {n}"])
def test_what_is_no_pair_is_explained(typed):
    with pytest.raises(ParsingError, match="is not a pair such as"):
        Shown("lr-table", "S -> a", terms=typed)
