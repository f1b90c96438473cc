import pytest

from tests.support.grammars import EXPRESSIONS
from tests.support.project import directive, html_rows, words


def test_a_directive_overrides_the_page_and_the_page_the_settings(project):
    project.configure(parsing_epsilon="λ", parsing_arrow="::=", parsing_symbol_separator=".")
    project.write(
        "index.rst",
        directive("grammar", content="S -> a S | ε"),
        directive("course-notation", epsilon="nil"),
        directive("grammar"),
        directive("grammar", epsilon="e", symbol_separator="none"),
    )
    assert list(map(words, project.build().results())) == [
        *("S ::= a.S | λ", "S ::= a.S | nil", "S ::= aS | e")
    ]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"parsing_stack_top": "up"}, "parsing_stack_top: “up” is not one of: left, right"),
        ({"parsing_shift_cell": "D{estado}"}, "The fields here are: {state}"),
        ({"parsing_epsilon": 3}, "3 is not of the kind"),
        ({"parsing_max_states": -1}, "from 1 up"),
        ({"parsing_frist_name": "Pr"}, "Did you mean “parsing_first_name”?"),
    ],
)
def test_a_bad_setting_warns_once_and_the_default_serves(project, settings, cause):
    project.configure(**settings)
    project.write("index.rst", directive("lr-table", content=EXPRESSIONS))
    build = project.build()
    (warning,) = build.warnings
    assert cause in warning
    assert html_rows(build.results()[0])[0][3] == "s4"


def test_a_bad_choice_for_a_page_warns_only_where_it_is_made(project):
    project.write(
        "index.rst",
        directive("course-notation", cells="all"),
        directive("ll1-table", content="S -> a"),
    )
    assert [each.split()[0] for each in project.build().warnings] == ["index.rst:1:"]


def test_settings_take_lists_and_booleans(project):
    project.configure(
        parsing_column_order=["b", "other", "$"], parsing_first_includes_epsilon=False
    )
    project.write(
        "index.rst",
        directive("grammar", content="S -> a | b | ε"),
        directive("ll1-table"),
        directive("first-follow"),
    )
    _grammar, table, sets = project.build().results()
    assert html_rows(table, "thead")[1] == ["b", "$", "a"]
    assert html_rows(sets)[0][2] == "{ a, b }"


def test_a_limit_is_a_setting(project):
    project.configure(parsing_max_states=5)
    project.write("index.rst", directive("lr-table", content=EXPRESSIONS))
    assert (
        "more than 5 states. To allow more, raise the setting parsing_max_states"
        in project.build().warnings[0]
    )


def test_a_doubt_warns_at_its_rule_until_an_option_settles_it(project):
    project.page("doubt", directive("grammar", content="S -> a S\nS -> #"), directive("ll1-table"))
    project.page("settled", directive("grammar", content="S -> a S\nS -> #", terminals="#"))
    (warning,) = project.build().warnings
    assert warning.startswith("doubt.rst:6:")
    assert warning.endswith("[parsing.notation]")
