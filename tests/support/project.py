"""A small Sphinx project that a test writes, builds, edits and builds again."""

import os
import re
import time
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent, indent

import sphinx
from bs4 import BeautifulSoup

ROOT = Path(__file__).parents[2]


def directive(name, /, argument="", content="", **options):
    """A directive's reST. Underscores in an option's name stand for hyphens."""
    lines = [f".. {name}:: {argument}".rstrip()]
    for key, value in options.items():
        lines.append(f"   :{key.replace('_', '-')}: {value}".replace("\n", "\n      ").rstrip())
    if content:
        lines += ["", indent(dedent(content).strip("\n"), "   ")]
    return "\n".join(lines) + "\n\n"


@dataclass
class Build:
    folder: Path
    warnings: list[str]
    """Each as `file:line: WARNING: message [type]`, the file named from the source folder."""
    written: set[str]

    def text(self, file):
        return (self.folder / file).read_text("utf-8")

    def soup(self, page="index"):
        return BeautifulSoup(self.text(f"{page}.html"), "html.parser")

    def results(self, page="index"):
        return self.soup(page).select("figure.parsing")


class Project:
    def __init__(self, folder, make_app):
        self.folder = folder
        self.source = folder / "source"
        self._make_app = make_app
        self.configure()
        self.write("index.rst", "")

    def configure(self, **settings):
        settings = {
            "extensions": ["sphinxext_parsing", "myst_parser"],
            "numfig": True,
            "show_warning_types": True,  # the default from Sphinx 8 on
            **settings,
        }
        self.write("conf.py", "".join(f"{key} = {value!r}\n" for key, value in settings.items()))

    def write(self, name, *parts):
        path = self.source / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(map(dedent, parts)), "utf-8")
        # The file system's clock is coarser than the one that Sphinx compares it with.
        os.utime(path, ns=(time.time_ns(),) * 2)

    def page(self, name, *parts):
        """A page outside any table of contents. Its first part begins on line 3."""
        self.write(f"{name}.rst", ":orphan:\n\n", *parts)

    def build(self, builder="html", prepare=None, **arguments):
        app = self._make_app(builder, srcdir=self.source, builddir=self.folder / "out", **arguments)
        written = set()
        app.connect("doctree-resolved", lambda _app, _tree, page: written.add(page))
        if prepare:
            prepare(app)
        try:
            app.build()
        finally:
            app.cleanup()
        if sphinx.version_info < (8, 1):  # it writes the root page with any other
            written.discard("index")
        log = re.sub(r"\x1b\[[\d;]*m", "", app.warning.getvalue())
        lines = log.replace(f"{self.source}{os.sep}", "").splitlines()
        return Build(Path(app.outdir), [line for line in lines if line], written)


def words(element):
    return " ".join(element.get_text().split())


def html_rows(result, part="tbody"):
    return [[words(cell) for cell in row.select("th, td")] for row in result.select(f"{part} tr")]
