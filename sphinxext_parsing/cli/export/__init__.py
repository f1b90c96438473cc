"""`sphinx-parsing export`: each named result as a file, for slides made with other tools."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ...messages import _, listed, speaking
from ...messages.catalogs import catalog_for
from ...messages.problems import FileError, OptionError, ParsingError, Problem
from ...render.figures.png import png
from ...render.tex_package import PACKAGE, tex_package
from ..grammar_file import report
from ..installer import command_to_add
from ..sources import Plan, add_source_arguments, plan_for
from .folder import Folder
from .results import File, Listing, Result, files_for, listing_of


def add_arguments(parser: ArgumentParser) -> None:
    add_source_arguments(parser, ("svg", "png", "tex"))
    parser.set_defaults(format="svg")
    parser.add_argument("--strict", action="store_true", help="on any warning, write nothing")


def run(options: Namespace) -> int:
    try:
        plan = _plan(options)
        with speaking(catalog_for(plan.language)):
            if options.format == "png":
                _require_resvg()
            if not (listing := listing_of(plan, options.format)):
                return 1
            if not listing.results:
                message = _(
                    "No result has a name, so there is nothing to export. "
                    "Give each one that you want an option such as “:name: slr-table”."
                )
                raise FileError(message)
            source = Path(options.source).resolve()
            folder = Folder(plan.out, plan.folder if plan.has_conf else source, options.format)
            return _Export(folder, options).run(listing)
    except ParsingError as error:
        report(options.source, error.problem)
        return 1


def _plan(options: Namespace) -> Plan:
    """That of a PDF, which is also a few files in a folder that may hold anything else."""
    plan = plan_for(Namespace(**vars(options) | {"format": "pdf"}))
    plan.is_strict = options.strict
    if not options.out:
        before, _pdf, after = plan.out.name.rpartition("pdf")
        plan.out = plan.out.with_name(before + options.format + after)
    return plan


def _require_resvg() -> None:
    if not find_spec("resvg_py"):
        message = _(
            "A PNG needs the extra “png” of sphinxext-parsing. Install it with: {command}",
            command=command_to_add(["resvg-py"], extras="site,png"),
        )
        raise OptionError(message)


class _Export:
    """A file that cannot be written is reported, and does not stop the others."""

    def __init__(self, folder: Folder, options: Namespace) -> None:
        self._folder, self._source, self._form = folder, options.source, options.format
        self._faults: set[tuple[str, Problem]] = set()

    def run(self, listing: Listing) -> int:
        files, faults = files_for(listing.results, self._form)
        for result, message in faults:
            self._report(message, result)
        # First, since on some systems a name in other capitals is the same file.
        pages = self._clear(files, listing.has_bad_markup)
        changed = []
        for file in files:
            with self._reporting(file.result):
                if not self._folder.is_current(file.name, file.text, file.result.page):
                    changed.append(file)
                pages[file.name] = file.result.page
        self._folder.record(pages)
        for file in changed:
            with self._reporting(file.result):
                self._write(file.name, file.text)
        if self._form == "tex":
            with self._reporting():
                if not self._folder.is_current(f"{PACKAGE}.sty", package := tex_package()):
                    self._write(f"{PACKAGE}.sty", package)
        if not self._faults:
            print(_("The figures in {folder} are up to date.", folder=self._folder.path))
        return int(bool(self._faults))

    def _clear(self, files: list[File], has_bad_markup: bool) -> dict[str, Path]:
        """Removes the stale files, or gives those that are kept until a fault is mended."""
        stale = self._folder.stale({each.name: each.result.page for each in files})
        if stale and has_bad_markup and not self._faults:
            message = _(
                "No result gives these files any more, perhaps because of a mistake reported "
                "above: {files}. Mend it, or delete them from {folder}.",
                files=listed(stale),
                folder=self._folder.path,
            )
            self._report(message)
        if self._faults:
            return stale
        for name in stale:
            (path := self._folder.path / name).unlink()
            print(_("Removed {file}", file=path))
        return {}

    def _write(self, name: str, text: str) -> None:
        self._folder.write(name, text, png if self._form == "png" else str.encode)
        print(_("Wrote {file}", file=self._folder.path / name))

    @contextmanager
    def _reporting(self, result: Result | None = None) -> Iterator[None]:
        try:
            yield
        except ParsingError as error:
            self._report(error.message, result)
        except BrokenPipeError:
            raise
        except OSError as error:
            self._report(f"{error.filename2 or error.filename}: {error.strerror}", result)

    def _report(self, message: str, result: Result | None = None) -> None:
        file, line = (result.file, result.line) if result else (self._source, None)
        if (fault := (file, Problem("file", message, line))) not in self._faults:
            self._faults.add(fault)
            report(*fault)
