"""Keeping an exam's sources out of its site, since their claims spell out the answers."""

from sphinx.application import Sphinx
from sphinx.config import Config


def register(app: Sphinx) -> None:
    app.connect("config-inited", _withhold_sources)
    app.connect("build-finished", _remove_earlier_copies)


def _is_exam(config: Config) -> bool:
    return str(config.parsing_solutions).strip().lower() == "hidden"


def _withhold_sources(_app: Sphinx, config: Config) -> None:
    if _is_exam(config):
        config.html_copy_source = config.html_show_sourcelink = False


def _remove_earlier_copies(app: Sphinx, _exception: Exception | None) -> None:
    """Those that Sphinx made when the folder held the answer key."""
    if _is_exam(app.config) and app.builder.format == "html":
        for page in app.env.found_docs:
            name = page + app.env.doc2path(page).suffix
            for copy in {name, name + app.config.html_sourcelink_suffix}:
                (app.outdir / "_sources" / copy).unlink(missing_ok=True)
