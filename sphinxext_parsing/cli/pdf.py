"""Running TeX on what Sphinx's LaTeX builder wrote."""

import re
import shutil
import subprocess
from pathlib import Path

from ..messages import _
from ..problems import FileError

_INSTALL = (
    "sudo apt install latexmk tex-gyre texlive-fonts-recommended texlive-latex-extra "
    "texlive-lang-spanish"
)


def require_tex() -> None:
    if not shutil.which("latexmk"):
        raise _missing("latexmk")


def compile_pdf(folder: Path, out: Path) -> list[Path]:
    """Only the PDFs go to `out`, so Sphinx's Makefile can never overwrite an author's."""
    results = []
    for source in sorted(folder.glob("*.tex")):
        print(_("Running TeX on {file}", file=source.name), flush=True)
        command = [
            "latexmk",
            "-pdf",
            "-dvi-",
            "-ps-",
            "-interaction=nonstopmode",
            "-halt-on-error",
            f"./{source.name}",
        ]
        done = subprocess.run(
            command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace"
        )
        if done.returncode:
            raise _failure(done.stdout + done.stderr)
        results.append(Path(shutil.copy(source.with_suffix(".pdf"), out)))
    return results


def _failure(log: str) -> FileError:
    if found := re.search(
        r"File `(\S+)' not found|babel Error: Unknown option .(\w+)|(\w+latex):.* not found", log
    ):
        return _missing(found[found.lastindex or 0])
    error = re.search(r"^!.*(?:\n.*){0,3}", log, re.MULTILINE)
    return FileError(
        _("TeX stopped with this error:") + "\n" + (error[0] if error else log[-1500:])
    )


def _missing(name: str) -> FileError:
    message = _(
        "A PDF needs TeX, and “{name}” is missing. On Windows, install TeX Live. "
        "On macOS, run “brew install --cask mactex-no-gui”. On Debian or Ubuntu, run: {command}",
        name=name,
        command=_INSTALL,
    )
    return FileError(message)
