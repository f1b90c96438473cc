"""What stands at the head of a PDF that has no conf.py, and what any PDF is called."""

import pytest

from sphinxext_parsing.cli.pdf_name import name_for_project
from tests.support.tex import printed_pages
from tests.support.tools import require

DATE = "Jan 01, 1970"
SETS = "Sets\n====\n\nFirst.\n\nRounds\n------\n\nSecond.\n"
TABLES = "# Tables\n\nThird.\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    require("latexmk")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1")
    monkeypatch.delenv("MAKELEVEL", raising=False)

    def write(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, "utf-8")

    return write


def lines_of(pdf):
    """Those of its only page, without that page's number or the dots of the contents."""
    (page,) = printed_pages(pdf)
    lines = (" ".join(word for word in line.split() if word != ".") for line in page.splitlines())
    return [line for line in lines if line][:-1]


PAGES = {
    "one title": ("rst", SETS, ["Sets", DATE, "First.", "1 Rounds", "Second."]),
    "no title": ("rst", "Text.\n", ["tema 1", DATE, "Text."]),
    "several": ("md", "# One\n## Part\n# Two\n", ["1 One", "1.1 Part", "2 Two"]),
    "front matter": (
        "md",
        "---\ntitle: Análisis & más\nauthor: Dept. of CS\ndate: Spring\n---\n# One\n",
        ["Análisis & más", "Dept. of CS", "Spring", "1 One"],
    ),
    "markup": (
        "md",
        "# *All* 100% of {state-count}`g` states, `a_b` #1 🎓\n"
        "```{grammar} g\n:hidden:\nS -> a\n```\n",
        ["All 100% of 3 states, a_b #1", DATE],
    ),
}


@pytest.mark.parametrize("case", PAGES)
def test_a_page_prints_its_own_title_once(write, opened, case):
    suffix, text, expected = PAGES[case]
    write({f"tema_1.{suffix}": text})
    assert lines_of(opened(f"tema_1.{suffix}", "--format", "pdf")) == expected


CONTENTS = ["Contents", "1 Sets 1", "1.1 Rounds 1", "2 Tables 1"]
BODY = ["1 Sets", "First.", "1.1 Rounds", "Second.", "2 Tables", "Third."]
FOLDERS = {
    "an index alone": ({"index.md": TABLES}, ["Tables", DATE, "Third."]),
    "another page alone": ({"a.rst": SETS}, PAGES["one title"][2]),
    "no index": ({"a.rst": SETS, "b.md": TABLES}, ["Tema 1.2", DATE, *CONTENTS, *BODY]),
    "an index": (
        {"index.md": "# Course\n```{toctree}\na\nb\n```\n", "a.rst": SETS, "b.md": TABLES},
        ["Course", DATE, *CONTENTS, *BODY],
    ),
}


@pytest.mark.parametrize("case", FOLDERS)
def test_a_folder_has_contents_only_for_several_pages(write, opened, case):
    files, expected = FOLDERS[case]
    write({f"Tema 1.2/{name}": text for name, text in files.items()})
    pdf = opened("Tema 1.2", "--format", "pdf")
    assert (pdf.name, lines_of(pdf)) == ("Tema 1.2.pdf", expected)


def test_pages_with_any_name_can_share_an_output(write, opened):
    write({"a 文法 #1 100%.rst": SETS, "b.md": TABLES})
    for source, title in (("b.md", "Tables"), ("a 文法 #1 100%.rst", "Sets")):
        pdf = opened(source, "--format", "pdf", "--out", "out")
        assert (pdf.stem, lines_of(pdf)[0]) == (source.rpartition(".")[0], title)


@pytest.mark.parametrize(
    ("project", "name"),
    [
        ("Análisis", "análisis"),
        ("Ana\u0301lisis Léxico", "análisisléxico"),
        ("Компиляторы 2", "компиляторы2"),
        ("संकलक", "संकलक"),
        ('../LL(1): "a\\b" & 100%?', "ll1ab100"),
        ("My-Notes_2 Documentation", "my-notes_2"),
        ("???", "sphinx"),
        ("文" * 100, "文" * 78),
    ],
)
def test_a_projects_name_keeps_its_letters(project, name):
    assert name_for_project(project).own == name


def test_a_title_that_pdflatex_cannot_set_gives_way_to_the_files_name(write, opened):
    write({"notes.rst": "构造\n====\n\nFirst.\n"})
    assert lines_of(opened("notes.rst", "--format", "pdf", "--strict")) == ["notes", DATE, "First."]


def test_a_makefile_still_finds_the_name_that_lost_letters(write, opened, monkeypatch):
    write({"c/conf.py": 'project = "Análisis"', "c/index.rst": SETS})
    pdf = opened("c", "--format", "pdf")
    former = pdf.with_name("anlisis.pdf")
    assert [each.name for each in pdf.parent.glob("*.pdf")] == ["análisis.pdf"]
    with monkeypatch.context() as under_make:
        under_make.setenv("MAKELEVEL", "1")
        opened("c", "--format", "pdf")
    write({"c/index.rst": SETS + "\nNewer.\n"})
    opened("c", "--format", "pdf")
    assert "Newer." in "".join(printed_pages(former))
    former.write_text("mine")
    opened("c", "--format", "pdf")
    assert former.read_text() == "mine"


def test_an_authors_own_documents_keep_their_names_and_titles(write, opened):
    conf = 'project = "Análisis"\nlatex_documents = [("index", "anlisis.tex", "Own", "", "howto")]'
    write({"c/conf.py": conf, "c/index.rst": SETS})
    pdf = opened("c", "--format", "pdf")
    assert (pdf.name, lines_of(pdf)[0]) == ("anlisis.pdf", "Own")
