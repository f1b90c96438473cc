"""Programs, libraries and fonts that some tests need."""

import os
import shutil
import subprocess
from importlib import import_module
from importlib.util import find_spec

import pytest


def require(program):
    """The program's path. Without it the test is skipped."""
    return shutil.which(program) or skip_outside_ci(f"{program} is not installed")


def require_module(name):
    return import_module(name) if find_spec(name) else skip_outside_ci(f"{name} is not installed")


def require_font(family):
    """The file of its regular face."""
    command = [require("fc-match"), "--format", "%{family[0]}\t%{file}", family]
    found, _tab, file = subprocess.check_output(command, text=True).partition("\t")
    return file if found == family else skip_outside_ci(f"{family} is not installed")


def skip_outside_ci(reason):
    """In CI no one would see the skip."""
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and CI must run every test", pytrace=False)
    pytest.skip(reason)


def require_tex_file(name):
    if subprocess.run([require("kpsewhich"), name], capture_output=True).returncode:
        skip_outside_ci(f"TeX has no {name}")
