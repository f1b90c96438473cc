"""The roles. Like a directive, each leaves a node that holds an entry and is filled later."""

import re
from typing import Any

from docutils import nodes
from docutils.utils import unescape
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

from ..readers.plain.unwrapping.latex import is_command
from ..views.claims.roles import ROLES
from .binding.entries import ENTRY, LINK, PAGE, Content, Entry, Location

_Output = tuple[list[nodes.Node], list[nodes.system_message]]


class ValueRole(SphinxRole):
    def __init__(self, view: str) -> None:
        self._view = view

    def __call__(self, name: str, rawtext: str, text: str, *rest: Any, **named: Any) -> _Output:
        """reST takes a backslash for an escape, and leaves a null character in its place."""
        is_latex = any(map(is_command, re.findall("\0([A-Za-z]{2,})", text)))
        return super().__call__(name, rawtext, unescape(text, is_latex), *rest, **named)

    def run(self) -> _Output:
        file, line = self.get_source_info()
        location = Location.of(file or self.env.doc2path(self.env.docname), line or 1)
        text, name = " ".join(self.text.split()), None
        # As in Sphinx's own roles, `E <expr>` has a target.
        if found := re.fullmatch(r"(.*\S)\s+<([^<>]+)>", text):
            text, name = found[1], found[2]
        elif self._view == LINK:
            name = text
        entry = Entry(self._view, location, {}, name, None, Content(text, location))
        # A plain inline node can be written by any builder, also in a copy of a section's title.
        node = nodes.inline(self.rawtext, text)
        node[PAGE], node[ENTRY] = self.env.docname, entry
        return [node], []


def register(app: Sphinx) -> None:
    for name in ROLES:
        app.add_role(name, ValueRole(name))
    app.add_role("grammar", ValueRole(LINK))
