"""What makes an e-book valid: older selectors, and a manifest that declares its drawings."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import product
from pathlib import Path
from urllib.parse import unquote

from sphinx.application import Sphinx
from sphinx.builders.epub3 import Epub3Builder

_PAGE = re.compile(r'<item [^>]*href="([^"]+)" media-type="application/xhtml\+xml"(?= ?/>)')
_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_RULE = re.compile(r"([^{}]+)(\{[^{}]*\})")
_CHOICE = re.compile(r":is\(([^()]*)\)")
_OUTER_COMMA = re.compile(r",(?![^()]*\))")
_OUTSIDE_A_DECK = ":not(.reveal *)"


def with_plain_selectors(styles: str) -> str:
    """Many readers of e-books know neither :is() nor :has(), and epubcheck 4 refuses them."""

    def plain(rule: re.Match[str]) -> str:
        selectors = (each.strip() for each in _OUTER_COMMA.split(rule[1]) if ":has(" not in each)
        listed = ", ".join(each for selector in selectors for each in _spelled_out(selector))
        return f"\n{listed} {rule[2]}" if listed else ""

    return _RULE.sub(plain, _COMMENT.sub("", styles).replace(_OUTSIDE_A_DECK, ""))


def _spelled_out(selector: str) -> Iterator[str]:
    """`:is(td, th).a` is `td.a` and `th.a`."""
    texts, choices = _CHOICE.split(selector)[::2], _CHOICE.findall(selector)
    for chosen in product(*(re.split(r", *", each) for each in choices)):
        yield "".join(text + each for text, each in zip(texts, (*chosen, ""), strict=True))


def register(app: Sphinx) -> None:
    app.connect("build-finished", _declare_drawings, priority=100)


def _declare_drawings(app: Sphinx, exception: Exception | None) -> None:
    """Sphinx's template has no place for the property, so the book is packed again."""
    manifest = Path(app.outdir, "content.opf")
    if exception or not isinstance(app.builder, Epub3Builder) or not manifest.exists():
        return

    def declared(item: re.Match[str]) -> str:
        page = manifest.parent / unquote(unescape(item[1]))
        return item[0] + ' properties="svg"' * (b"<svg" in page.read_bytes())

    before = manifest.read_text("utf-8")
    if (after := _PAGE.sub(declared, before)) != before:
        manifest.write_text(after, "utf-8")
        app.builder.build_epub()
