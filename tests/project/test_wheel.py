import os
import shutil
import subprocess
import sys
import zipfile

from tests.support.project import ROOT


def test_the_wheel_alone_builds_the_example(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "installed")
    shutil.copytree(ROOT / "examples/course", tmp_path / "course")
    script = (
        "import sys, sphinxext_parsing, sphinx.cmd.build;"
        "assert 'installed' in sphinxext_parsing.__file__;"
        "sys.modules.update(furo=None, sphinx_revealjs=None, myst_parser=None);"
        "sys.exit(sphinx.cmd.build.main(['-qW', 'course', 'out']))"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "installed")}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "out/_static/parsing.css").exists()
