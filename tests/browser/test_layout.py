import pytest

from tests.support.project import directive
from tests.support.samples import every_directive

WIDE = "S -> " + " | ".join(f"keyword{number} S" for number in range(30)) + " | ε"

LABELS_OUTSIDE_THEIR_STATE = """() => [...document.querySelectorAll('.node')].flatMap(node => {
    const frame = node.querySelector('.parsing-frame')?.getBoundingClientRect();
    return [...node.querySelectorAll('text')]
        .filter(text => frame && text.getBoundingClientRect().right > frame.right)
        .map(text => text.textContent);
})"""


def test_a_wide_table_scrolls_inside_its_own_box(project, visit):
    project.configure(html_theme="furo")
    project.write("index.rst", every_directive(), directive("ll1-table", content=WIDE))
    page = visit(project.build().folder / "index.html", width=380)
    assert page.evaluate("document.documentElement.scrollWidth") == 380
    assert page.locator(".parsing-scroll").last.evaluate("box => box.scrollWidth") > 2000


@pytest.mark.parametrize("font", ["Liberation Serif", "DejaVu Serif"])
def test_labels_fit_their_states_in_another_font(project, visit, font):
    grammar = "statement -> WHILE expression DO statement | mmm\nexpression -> identifier"
    project.write("index.rst", directive("lr-automaton", content=grammar, method="lr1"))
    page = visit(project.build().folder / "index.html")
    page.add_style_tag(content=f'.parsing {{ --parsing-font: "{font}" !important; }}')
    assert page.locator(".parsing svg .node").count() == 8
    assert page.evaluate(LABELS_OUTSIDE_THEIR_STATE) == []


def test_a_long_trace_wraps_and_a_table_that_nearly_fits_is_shown_whole(project, visit):
    project.configure(html_theme="furo")
    grammar = "S -> " + " | ".join(f"word{number} S" for number in range(6)) + " | ε"
    sentence = " ".join(f"word{number % 6}" for number in range(14))
    project.write(
        "index.rst",
        directive("ll1-table", content=grammar),
        directive("parse-trace", content=grammar, method="slr1", input=sentence),
    )
    page = visit(project.build().folder / "index.html", width=1280)
    page.wait_for_function("""() => [...document.querySelectorAll(".parsing-scroll")]
        .every(box => box.scrollWidth === box.clientWidth)""")
    assert float(page.locator("table").first.evaluate("each => getComputedStyle(each).zoom")) < 1
