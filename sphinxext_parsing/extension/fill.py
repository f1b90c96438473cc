"""The post-transform that puts each result into the node that its directive left."""

from typing import Any

from docutils import nodes
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util import logging

from ..display import Block
from ..render.html import html
from ..render.latex import latex
from ..render.terminal import terminal
from . import rebuilds
from .domain import domain_of
from .evaluate import evaluate
from .nodes import result, result_markup, result_table
from .settings import settings_of

logger = logging.getLogger(__name__)


class FillResults(SphinxPostTransform):
    default_priority = 4  # before references are resolved, which may copy a caption

    def run(self, **_keywords: Any) -> None:
        settings = settings_of(self.env)
        for node in list(self.document.findall(result)):
            with settings.speaking():
                evaluation = evaluate(domain_of(self.env), node["page"], node["entry"], settings)
                self._fill(node, evaluation.blocks)
            for location, problem in evaluation.warnings:
                logger.warning(
                    "%s",
                    problem.message,
                    location=str(location),
                    type="parsing",
                    subtype=problem.kind,
                )
            rebuilds.ledger_of(self.env).note(node["page"], warned=bool(evaluation.warnings))

    def _fill(self, node: result, blocks: tuple[Block, ...]) -> None:
        output = rebuilds.ledger_of(self.env).format
        if not blocks:
            node.parent.replace(node, [nodes.target(ids=node["ids"])] if node["ids"] else [])
        elif output in ("html", "latex"):
            content = result_markup(text=(html if output == "html" else latex)(blocks))
            # A table's caption stands above it, and a figure's below.
            node.insert(len(node) if isinstance(node, result_table) else 0, content)
        else:
            text = terminal(blocks)
            captions = (nodes.paragraph("", "", *caption.children) for caption in node.children)
            listing = nodes.literal_block(text, text, language="text")
            node.replace_self(nodes.container("", *captions, listing))
