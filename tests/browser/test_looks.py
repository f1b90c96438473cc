"""Marks that a reader must not miss or mistake, on the screen and as the browser prints them."""

from base64 import b64encode
from math import pi

import pytest

from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, EXPRESSIONS, LL_EXPRESSIONS
from tests.support.project import directive

DARKNESS = """async (png) => {
    const image = new Image();
    image.src = `data:image/png;base64,${png}`;
    await image.decode();
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    const blue = (x, y) => data[4 * (y * image.width + x) + 2];
    return Array.from({ length: image.height }, (_, y) =>
        Array.from({ length: image.width }, (_, x) => 1 - blue(x, y) / 255));
}"""
SCALE = 3


@pytest.fixture(params=["screen", "print"])
def shown(request, project, visit):
    def show(*parts):
        project.configure(html_theme="furo")
        project.write("index.rst", *parts)
        page = visit(project.build().folder / "index.html", device_scale_factor=SCALE)
        page.emulate_media(media=request.param)
        return page

    return show


def box_of(element):
    element.scroll_into_view_if_needed()
    return element.bounding_box()


def darkness(page, x, y, width, height):
    """Rows of pixels, from 0 for white to 1 for black or amber."""
    png = page.screenshot(clip={"x": x, "y": y, "width": width, "height": height})
    return page.evaluate(DARKNESS, b64encode(png).decode())


def darkest(page, *area):
    return max(map(max, darkness(page, *area)))


@pytest.mark.parametrize("name", ["ambiguity", "conflicts"])
def test_a_line_parts_two_trees(shown, name):
    page = shown(directive(name, content=AMBIGUOUS_EXPRESSIONS))
    one, other = map(box_of, page.locator(".parsing svg").all()[:2])
    start = one["x"] + one["width"]
    assert other["x"] - start > 24
    between = darkness(page, start, one["y"], other["x"] - start, one["height"])
    assert all(max(row) > 0.4 for row in between)


def test_a_handle_is_framed_and_clear_of_the_next_row(shown):
    page = shown(directive("derivation", content=EXPRESSIONS, input="id * id", order="reduction"))
    one, other = map(box_of, page.locator(".parsing-handle").all()[:2])
    x, y, width, height = (one[each] for each in ("x", "y", "width", "height"))
    for top in (y - 1, y + height - 2):
        assert darkest(page, x + width / 2, top, 1, 3) > 0.6
    for left in (x - 1, x + width - 2):
        assert darkest(page, left, y + height / 2, 3, 1) > 0.6
    assert other["y"] - (y + height) >= 3


def test_the_item_dot_is_a_quarter_of_an_em_across_or_more(shown):
    page = shown(
        directive("grammar", "g", "S -> a b"),
        directive("lr-items", "g"),
        directive("lr-automaton", "g"),
        directive("earley-chart", "g", input="a b"),
        "It begins in :lr-state:`0 <g>`.",
    )
    for place in (".parsing-box", ".parsing svg", ".parsing td", "span.parsing"):
        dot = page.locator(f"{place} .parsing-dot").first
        box, em = box_of(dot), dot.evaluate("each => parseFloat(getComputedStyle(each).fontSize)")
        pixels = darkness(page, box["x"] - 2, box["y"] + 2, box["width"] + 4, box["height"] - 4)
        area = sum(each > 0.6 for row in pixels for each in row) / SCALE**2
        assert area > pi * (0.27 * em / 2) ** 2, place


@pytest.mark.parametrize("name", ["ll1-table", "lr-table"])
def test_an_empty_cell_has_light_rules_around_it(shown, name):
    page = shown(directive(name, content=LL_EXPRESSIONS))
    cell = page.locator("tbody tr + tr td:empty:not(.parsing-edge)").first
    x, y, width, height = (box_of(cell)[each] for each in ("x", "y", "width", "height"))
    assert 0.18 < darkest(page, x - 2, y + height / 2, 4, 1) < 0.35
    assert 0.18 < darkest(page, x + width / 2, y - 2, 1, 4) < 0.35
