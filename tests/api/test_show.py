import re
import subprocess
import sys
from contextlib import suppress
from itertools import product

import pytest
from bs4 import BeautifulSoup

from sphinxext_parsing import (
    Analysis,
    GrammarError,
    LimitError,
    Limits,
    ParsingError,
    read_grammar,
    show,
)
from tests.support.grammars import EXPRESSIONS
from tests.support.project import html_rows, words
from tests.support.samples import OPTIONS, every_directive, every_result

pytestmark = pytest.mark.filterwarnings("error")

PAIRS = "S -> C C\nC -> c C | d"
FIGURE_4_43 = [
    ["0", "s3", "s4", "", "1", "2"],
    ["1", "", "", "acc", "", ""],
    ["2", "s3", "s4", "", "", "5"],
    ["3", "s3", "s4", "", "", "6"],
    ["4", "r3", "r3", "r3", "", ""],
    ["5", "", "", "r1", "", ""],
    ["6", "r2", "r2", "r2", "", ""],
]
"""The dragon book's LALR table, with its states 36, 47 and 89 as 3, 4 and 6."""


def figure(result):
    return BeautifulSoup(result._repr_html_(), "html.parser").figure


def test_a_text_a_grammar_and_a_file_give_the_textbooks_table(tmp_path):
    (path := tmp_path / "pairs.txt").write_text(PAIRS)
    indented = "\n    " + PAIRS.replace("\n", "\n    ") + "\n    "
    for subject in (PAIRS, indented, read_grammar(PAIRS), path):
        assert html_rows(figure(show("lr-table", subject, method="lalr1"))) == FIGURE_4_43
    assert html_rows(figure(show("lr-table", file=str(path), method="lalr1"))) == FIGURE_4_43


def test_a_result_prints_as_its_table():
    result = show("lr-table", PAIRS, method="lalr1")
    rows = [re.findall(r"\w+", line) for line in str(result).splitlines()[3:]]
    assert rows == [list(filter(None, row)) for row in FIGURE_4_43]
    assert repr(result) == str(result)


def test_every_directive_shows_what_it_does_on_a_page(project):
    project.write("index.rst", every_directive())
    on_pages = project.build().results()
    for name, on_page, own in zip(OPTIONS, on_pages, map(figure, every_result()), strict=True):
        assert own["class"][:2] == on_page["class"][:2] == ["parsing", f"parsing-{name}"]
        for extra in on_page.select(".parsing-data, .caption-number, .headerlink"):
            extra.decompose()
        assert own.find_all(recursive=False) == on_page.find_all(recursive=False)


def test_a_grammar_displays_itself_without_a_warning():
    grammar = read_grammar("S -> a S | b\nU -> c")
    assert words(figure(grammar)) == "S → a S | b U → c"
    assert r"\parsingnonterminal{U}" in grammar._repr_latex_()


def test_the_engines_tables_say_what_they_are():
    analysis = Analysis(read_grammar(PAIRS))
    assert repr(analysis.lr_table("lalr1")) == "<LALR(1) table: 7 states>"
    assert repr(analysis.automaton("lr1")) == "<automaton of 10 sets of LR(1) items>"


@pytest.mark.parametrize(
    ("view", "options", "wanted"),
    [
        ("grammar", {"numbered": True}, "(1) S → a S (2) S → ε"),
        ("grammar", {"numbered": False, "arrow": None}, "S → a S | ε"),
        ("grammar", {"symbol_separator": "", "epsilon": "λ"}, "S → aS | λ"),
        ("grammar", {"symbol_separator": " "}, "S → a S | ε"),
        ("first_follow", {"columns": ["first"], "steps": False}, "Nonterminal FIRST S { a, ε }"),
        ("first-follow", {"first_includes_epsilon": False}, "S yes { a } { $ }"),
        ("first-follow", {"language": "es-MX"}, "PRIMERO SIGUIENTE S sí"),
        ("lr-items", {"states": range(2, 4), "kernel_only": True}, "I2: S → a · S I3:"),
        ("first-follow", {"steps": range(2, 4)}, "Step 2"),
        ("derivation", {"input": ("a", "a")}, "a a S"),
        ("recursive-descent", {"language": "python"}, "def parse_S"),
        ("grammar-transform", {"apply": "epsilon", "as_": "new", "language": "es"}, "Después"),
    ],
)
def test_options_are_python_values(view, options, wanted):
    text = re.sub("[│─┼]", "", str(show(view, "S -> a S | ε", **options)))
    assert wanted in " ".join(text.split())


def test_the_language_holds_whenever_the_result_is_displayed():
    result = show("first-follow", PAIRS, steps=True, language="es")
    assert "Paso 1" in str(result) and "Paso 1" in result._repr_latex_()
    assert "Step 1" in str(show("first-follow", PAIRS, steps=True))


def test_another_start_symbol():
    for subject in (PAIRS, read_grammar(PAIRS)):
        result = show("first-follow", subject, start="C", expect="useless", columns="follow")
        assert "$" in dict(html_rows(figure(result)))["C"]
        assert dict(html_rows(figure(result)))["S"] == "∅"


def test_an_authors_words_stay_text():
    hostile = '"><script>alert(1)</script>'
    own = figure(
        show("grammar", f"S -> '{hostile}'", caption=hostile, name=hostile, class_=hostile)
    )
    assert not own.select("script")
    assert (own.figcaption.text, own["id"], own["class"][-1]) == (hostile,) * 3


def test_an_exam_holds_no_answer():
    for solutions, form in product(("check", "hidden"), ("_repr_html_", "_repr_latex_", "__str__")):
        result = show("first-follow", "S -> secret", blank=True, solutions=solutions)
        assert ("secret" in getattr(result, form)()) == (solutions == "check")


def test_an_exams_warning_holds_no_answer():
    with pytest.warns(UserWarning, match="Read it without `blank=`") as caught:
        show("lr-table", "E -> E + E | id", blank=True, solutions="hidden")
    assert len(caught) == 1 and "conflict" not in str(caught[0].message)
    show("lr-table", "E -> E + E | id", blank=True, solutions="hidden", expect="conflict")


@pytest.mark.parametrize("command", ["alpha", "beta", "varepsilon", "times", "to", "rangle", "neg"])
def test_latex_in_a_string_that_is_not_raw(command):
    cooked = f"S -> a\\nS -> b \\{command} c".encode().decode("unicode_escape")
    message = re.escape(f"line 2: Python has read the start of “\\{command}”")
    with pytest.raises(GrammarError, match=message):
        show("grammar", cooked)
    with pytest.warns(UserWarning, match=message), suppress(GrammarError):
        read_grammar(cooked)


def test_tabs_and_line_ends_are_only_white_space():
    text = "S ->\to\top\teq\r\n\top -> x \neq -> y"
    assert words(figure(show("grammar", text))) == "S → o op eq op → x eq → y"


def test_views_that_read_their_own_content():
    assert "machine M" in str(show("t-diagram", "machine M"))
    true = show("grammar-check", EXPRESSIONS, content="has 12 states")
    assert (str(true), true._repr_html_(), true._repr_latex_()) == ("", "", "")
    with pytest.warns(UserWarning, match="line 2: The claim “is LL.1.” is false"):
        show("grammar-check", EXPRESSIONS, content=["has 12 states", "is LL(1)"])


@pytest.mark.parametrize(
    ("view", "grammar", "message", "remedy"),
    [
        ("lr-table", "S -> S S | a", 'add `expect="conflict"`', {"expect": "conflict"}),
        ("grammar", "S -> a\nU -> b", "line 2: Unreachable", {"expect": ["useless"]}),
        ("recursive-descent", "S -> S a | b", "left-recursive", {"expect": "refusal"}),
        ("grammar", "Expr -> a Exp | b", '`terminals="Exp"`', {"terminals": "Exp"}),
    ],
)
def test_a_surprise_warns_at_the_call_until_its_remedy_is_taken(view, grammar, message, remedy):
    with pytest.warns(UserWarning, match=message) as caught:
        warned = show(view, grammar)
    assert [each.filename for each in caught] == [__file__]
    assert str(warned) and str(show(view, grammar, **remedy))


def test_a_grammar_that_is_not_context_free():
    grammar = "S -> a S B | a b\nb B -> b b"
    assert "Type 1" in str(show("grammar-report", grammar))
    assert "not context-free" in str(show("first-follow", grammar, expect="refusal"))
    with pytest.raises(ParsingError, match="line 2: The grammar is not context-free"):
        show("first-follow", grammar)


def test_course_notation_has_no_page_to_hold_on():
    with pytest.warns(UserWarning, match="each call"):
        show("course-notation", arrow="::=")


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("lr-tabel", PAIRS), {}, "Did you mean “lr-table”?"),
        ((PAIRS, "lr-table"), {}, "The first argument must be the name of a directive"),
        (("lr-table", "course/g.txt"), {}, 'write `file="course/g.txt"`'),
        (("t-diagram", read_grammar(PAIRS)), {}, "t-diagram takes a text of its own"),
        (("lr-table", PAIRS), {"limits": 100}, "`limits=Limits(states=100)`"),
        (("lr-table", PAIRS), {"lang": "es"}, "Every call also takes: caption, file, language"),
        (("lr-table",), {}, "The second argument is None."),
        (("lr-table", ["S -> a"]), {}, "The second argument is list."),
        (("lr-table", PAIRS), {"file": "g.txt"}, "in one way only"),
        (("lr-table", PAIRS), {"content": PAIRS}, "in one way only"),
        (("lr-table",), {"file": "missing.txt"}, "Cannot read the file “missing.txt”"),
        (("lr-items", PAIRS), {"kernelonly": True}, "Did you mean “kernel_only”?"),
        (("lr-table", PAIRS), {"method": "ll1"}, "`method=` “ll1” is not one of"),
        (("lr-table", PAIRS), {"language": "xx"}, "`language=` “xx” is not one of: en, es."),
        (("lr-table", PAIRS), {"solutions": "none"}, "`solutions=` “none” is not one of"),
        (("parse-tree", PAIRS), {}, 'Add it, as in `input="id + id"`.'),
        (("parse-tree", PAIRS), {"language": "es"}, 'como en `input="id + id"`.'),
        (("parse-tree", "S -> first-name"), {"input": "x"}, "The terminals are: first-name."),
        (("grammar", read_grammar(PAIRS)), {"terminals": "C"}, "`terminals=` to read_grammar"),
    ],
)
def test_bad_input_is_explained_in_keywords(arguments, options, message):
    with pytest.raises(ParsingError, match=re.escape(message)):
        show(*arguments, **options)


def test_an_error_names_its_file_and_line(tmp_path):
    (path := tmp_path / "g.txt").write_text("S -> a\n-> b c ->\n")
    with pytest.raises(GrammarError, match=re.escape(f"{path}:2: ")):
        show("grammar", path)


def test_a_limit_names_the_keyword_that_raises_it():
    with pytest.raises(LimitError, match=re.escape("`limits=Limits(states=…)`")):
        show("lr-table", PAIRS, limits=Limits(states=6))
    assert str(show("lr-table", PAIRS, limits=Limits(states=7)))


def test_a_table_needs_only_the_standard_library():
    absent = "sphinx", "docutils", "babel", "pygments", "graphviz", "pygraphviz"
    program = (
        f"import sys; sys.modules.update(dict.fromkeys({absent}));"
        "from sphinxext_parsing import show;"
        "print(show('lr-table', 'S -> a')._repr_html_().count('<table'))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "1\n"
