"""The package as an earlier release had it."""

import subprocess
from io import BytesIO
from zipfile import ZipFile

from tests.support.project import ROOT
from tests.support.tools import require, skip_outside_ci


def unpacked(commit, folder):
    command = [require("git"), "archive", "--format=zip", commit, "sphinxext_parsing"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True)
    if archive.returncode:
        skip_outside_ci(f"this checkout lacks the commit {commit}")
    ZipFile(BytesIO(archive.stdout)).extractall(folder)
    return folder
