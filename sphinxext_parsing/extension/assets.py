"""The style sheets, scripts and LaTeX package that results need."""

import json
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from ..render import STATIC
from ..render.browser_words import browser_words
from ..render.tex_text import MATH, unicode_declarations
from .nodes import result_markup
from .settings import settings_of

_PACKAGE = "sphinxext-parsing"
_STYLE_SHEETS = ("parsing.css", "parsing-controls.css")
_SCRIPTS = (
    *("core", "steps", "parser", "reasons", "panels", "player"),
    *("marking", "exercises", "tools", "fit"),
)
"""In the order in which they need one another."""


def register(app: Sphinx) -> None:
    app.add_latex_package(_PACKAGE)
    app.connect("builder-inited", _provide_files)
    app.connect("html-page-context", _link_files)


def _is_book(app: Sphinx) -> bool:
    """An e-book has no use for the scripts."""
    return app.builder.name.startswith("epub")


def _provide_files(app: Sphinx) -> None:
    if app.builder.format == "html":
        # First in the list, so that a project's own file of the same name replaces ours.
        app.config.html_static_path = [str(STATIC / "styles"), *app.config.html_static_path]
        if not _is_book(app):
            _write(app.outdir / "_static" / "parsing.js", _script(app))
        if "revealjs" in app.builder.name:  # it lists the style sheets before a page can add any
            for name in _STYLE_SHEETS:
                app.add_css_file(name)
    elif app.builder.format == "latex":
        package = (STATIC / f"{_PACKAGE}.sty").read_text("utf-8") + unicode_declarations()
        _write(app.outdir / f"{_PACKAGE}.sty", package)


def _script(app: Sphinx) -> str:
    """All in one file, after the words of the build's language."""
    with settings_of(app.env).speaking():
        shared = json.dumps({"words": browser_words(), "math": MATH}, ensure_ascii=False)
    parts = ((STATIC / "scripts" / f"{name}.js").read_text("utf-8") for name in _SCRIPTS)
    return "\n".join((f"window.Parsing = {shared};", *parts))


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def _link_files(
    app: Sphinx, _page: str, _template: str, _context: dict[str, Any], tree: nodes.document | None
) -> None:
    if not (tree and tree.next_node(result_markup)):
        return
    for name in _STYLE_SHEETS:
        app.add_css_file(name)
    if not _is_book(app):
        app.add_js_file("parsing.js", loading_method="defer")
