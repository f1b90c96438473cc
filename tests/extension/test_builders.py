import subprocess
import sys
from xml.etree import ElementTree

import pytest

from sphinxext_parsing.views import VIEWS
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS
from tests.support.project import directive, html_rows, words
from tests.support.samples import OPTIONS, SILENT, every_directive


def test_the_samples_cover_every_directive():
    assert OPTIONS.keys() | SILENT == VIEWS.keys()


@pytest.mark.parametrize(
    ("builder", "file", "sign"),
    [
        ("html", "index.html", "<svg"),
        ("dirhtml", "index.html", "<svg"),
        ("singlehtml", "index.html", "parsing.css"),
        ("latex", "notes.tex", r"\begin{parsingpicture}"),
        ("text", "index.txt", "── id ──▶ I"),
        ("man", "notes.1", "accept on $"),
    ],
)
def test_every_directive_builds_in_silence(project, builder, file, sign):
    project.configure(project="notes")
    project.write("index.rst", "Notes\n=====\n\n", every_directive())
    build = project.build(builder)
    assert build.warnings == []
    assert sign in build.text(file)
    assert all(
        name in build.text(file).replace(r"\-", "-").replace(r"\sphinxhyphen{}", "-")
        for name in OPTIONS
    )


def test_each_result_has_one_root_and_is_well_formed(project):
    project.write("index.rst", every_directive())
    build = project.build()
    assert [each["class"] for each in build.results()] == [
        ["parsing", f"parsing-{name}"] for name in OPTIONS
    ]
    for markup in build.text("index.html").split("<figure")[1:]:
        ElementTree.fromstring("<figure" + markup.split("</figure>")[0] + "</figure>")


def test_a_table_has_grouped_headers_and_marks_its_conflict(project):
    project.write("index.rst", directive("lr-table", content=ASSIGNMENTS, expect="conflict"))
    (table,) = project.build().results()
    assert [(words(each), each["colspan"]) for each in table.select("[scope=colgroup]")] == [
        *(("ACTION", "4"), ("GOTO", "3"))
    ]
    assert html_rows(table)[2][:2] == ["2", "s6 r5"]
    assert [words(each) for each in table.select("td.parsing-conflict")] == ["s6 r5"]


def test_captions_are_numbered_and_can_be_referred_to(project):
    project.write(
        "index.rst",
        "See :numref:`table`, :numref:`drawing` and :ref:`table`.\n\n",
        directive("lr-table", content=EXPRESSIONS, caption="The *SLR* table", name="table"),
        directive("lr-automaton", content=EXPRESSIONS, caption="States", name="drawing"),
    )
    build = project.build()
    assert build.warnings == []
    assert words(build.soup().p) == "See Table 1, Fig. 1 and The SLR table."
    assert [words(each).rstrip("¶") for each in build.soup().select("figcaption")] == [
        *("Table 1 The SLR table", "Fig. 1 States")
    ]


def test_only_pages_with_results_load_the_style_sheet(project):
    project.page("with", directive("grammar", content=EXPRESSIONS))
    build = project.build()
    assert "parsing.css" in build.text("with.html")
    assert "parsing.css" not in build.text("index.html")
    assert ".parsing" in build.text("_static/parsing.css")


def test_symbols_stay_text(project):
    symbols = ["<script>", "&amp;", r"\input{x}", "%", "]]>", "{0}", "--"]
    grammar = "S -> " + " ".join(f"'{symbol}'" for symbol in symbols)
    project.write(
        "index.rst",
        directive("lr-table", content=grammar),
        directive("lr-automaton", content=grammar),
    )
    table, drawing = project.build().results()
    assert html_rows(table, "thead")[1][: len(symbols)] == symbols
    assert [words(each) for each in drawing.select(".edge text")] == ["S", *symbols]
    assert not table.script and not drawing.script
    project.configure(project="notes")
    assert r"\textbackslash{}input\{x\}" in project.build("latex").text("notes.tex")


def test_the_same_bytes_whatever_the_hash_seed_or_number_of_jobs(project, tmp_path):
    project.write("index.rst", every_directive())
    for number in range(6):  # Sphinx reads in parallel only from six pages up
        project.page(f"page{number}", directive("lr-automaton", "expr", method="lalr1"))

    def pages(seed, jobs):
        out = tmp_path / f"out{seed}"
        command = [sys.executable, "-m", "sphinx", "-qW", "-j", jobs, project.source, out]
        done = subprocess.run(
            command, env={"PYTHONHASHSEED": seed, "PATH": ""}, capture_output=True
        )
        assert (done.returncode, done.stderr) == (0, b"")
        return {path.name: path.read_bytes() for path in out.glob("*.html")}

    assert pages("1", "1") == pages("2", "2")
