import pytest
from sphinx.errors import ExtensionError

from tests.support.project import directive


@pytest.fixture
def course(project):
    project.write("g.txt", "S -> old_in_file")
    project.page("defines", directive("grammar", "inline", "S -> old_inline"))
    project.page("loads", directive("grammar", "filed", file="g.txt"))
    project.page("uses_inline", directive("first-follow", "inline"))
    project.page("uses_file", directive("first-follow", "filed"))
    project.page("apart", directive("first-follow", content="S -> x"))
    project.build()
    return project


def test_nothing_is_rewritten_when_nothing_changed(course):
    assert course.build().written == set()


def test_editing_a_grammar_rewrites_exactly_its_users(course):
    course.page("defines", directive("grammar", "inline", "S -> new_inline"))
    build = course.build()
    assert build.written == {"defines", "uses_inline"}
    assert "new_inline" in build.text("uses_inline.html")


def test_editing_a_file_rewrites_exactly_its_users(course):
    course.write("g.txt", "S -> new_in_file")
    build = course.build()
    assert build.written == {"loads", "uses_file"}
    assert "new_in_file" in build.text("uses_file.html")


def test_editing_the_prose_above_a_grammar_rewrites_no_other_page(course):
    course.page("defines", "Prose.\n\n", directive("grammar", "inline", "S -> old_inline"))
    assert course.build().written == {"defines"}


def test_removing_a_grammar_is_noticed_by_its_users(course):
    (course.source / "defines.rst").unlink()
    (warning,) = course.build().warnings
    assert warning.startswith("uses_inline.rst:3: WARNING: No grammar is called")


def test_each_output_folder_is_kept_current(course):
    course.build("text")
    course.write("g.txt", "S -> new_in_file")
    course.build("html")
    build = course.build("text")
    assert "new_in_file" in build.text("uses_file.txt")
    assert "new_in_file" in build.text("loads.txt")


@pytest.mark.parametrize("then", ["new_in_file", "old_in_file"])
def test_an_interrupted_build_leaves_nothing_stale(course, then):
    def interrupt(_app, page, *_rest):
        if page == ("uses_file" if then == "new_in_file" else "genindex"):
            raise RuntimeError("interrupted")

    course.write("g.txt", "S -> new_in_file")
    with pytest.raises(ExtensionError):
        course.build(prepare=lambda app: app.connect("html-page-context", interrupt))
    course.write("g.txt", f"S -> {then}")
    assert then in course.build().text("uses_file.html")


def test_a_warning_comes_back_until_it_is_mended(course):
    course.page("defines", directive("grammar", "inline", "S -> a | a b"))
    course.page("table", directive("ll1-table", "inline"))
    assert len(course.build().warnings) == len(course.build().warnings) == 1
    course.page("defines", directive("grammar", "inline", "S -> a | b"))
    assert course.build().warnings == []
    assert course.build().written == set()


def test_a_damaged_ledger_only_costs_a_rewrite(course):
    (ledger,) = course.folder.rglob("written-*.json")
    ledger.write_text('{"apart": ')
    assert "apart" in course.build().written
