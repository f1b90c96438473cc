"""An extension for sources that have no conf.py: it supplies the front page that they lack.

That is a table of contents for a folder, and a full report for a bare grammar file.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from html import escape
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import quote

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.project import Project
from sphinx.util.typing import ExtensionMetadata

from ..engine.analysis import Analysis
from ..engine.general.shortest import sentences
from ..engine.limits import Budget
from ..engine.methods import METHODS, Method
from ..engine.trace import ERROR_TOKEN
from ..messages import _
from ..messages.problems import ParsingError
from ..readers import read
from ..readers.files import read_source
from .outputs import masthead
from .settings import settings_of

_BLANK_PAGE = Path(__file__).parent.parent / "templates" / "blank.rst"
_STATES_SHOWN = 40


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
    title = _heading(re.sub(r"[*`|_\\:.+#>]", r"\\\g<0>", app.config.project), "=")
    if not (file := app.config.standalone_grammar):
        source[0] = f"{title}.. toctree::\n   :glob:\n   :maxdepth: 2\n\n   **\n"
        return
    settings = settings_of(app.env)
    with settings.speaking():
        parts = [title, _directive("grammar", file=file, numbered="")]
        with suppress(ParsingError):  # the directives will say what is wrong
            grammar = read(read_source(app.srcdir / file, settings.limits), settings.limits).grammar
            parts.extend(_report(Analysis(grammar, settings.limits)))
    source[0] = "".join(parts)


def _report(analysis: Analysis) -> Iterator[str]:
    grammar = analysis.grammar
    yield _heading(_("Classes")) + _directive("grammar-report")
    yield _heading(_("Sets")) + _directive("first-follow")
    if len(grammar.nonterminals) <= _STATES_SHOWN:
        expect = "conflict" if analysis.ll1_table.conflicts else None
        yield _heading(_("{method} table", method="LL(1)")) + _directive("ll1-table", expect=expect)
    method = next((each for each in METHODS[2:4] if analysis.belongs_to(each)), Method.LALR1)
    table = analysis.lr_table(method)
    is_large = len(table.automaton) > _STATES_SHOWN
    yield _heading(_("{method} automaton", method=method.label))
    yield _directive(
        "lr-automaton", method=method, **{"states": "0-9", "kernel-only": ""} if is_large else {}
    )
    yield _heading(_("{method} table", method=method.label))
    states = f"0-{_STATES_SHOWN - 1}" if is_large else None
    yield _directive(
        "lr-table", method=method, states=states, expect="conflict" if table.conflicts else None
    )
    if table.conflicts:
        yield _heading(_("Conflicts")) + _directive("conflicts", method=method)
    yield _heading(_("Sentences")) + _directive("sentences")
    shortest = sentences(analysis.shortest, 20, Budget(analysis.limits))
    for tokens in [each for each in shortest if ERROR_TOKEN not in each][:5][-1:]:
        typed = " ".join(tokens)
        if all(" " not in token for token in tokens) and analysis.trace(method, tokens).accepted:
            yield _directive("parse-trace", method=method, input=typed)
            yield _directive("parse-tree", input=typed)


def _heading(title: str, underline: str = "-") -> str:
    return f"{title}\n{underline * max(4, 2 * len(title))}\n\n"


def _directive(name: str, **options: str | None) -> str:
    lines = (f"   :{option}: {value}\n" for option, value in options.items() if value is not None)
    return f".. {name}::\n{''.join(lines)}\n"
