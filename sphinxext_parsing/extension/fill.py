"""The post-transform that puts each result into the node that its directive or role left."""

from collections import Counter
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.errors import NoUri
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util import logging
from sphinx.util.nodes import make_refnode

from ..display.text import Mark, marked, plain
from ..display.values import Block, Note, cells_in
from ..render import html, latex, terminal, tex_text
from ..render.drawing.layout_cache import keeping_layouts_in
from . import rebuilds
from .analyses import analyses_of
from .domain import domain_of
from .entries import LINK
from .evaluate import evaluate
from .nodes import result, result_markup, result_table
from .release import release
from .roles import roles_in
from .settings import settings_of

logger = logging.getLogger(__name__)


class FillResults(SphinxPostTransform):
    default_priority = 4  # before references are resolved, which may copy a caption

    def run(self, **_keywords: Any) -> None:
        self._ledger = rebuilds.ledger_of(self.env)
        if self._ledger.builder.name == "gettext":  # it wants the author's captions and no more
            return
        self._cells: Counter[str] = Counter()
        with (
            settings_of(self.env).speaking(),
            keeping_layouts_in(Path(self.env.doctreedir, "parsing", "layouts"), release()),
        ):
            for role in roles_in(self.document):
                self._fill_role(role)
            for node in list(self.document.findall(result)):
                self._fill(node, self._evaluate(node["page"], node["entry"]))
        analyses_of(self.env).finish(self._cells)

    def _evaluate(self, page: str, index: int) -> tuple[Block, ...]:
        evaluation = evaluate(self.env, page, index, self._cells[page])
        self._cells[page] += cells_in(evaluation.blocks)
        for location, problem in evaluation.warnings:
            logger.warning(
                "%s", problem.message, location=str(location), type="parsing", subtype=problem.kind
            )
        self._ledger.note(page, warned=bool(evaluation.warnings))
        return evaluation.blocks

    def _fill(self, node: result, blocks: tuple[Block, ...]) -> None:
        output = self._ledger.format
        if not blocks:
            node.parent.replace(node, [nodes.target(ids=node["ids"])] if node["ids"] else [])
        elif output in ("html", "latex"):
            content = result_markup(text=(html.html if output == "html" else latex.latex)(blocks))
            # A table's caption stands above it, and a figure's below.
            node.insert(len(node) if isinstance(node, result_table) else 0, content)
        else:
            text = terminal.terminal(blocks)
            captions = (nodes.paragraph("", "", *caption.children) for caption in node.children)
            listing = nodes.literal_block(text, text, language="text")
            node.replace_self(nodes.container("", *captions, listing))

    def _fill_role(self, node: nodes.inline) -> None:
        page, index = node["page"], node.attributes.pop("parsing_entry")
        entry, blocks = domain_of(self.env).pages[page][index], self._evaluate(page, index)
        if not blocks:
            self._link(node, page, index)
            return
        note = blocks[0]
        assert isinstance(note, Note)
        text = marked(plain(f"[{entry.content.text}?]"), Mark.ERROR) if note.mark else note.text
        if self._ledger.format == "html":
            markup = f'<span class="parsing parsing-{entry.view}">{html.inline(text)}</span>'
            node.children = [result_markup(text=markup)]
        elif self._ledger.format == "latex":
            node.children = [result_markup(text=tex_text.inline(text))]
        else:
            node.children = [nodes.Text(terminal.inline(text))]
        node.setup_child(node[0])

    def _link(self, node: nodes.inline, page: str, index: int) -> None:
        domain = domain_of(self.env)
        assert domain.pages[page][index].view == LINK
        target = domain.definition_for(page, index)
        try:
            link = make_refnode(
                self._ledger.builder, page, target.page, target.anchor, node.children
            )
        except NoUri:  # the page is no part of this document
            return
        node.parent.replace(node, link)
