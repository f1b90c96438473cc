"""The head of a PDF whose sources have no conf.py: their own title, author and contents.

Sphinx would print the project's name, and drop the first heading whatever that was the title of.
So the tree is put inside one section with a title to drop, and we print what belongs there.
"""

import re
from collections.abc import Iterator
from typing import Any
from unicodedata import east_asian_width

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.builders.latex.nodes import footnotemark
from sphinx.config import Config

from ...render.tex_characters import DECLARED

_OPENING = (
    r"\noindent\rule{\linewidth}{1pt}\par"
    r"\begin{flushright}\csname py@HeaderFamily\endcsname{\Huge{}"
)
_CLOSING = "\\end{flushright}\\medskip\n"
_NO_WORDS = footnotemark, nodes.raw, nodes.image
_EMOJI = re.compile("[\U0001f000-\U0001faff\u2600-\u27bf\u2b50\ufe0f\u200d]")


def register(app: Sphinx) -> None:
    app.connect("config-inited", _leave_the_head_to_us, priority=900)
    app.connect("doctree-resolved", _add_head, priority=800)  # once `ifconfig` has had its say


def _leave_the_head_to_us(_app: Sphinx, config: Config) -> None:
    ((root, file, _title, _author, theme),) = config.latex_documents
    config.latex_documents = [(root, file, "", "", theme)]
    config.latex_elements = {
        **config.latex_elements,
        "maketitle": r"\hypersetup{pdftitle={\csname @title\endcsname}}",
        "tableofcontents": "",
    }


def _add_head(app: Sphinx, tree: nodes.document, page: str) -> None:
    if app.builder.name != "latex":
        return
    holder: nodes.Element = tree
    others = list(tree.findall(addnodes.start_of_file))
    if len(others) == 1 and getattr(app.env.project, "is_supplied", False):
        holder = others.pop()  # a folder with one page is that page
        tree[:], page = [holder], holder["docname"]
    fields = app.env.metadata[page]
    section, title = _titled(holder, fields.get("title"), app.config.project)
    _drop_emoji(title)
    if app.config.latex_engine == "pdflatex" and _has_ideographs(title):
        title = nodes.title("", app.config.project)  # TeX would stop at them too
    words = (each.astext() for each in title.children if not isinstance(each, _NO_WORDS))
    for_viewers = nodes.title("", "", nodes.Text("".join(words)))
    head = nodes.inline()
    head.source, head.line = title.source, title.line
    if title.children:
        head += [_tex(_OPENING), *title.children, _tex(r"\par}"), *_byline(fields), _tex(_CLOSING)]
    if others and section.next_node(nodes.section):
        head += _tex("\\sphinxtableofcontents\n")
    section[:1] = [for_viewers, head]


def _titled(
    page: nodes.Element, declared: str | None, file_name: str
) -> tuple[nodes.section, nodes.Element]:
    """The section that is the whole page, and its title. If there is none, we make one.

    Several headings of the highest level are each the title of a part, and need no other.
    """
    match [each for each in page.children if isinstance(each, nodes.section)]:
        case [nodes.section(children=[nodes.title() as title, *_]) as section] if (
            not declared or declared == title.astext()
        ):
            return section, title
        case parts:
            title = nodes.title("", declared or ("" if parts else file_name))
            page[:] = [section := nodes.section("", title, *page.children)]
            return section, title


def _drop_emoji(title: nodes.Element) -> None:
    """TeX would stop at one, and a page that has them only in its title must still build."""
    for text in list(title.findall(nodes.Text)):
        kept = (each for each in text if each in DECLARED or not _EMOJI.match(each))
        text.parent.replace(text, nodes.Text("".join(kept)))


def _has_ideographs(title: nodes.Element) -> bool:
    return any(east_asian_width(each) == "W" and each not in DECLARED for each in title.astext())


def _byline(fields: dict[str, Any]) -> Iterator[nodes.Node]:
    """From the fields at the top of a page, or Markdown's front matter."""
    if author := fields.get("author") or ", ".join(fields.get("authors", ())):
        yield from (_tex(r"\medskip{\Large{}"), nodes.Text(author), _tex(r"\par}"))
    yield _tex(r"\medskip{}")
    yield nodes.Text(fields["date"]) if "date" in fields else _tex(r"\csname @date\endcsname")


def _tex(code: str) -> nodes.raw:
    return nodes.raw("", code, format="latex")
