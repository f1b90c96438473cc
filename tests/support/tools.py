"""Programs that some tests need and that pip cannot install."""

import os
import shutil

import pytest


def require(program):
    """The program's path. Without it the test is skipped, but not in CI, where no one would see."""
    if path := shutil.which(program):
        return path
    if os.environ.get("CI"):
        pytest.fail(f"{program} is not installed, and CI must run every test", pytrace=False)
    pytest.skip(f"{program} is not installed")
