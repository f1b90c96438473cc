"""export, and its care of the folder that it writes into."""

import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path
from types import SimpleNamespace

import pytest

from sphinxext_parsing.cli import export as command
from sphinxext_parsing.cli import main
from sphinxext_parsing.cli.export.folder import RECORDS, Folder
from tests.support.figures import lines
from tests.support.project import directive
from tests.support.tools import require, require_module

OUT = Path("figures")


def rules(name, body="a", **options):
    return directive("grammar", content=f"S -> {body}", name=name, **options)


def trace(name, sentence):
    return directive("parse-trace", content="S -> a S | b", input=sentence, steps="", name=name)


def files(folder=OUT):
    return sorted(each.name for each in folder.iterdir() if each.name != RECORDS)


def state():
    return {
        each: (each.stat().st_mtime_ns, each.read_bytes())
        for each in OUT.rglob("*.*")
        if each.is_file()
    }


def shown(name):
    return lines((OUT / name).read_bytes())


@pytest.fixture
def export(tmp_path, monkeypatch, capfd):
    """Saves a page if it is given one, and exports it into OUT."""
    (tmp_path / "course").mkdir()
    monkeypatch.chdir(tmp_path / "course")

    def run(text, *arguments, source="page.rst"):
        if text is not None:
            Path(source).parent.mkdir(exist_ok=True)
            Path(source).write_text(text, "utf-8")
        status = main(["export", source, "--out", str(OUT), *arguments])
        out, err = capfd.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.mark.parametrize("form", ["svg", "png", "tex"])
def test_named_results_are_written_once(export, form):
    if form == "png":
        require_module("resvg_py")
    page = rules("g") + ".. _label:\n\n" + directive("first-follow") + trace("t", "b")
    done = export(page, "--format", form, "--strict")
    assert (done.status, done.err) == (0, "")
    expected = [f"{name}.{form}" for name in ("g", "t", "t-1", "t-2", "t-3")]
    assert files() == sorted(expected + ["sphinxext-parsing.sty"] * (form == "tex"))
    assert files(Path()) == ["figures", "page.rst"]
    before = state()
    assert export(page.replace("S -> a\n", "S -> z\n"), "--format", form).status == 0
    assert [each.name for each in state() if state()[each] != before[each]] == [f"g.{form}"]


def test_another_folder_gets_the_same_bytes(export):
    export(trace("t", "b"))
    export(None, "--out", "far/away")
    assert [(OUT / each).read_bytes() for each in files()] == [
        Path("far/away", each).read_bytes() for each in files(Path("far/away"))
    ]


def test_files_that_are_not_ours_stay_and_the_rest_are_written(export):
    export(rules("edited") + rules("linked"))
    (OUT / "edited.svg").write_text(
        (OUT / "edited.svg").read_text("utf-8").replace(">a<", ">x<"), "utf-8"
    )
    (OUT / "linked.svg").rename("kept.svg")
    (OUT / "linked.svg").symlink_to("../kept.svg")
    (OUT / "dangling.svg").symlink_to("../nothing.svg")
    (OUT / "mine.svg").write_text("<svg/>")
    (OUT / "folder.svg").mkdir()
    before = {path: content for path, content in state().items() if path.suffix == ".svg"}
    names = "edited", "linked", "dangling", "mine", "folder", "new"
    done = export("".join(rules(name, "b") for name in names))
    assert done.status == 1
    assert before.items() <= state().items() and not Path("nothing.svg").exists()
    assert shown("new.svg") == ["S → b"]
    causes = "was edited", "is a symbolic link", "is a symbolic link", *["was not written by"] * 2
    for n, (cause, line) in enumerate(zip(causes, done.err.splitlines(), strict=True)):
        assert f"page.rst:{1 + 5 * n}: " in line and f"{names[n]}.svg {cause}" in line
        assert "--out" in line


def test_a_package_that_is_not_ours_stays(export):
    OUT.mkdir()
    (OUT / "sphinxext-parsing.sty").write_text("mine")
    assert export(rules("g"), "--format", "tex").status == 1
    assert (OUT / "sphinxext-parsing.sty").read_text() == "mine" and (OUT / "g.tex").exists()


def test_stale_files_go_unless_they_are_edited_or_of_another_source_or_format(export):
    export(rules("other"), source="week2/page.rst")
    export(rules("old"), "--format", "tex")
    export(rules("old") + rules("adopted") + trace("t", "a b"))
    (OUT / "adopted.svg").write_text("mine now")
    assert export(rules("new") + trace("t", "b")).status == 0
    assert files() == [
        *("adopted.svg", "new.svg", "old.tex", "other.svg", "sphinxext-parsing.sty"),
        *("t-1.svg", "t-2.svg", "t-3.svg", "t.svg"),
    ]


def test_two_sources_cannot_take_turns_at_one_file(export):
    export(rules("g"), source="one.rst")
    done = export(rules("g", "b"), source="two.rst")
    assert (done.status, "one.rst" in done.err, shown("g.svg")) == (1, True, ["S → a"])
    Path("one.rst").unlink()
    assert (export(None, source="two.rst").status, shown("g.svg")) == (0, ["S → b"])


def test_a_result_can_move_to_another_source(export):
    export(rules("g") + rules("h"), source="one.rst")
    assert export(rules("g"), source="two.rst").status == 0
    assert export(rules("h"), source="one.rst").status == 0
    assert files() == ["g.svg", "h.svg"]


def test_a_clone_knows_its_figures_even_with_other_line_ends(export, monkeypatch):
    export(rules("g") + rules("same") + rules("old"))
    git = [require("git"), "-c", "user.name=t", "-c", "user.email=t@example.org"]
    for words in ("init", "add .", "commit -m figures", "clone -c core.autocrlf=true . ../clone"):
        subprocess.run([*git, *words.split()], check=True, capture_output=True)
    monkeypatch.chdir("../clone")
    assert export(rules("g", "b") + rules("same")).status == 0
    assert (files(), shown("g.svg")) == (["g.svg", "same.svg"], ["S → b"])
    assert b"\r\n" in (OUT / "same.svg").read_bytes()


@pytest.mark.parametrize("record", [None, "[", '{"files": {"../page.rst": "../page.rst"}}'])
def test_a_lost_or_damaged_record_does_no_harm(export, record):
    export(trace("g", "b"))
    (path,) = (OUT / RECORDS).iterdir()
    path.write_text(record) if record else shutil.rmtree(path.parent)
    assert export(rules("g", "b")).status == 0
    assert (shown("g.svg"), files()) == (["S → b"], ["g.svg"])
    assert files(Path()) == ["figures", "page.rst"]


def test_the_run_after_an_interrupted_one_cleans_up(export, monkeypatch):
    def interrupted(self, name, *arguments, write=Folder.write):
        write(self, name, *arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(Folder, "write", interrupted)
        assert (export(rules("g") + rules("h")).status, files()) == (130, ["g.svg"])
    assert (export(rules("h")).status, files()) == (0, ["h.svg"])


def test_a_name_keeps_all_that_a_file_name_can(export):
    names = "Análisis LR", "v1.2", "fig:slr", "../up/there", "cafe\u0301"
    assert export("".join(map(rules, names))).status == 0
    assert files() == ["Análisis LR.svg", "café.svg", "fig-slr.svg", "up-there.svg", "v1.2.svg"]


def test_names_that_collide_or_name_no_file_are_reported(export):
    page = rules("G") + rules("g") + rules("t-2") + rules("..") + rules("x" * 300) + trace("t", "b")
    done = export(page)
    assert (done.status, files()) == (1, ["t-1.svg", "t-3.svg", "t.svg"])
    for fault in (":6: g.svg was not", ":26: t-2.svg was not", ":16: No file can", ":21: "):
        assert f"page.rst{fault}" in done.err


def test_a_source_without_names_says_what_to_add(export):
    done = export(directive("grammar", content="S -> a"))
    assert (done.status, ":name:" in done.err, OUT.exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("right", "wrong", "place"),
    [
        (":input: b", ":inptu: b", "page.rst:6: “t” has an error"),
        ("a S | b", "a S | b\n   %start Z", "page.rst:6: “t” has an error"),
        ("parse-trace::", "parse-trcae::", "page.rst:6: ERROR"),
    ],
)
def test_a_result_in_error_keeps_its_files(export, right, wrong, place):
    export(rules("g") + trace("t", "b"))
    before = state()
    done = export(rules("g", "b") + trace("t", "b").replace(right, wrong))
    assert (done.status, place in done.err, shown("g.svg")) == (1, True, ["S → b"])
    assert [each.name for each in before if state()[each] != before[each]] == ["g.svg"]


def test_an_expected_refusal_is_a_result(export):
    page = directive("precedence-table", content="S -> S S | a", expect="refusal", name="no")
    assert (export(page, "--strict").status, files()) == (0, ["no.svg"])


def test_a_surprise_warns_and_under_strict_nothing_is_written(export):
    page = directive("ll1-table", content="S -> a | a b", name="t")
    assert (export(page, "--strict").status, OUT.exists()) == (1, False)
    done = export(page)
    assert (done.status, "page.rst:1: WARNING" in done.err, files()) == (0, True, ["t.svg"])


def test_an_exam_leaves_no_answer_in_the_folder(export):
    page = directive("first-follow", content="S -> secret", blank="", name="q")
    export(page)
    assert b"secret" in (OUT / "q-solution.svg").read_bytes()
    assert export(page, "--solutions", "hidden").status == 0
    assert files() == ["q.svg"]
    assert not any(b"secret" in content for _time, content in state().values())


def test_a_project_has_its_settings_and_shares_its_grammars(export):
    Path("notes").mkdir()
    settings = 'extensions = ["myst_parser"]\nlanguage = "es"\nparsing_epsilon = "λ"\n'
    Path("notes/conf.py").write_text(settings, "utf-8")
    Path("notes/index.rst").write_text(directive("grammar", "g", "S -> a | ε"), "utf-8")
    Path("notes/sets.md").write_text("```{first-follow} g\n:name: Sets\n```\n")
    done = export(None, source="notes")
    assert (done.status, "Escrito" in done.out) == (0, True)
    head, row = shown("Sets.svg")
    assert "PRIMERO" in head and "{ a, λ }" in row


def test_only_blocks_are_read_as_for_the_nearest_output(export):
    page = "".join(directive("only", tag, rules(tag)) for tag in ("html", "latex"))
    export(page)
    export(page, "--format", "tex")
    assert files() == ["html.svg", "latex.tex", "sphinxext-parsing.sty"]


def test_a_limit_has_its_flag(export):
    done = export(directive("lr-table", content="S -> a b c", name="t"), "--max-states", "2")
    assert (done.status, "“t” has an error" in done.err) == (1, True)


def test_a_png_without_its_extra_says_what_to_install(export, monkeypatch):
    monkeypatch.setattr(command, "find_spec", lambda name: name != "resvg_py" and find_spec(name))
    done = export(rules("g"), "--format", "png")
    assert (done.status, "install" in done.err, "resvg-py" in done.err) == (1, True, True)
