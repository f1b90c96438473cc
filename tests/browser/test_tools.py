import csv
from xml.etree import ElementTree

import pygraphviz
import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.project import directive


@pytest.fixture
def page(project, visit):
    project.write(
        "index.rst",
        directive("first-follow", content=LL_EXPRESSIONS),
        directive("lr-table", content=EXPRESSIONS),
        directive("lr-automaton", content=EXPRESSIONS),
    )
    return visit(
        project.build().folder / "index.html", permissions=["clipboard-read", "clipboard-write"]
    )


def test_pointing_and_focusing_say_why(page):
    page.locator(".parsing-first-follow tbody tr").nth(1).get_by_text("+").hover()
    assert (
        page.get_by_role("tooltip").text_content() == "In E' → + T E', the body can begin with “+”."
    )
    page.locator(".parsing-lr-table td", has_text="r2").first.focus()
    assert page.get_by_role("tooltip").text_content() == "Because of:E → T ·“+” is in FOLLOW(E)."


def test_a_state_number_leads_to_its_items(page):
    page.locator(".parsing-lr-table td", has_text="s7").first.click()
    assert page.evaluate("document.activeElement.textContent").startswith("I7T → T * · F")


def test_a_table_is_copied_as_csv_and_latex(page):
    def copied(label):
        page.locator(".parsing-lr-table").get_by_role("button", name=label).click()
        return page.evaluate("navigator.clipboard.readText()")

    header, first, *_rest = csv.reader(copied("Copy as CSV").splitlines())
    assert header == ["State", "'+", "*", "(", ")", "id", "$", "E", "T", "F"]
    assert first == ["0", "", "", "s4", "", "s5", "", "1", "2", "3"]
    assert r"State & + & {*} & ( & ) & id & \$ & E & T & F \\" in copied("Copy as LaTeX")


def test_a_drawing_is_saved_as_svg_and_dot(page):
    def saved(label):
        with page.expect_download() as download:
            page.get_by_role("button", name=label).click()
        return download.value.path().read_text("utf-8")

    assert "accept on" in "".join(ElementTree.fromstring(saved("Save as SVG")).itertext())
    graph = pygraphviz.AGraph(string=saved("Save as DOT"))
    assert (graph.order(), graph.number_of_edges()) == (12, 22)
    from_six = {edge.attr["label"]: edge[1] for edge in graph.out_edges("n6")}
    assert from_six == {"T": "n9", "F": "n3", "(": "n4", "id": "n5"}


def test_a_large_drawing_zooms_and_pans(page):
    svg, box = page.locator(".parsing svg"), page.locator(".parsing-lr-automaton .parsing-scroll")
    width = svg.bounding_box()["width"]
    page.get_by_role("button", name="Zoom in").click(click_count=2)
    assert svg.bounding_box()["width"] > 1.9 * width
    box.hover()
    before = box.evaluate("box => box.scrollLeft")
    page.mouse.down()
    page.mouse.move(box.bounding_box()["x"] + 5, 400, steps=3)
    assert box.evaluate("box => box.scrollLeft") > before


def test_printing_leaves_no_controls(page):
    page.emulate_media(media="print")
    assert page.locator(".parsing button").count() > 0
    assert page.locator(".parsing button:visible").count() == 0


def test_the_down_arrow_goes_to_the_row_below(project, visit):
    project.write("index.rst", directive("ll1-table", content="S -> a A | b A\nA -> a | b"))
    page = visit(project.build().folder / "index.html")
    page.locator("td", has_text="S → b A").focus()
    page.keyboard.press("ArrowDown")
    assert page.evaluate("document.activeElement.textContent") == "A → b"
