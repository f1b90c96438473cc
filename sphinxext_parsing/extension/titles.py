"""Values for the roles in a section's title, wherever Sphinx has copied it.

Tables of contents, links to a page and the browser's tab use copies made while the page was read.
"""

from collections.abc import Iterator

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from ..display.values import Note
from ..render import terminal
from .domain import domain_of
from .evaluate import evaluate
from .roles import roles_in
from .settings import settings_of


def register(app: Sphinx) -> None:
    app.connect("env-updated", _fill_copies, priority=600)


def title_values(env: BuildEnvironment) -> list[str]:
    return [role.astext() for _page, role in _copied_roles(env)]


def _copied_roles(env: BuildEnvironment) -> Iterator[tuple[str, nodes.inline]]:
    for page in sorted(domain_of(env).pages):
        for copies in (env.titles, env.longtitles, env.tocs):
            yield from ((page, role) for role in (roles_in(copies[page]) if page in copies else ()))


def _fill_copies(_app: Sphinx, env: BuildEnvironment) -> None:
    """A copy stays a role, to be filled anew by each build. Its page gives any warning."""
    with settings_of(env).speaking():
        for page, role in _copied_roles(env):
            for block in evaluate(env, page, role["parsing_entry"], 0).blocks:
                assert isinstance(block, Note)
                role[:] = [nodes.Text("?" if block.mark else terminal.inline(block.text))]
