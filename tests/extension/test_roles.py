import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.project import directive, words

VALUES = {
    ":first:`T' E' <ll>`": "{ +, *, ε }",
    ":follow:`T`": "{ +, *, ), $ }",
    ":follow:`ll: T`": "{ +, ), $ }",
    ":production:`3`": "T → T * F",
    ":production:`F->(E)`": "F → ( E )",
    ":lr-state:`E +`": "I6",
    ":lr-state:`5`": "I5 = { F → id · }",
    ":state-count:`lr0`": "12",
    ":state-count:`LR(1) <expr>`": "22",
    ":state-count:`ll`": "16",
}


@pytest.fixture
def notes(project):
    project.configure(project="notes")
    project.write(
        "index.rst",
        "Notes\n=====\n\n.. toctree::\n\n   other\n\n",
        directive("grammar", "ll", LL_EXPRESSIONS),
    )
    return lambda *parts: project.write(
        "other.rst", "Other\n=====\n\n", directive("grammar", "expr", EXPRESSIONS), *parts
    )


def test_roles_put_values_in_running_text(project, notes):
    notes("\n\n".join(VALUES))
    build = project.build()
    assert build.warnings == []
    assert [words(each) for each in build.soup("other").select("p span.parsing")] == list(
        VALUES.values()
    )
    assert "{ +, *, ε }" in project.build("text").text("other.txt")


def test_a_link_leads_to_the_grammar(project, notes):
    notes("See :grammar:`ll` and :grammar:`this one <expr>`.")
    build = project.build()
    links = [(words(each), each["href"]) for each in build.soup("other").select(".body p a")]
    assert links == [("ll", "index.html#grammar-ll"), ("this one", "#grammar-expr")]
    assert build.soup().select_one("figure#grammar-ll")
    tex = project.build("latex").text("notes.tex")
    assert tex.count(r"\detokenize{index:grammar-ll}") == 2


def test_a_role_follows_an_edit_to_its_grammar(project, notes):
    notes(":first:`E <ll>`")
    project.build()
    project.write(
        "index.rst",
        "Notes\n=====\n\n.. toctree::\n\n   other\n\n",
        directive("grammar", "ll", "E -> x"),
    )
    assert words(project.build().soup("other").select_one("p span.parsing")) == "{ x }"


@pytest.mark.parametrize(
    "role",
    [":follow:`id`", ":first:`X`", ":grammar:`exrp`", ":first:`E <exrp>`", ":lr-state:`E E`"],
)
def test_a_bad_role_warns_at_its_line(project, notes, role):
    notes(role)
    build = project.build()
    assert [each.split()[0] for each in build.warnings] == ["other.rst:10:"]
    assert build.soup("other").select("p .parsing-error")


@pytest.mark.parametrize("gap", ["\n", ""])
def test_a_false_claim_fails_every_build_at_its_own_line(project, gap):
    claims = f".. grammar-check::\n{gap}   is LL(1)\n   FIRST(E) = {{ (, id, ε }}\n"
    project.write("index.rst", directive("grammar", content=LL_EXPRESSIONS), claims)
    for _build in range(2):
        (warning,) = project.build().warnings
        assert warning.startswith(f"index.rst:{11 + len(gap)}: ")
        assert "ε is not in FIRST(E)" in warning


def test_a_role_in_a_title_has_its_value_wherever_the_title_is_repeated(project):
    project.write("index.rst", "Notes\n=====\n\n.. toctree::\n\n   other\n\nSee :doc:`other`.")
    project.write("other.rst", "Its :state-count:`lr0 <g>` states\n" + "=" * 40)
    project.page("links", "See :doc:`other`.")
    for rules, title in (("S -> a", "Its 3 states"), ("S -> a b", "Its 4 states")):
        project.page("defines", directive("grammar", "g", rules))
        build = project.build()
        assert build.warnings == []
        assert list(map(words, build.soup().select(".body a.internal"))) == [title] * 2
        assert build.soup("other").title.text.startswith(title)
        assert words(build.soup("links").select_one(".body a")) == title
    assert project.build().written == set()
