import pytest

from tests.support.grammars import EXPRESSIONS
from tests.support.project import directive

OUTSIDE = """() => {
    const box = Reveal.getCurrentSlide().querySelector("figure").getBoundingClientRect();
    const scrolled = [...Reveal.getCurrentSlide().querySelectorAll("figure > .parsing-scroll")];
    return box.top < 0 || box.bottom > innerHeight ||
        scrolled.some(each => each.scrollWidth > each.clientWidth + 1);
}"""


@pytest.fixture
def deck(project, visit):
    project.configure(
        extensions=["sphinxext_parsing", "sphinx_revealjs"],
        revealjs_script_conf={"transition": "none"},
    )
    project.page("notes", directive("grammar", "expr", EXPRESSIONS))
    slides = [
        directive("lr-closure", "expr", items="E -> E + . T", steps=""),
        directive("parse-trace", "expr", method="slr1", input="id"),
        directive("lr-table", "expr", method="lr1"),
        directive("lr-automaton", "expr"),
    ]
    project.write("index.rst", "Deck\n====\n\n", *(f"Slide\n-----\n\n{each}" for each in slides))
    build = project.build("revealjs")
    assert build.warnings == []
    page = visit(build.folder / "index.html")
    page.wait_for_function("Reveal.isReady()")
    return page


def test_steps_and_traces_advance_with_the_arrow_keys(deck):
    def press(key, times=1):
        for _time in range(times):
            deck.keyboard.press(key)

    press("ArrowRight", 3)
    assert deck.locator(".parsing-closure span[data-step]:not(.parsing-later)").count() == 2
    press("ArrowLeft")
    assert deck.locator(".parsing-closure span[data-step]:not(.parsing-later)").count() == 1
    press("ArrowRight", 5)
    assert deck.locator(".present tr.parsing-current td").last.text_content() == "reduce by F → id"


def test_results_fit_their_slides(deck):
    for number in range(1, 5):
        deck.evaluate(f"Reveal.slide({number})")
        assert not deck.evaluate(OUTSIDE), number
