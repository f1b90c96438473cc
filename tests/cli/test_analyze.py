import json
import subprocess
import sys

import pytest

from sphinxext_parsing.cli import main
from tests.support.grammars import ASSIGNMENTS, EXPRESSIONS
from tests.support.project import ROOT

CASES = json.loads((ROOT / "tests/cases/grammars.json").read_text("utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["trap"][:40])
def test_json_of_the_known_traps(command, case):
    done = command("analyze", case["grammar"], "--json")
    result = json.loads(done.out)
    assert done.status == 0
    for key, expected in case["expected"].items():
        if "action" in expected:
            expected = {"states": len(expected["action"]), **expected}
        assert result[key] == expected


def test_summary_keeps_the_counts_of_the_methods_asked_for(command):
    arguments = ("--json", "--summary", "--method", "SLR", "--method", "LALR(1)")
    result = json.loads(command("analyze", ASSIGNMENTS, *arguments).out)
    assert list(result)[4:] == ["slr1", "lalr1"]
    assert result["slr1"] == {"states": 10, "conflicts": 1}
    assert result["lalr1"] == {"states": 10, "conflicts": 0}


def test_input_adds_a_trace(command):
    result = json.loads(command("analyze", EXPRESSIONS, "--json", "--input", "id * id + id").out)
    assert [result[method]["accepted"] for method in ("ll1", "lr0", "slr1")] == [False, False, True]
    assert result["slr1"]["trace"][6] == {
        "stack": ["$", "T", "*", "F"],
        "states": [0, 2, 7, 10],
        "input": ["+", "id", "$"],
        "move": "reduce",
        "production": 3,
    }


def test_text_ends_with_a_verdict_for_each_method(command):
    done = command("analyze", EXPRESSIONS, "--input", "id")
    assert "reduce by F → id" in done.out
    assert done.out.splitlines()[-5:] == [
        "LL(1):   no  (left-recursive, 4 conflicts)",
        "LR(0):   no  (12 states, 2 conflicts)",
        "SLR(1):  yes (12 states, 0 conflicts)",
        "LALR(1): yes (12 states, 0 conflicts)",
        "LR(1):   yes (22 states, 0 conflicts)",
    ]


@pytest.mark.parametrize(
    ("grammar", "arguments", "message"),
    [
        ("S -> a\nS b", (), "g.txt:2: This line has no arrow"),
        (b"\x7fELF\x00\x01\xff\x00", (), "g.txt:1: “g.txt” is not a text file"),
        ("S -> a", ("--input", "b"), "g.txt:1: “b” in the input"),
    ],
)
def test_unreadable_input_fails_with_its_place(command, grammar, arguments, message):
    done = command("analyze", grammar, *arguments)
    assert (done.status, done.out) == (1, "")
    assert done.err.startswith(message)


def test_a_missing_file(capsys):
    assert main(["analyze", "no-such-file"]) == 1
    assert capsys.readouterr().err.startswith("no-such-file:1: Cannot read")


def test_warnings_go_to_standard_error(command):
    done = command("analyze", "S -> a\nA -> b", "--json")
    assert (done.status, json.loads(done.out)["start"]) == (0, "S")
    assert done.err.startswith("g.txt:2: warning: Unreachable")


def test_analyze_imports_neither_sphinx_nor_graphviz(tmp_path):
    (tmp_path / "g.txt").write_text(EXPRESSIONS)
    command = [sys.executable, "-X", "importtime", "-m", "sphinxext_parsing", "analyze", "g.txt"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "sphinxext_parsing.engine.analysis" in imported
    assert not imported & {"sphinx", "docutils", "graphviz", "pygraphviz"}


def test_a_table_too_large_to_print_does_not_stop_the_rest(command):
    run = command("analyze", "S -> a S b | ε", "--method", "slr1", "--max-table-cells", "10")
    assert run.status == 0
    assert "too large to print" in run.out
    assert "SLR(1):  yes" in run.out


def test_a_long_trace_in_json_says_what_it_omits(command):
    arguments = "--method", "ll1", "--json", "--input", "aaaa", "--max-shown-rows", "4"
    result = json.loads(command("analyze", "S -> a S | ε", *arguments).out)["ll1"]
    assert (len(result["trace"]), result["omitted"], result["trace"][-1]["move"]) == (
        4,
        6,
        "accept",
    )
