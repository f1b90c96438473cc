import pytest

from tests.support.geometry import Drawn, faults
from tests.support.grammars import (
    AMBIGUOUS_EXPRESSIONS,
    ASSIGNMENTS,
    EXPRESSIONS,
    LL_EXPRESSIONS,
    TWO_CS,
)
from tests.support.project import directive

STATEMENTS = """
Statement -> WHILE Expression DO Statement | begin List end | identifier := Expression
List -> List ; Statement | Statement
Expression -> Expression minus identifier | identifier
"""

AS_RENDERED = """svg => {
    const {x: left, y: top, width, height} = svg.viewBox.baseVal;
    const point = ({x, y}) => [x - left, y - top];
    const box = each => (b => [...point(b), ...point({x: b.x + b.width, y: b.y + b.height})])(
        each.getBBox());
    const line = (path, pieces = Math.ceil(path.getTotalLength() / 3)) => Array.from(
        {length: pieces + 1},
        (_, n) => point(path.getPointAtLength(n / pieces * path.getTotalLength())));
    const frames = [...svg.querySelectorAll(".node")].map(
        node => box(node.querySelector(".parsing-frame")));
    const arrows = [...svg.querySelectorAll(".edge")].map(edge => [
        edge.dataset.ends.split(" ").map(Number),
        line(edge.querySelector("path")),
        [...edge.querySelector("polygon").points].map(point),
        [...edge.querySelectorAll("text")].map(box),
    ]);
    return [[width, height], frames, arrows];
}"""

NINE_TO_SEVEN = '.edge[data-ends="9 7"]'


def lit(page):
    return page.locator(".node.parsing-current > text:first-of-type").all_text_contents()


def test_no_label_touches_anything_in_the_fonts_of_a_browser(project, visit):
    grammars = EXPRESSIONS, LL_EXPRESSIONS, AMBIGUOUS_EXPRESSIONS, ASSIGNMENTS, TWO_CS, STATEMENTS
    uses = [directive("lr-automaton", content=each) for each in grammars]
    uses += (directive("lr-automaton", content=each, method="lr1") for each in grammars[3:5])
    project.write("index.rst", *uses)
    drawings = visit(project.build().folder / "index.html").locator(".parsing svg").all()
    assert len(drawings) == 8
    for drawing in drawings:
        size, frames, arrows = drawing.evaluate(AS_RENDERED)
        assert list(faults(size, frames, [Drawn(tuple(a[0]), *a[1:]) for a in arrows])) == []


@pytest.fixture
def stubs(project):
    use = directive("lr-automaton", content=EXPRESSIONS, direction="right")
    project.write("index.rst", "Title\n=====\n\n", use)
    return project


def test_a_stub_lights_its_target_and_leads_to_it(stubs, visit):
    page = visit(stubs.build().folder / "index.html")
    page.locator(NINE_TO_SEVEN).hover()
    assert lit(page) == ["I7"]
    page.mouse.move(0, 0)
    assert lit(page) == []
    page.locator(NINE_TO_SEVEN).click()
    assert page.evaluate("document.activeElement.dataset.state") == "7"


def test_the_keyboard_goes_from_stub_to_stub(stubs, visit):
    page = visit(stubs.build().folder / "index.html")
    page.locator('.edge[tabindex="0"]').focus()
    for name in page.locator(".edge > text + text").all_text_contents():
        assert lit(page) == [name]
        page.keyboard.press("ArrowDown")
    assert lit(page) == ["I7"]


def test_a_stub_lights_its_target_on_a_slide(stubs, visit):
    stubs.configure(extensions=["sphinxext_parsing", "sphinx_revealjs"])
    page = visit(stubs.build("revealjs").folder / "index.html")
    page.wait_for_function("Reveal.isReady()")
    page.locator(NINE_TO_SEVEN).hover()
    assert lit(page) == ["I7"]
