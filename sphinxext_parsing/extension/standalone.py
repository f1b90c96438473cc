"""An extension for sources that have no conf.py: it supplies the front page that they lack.

That is a table of contents for a folder, and a full report for a bare grammar file.
"""

import re
from collections.abc import Iterable, Iterator
from html import escape
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import quote

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.project import Project
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata

from ..messages.problems import ParsingError
from ..readers.files import read_source
from ..views.present import Context
from ..views.shared.model import in_course, model_of
from ..views.shared.options import Choices
from ..views.shared.useless import useless_symbols
from .analyses import keep_for_writing
from .outputs import masthead
from .report_page import ReportPage, directive, heading
from .settings import settings_of

logger = logging.getLogger(__name__)

_BLANK_PAGE = Path(__file__).parent.parent / "templates" / "blank.rst"


class _Pages(Project):
    is_one_file = False
    needs_front_page = False
    is_supplied = False

    def discover(
        self, exclude_paths: Iterable[str] = (), include_paths: Iterable[str] = ("**",)
    ) -> set[str]:
        # In `exclude_patterns`, this would also keep the style sheets from being copied.
        subfolders = ["*/*"] * self.is_one_file
        pages = super().discover([*exclude_paths, *subfolders], include_paths)
        self.is_supplied = self.needs_front_page and "index" not in pages
        pages.update(["index"] * self.is_supplied)
        return pages

    def doc2path(self, docname: str, absolute: bool) -> Any:
        path = super().doc2path(docname, absolute)  # a string in Sphinx 7, and later a path
        is_missing = absolute and docname == "index" and not Path(path).exists()
        return type(path)(_BLANK_PAGE) if is_missing else path


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_config_value("standalone_grammar", "", "env")
    app.add_config_value("standalone_front_page", False, "")
    app.connect("config-inited", _accept_capitals, priority=900)
    app.connect("builder-inited", _find_pages)
    app.connect("source-read", _write_front_page)
    app.connect("html-collect-pages", _lead_to_the_only_page)
    masthead.register(app)
    return {"parallel_read_safe": True}


def _accept_capitals(_app: Sphinx, config: Config) -> None:
    """As in page.RST, which Sphinx would pass over."""
    for suffix, kind in list(config.source_suffix.items()):
        for letters in product(*zip(suffix, suffix.upper(), strict=True)):
            config.source_suffix.setdefault("".join(letters), kind)


def _find_pages(app: Sphinx) -> None:
    project = _Pages(app.srcdir, app.config.source_suffix)
    project.is_one_file = list(app.config.include_patterns) != ["**"]
    project.needs_front_page = app.config.root_doc == "index"
    project.restore(app.env.project)
    app.project = app.env.project = project


def _lead_to_the_only_page(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    """A server's address shows index.html, so a single file gets one that leads to its page."""
    if app.config.standalone_front_page and app.config.root_doc != "index":
        target = escape(quote(f"{app.config.root_doc}.html"))
        yield (
            "index",
            {
                "metatags": f'<meta http-equiv="refresh" content="0; url={target}">',
                "title": "",
                "body": "",
            },
            "page.html",
        )


def _write_front_page(app: Sphinx, page: str, source: list[str]) -> None:
    if page != "index" or not getattr(app.env.project, "is_supplied", False):
        return
    title = heading(re.sub(r"[*`|_\\:.+#>]", r"\\\g<0>", app.config.project), "=")
    if file := app.config.standalone_grammar:
        with settings_of(app.env).speaking():
            source[0] = "".join((title, *_report_on(file, app)))
    else:
        source[0] = f"{title}.. toctree::\n   :glob:\n   :maxdepth: 2\n\n   **\n"


def _report_on(file: str, app: Sphinx) -> Iterator[str]:
    settings, definition = settings_of(app.env), {"file": file, "hidden": ""}
    try:
        text = read_source(app.srcdir / file, settings.limits)
        source = in_course(text, Choices({}, settings.choices))
        model = model_of(source, settings.limits)
    except ParsingError:
        yield directive("grammar", definition)  # which will say what is wrong
        return
    keep_for_writing(app.env, source, model)
    # The directive's own warning would advise an option that the author has nowhere to type.
    for finding in useless_symbols(model.analysis):
        location = f"{app.srcdir / file}:{finding.line or 1}"
        logger.warning("%s", finding.message, location=location, type="parsing", subtype="useless")
        app.env.note_reread()
        definition["expect"] = finding.outcome
    yield directive("grammar", definition)
    yield from ReportPage(model, Context(settings.choices, settings.limits)).parts()
