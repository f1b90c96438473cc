"""The roles. Like a directive, each leaves an entry and a node that is filled later."""

import re

from docutils import nodes
from docutils.utils import unescape
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

from ..views.claims.roles import ROLES
from .domain import domain_of
from .entries import LINK, Content, Entry, Location


class ValueRole(SphinxRole):
    def __init__(self, view: str) -> None:
        self._view = view

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        file, line = self.get_source_info()
        location = Location.of(self.env, file, line or 1)
        text, name = " ".join(unescape(self.text, restore_backslashes=True).split()), None
        # As in Sphinx's own roles, `E <expr>` has a target.
        if found := re.fullmatch(r"(.*\S)\s+<([^<>]+)>", text):
            text, name = found[1], found[2]
        elif self._view == LINK:
            name = text
        entry = Entry(self._view, location, {}, name, None, Content(text, location))
        # A plain inline node can be written by any builder, also in a copy of a section's title.
        node = nodes.inline(self.rawtext, text, page=self.env.docname)
        node["parsing_entry"] = domain_of(self.env).add(entry)
        return [node], []


def roles_in(tree: nodes.Node) -> list[nodes.inline]:
    return [each for each in tree.findall(nodes.inline) if "parsing_entry" in each]


def register(app: Sphinx) -> None:
    for name in ROLES:
        app.add_role(name, ValueRole(name))
    app.add_role("grammar", ValueRole(LINK))
