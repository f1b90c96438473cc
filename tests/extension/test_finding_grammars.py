from tests.support.project import directive, html_rows


def grammar(name, terminal):
    return directive("grammar", name, f"S -> {terminal}", hidden="")


def firsts(build, page="index"):
    return [html_rows(result)[0][1] for result in build.results(page)]


def sets_of(name="", **more):
    return directive("first-follow", name, columns="first", **more)


def test_the_four_ways(project):
    project.write("grammars/c.txt", "S -> c")
    project.write(
        "index.rst",
        *(grammar("first", "a"), grammar("", "d")),
        *(sets_of("first"), sets_of(content="S -> b"), sets_of(file="grammars/c.txt"), sets_of()),
    )
    build = project.build()
    assert (firsts(build), build.warnings) == (["{ a }", "{ b }", "{ c }", "{ d }"], [])


def test_a_name_is_found_below_and_on_other_pages(project):
    project.write("index.rst", sets_of("below"), sets_of("far"), grammar("below", "a"))
    project.page("other", grammar("far", "b"))
    assert firsts(project.build()) == ["{ a }", "{ b }"]


def test_showing_a_grammar_again_makes_it_the_current_one(project):
    project.write("index.rst", grammar("", "a"), directive("grammar", "far", hidden=""), sets_of())
    project.page("other", grammar("far", "b"))
    assert firsts(project.build()) == ["{ b }"]


def test_two_pages_may_share_a_name_but_a_third_must_choose(project):
    project.page("one", grammar("G1", "a"), sets_of("G1"))
    project.page("two", grammar("G1", "b"), sets_of("G1"))
    project.page("three", sets_of("G1"))
    build = project.build()
    assert firsts(build, "one") + firsts(build, "two") == ["{ a }", "{ b }"]
    (warning,) = build.warnings
    assert warning.startswith("three.rst:3:")
    assert "one, two" in warning


def test_rules_right_under_the_directive_are_not_its_name(project):
    project.write(
        "index.rst",
        ".. grammar:: g\n   S -> a\n\n   S -> b\n\n.. grammar::\n   S -> c\n\n",
        *(sets_of("g"), sets_of()),
    )
    build = project.build()
    assert [html_rows(result)[0][1] for result in build.results()[2:]] == ["{ a, b }", "{ c }"]


def test_start_can_be_changed_for_one_directive(project):
    project.page("part", directive("first-follow", content="S -> A b\nA -> a S | a", start="A"))
    assert html_rows(project.build().results("part")[0])[1][3] == "{ b, $ }"
