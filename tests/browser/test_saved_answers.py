"""Answers that students saved with a released version come back in this one."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support.project import ROOT, directive
from tests.support.releases import unpacked

STORES = sorted(ROOT.glob("tests/releases/*/exercises/storage.json"))
"""Each is what that release left in a browser, once its page had every blank filled."""


@pytest.mark.parametrize("store", STORES, ids=lambda path: path.parts[-3])
def test_each_answer_comes_back_in_its_own_blank(project, visit, store):
    project.write("index.rst", store.with_name("index.rst").read_text("utf-8"))
    page = visit(project.build().folder / "index.html")
    saved = json.loads(store.read_bytes())
    page.evaluate(
        """saved => Object.entries(saved).forEach(([key, value]) =>
             localStorage.setItem(key.replace("{path}", location.pathname), value))""",
        saved,
    )
    page.reload()
    shown = [
        [field.input_value() for field in exercise.locator("td :is(input, textarea)").all()]
        for exercise in page.locator("figure.parsing:has(td.parsing-blank)").all()
    ]
    assert shown == list(map(json.loads, saved.values()))


REWORDED = "".join(
    [
        directive("grammar", content="S -> ( S ) | x"),
        directive("parse-trace", input="( )", blank="column action", expect="reject"),
        directive("parse-trace", input="( (", blank="rows 1-3", expect="reject"),
        directive("parse-trace", input="( (", blank="rows 1-3", expect="reject"),
        directive("parse-trace", input="x", method="slr", stack_contents="symbols", blank="action"),
        directive(
            "parse-trace",
            input="( +",
            blank="column action",
            content="S -> ( ) | +",
            expect="reject",
        ),
        directive("grammar-report", blank=""),
    ]
)
"""Today each has an answer that the first release worded otherwise, and three have three blanks."""


def texts_in(page):
    exercises = page.locator("figure.parsing:has(td.parsing-blank)").all()
    return [each.locator("td :is(input, textarea)").all() for each in exercises]


def test_work_on_an_exercise_that_was_reworded_comes_back(project, visit, tmp_path):
    project.configure(language="es")
    project.write("index.rst", REWORDED)
    out, release = tmp_path / "site", unpacked("b74a726", tmp_path / "release")
    command = [sys.executable, "-m", "sphinx", "-q", project.source, out]
    subprocess.run(command, check=True, cwd=release, env=os.environ | {"PYTHONPATH": str(release)})
    page = visit(out / "index.html")
    for n, fields in enumerate(texts_in(page)[1:]):  # the first is left untouched
        for field in fields[:-1]:
            answer = field.evaluate(
                "field => JSON.parse(field.parentNode.dataset.answer)[0].join()"
            )
            field.fill(answer)
        fields[-1].fill(f"guess {n}")
    typed = [[field.input_value() for field in fields] for fields in texts_in(page)]
    shutil.copytree(project.build().folder, out, dirs_exist_ok=True)
    for _visit in range(2):
        page.reload()
        assert "«(»" in page.content()
        assert [[field.input_value() for field in fields] for fields in texts_in(page)] == typed


def test_work_saved_today_does_not_pass_to_another_exercise(project, visit):
    project.write("index.rst", directive("first-follow", content="S -> a", blank=""))
    page = visit(project.build().folder / "index.html")
    page.locator("td input").first.fill("no")
    project.write("index.rst", directive("first-follow", content="S -> b", blank=""))
    project.build()
    page.reload()
    assert page.locator("td input").first.input_value() == ""
