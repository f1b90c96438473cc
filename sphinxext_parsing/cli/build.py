"""`sphinx-parsing build`: a site, slides or a PDF."""

import shutil
import subprocess
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..messages import _, speaking
from ..messages.catalogs import catalog_for
from ..messages.problems import ParsingError
from .grammar_file import report
from .pdf import compile_pdf, require_tex
from .sources import WORK, Plan, add_source_arguments, plan_for

_DECKS = ("slides", "deck", "diapositivas")
_ENGINES = ("pdflatex", "xelatex", "lualatex")
_SPHINX = "-m", "sphinx"
_SPHINX_FOR_A_REPORT = "-c", "import gc; gc.disable(); import sphinx.__main__"
"""One page leaves little garbage, and looking for it in large tables is a quarter of the time."""


def add_arguments(parser: ArgumentParser) -> None:
    add_source_arguments(parser, ("html", "slides", "pdf"))
    parser.add_argument(
        "--engine", choices=_ENGINES, help="of a PDF (default: that of conf.py, or the language's)"
    )
    parser.add_argument("--strict", action="store_true", help="fail on any warning")


def run(options: Namespace) -> int:
    try:
        plan = plan_for(options)
        plan.is_strict = options.strict
        if options.engine:
            plan.settings["latex_engine"] = options.engine
        if is_pdf := options.format == "pdf":
            require_tex()
        with work_folder(plan) as work:
            out = work / "latex" if is_pdf else plan.out
            sphinx = _SPHINX_FOR_A_REPORT if "standalone_grammar" in plan.settings else _SPHINX
            if status := subprocess.call([sys.executable, *sphinx, *plan.arguments(out, work)]):
                return status
            results = compile_pdf(out, plan) if is_pdf else [_front_page(plan)]
    except ParsingError as error:
        report(options.source, error.problem)
        return 1
    with speaking(catalog_for(plan.language)):
        for result in results:
            print(_("Open {file}", file=result))
    return 0


@contextmanager
def work_folder(plan: Plan) -> Iterator[Path]:
    """An exam's is temporary, since it holds the sources and the output may be published."""
    work = plan.out / WORK
    work.mkdir(parents=True, exist_ok=True)
    if not plan.is_exam:
        yield work
        return
    for name in ("doctrees", "latex"):
        shutil.rmtree(work / name, ignore_errors=True)
    with TemporaryDirectory() as folder:
        yield Path(folder)


def _front_page(plan: Plan) -> Path:
    names = (*(_DECKS if plan.builder == "revealjs" else ()), plan.root)
    return next((page for name in names if (page := plan.out / f"{name}.html").exists()), plan.out)
