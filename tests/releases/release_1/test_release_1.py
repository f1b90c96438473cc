"""What was written against the first release keeps working.

Nothing in this folder is ever edited: if a test here fails, mend the product. So it leans on no
helper of the other tests, and reaches the product only as a user does.
"""

import json
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
LIMITS = [
    f"--max-{name}=5000"
    for name in (
        *("file-size", "productions", "nesting", "states", "k", "input-tokens", "table-cells"),
        *("trace-rows", "shown-rows", "search-steps", "drawn-states", "drawn-arrows"),
        "drawn-nodes",
    )
]
READING = "--start=S", "--notation=proletool", "--terminals=a", "--select=two", "--language=es"


def python(*arguments, status=0):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def command(*arguments, status=0):
    return python("-m", "sphinxext_parsing", *arguments, status=status)


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(HERE / "notes", tmp_path / "notes")
    monkeypatch.chdir(tmp_path)


def built(builder, file):
    python("-m", "sphinx", "-qW", "-b", builder, "notes", "out")
    (path,) = Path("out").glob(file)
    return path.read_text("utf-8")


def test_the_page_as_html():
    page = built("html", "index.html")
    assert 'id="expressions"' in page
    assert all(name in page for name in ("framed", "parsing-grammar", "parsing-lr-table"))


def test_the_page_as_latex():
    assert r"\usepackage{sphinxext-parsing}" in built("latex", "*.tex")


def test_the_page_as_text_has_its_values_and_its_notations():
    words = " ".join(built("text", "index.txt").split())
    wanted = (
        *("first: { (, id }", "follow: { +, *, ), $ }", "production: E ::= E + T"),
        *("lr-state: e6", "kernel: e3 = { T ::= F •", "state-count: 22"),
        *("Pr", "Sig", "Anulable", "Directores", "λ", "E′", "D(e", "R(1)", "G(e", "aceptar"),
        *("desplazar c a e", "reducir 3: C ::= d", "salida 1: E ::= T E′", "coincidir id"),
        *("PRIMERO", "SIGUIENTE", "Vacío", "{ +, ε }", "dq1", "r(E → E.+.T)", "leer id"),
    )
    assert [each for each in wanted if each not in words] == []


def test_the_program():
    assert python(HERE / "program.py") == ""


def analyzed(grammar, *flags):
    Path("g.txt").write_text(grammar, "utf-8")
    return json.loads(command("analyze", "g.txt", "--json", *flags))


def holds(found, wanted):
    """A later release may add keys."""
    if isinstance(wanted, dict):
        return all(key in found and holds(found[key], wanted[key]) for key in wanted)
    if isinstance(wanted, list):
        return len(found) == len(wanted) and all(map(holds, found, wanted))
    return found == wanted


def test_the_json_of_an_analysis():
    wanted = {
        "start": "S",
        "nonterminals": ["S"],
        "terminals": ["a"],
        "productions": [{"number": 1, "head": "S", "body": ["a"]}, {"number": 2, "body": []}],
        "nullable": ["S"],
        "first": {"S": ["a"]},
        "follow": {"S": ["$"]},
        "ll1": {
            "table": {"S": {"a": [1], "$": [2]}},
            "conflicts": 0,
            "accepted": True,
            "trace": [{"move": "expand", "production": 1}, {"move": "match"}, {"move": "accept"}],
        },
        "lr0": {"conflicts": 1},
        "slr1": {
            "states": 3,
            "action": [{"a": ["s2"], "$": ["r2"]}, {"$": ["acc"]}, {"$": ["r1"]}],
            "goto": [{"S": 1}, {}, {}],
            "trace": [
                {"stack": ["$"], "states": [0], "input": ["a", "$"], "move": "shift", "state": 2},
                {"stack": ["$", "a"], "states": [0, 2], "move": "reduce", "production": 1},
                {"move": "accept"},
            ],
        },
        "lalr1": {"states": 3},
        "lr1": {"states": 3},
    }
    assert holds(analyzed("S -> a | ε", "--input=a"), wanted)


def test_the_json_of_a_trace_that_stops_or_is_cut():
    flags = "--method=ll1", "--method=slr1", "--summary", "--input=a a", "--max-shown-rows=1"
    choices = [{"move": "expand", "production": 1}, {"move": "expand", "production": 2}]
    wanted = {
        "ll1": {"accepted": False, "trace": [{"move": "conflict", "choices": choices}]},
        "slr1": {"omitted": 1, "trace": [{"move": "error", "expected": ["b", "$"]}]},
    }
    assert holds(analyzed("S -> a | a b", *flags), wanted)


def test_the_flags_of_analyze_and_transform():
    assert command("--version").startswith("sphinx-parsing ")
    assert "SIGUIENTE" in command("analyze", "notes/tool.txt", *READING, *LIMITS)
    rewritten = command("transform", "notes/tool.txt", "--apply=unit,useless", *READING, *LIMITS)
    assert "S -> a b | ε" in rewritten


@pytest.mark.parametrize(("form", "solutions"), [("html", "hidden"), ("slides", "shown")])
def test_the_flags_of_init_and_build(form, solutions):
    command("init", "course", "--language=es")
    flags = f"--format={form}", f"--solutions={solutions}", "--language=es", "--strict"
    command("build", "course", "--out=site", *flags, *LIMITS[:1])
    assert Path("site/index.html").exists()


def test_the_flags_of_a_pdf_and_of_serve():
    """Status 1 is for bad input, which is looked at only when every flag is known."""
    assert "missing:" in command("build", "missing", "--format=pdf", *LIMITS, status=1)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        flags = "--out=site", "--format=slides", "--solutions=check", "--language=en", *LIMITS
        assert port in command("serve", "notes", "--port", port, *flags, status=1)
