"""Running TeX on what Sphinx's LaTeX builder wrote."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from ..messages import _, listed
from ..messages.problems import FileError, Problem
from .grammar_file import report
from .pdf_name import PdfName
from .sources import WORK, Plan, not_ours

_UNATTENDED = ("-dvi-", "-ps-", "-interaction=nonstopmode", "-halt-on-error")
_BASICS = "latexmk tex-gyre texlive-fonts-recommended texlive-latex-extra texlive-lang-spanish"
_DEBIAN_PACKAGES = {
    "xelatex|xindy|Free(Serif|Sans|Mono)": "texlive-xetex fonts-freefont-otf xindy",
    "lua.*": "texlive-luatex fonts-freefont-otf xindy",
    "u?platex|(u?j|ltj).*cls|pxjahyper.*": "texlive-lang-japanese",
    "xeCJK.*|ctex.*|Fandol.*": "texlive-lang-chinese",
    "russian|ukrainian|bulgarian|t2aenc.*": "texlive-lang-cyrillic cm-super",
    "greek|lgrenc.*": "texlive-lang-greek",
    "n?german": "texlive-lang-german",
    "portuges|brazil": "texlive-lang-portuguese",
    "french": "texlive-lang-french",
    "italian": "texlive-lang-italian",
    "polish": "texlive-lang-polish",
}
"""For what an engine or a language needs beyond the basics."""
_NOT_FOUND = re.compile(
    r"File `(\S+)' not found|babel Error: Unknown option .(\w+)|(\w+latex):.* not found"
    r'|The font "([^"]+)" cannot be|Can.t exec "(\w+)"|module .(lua[\w-]+). not found'
)
_LOST_CHARACTER = re.compile(r"Missing character: There is no (\S+) (?!.*nullfont)")
_OVERFLOW = re.compile(r"(?:Overfull \\vbox \(|Float too large for page by )(\d+)")
_BOTTOM_MARGIN = 36
"""In points. Whatever runs further over the page's text covers its number, or is cut off."""


def require_tex() -> None:
    if not shutil.which("latexmk"):
        raise _missing("latexmk")


def compile_pdf(folder: Path, plan: Plan) -> list[Path]:
    """Only the PDFs go to the output, so Sphinx's Makefile can never overwrite an author's."""
    results = []
    for name in _documents(folder, plan):
        source = folder / f"{name.latex}.tex"
        target, former = (
            plan.out / f"{each}{'-key' * plan.is_key}.pdf" for each in (name.own, name.former)
        )
        if target.exists() and not _is_ours(target):
            raise not_ours(target)
        print(_("Running TeX for {file}", file=target.name), flush=True)
        _run_latexmk(source)
        losses = list(_losses(source.with_suffix(".log").read_text("utf-8", "replace")))
        if losses and plan.is_strict:
            raise FileError(" ".join(losses))
        for message in losses:
            report(target.name, Problem("limit", message), "warning: ")
        for each in {target, former} if _is_expected(former) else {target}:
            shutil.copyfile(source.with_suffix(".pdf"), each)
            _receipt(each).write_text(_digest(each))
        results.append(target)
    return results


def _documents(folder: Path, plan: Plan) -> list[PdfName]:
    """Without conf.py there is just one. Any other is of a source built to the same output."""
    named = {plan.pdf_name.latex: plan.pdf_name} if plan.pdf_name else {}
    found = [each.stem for each in sorted(folder.glob("*.tex"))] if plan.has_conf else named
    return [named.get(each, PdfName(each, each, each)) for each in found]


def _is_expected(former: Path) -> bool:
    """Whether to write a copy under the name that lost letters: make or a link may ask for it."""
    return _is_ours(former) if former.exists() else "MAKELEVEL" in os.environ


def _is_ours(pdf: Path) -> bool:
    return _receipt(pdf).exists() and _receipt(pdf).read_text() == _digest(pdf)


def _receipt(pdf: Path) -> Path:
    return pdf.parent / WORK / f"{pdf.name}.sha256"


def _run_latexmk(source: Path) -> None:
    """As the Makefile beside it would. Reading that file spares the author installing make."""
    makefile = source.with_name("make.bat" if os.name == "nt" else "Makefile").read_text("utf-8")
    route = ["-r", "latexmkjarc", "-pdfdvi"] if "latexmkjarc -" in makefile else ["-pdf"]
    index_options = re.findall(r"XINDYOPTS ?\+?=(?:%XINDYOPTS%)?(.*)", makefile)
    done = subprocess.run(
        ["latexmk", *route, *_UNATTENDED, f"./{source.name}"],
        cwd=source.parent,
        env={**os.environ, "XINDYOPTS": " ".join(index_options)},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        # Else latexmk would not try again once a missing program is installed.
        source.with_suffix(".fdb_latexmk").unlink(missing_ok=True)
        raise _failure(done.stdout + done.stderr)


def _losses(log: str) -> Iterator[str]:
    """What TeX left off the paper, and told only its log."""
    if characters := dict.fromkeys(_LOST_CHARACTER.findall(log)):
        yield _(
            "The PDF lacks {symbols}, which a font does not have. Choose another font in conf.py.",
            symbols=listed(f"“{each}”" for each in characters),
        )
    if any(int(excess) > _BOTTOM_MARGIN for excess in _OVERFLOW.findall(log)):
        yield _(
            "Something runs off the foot of a page. No page can break inside a table's row, "
            "a figure or a nested admonition, so put less into it."
        )


def _digest(file: Path) -> str:
    return sha256(file.read_bytes()).hexdigest()


def _failure(log: str) -> FileError:
    if found := _NOT_FOUND.search(log):
        return _missing(found[found.lastindex or 0])
    if re.search(r"^l\.\d+ +\\bigletter", log, re.MULTILINE):
        message = _(
            "makeindex cannot sort an index entry whose first letter is not ASCII. "
            "Put latex_use_xindy = True into conf.py, or give the flag --engine xelatex."
        )
        return FileError(message)
    error = re.search(r"^!.*(?:\n.*){0,3}", log, re.MULTILINE)
    return FileError(
        _("TeX stopped with this error:") + "\n" + (error[0] if error else log[-1500:])
    )


def _missing(name: str) -> FileError:
    further = (
        packages for names, packages in _DEBIAN_PACKAGES.items() if re.fullmatch(names, name)
    )
    message = _(
        "A PDF needs TeX, and “{name}” is missing. On Windows, install TeX Live. "
        "On macOS, run “brew install --cask mactex-no-gui”. On Debian or Ubuntu, run: {command}",
        name=name,
        command=" ".join(("sudo apt install", _BASICS, *further)),
    )
    return FileError(message)
