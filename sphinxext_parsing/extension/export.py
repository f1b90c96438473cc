"""The builder behind `sphinx-parsing export`. It lists the files of the named results.

The command decides which of them may be written into the author's folder.
"""

import json
from dataclasses import replace
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.builders.dummy import DummyBuilder
from sphinx.util.typing import ExtensionMetadata

from ..display.text import Mark
from ..display.values import Note
from ..render.figures import files_of
from ..views import VIEWS
from .binding.edition import Use
from .directive import ViewDirective
from .evaluate import Evaluation, evaluate

_TYPED_NAME = "typed_name"


class ExportBuilder(DummyBuilder):
    name = "export"
    epilog = ""

    def init(self) -> None:
        self._results: list[dict[str, Any]] = []
        self._has_bad_markup = False

    def take(self, node: nodes.Element, use: Use, evaluation: Evaluation) -> None:
        if not (node.get(_TYPED_NAME) and evaluation.blocks):
            return
        caption = " ".join(node.astext().split())
        files = None
        if not self._has_failed(use, evaluation):
            files = dict(files_of(evaluation.blocks, self.config.export_format, caption))
        file, line = use.entry.location
        self._results.append(
            {"name": node[_TYPED_NAME], "file": file, "line": line, "files": files}
        )

    def _has_failed(self, use: Use, evaluation: Evaluation) -> bool:
        """An error's note is a result only if `:expect:` has kept it from being a warning."""
        match evaluation.blocks:
            case [Note(mark=Mark.ERROR)]:
                options = {key: text for key, text in use.entry.options.items() if key != "expect"}
                unannounced = replace(use, entry=replace(use.entry, options=options))
                return len(evaluate(self.env, unannounced, 0).warnings) <= len(evaluation.warnings)
        return False

    def write_doc(self, docname: str, doctree: nodes.document) -> None:
        self._has_bad_markup |= doctree.next_node(nodes.system_message) is not None

    def finish(self) -> None:
        listing = {"results": self._results, "has_bad_markup": self._has_bad_markup}
        (self.outdir / "export.json").write_text(json.dumps(listing), "utf-8")


class _NamedDirective(ViewDirective):
    def add_name(self, node: nodes.Node) -> None:
        """docutils keeps a name in lower case alone, and among the labels above the directive."""
        assert isinstance(node, nodes.Element)
        node[_TYPED_NAME] = " ".join(self.options.get("name", "").split())
        super().add_name(node)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.setup_extension("sphinxext_parsing")
    app.add_builder(ExportBuilder)
    app.add_config_value("export_format", "svg", "")
    for name, view in VIEWS.items():
        app.add_directive(name, type(name, (_NamedDirective,), {"view": view}), override=True)
    return {"parallel_read_safe": True}
