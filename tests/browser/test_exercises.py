import pytest

from tests.support.grammars import EXPRESSIONS, LL_EXPRESSIONS
from tests.support.project import directive


def marks(page):
    return page.locator("td :is(input, textarea)").evaluate_all(
        "fields => fields.map(each => each.ariaInvalid)"
    )


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        (
            directive("first-follow", blank="[E', first]"),
            ["{ε,+}", "+ eps", " lambda , + "],
            ["+", "+, ε, id", "{}", "+ / ε"],
        ),
        (directive("first-follow", blank="[E', nullable]"), ["Yes"], ["no"]),
        (directive("ll1-table", blank="[E, id]"), ["E->TE'", "T E’"], ["E -> E' T", "T"]),
        (directive("ll1-table", blank="[E, +]"), [" "], ["E -> T E'"]),
        (
            directive("grammar-transform", content="S -> a b", apply="cnf", **{"as": "normal"})
            + directive("ll1-table", "normal", blank="[S, a]"),
            ["C_a C_b", "S -> Ca Cb"],
            ["Cb Ca"],
        ),
        (
            directive("ll1-table", blank="[E, id]", symbol_separator="."),
            ["T.E'", "E ::= T E'"],
            ["T"],
        ),
        (
            directive(
                "parse-trace", content=EXPRESSIONS, method="slr", input="id", blank="[2, action]"
            ),
            ["r6", "F -> id", "Reduce by F -> id"],
            ["r5"],
        ),
        (
            directive("lr-items", content=EXPRESSIONS, states="1", blank="1"),
            ["E -> E . + T\nE' -> E ."],
            ["E -> . E + T\nE' -> E ."],
        ),
        (
            directive(
                "lr-items",
                content="S -> C C\nC -> c C | d",
                method="lr1",
                states="4",
                blank="",
            ),
            [
                *("C -> d ., c/d", "C->d.,d/c", "[C -> d ., c/d]", "C -> d ., {d, c}"),
                *("C -> d ., d\nC -> d ., c", "{ [C -> d., c], [C -> d., d] }"),
            ],
            ["C -> d ., c", "C -> d .", "C -> d ., c/d/$", "C -> d ., c/c"],
        ),
        (
            directive("first-follow", content="S -> a | b | ab", notation="spaced", blank="first"),
            ["ab b a", "{b,ab,a}"],
            ["ab, ab", "a b a b", "a, b"],
        ),
        (
            directive("first-follow", content="S -> ',' | / | x", blank="first"),
            ["{ ,, /, x }", "x , /", "x, ',', '/'"],
            ["x", "x, /, /", "/, x", "{x,/}"],
        ),
        (
            directive(
                "parse-trace",
                content="S -> a S | b",
                method="slr",
                input="a a b",
                stack_contents="states",
                blank="[3, Stack]",
            ),
            ["0 2 2", " 0  2 2"],
            ["0 22", "0 2"],
        ),
        (
            directive("lr-items", content="E -> E / n | n", method="lr1", states="2", blank=""),
            ["E -> n ., $ /", "E -> n ., / $", "E -> n., //$"],
            ["E -> n ., $"],
        ),
        (
            directive("ll1-table", content="S -> a | a b", cells="number", blank="[S, a]"),
            ["2 1", "1/2"],
            ["12"],
        ),
        (
            directive(
                "parse-trace",
                content="S -> a",
                method="precedence",
                input="a",
                blank="[1, Relation]",
            ),
            ["<", "<."],
            [">"],
        ),
    ],
    ids=lambda value: value.split("::")[0][3:] if isinstance(value, str) else "",
)
def test_an_answer_is_marked_whatever_its_spelling(project, visit, question, right, wrong):
    project.write("index.rst", directive("grammar", content=LL_EXPRESSIONS), question)
    page = visit(project.build().folder / "index.html")
    for typed in (*right, *wrong):
        page.locator("td :is(input, textarea)").fill(typed)
        page.get_by_role("button", name="Check").click()
        assert marks(page) == ["false" if typed in right else "true"], typed


def test_answers_survive_a_reload(project, visit):
    project.write("index.rst", directive("first-follow", content="S -> a", blank=""))
    page = visit(project.build().folder / "index.html")
    page.get_by_label("S, FIRST").fill("a")
    page.get_by_label("S, FOLLOW").fill("a")
    page.reload()
    assert marks(page) == [None, "false", "true"]
    page.get_by_role("button", name="Check").click()
    assert page.get_by_text("1 of 3 are right.").is_visible()
