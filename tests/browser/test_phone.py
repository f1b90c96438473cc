"""Results on a screen 390 px wide."""

import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.project import directive
from tests.support.samples import every_directive

PHONE = 390
STATEMENTS = """
    statement_list -> statement statement_list | ε
    statement -> identifier := expression ; | while expression do statement
    expression -> identifier | number
"""
PROGRAM = "while number do while identifier do identifier := number ;"
LONG_SUM = " + ".join(["( id * id )"] * 5)

OUT_OF_SIGHT = """(selector) => [...document.querySelectorAll(selector)].filter((each) => {
    const range = document.createRange();
    range.selectNodeContents(each);
    const text = range.getBoundingClientRect();
    return text.width && [each, each.closest(".parsing-scroll")]
        .map((box) => box.getBoundingClientRect())
        .some((box) => text.left < box.left - 1 || text.right > box.right + 1);
}).map((each) => `${each.closest("figure").className}: ${each.textContent}`)"""
SMALLEST_TEXT = """(cells) => Math.min(...cells.map((each) =>
    parseFloat(getComputedStyle(each).fontSize) * each.currentCSSZoom))"""
PLACES = """(rows) => rows.map((row) => [...row.cells].map((cell) => {
    const { left, right } = cell.getBoundingClientRect();
    return [Math.round(left), Math.round(right)];
}))"""


@pytest.fixture
def on_phone(project, visit):
    def show(*parts, **settings):
        project.configure(html_theme="furo")
        project.write("index.rst", *parts)
        build = project.build()
        assert build.warnings == []
        return visit(build.folder / "index.html", width=PHONE, **settings)

    return show


def trace(grammar, method, sentence, **options):
    return directive("parse-trace", content=grammar, method=method, input=sentence, **options)


@pytest.mark.parametrize("has_script", [True, False])
def test_every_cell_of_a_trace_is_in_view_under_its_heading(on_phone, has_script):
    page = on_phone(
        *(trace(LL_EXPRESSIONS, "ll1", each) for each in ("id", "id + id * id", LONG_SUM)),
        *(trace(EXPRESSIONS, "slr1", each) for each in ("id", "id * id + id", LONG_SUM)),
        *(trace(STATEMENTS, each, PROGRAM) for each in ("ll1", "lalr1")),
        trace(EXPRESSIONS, "precedence", "id + id * id"),
        trace(EXPRESSIONS, "lr1", "id * id", trace_columns="stack, input, action"),
        trace(EXPRESSIONS, "slr1", "id * id + id", steps=""),
        trace(LL_EXPRESSIONS, "ll1", "id + id", blank=""),
        java_script_enabled=has_script,
    )
    cells = ".parsing-grid :is(th, td)"
    assert page.evaluate(OUT_OF_SIGHT, cells) == []
    assert page.locator(cells).evaluate_all(SMALLEST_TEXT) >= 16
    tables = page.locator("table:visible").all()
    assert len(tables) == 12
    for table in tables:
        header, *rows = table.locator("tr").evaluate_all(PLACES)
        assert all(row == header for row in rows)


@pytest.mark.parametrize("method", ["ll1", "slr1"])
def test_stepping_shows_the_whole_of_each_row(on_phone, method):
    page = on_phone(trace(LL_EXPRESSIONS, method, LONG_SUM))
    box, forward = page.locator(".parsing-scroll").first, page.get_by_role("button", name="Forward")
    for _step in range(12):
        forward.click()
        row, room = box.locator("tr.parsing-current").bounding_box(), box.bounding_box()
        header = box.locator("thead").bounding_box()
        assert header["y"] + header["height"] - 1 <= row["y"]
        assert row["y"] + row["height"] <= room["y"] + room["height"] + 1
        assert row["x"] + row["width"] <= PHONE


def test_a_folded_trace_is_still_a_table_to_a_screen_reader(on_phone):
    page = on_phone(trace("S -> a", "ll1", "a"))
    tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")
    roles = [node["role"]["value"] for node in tree["nodes"] if not node["ignored"]]
    assert [roles.count(each) for each in ("table", "row", "columnheader")] == [1, 4, 5]


def test_only_a_matrix_or_a_drawing_has_to_be_scrolled(on_phone):
    page = on_phone(
        every_directive(),
        directive("grammar", "statements", STATEMENTS),
        *(directive(name) for name in ("first-follow", "predict-sets", "grammar-report")),
        *(directive(name, input=PROGRAM) for name in ("derivation", "earley-chart")),
        directive("lr-items", method="lr1"),
        java_script_enabled=False,
    )
    lines = "table:not(:has([scope=colgroup])) :is(th, td), .parsing-rule > *, .parsing-box li"
    assert page.evaluate(OUT_OF_SIGHT, f".parsing :is({lines})") == []
    classes = page.locator(".parsing-grammar-report svg").first
    assert classes.bounding_box()["width"] == float(classes.get_attribute("width"))


def test_a_matrix_keeps_the_names_of_its_rows_in_view(on_phone):
    page = on_phone(directive("ll1-table", content=STATEMENTS))
    assert page.locator(".parsing-scroll").evaluate("box => (box.scrollLeft = 300, box.scrollLeft)")
    assert page.evaluate(OUT_OF_SIGHT, "th[scope=row], th[rowspan]") == []


def test_a_deck_on_a_phone_keeps_its_tables(project, visit):
    project.configure(extensions=["sphinxext_parsing", "sphinx_revealjs"])
    project.write("index.rst", "Deck\n====\n\n", trace(EXPRESSIONS, "slr1", "id * id + id"))
    page = visit(project.build("revealjs").folder / "index.html", width=PHONE)
    row = page.locator(".parsing-folding tr").first
    assert row.evaluate("each => getComputedStyle(each).display") == "table-row"
