"""Our few docutils nodes, and how the HTML and LaTeX writers write them."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.locale import _ as sphinx_text
from sphinx.writers.html5 import HTML5Translator
from sphinx.writers.latex import LaTeXTranslator


class result(nodes.General, nodes.Element):
    """A directive's root. It exists while reading, so that `:numref:` can number it."""


class result_table(result):
    pass


class result_figure(result):
    pass


class result_caption(nodes.caption):
    pass


class result_markup(nodes.General, nodes.Element):
    """Finished HTML or LaTeX. Unlike a raw node, it stays out of the search index."""


def register(app: Sphinx) -> None:
    for node, series in ((result_table, "table"), (result_figure, "figure")):
        app.add_enumerable_node(
            node,
            series,
            html=(_open_figure, _close_figure),
            latex=(_begin_result, _end_result),
        )
    app.add_node(
        result_caption,
        html=(_open_figcaption, _close_figcaption),
        latex=(_begin_caption, _end_caption),
    )
    app.add_node(result_markup, html=(_write_markup, None), latex=(_write_markup, None))


def _write_markup(writer: HTML5Translator | LaTeXTranslator, node: result_markup) -> None:
    writer.body.append(node["text"])
    raise nodes.SkipNode


def _open_figure(writer: HTML5Translator, node: result) -> None:
    writer.body.append(writer.starttag(node, "figure"))


def _close_figure(writer: HTML5Translator, _node: result) -> None:
    writer.body.append("</figure>\n")


def _open_figcaption(writer: HTML5Translator, node: result_caption) -> None:
    writer.body.append("<figcaption>")
    writer.add_fignumber(node.parent)
    writer.body.append('<span class="caption-text">')


def _close_figcaption(writer: HTML5Translator, node: result_caption) -> None:
    is_table = isinstance(node.parent, result_table)
    title = sphinx_text("Link to this table") if is_table else sphinx_text("Link to this image")
    writer.body.append("</span>")
    writer.add_permalink_ref(node.parent, title)
    writer.body.append("</figcaption>\n")


def _begin_result(writer: LaTeXTranslator, node: result) -> None:
    writer.body.append("\n\\begin{parsingresult}" + r"[\nobreak]" * node["is_exercise"])
    if node["ids"] and not node.next_node(result_caption):
        writer.body.append(writer.hypertarget_to(node, anchor=True))


def _end_result(writer: LaTeXTranslator, _node: result) -> None:
    writer.body.append("\\end{parsingresult}\n")


def _begin_caption(writer: LaTeXTranslator, node: result_caption) -> None:
    writer.in_caption += 1
    series = "table" if isinstance(node.parent, result_table) else "figure"
    writer.body.append(f"\\parsingcaption{{{series}}}{{")


def _end_caption(writer: LaTeXTranslator, node: result_caption) -> None:
    writer.body.append(f"}}{{{writer.hypertarget_to(node.parent)}}}%\n")
    writer.in_caption -= 1
