"""Results on a page that has none of our files, and rules of its own for tables and lists."""

import pytest

from tests.support.samples import every_result

HOST = """<!doctype html><meta charset="utf-8"><style>
.output table { table-layout: fixed; font-size: 9px; color: green }
.output td, .output th, .output tr { padding: 2em; text-align: right; border: none }
.output tbody tr:nth-child(even) { background: red }
.output ul:not(.inline) { padding-left: 2em }
</style><div class="output"><table id="theirs"><tr><td>1</td></tr></table></div>"""
STYLES = """selector => [...document.querySelectorAll(selector)].map(each => {
  const style = getComputedStyle(each);
  return [...style].filter(name => !/size|width|height|origin/.test(name) || name == "font-size")
    .map(name => `${name}: ${style.getPropertyValue(name)}`).join(";");
})"""


@pytest.fixture
def notebook(visit, tmp_path):
    def page_of(results):
        cells = (f'<div class="output">{each._repr_html_()}</div>' for each in results)
        (tmp_path / "notebook.html").write_text(HOST + "".join(cells), "utf-8")
        return visit(tmp_path / "notebook.html")

    return page_of


def values(page, selector, name):
    script = "(all, name) => all.map(each => getComputedStyle(each)[name])"
    return set(page.locator(selector).evaluate_all(script, name))


def test_our_styles_win_inside_a_result(notebook):
    page = notebook(every_result())
    assert values(page, "figure tbody tr", "backgroundColor") == {"rgba(0, 0, 0, 0)"}
    assert values(page, "figure table", "color") == {"rgb(0, 0, 0)"}
    assert values(page, "figure table", "fontSize") == {"17.6px"}
    assert values(page, ".parsing-lr-table td", "textAlign") == {"center"}
    assert values(page, "ul.parsing-kernel", "paddingLeft") == {"7.92px"}
    assert page.evaluate("document.documentElement.scrollWidth") == 1000


def test_the_rest_of_the_page_keeps_its_own(notebook):
    selector = "body, #theirs, #theirs td"
    alone = notebook([]).evaluate(STYLES, selector)
    assert notebook(every_result()).evaluate(STYLES, selector) == alone


def test_a_result_does_not_depend_on_the_cells_before_it(notebook):
    page = notebook(every_result())
    selector = ".output:last-child figure *"
    before = page.evaluate(STYLES, selector)
    page.evaluate("document.querySelectorAll('.output:not(:last-child)').forEach(e => e.remove())")
    assert before and page.evaluate(STYLES, selector) == before
