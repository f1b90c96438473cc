"""The command that adds packages beside ours, which depends on the tool that installed us."""

import json
import os
import shlex
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path
from subprocess import list2cmdline

_NAME = "sphinxext-parsing"


def command_to_add(packages: Sequence[str], extras: str = "site") -> str:
    """No command asks an index for this project, which is installed from a folder or from git."""
    environment = Path(sys.prefix)
    if (environment / "pipx_metadata.json").exists():
        words = ["pipx", "inject", environment.name, *packages]
    elif (environment / "uv-receipt.toml").exists():  # uv can only install a tool anew
        words = ["uv", "tool", "install", "--force", *_requirement(extras)]
    elif _record("INSTALLER").strip() == "uv":  # its environments have no pip
        words = ["uv", "pip", "install", "--python", sys.executable, *packages]
    else:
        words = [sys.executable, "-m", "pip", "install", *packages]
    return list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _requirement(extras: str) -> list[str]:
    """For the project with these extras, from where it came. PEP 610 defines the record."""
    origin = json.loads(_record("direct_url.json") or "{}")
    if not (url := origin.get("url")):
        return [f".[{extras}]"]
    if repository := origin.get("vcs_info"):
        revision = repository.get("requested_revision")
        url = f"{repository['vcs']}+{url}" + (f"@{revision}" if revision else "")
    is_editable = origin.get("dir_info", {}).get("editable", False)
    return [*["--editable"] * is_editable, f"{_NAME}[{extras}] @ {url}"]


def _record(name: str) -> str:
    with suppress(PackageNotFoundError):
        return distribution(_NAME).read_text(name) or ""
    return ""
