"""Answers that students saved with a released version come back in this one."""

import json

import pytest

from tests.support.project import ROOT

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
