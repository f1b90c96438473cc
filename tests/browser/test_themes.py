import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.support.project import directive
from tests.support.samples import every_directive


@pytest.mark.parametrize(
    ("theme", "scheme"),
    [("furo", "light"), ("furo", "dark"), ("alabaster", "light"), ("sphinx_rtd_theme", "light")],
)
def test_results_are_accessible_and_fit_a_phone(project, visit, theme, scheme):
    project.configure(html_theme=theme)
    extras = (
        directive("ll1-table", blank="E"),
        directive("parse-tree", input="id", steps=""),
        directive(
            "lr-table",
            content="%left +\nE -> E + E | E * E | id",
            resolved="",
            errors="",
            expect="conflict",
        ),
    )
    project.write("index.rst", "Notes\n=====\n\n", every_directive(), *extras)
    page = visit(project.build().folder / "index.html", width=380, color_scheme=scheme)
    for forward in page.get_by_role("button", name="Forward").all():
        forward.click()
    assert page.evaluate("document.documentElement.scrollWidth") == 380
    found = (
        Axe()
        .run(
            page,
            context={"include": ["figure.parsing"], "exclude": [".highlight"]},
            options={"preload": False},
        )
        .response["violations"]
    )
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [
        (each["id"], each["nodes"][0]["html"], each["nodes"][0]["failureSummary"])
        for each in serious
    ] == []
