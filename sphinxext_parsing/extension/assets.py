"""The style sheet and the LaTeX package that results need."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from ..render.tex_text import unicode_declarations
from .nodes import result_markup

_STATIC = Path(__file__).parent.parent / "static"
_PACKAGE = "sphinxext-parsing"


def register(app: Sphinx) -> None:
    app.add_latex_package(_PACKAGE)
    app.connect("builder-inited", _provide_files)
    app.connect("html-page-context", _link_style_sheet)


def _provide_files(app: Sphinx) -> None:
    if app.builder.format == "html":
        # First in the list, so that a project's own file of the same name replaces ours.
        app.config.html_static_path = [str(_STATIC / "web"), *app.config.html_static_path]
    elif app.builder.format == "latex":
        package = (_STATIC / f"{_PACKAGE}.sty").read_text("utf-8") + unicode_declarations()
        app.outdir.mkdir(parents=True, exist_ok=True)
        (app.outdir / f"{_PACKAGE}.sty").write_text(package, "utf-8")


def _link_style_sheet(
    app: Sphinx, _page: str, _template: str, _context: dict[str, Any], tree: nodes.document | None
) -> None:
    if tree and tree.next_node(result_markup):
        app.add_css_file("parsing.css")
