import pytest

from tests.support.grammars import DANGLING_ELSE, EXPRESSIONS, LL_EXPRESSIONS, SUMS_WITH_END
from tests.support.project import directive, html_rows

ROWS = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent.trim()))"
TRACE = ".parsing-parse-trace > .parsing-scroll tbody tr"


def test_the_player_lights_up_row_cell_state_and_tree_together(project, visit):
    project.write(
        "index.rst",
        directive("grammar", content=EXPRESSIONS),
        directive("parse-trace", method="slr1", input="id * id"),
        directive("lr-table"),
        directive("lr-automaton"),
    )
    page = visit(project.build().folder / "index.html")
    for _step in range(4):
        page.get_by_role("button", name="Forward").click()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowLeft")
    lit = page.locator
    assert lit(f"{TRACE}.parsing-current").evaluate_all(ROWS) == [
        ["4", "0 2", "T", "* id $", "shift 7"]
    ]
    assert lit("td.parsing-current").all_text_contents() == ["s7", "s7"]
    assert lit(".parsing-companions .parsing-box .parsing-title").text_content() == "I2"
    assert lit(".parsing-lr-automaton .parsing-current text").first.text_content() == "I2"
    assert lit(".parsing-growing text").all_text_contents() == ["id", "F", "T"]


@pytest.mark.parametrize("method", ["slr1", "lr1"])
def test_a_reduction_lights_the_goto_cell_too(project, visit, method):
    project.write(
        "index.rst",
        directive("grammar", content=EXPRESSIONS),
        directive("parse-trace", method=method, input="id * id"),
        directive("lr-table", method=method),
    )
    page = visit(project.build().folder / "index.html")
    for _step in range(2):
        page.get_by_role("button", name="Forward").click()
    # F → id uncovers state 0, and GOTO[0, F] is 3: beside the trace, and in the page's table.
    assert page.locator("td.parsing-current").all_text_contents() == ["3", "r6"] * 2


def test_long_names_over_short_leaves_keep_apart_in_the_growing_tree(project, visit):
    grammar = "S -> b first_long_part second_long_part\nfirst_long_part -> ε\nsecond_long_part -> ε"
    project.write("index.rst", directive("parse-trace", content=grammar, input="b"))
    page = visit(project.build().folder / "index.html")
    page.get_by_role("button", name="Forward").click()
    page.keyboard.press("End")
    labels = page.locator(".parsing-growing text")
    b, first, second = (labels.filter(has_text=each).bounding_box() for each in ("b", "fir", "sec"))
    assert b["x"] + b["width"] < first["x"] < second["x"] - first["width"]


def test_play_runs_to_the_end(project, visit):
    project.write("index.rst", directive("parse-trace", content="S -> a", input="a"))
    page = visit(project.build().folder / "index.html")
    page.get_by_role("button", name="Play").click()
    page.get_by_text("Step 3 of 3").wait_for()
    assert page.get_by_role("button", name="Play").is_visible()


COURSE_B = {
    "state_name": "e",
    "stack_contents": "interleaved",
    "reduce_text": "R({production})",
    "state_numbers": "id, (",
}
COURSE_C = {
    "symbol_separator": ".",
    "epsilon": "λ",
    "stack_top": "right",
    "move_row": "next",
    "match_text": "",
}


@pytest.mark.parametrize(
    ("grammar", "first", "options"),
    [
        (LL_EXPRESSIONS, "id", {}),
        (LL_EXPRESSIONS, "id", COURSE_C),
        (LL_EXPRESSIONS, "id", {"method": "lr1"}),
        (SUMS_WITH_END, "id", {"method": "lr0", **COURSE_B}),
        ("%nonassoc +\nE -> E + E | ( E ) | id", "id", {"method": "lalr1"}),
        ("E -> E + id | ( E ) | id | error", "id", {"method": "lalr1"}),
        ("E -> ( error ) | id | + | error", "id", {}),
    ],
)
def test_a_typed_sentence_gives_the_engines_trace(project, visit, grammar, first, options):
    sentences = ["(id+id)", "id + id + id", "( id", "id id", ""]
    project.write("index.rst", directive("parse-trace", content=grammar, input=first, **options))
    project.page(
        "built",
        *(directive("parse-trace", content=grammar, input=each, **options) for each in sentences),
    )
    build = project.build()
    page = visit(build.folder / "index.html")
    for sentence, built in zip(sentences, build.results("built"), strict=True):
        page.get_by_label("Another sentence").fill(sentence)
        page.keyboard.press("Enter")
        assert page.locator(TRACE).evaluate_all(ROWS) == html_rows(built)
        handles = [each.get_text() for each in built.select("table .parsing-handle")]
        assert page.locator(f"{TRACE} .parsing-handle").all_text_contents() == handles
    page.get_by_label("Another sentence").fill("id + <img>")
    page.keyboard.press("Enter")
    assert "“<” is not a terminal" in page.locator("form.parsing-controls").text_content()


def test_a_table_with_conflicts_takes_no_other_sentence(project, visit):
    project.write("index.rst", directive("parse-trace", content=DANGLING_ELSE, input="a"))
    page = visit(project.build().folder / "index.html")
    assert (
        page.get_by_role("button", name="Play").count(),
        page.get_by_label("Another sentence").count(),
    ) == (1, 0)


def test_steps_show_one_stage_at_a_time_and_all_without_the_script(project, visit):
    project.write(
        "index.rst", directive("lr-closure", content=EXPRESSIONS, items="E' -> . E", steps="")
    )
    path = project.build().folder / "index.html"
    page = visit(path)
    page.get_by_role("button", name="Forward").click()
    assert page.locator(".parsing-closure span[data-step]:visible").all_text_contents() == [
        "E → · E + T"
    ]
    assert page.locator(".parsing-stages li:visible").count() == 1
    assert visit(path, java_script_enabled=False).locator(".parsing-stages li:visible").count() == 7


def test_each_stage_of_a_rewrite_takes_the_place_of_the_last(project, visit):
    options = {"apply": "left-recursion", "steps": ""}
    project.write("index.rst", directive("grammar-transform", content=EXPRESSIONS, **options))
    path = project.build().folder / "index.html"
    page = visit(path)
    forward = page.get_by_role("button", name="Forward")
    place = forward.bounding_box()
    forward.click()
    assert page.locator(".parsing-overruled:visible").all_text_contents() == ["T * F", "F"]
    assert forward.bounding_box() == place
    assert visit(path, java_script_enabled=False).locator(".parsing-panels:visible").count() == 3


def test_the_player_lowers_the_subscripts_of_new_names(project, visit):
    project.write(
        "index.rst",
        directive("grammar-transform", content="S -> a b", apply="cnf", **{"as": "normal"}),
        directive("parse-trace", "normal", input="a b"),
        directive("ll1-table", "normal"),
    )
    page = visit(project.build().folder / "index.html")
    page.get_by_role("button", name="Forward").click()
    lit = page.locator
    assert lit("td.parsing-current sub").all_text_contents() == ["a", "b"] * 2  # in both tables
    page.keyboard.press("ArrowRight")
    assert lit(".parsing-growing .parsing-index").all_text_contents() == ["a", "b"]


def test_a_failed_attempt_is_withdrawn_and_comes_back(project, visit):
    grammar = "S -> c A d\nA -> a b | a"
    tree = directive("parse-tree", content=grammar, method="backtracking", input="cad", steps="")
    project.write("index.rst", tree)
    path = project.build().folder / "index.html"

    def shown(page):
        return "".join(page.locator("g.node[data-ends] text:visible").all_text_contents())

    page, seen = visit(path), []
    for label in ["Forward"] * 7 + ["Back"] * 2:
        page.get_by_role("button", name=label).click()
        seen.append(shown(page))
    assert seen == ["ScAd"] * 2 + ["ScAabd"] * 3 + ["ScAd", "ScAad", "ScAd", "ScAabd"]
    page.emulate_media(media="print")
    assert shown(page) == shown(visit(path, java_script_enabled=False)) == "ScAad"
