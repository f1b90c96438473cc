"""init, build and serve."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from http.client import HTTPException
from urllib.request import ProxyHandler, build_opener

import pytest

from sphinxext_parsing.cli import sources
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS
from tests.support.tex import printed_pages
from tests.support.tools import require, require_tex_file


@pytest.mark.parametrize(
    ("language", "word", "deck"), [("en", "accept", "slides"), ("es", "aceptar", "diapositivas")]
)
def test_a_new_course_builds_as_a_site_and_as_slides(run, opened, language, word, deck):
    assert run("init", "course", "--language", language)[0] == 0
    assert opened("course").name == "index.html"
    slides = opened("course", "--format", "slides")
    assert slides.stem == deck
    assert word in slides.read_text("utf-8")


def test_init_never_overwrites(run, tmp_path):
    (tmp_path / "index.rst").write_text("mine")
    status, output = run("init", ".")
    assert (status, "index.rst already exists" in output) == (1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_folder_without_conf_or_index_gets_a_table_of_contents(opened, tmp_path):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/one.rst").write_text("One\n===\n\n.. grammar:: g\n\n   S -> a\n")
    (tmp_path / "notes/two.md").write_text("# Two\n\n```{lr-table} g\n```\n")
    front = opened("notes", "--out", "site")
    assert 'href="two.html">Two<' in front.read_text("utf-8")
    assert "parsing-lr-table" in front.with_name("two.html").read_text("utf-8")
    assert sorted(path.name for path in (tmp_path / "notes").iterdir()) == ["one.rst", "two.md"]


def test_a_single_file_is_built_alone(opened, tmp_path):
    (tmp_path / "a [b].md").write_text("# A\n\n```{first-follow}\nS -> a\n```\n")
    (tmp_path / "broken.rst").write_text(".. nonsense::\n")
    assert "PRIMERO" in opened("a [b].md", "--language", "es").read_text("utf-8")


def test_a_suffix_may_have_capitals(opened, tmp_path):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/one.RST").write_text("One\n===\n\n*Prose*\n")
    (tmp_path / "notes/two.Md").write_text("# Two\n\n_Prose_\n")
    site = opened("notes").parent
    for page in (site / "one.html", site / "two.html", opened("notes/one.RST")):
        assert "<em>Prose</em>" in page.read_text("utf-8")


def test_the_commands_work_in_an_ascii_locale(tmp_path):
    (tmp_path / "año.txt").write_text("S -> ñ S | ε", "utf-8")
    ascii_locale = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for command, sign in (("analyze --input ñ", "│ ñ"), ("build --strict", "año-html")):
        arguments = [sys.executable, "-m", "sphinxext_parsing", *command.split(), "año.txt"]
        done = subprocess.run(arguments, cwd=tmp_path, env=ascii_locale, capture_output=True)
        assert (done.returncode, sign in done.stdout.decode()) == (0, True)


def test_a_bare_grammar_becomes_a_report(opened, run, tmp_path):
    (tmp_path / "my_sums.txt").write_text(AMBIGUOUS_EXPRESSIONS)
    shown = set(
        re.findall(r'class="parsing parsing-([\w-]+)', opened("my_sums.txt").read_text("utf-8"))
    )
    assert shown >= {
        "grammar",
        "grammar-report",
        "first-follow",
        "lr-automaton",
        "lr-table",
        "conflicts",
    }
    (tmp_path / "my_sums.txt").write_text("S -> a\nS b")
    assert run("build", "my_sums.txt")[1].startswith("my_sums.txt:2: This line has no arrow")


def test_strict_fails_on_a_warning(run, tmp_path):
    (tmp_path / "a.rst").write_text("A\n=\n\n.. lr-table:: lost\n")
    assert (run("build", "a.rst")[0], run("build", "a.rst", "--strict")[0]) == (0, 1)


@pytest.mark.parametrize("name", ["index.html", "searchindex.js", "_static/pygments.css"])
def test_build_leaves_an_authors_files_alone(run, opened, tmp_path, name):
    (tmp_path / "g.txt").write_text("S -> a")
    own = tmp_path / "out" / name
    own.parent.mkdir(parents=True)
    own.write_text("mine")
    assert "could be overwritten" in run("build", "g.txt", "--out", "out")[1]
    own.rename(tmp_path / "out/keep.txt")
    shutil.rmtree(tmp_path / "out/_static", ignore_errors=True)
    opened("g.txt", "--out", "out", "--solutions", "hidden")
    assert (tmp_path / "out/keep.txt").read_text() == "mine"


def test_an_exam_leaves_no_source_in_its_folder(opened, tmp_path):
    (tmp_path / "a.rst").write_text("A\n=\n\n.. first-follow::\n   :blank:\n\n   S -> secret\n")
    out = opened("a.rst").parent
    assert opened("a.rst", "--solutions", "hidden").parent != out
    opened("a.rst", "--solutions", "hidden", "--out", str(out))
    assert [
        path for path in out.rglob("*") if path.is_file() and b"secret" in path.read_bytes()
    ] == []


def test_a_pdf(run, opened):
    require("latexmk")
    run("init", "course")
    assert opened("course", "--format", "pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("flag", "needed", "word"),
    [
        ("--engine=xelatex", "xetex.def", "árbol"),
        ("--engine=lualatex", "luaotfload.sty", "árbol"),
        ("--language=ja", "ujreport.cls", "文法"),
    ],
)
def test_a_pdf_with_an_index_under_each_engine(opened, tmp_path, flag, needed, word):
    require_tex_file(needed)
    require("xindy")
    page = f"A\n=\n\n.. index:: {word}\n\n.. lr-automaton::\n\n   S -> {word}\n"
    (tmp_path / "a.rst").write_text(page, "utf-8")
    *text, index = printed_pages(opened("a.rst", "--format", "pdf", flag))
    assert word in "".join(text)
    assert re.search(rf"{word}, *\d", index)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (".. raw:: latex\n\n   \\vbox to 40cm{}", "runs off the foot of a page"),
        (".. raw:: latex\n\n   {\\font\\f=cmr10 \\f\\char200}", "The PDF lacks"),
        (".. index:: árbol\n\nText.", "latex_use_xindy"),
    ],
)
def test_what_only_tex_can_see_is_reported(run, tmp_path, text, advice):
    require("latexmk")
    (tmp_path / "a.rst").write_text(f"A\n=\n\n{text}\n", "utf-8")
    status, output = run("build", "a.rst", "--format", "pdf", "--strict")
    assert (status, advice in output) == (1, True)


def test_a_pdf_replaces_only_its_own_earlier_self(run, opened, tmp_path):
    require("latexmk")
    (tmp_path / "análisis léxico.rst").write_text("A\n=\n\nText.\n")
    pdf = opened("análisis léxico.rst", "--format", "pdf", "--out", "out")
    assert pdf.name == "análisis léxico.pdf"
    assert opened("análisis léxico.rst", "--format", "pdf", "--out", "out") == pdf
    key = opened("análisis léxico.rst", "--format", "pdf", "--out", "out", "--solutions", "shown")
    assert key.name == "análisis léxico-key.pdf"
    pdf.write_text("mine")
    status, output = run("build", "análisis léxico.rst", "--format", "pdf", "--out", "out")
    assert (status, "could be overwritten" in output, pdf.read_text()) == (1, True, "mine")


@pytest.mark.parametrize("form", ["html", "slides"])
@pytest.mark.parametrize("source", ["notes", "notes/a.rst", "notes/g.txt"])
def test_every_style_sheet_and_script_is_there(opened, tmp_path, source, form):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/g.txt").write_text("S -> a")
    (tmp_path / "notes/a.rst").write_text("A\n=\n\n.. lr-table::\n   :file: g.txt\n")
    pages = opened(source, "--format", form).parent.glob("*.html")
    needed = {
        page.parent / name
        for page in pages
        for name in re.findall(r'"(_static/[^"?]+)', page.read_text("utf-8"))
    }
    assert "parsing.css" in {each.name for each in needed}
    assert [each for each in needed if not each.exists()] == []


def test_a_port_in_use_is_explained(run, tmp_path):
    (tmp_path / "g.txt").write_text("S -> a")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, output = run("serve", "g.txt", "--port", str(taken.getsockname()[1]))
    assert (status, "Give another with --port" in output) == (1, True)


def test_what_is_missing_is_explained(run, tmp_path, monkeypatch):
    (tmp_path / "g.txt").write_text("S -> a")
    monkeypatch.setenv("PATH", "")
    assert "apt install latexmk" in run("build", "g.txt", "--format", "pdf")[1]
    monkeypatch.setattr(sources, "find_spec", lambda _name: None)
    advice = run("build", "g.txt", "--format", "slides")[1]
    assert advice.endswith(" sphinx-revealjs furo myst-parser sphinx-autobuild\n")


def test_a_missing_engine_is_explained(run, tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    for program in ("latexmk", "perl", "kpsewhich"):
        (tmp_path / "bin" / program).symlink_to(require(program))
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    (tmp_path / "a.rst").write_text("A\n=\n")
    assert "texlive-xetex" in run("build", "a.rst", "--format", "pdf", "--engine", "xelatex")[1]
    assert (
        "texlive-lang-japanese" in run("build", "a.rst", "--format", "pdf", "--language", "ja")[1]
    )


def test_serve_follows_a_grammar_file_outside_the_folder(tmp_path):
    (tmp_path / "notes").mkdir()
    (tmp_path / "grammars").mkdir()
    (tmp_path / "notes/index.rst").write_text("A\n=\n\n.. grammar::\n   :file: ../grammars/g.txt\n")
    grammar, log = tmp_path / "grammars/g.txt", tmp_path / "log"
    grammar.write_text("S -> before")

    def wait_for(word, edit):
        for attempt in range(600):
            if edit and attempt % 40 == 0:
                grammar.write_text(f"S -> {word}")
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", log.read_text())
                if (
                    address
                    and word in build_opener(ProxyHandler({})).open(address[0]).read().decode()
                ):
                    return True
            except (OSError, HTTPException):  # not up yet, or the page is being rewritten
                pass
            time.sleep(0.1)
        return False

    command = [
        sys.executable,
        "-m",
        "sphinxext_parsing",
        "serve",
        tmp_path / "notes",
        "--port",
        "0",
    ]
    with (
        log.open("w") as output,
        subprocess.Popen(
            command, stdout=output, env={**os.environ, "PYTHONUNBUFFERED": "1"}
        ) as server,
    ):
        try:
            assert wait_for("before", edit=False)
            assert wait_for("afterwards", edit=True)
        finally:
            server.terminate()


def test_a_limit_can_be_set_without_a_conf(run, opened, tmp_path):
    (tmp_path / "g.txt").write_text("S -> a | b | c")
    status, output = run("build", "g.txt", "--max-productions", "2")
    assert (status, "--max-productions" in output) == (1, True)
    (tmp_path / "page.rst").write_text("Page\n====\n\n.. lr-table::\n   :file: g.txt\n")
    assert "more than 3 states" in run("build", "page.rst", "--max-states", "3")[1]
    assert "acc" in opened("page.rst", "--max-states", "5").read_text("utf-8")


def test_a_file_added_to_the_output_is_not_overwritten_by_a_new_page(run, opened, tmp_path):
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/a.md").write_text("# A")
    own = opened("notes", "--out", "site").with_name("b.html")
    own.write_text("mine")
    (tmp_path / "notes/b.md").write_text("# B")
    assert (run("build", "notes", "--out", "site")[0], own.read_text()) == (1, "mine")
