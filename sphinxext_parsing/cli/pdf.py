"""Running TeX on what Sphinx's LaTeX builder wrote."""

import re
import shutil
import subprocess
from hashlib import sha256
from pathlib import Path

from ..messages import _
from ..messages.problems import FileError
from .sources import WORK, Plan, not_ours

_LATEXMK = ("latexmk", "-pdf", "-dvi-", "-ps-", "-interaction=nonstopmode", "-halt-on-error")
_INSTALL = (
    "sudo apt install latexmk tex-gyre texlive-fonts-recommended texlive-latex-extra "
    "texlive-lang-spanish"
)


def require_tex() -> None:
    if not shutil.which("latexmk"):
        raise _missing("latexmk")


def compile_pdf(folder: Path, plan: Plan) -> list[Path]:
    """Only the PDFs go to the output, so Sphinx's Makefile can never overwrite an author's."""
    results = []
    for source in sorted(folder.glob("*.tex")):
        target = plan.out / f"{plan.pdf_name or source.stem}{'-key' * plan.is_key}.pdf"
        receipt = plan.out / WORK / f"{target.name}.sha256"
        if target.exists() and not (receipt.exists() and receipt.read_text() == _digest(target)):
            raise not_ours(target)
        print(_("Running TeX on {file}", file=source.name), flush=True)
        command = [*_LATEXMK, f"./{source.name}"]
        done = subprocess.run(
            command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace"
        )
        if done.returncode:
            raise _failure(done.stdout + done.stderr)
        results.append(shutil.copyfile(source.with_suffix(".pdf"), target))
        receipt.write_text(_digest(target))
    return results


def _digest(file: Path) -> str:
    return sha256(file.read_bytes()).hexdigest()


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
