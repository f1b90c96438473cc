"""The post-transform that puts each result into the node that its directive or role left."""

from collections import Counter
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.errors import NoUri
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util import logging
from sphinx.util.nodes import make_refnode

from ..display.text import Mark, marked, plain
from ..display.values import Block, Note, cells_in
from ..render import html, latex, terminal, tex_text
from ..render.drawing.layout_cache import keeping_layouts_in
from ..render.drawing.surface import PAGE, SLIDE
from . import rebuilds
from .analyses import analyses_of
from .binding.edition import Use, edition_of
from .binding.entries import ENTRY, LINK, NO_VALUE
from .binding.lookup import definition_for
from .evaluate import Evaluation, evaluate
from .export import ExportBuilder
from .nodes import result, result_markup, result_table
from .outputs.deck import is_deck
from .release import release
from .settings import settings_of

logger = logging.getLogger(__name__)


class FillResults(SphinxPostTransform):
    default_priority = 4  # before references are resolved, which may copy a caption

    def run(self, **_keywords: Any) -> None:
        self._ledger = rebuilds.ledger_of(self.env)
        inlined = (each["docname"] for each in self.document.findall(addnodes.start_of_file))
        for page in (self.env.docname, *inlined):
            self._ledger.note_written(page)
        builder = self._ledger.builder
        if builder.name == "gettext":  # it wants the author's captions and no more
            return
        self._cells: Counter[str] = Counter()
        self._reported: set[Use] = set()
        uses = edition_of(self.env).uses_in(self.document)
        with (
            settings_of(self.env).speaking(),
            keeping_layouts_in(Path(self.env.doctreedir, "parsing", "layouts"), release()),
        ):
            for node, use in uses:
                del node[ENTRY]
                if isinstance(node, result) and use and isinstance(builder, ExportBuilder):
                    builder.take(node, use, self._evaluate(use))
                elif isinstance(node, result):
                    self._fill(node, self._evaluate(use).blocks if use else ())
                elif use:
                    self._fill_role(node, use)
                else:
                    node[:] = [nodes.Text(NO_VALUE)]
        analyses_of(self.env).finish(self._cells)

    def _evaluate(self, use: Use) -> Evaluation:
        evaluation = evaluate(self.env, use, self._cells[use.page])
        self._cells[use.page] += cells_in(evaluation.blocks)
        # A table of contents on the page repeats the roles of its titles.
        for location, problem in () if use in self._reported else evaluation.warnings:
            logger.warning(
                "%s", problem.message, location=str(location), type="parsing", subtype=problem.kind
            )
            self._ledger.note_warning(use.page)
        self._reported.add(use)
        return evaluation

    def _fill(self, node: result, blocks: tuple[Block, ...]) -> None:
        output = self._ledger.format
        if not blocks:
            node.parent.replace(node, [nodes.target(ids=node["ids"])] if node["ids"] else [])
        elif output in ("html", "latex"):
            surface = SLIDE if is_deck(self._ledger.builder) else PAGE
            markup = html.html(blocks, surface) if output == "html" else latex.latex(blocks)
            content = result_markup(text=markup)
            # A table's caption stands above it, and a figure's below.
            node.insert(len(node) if isinstance(node, result_table) else 0, content)
        else:
            text = terminal.terminal(blocks)
            captions = (nodes.paragraph("", "", *caption.children) for caption in node.children)
            listing = nodes.literal_block(text, text, language="text")
            node.replace_self(nodes.container("", *captions, listing))

    def _fill_role(self, node: nodes.Element, use: Use) -> None:
        entry, blocks = use.entry, self._evaluate(use).blocks
        if not blocks:
            self._link(node, use)
            return
        note = blocks[0]
        assert isinstance(note, Note)
        text = marked(plain(f"[{entry.content.text}?]"), Mark.ERROR) if note.mark else note.text
        words = nodes.Text(terminal.inline(text))  # inside markup too, for those who quote a title
        if self._ledger.format == "html":
            markup = f'<span class="parsing parsing-{entry.view}">{html.inline(text)}</span>'
            node[:] = [result_markup("", words, text=markup)]
        elif self._ledger.format == "latex":
            node[:] = [result_markup("", words, text=tex_text.inline(text))]
        else:
            node[:] = [words]

    def _link(self, node: nodes.Element, use: Use) -> None:
        assert use.entry.view == LINK
        if _is_in_link(node):
            return
        target = definition_for(use, edition_of(self.env))
        try:
            link = make_refnode(
                self._ledger.builder, use.page, target.page, target.anchor, node.children
            )
        except NoUri:  # the page is no part of this document
            return
        node.parent.replace(node, link)


def _is_in_link(node: nodes.Element) -> bool:
    """As in a copy of a title. One link cannot hold another."""
    while node := node.parent:
        if isinstance(node, nodes.reference):
            return True
    return False
