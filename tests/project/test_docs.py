import doctest
import re
from dataclasses import asdict

import pytest

import sphinxext_parsing
from sphinxext_parsing.views import VIEWS
from sphinxext_parsing.views.present import options_of
from tests.support.project import ROOT

PAGES = {path: path.read_text("utf-8") for path in sorted((ROOT / "docs").rglob("*.rst"))}
MANUAL = "\n".join(PAGES.values())


@pytest.mark.parametrize("view", VIEWS.values(), ids=VIEWS)
def test_each_directive_has_a_section_an_example_and_its_options(view):
    assert re.search(rf"^``{view.name}``\n[-=~^]+$", MANUAL, re.MULTILINE)
    assert re.search(rf"^ +\.\. {view.name}::", MANUAL, re.MULTILINE)
    assert [name for name in options_of(view) if f"``:{name}:``" not in MANUAL] == []


def test_each_public_name_is_documented():
    assert [name for name in sphinxext_parsing.__all__ if name not in MANUAL] == []


@pytest.mark.parametrize(
    "path", [path for path in PAGES if ">>>" in PAGES[path]], ids=lambda path: path.name
)
def test_python_examples_run(path):
    failed, attempted = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert attempted and not failed


def test_each_limit_is_documented_with_its_default():
    for name, default in asdict(sphinxext_parsing.Limits()).items():
        assert f"``parsing_max_{name}``\n     - {default:,}\n" in MANUAL


@pytest.mark.parametrize("path", sorted(ROOT.glob("docs/directives/*.rst")), ids=lambda p: p.stem)
def test_a_chapter_of_the_manual_is_a_folder_of_views(path):
    folder = ROOT / "sphinxext_parsing/views" / path.stem.replace("-", "_")
    documented = re.findall(r"^``([a-z0-9-]+)``\n-+$", PAGES[path], re.MULTILINE)
    assert folder.is_dir() or path.stem == "index"
    assert all((folder / f"{name.replace('-', '_')}.py").exists() for name in documented)
