"""The examples and the manual build without a warning."""

import os
import shutil
import subprocess
import sysconfig

import pytest
from sphinx.util.docutils import docutils_namespace, patch_docutils
from sphinx_testing import TestApp as App

from tests.support.project import ROOT
from tests.support.tex import faults_in_pdf, printed_pages
from tests.support.tools import require, require_tex_file

EXAMPLES = sorted(str(path.parent.relative_to(ROOT)) for path in ROOT.glob("examples/*/conf.py"))


def build(folder, builder, out, **settings):
    with patch_docutils(ROOT / folder), docutils_namespace():
        app = App(ROOT / folder, outdir=out, buildername=builder, confoverrides=settings)
        try:
            app.build()
        finally:
            app.cleanup()
    assert app._warning.getvalue() == ""


@pytest.mark.parametrize("builder", ["html", "dirhtml", "singlehtml", "text"])
@pytest.mark.parametrize("folder", EXAMPLES)
def test_an_example_builds(folder, builder, tmp_path):
    build(folder, builder, tmp_path)
    assert list(tmp_path.glob("index.*"))


def test_the_manual_builds(tmp_path):
    build("docs", "html", tmp_path)
    assert any("<svg" in path.read_text("utf-8") for path in tmp_path.glob("directives/*.html"))


@pytest.mark.parametrize("folder", EXAMPLES)
def test_an_example_compiles_to_pdf(folder, tmp_path):
    build(folder, "latex", tmp_path)
    assert faults_in_pdf(tmp_path) == []


def test_the_beamer_example_makes_its_talk(tmp_path):
    require("latexmk")
    require_tex_file("beamer.cls")
    made = shutil.ignore_patterns("build", "figures")
    folder = shutil.copytree(ROOT / "examples/beamer", tmp_path / "talk", ignore=made)
    path = os.pathsep.join((sysconfig.get_path("scripts"), os.environ["PATH"]))
    done = subprocess.run(
        [require("make")], cwd=folder, env=os.environ | {"PATH": path}, capture_output=True
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    assert b"Overfull" not in (folder / "build/talk.log").read_bytes()
    pages = printed_pages(folder / "build/talk.pdf")
    assert sum("The LR(0) automaton" in page for page in pages) == 12  # an overlay for each state
