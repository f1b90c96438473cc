"""Rewriting exactly the pages whose grammars have changed.

Sphinx only notices a change to a page's own source. So each output folder has a ledger of the
grammars that its pages were written with. A page is struck off before it is rewritten, and entered
again only when the build has finished and the page gave no warning. Thus an interrupted build
leaves nothing stale, and a warning comes back until it is mended.
"""

import json
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from weakref import WeakKeyDictionary, proxy

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from ..messages.problems import ParsingError
from .domain import ParsingDomain, domain_of
from .release import release
from .settings import settings_of
from .titles import title_values

_EVERY_PAGE = ""
"""The entry for the release, and for the values in titles, which any page may repeat."""


class Ledger:
    def __init__(self, app: Sphinx) -> None:
        self.builder = proxy(app.builder)  # it holds the environment, by which ledgers are kept
        self.format = app.builder.format
        folder = _digest(f"{app.builder.name} {app.outdir}")
        self._path = Path(app.doctreedir, "parsing", f"written-{folder}.json")
        self._current: dict[str, str] = {}
        self._fresh: dict[str, str] = {}
        self._warned: dict[str, bool] = {}

    def strike_off_stale_pages(self, domain: ParsingDomain) -> list[str]:
        self._current = {page: _digest(*_inputs(domain, page)) for page in domain.pages}
        self._current[_EVERY_PAGE] = _digest(release(), title_values(domain.env))
        self._fresh = dict(self._current.items() & self._load().items())
        self._warned = {}
        self._save()
        stale = self._current.keys() - self._fresh.keys()
        return sorted(domain.env.found_docs if _EVERY_PAGE in stale else stale)

    def note(self, page: str, warned: bool) -> None:
        self._warned[page] = self._warned.get(page, False) or warned

    def enter_written_pages(self) -> None:
        if _EVERY_PAGE in self._current:
            self._fresh[_EVERY_PAGE] = self._current[_EVERY_PAGE]
        for page, warned in self._warned.items():
            if warned:
                self._fresh.pop(page, None)
            else:
                self._fresh[page] = self._current[page]
        self._save()

    def _load(self) -> dict[str, str]:
        try:
            return {
                str(page): str(digest)
                for page, digest in json.loads(self._path.read_bytes()).items()
            }
        except (OSError, ValueError, AttributeError):
            return {}

    def _save(self) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        self._path.write_text(json.dumps(self._fresh, sort_keys=True), "utf-8")


_ledgers: WeakKeyDictionary[BuildEnvironment, Ledger] = WeakKeyDictionary()


def ledger_of(env: BuildEnvironment) -> Ledger:
    return _ledgers[env]


def register(app: Sphinx) -> None:
    app.connect("builder-inited", _open_ledger)
    app.connect("env-get-updated", _stale_pages)
    app.connect("build-finished", _close_ledger)


def _open_ledger(app: Sphinx) -> None:
    _ledgers[app.env] = Ledger(app)


def _stale_pages(_app: Sphinx, env: BuildEnvironment) -> list[str]:
    return ledger_of(env).strike_off_stale_pages(domain_of(env))


def _close_ledger(app: Sphinx, exception: Exception | None) -> None:
    if exception is None:
        ledger_of(app.env).enter_written_pages()


def _inputs(domain: ParsingDomain, page: str) -> Iterator[object]:
    """All that a page's results depend on. Line numbers are not among it."""
    # The release again: a build of named files enters `_EVERY_PAGE` without writing the others.
    yield release(), settings_of(domain.env).fingerprint
    for index, entry in enumerate(domain.pages[page]):
        yield entry.view, entry.options, entry.name, entry.content.text
        try:
            definition = domain.definition_for(page, index)
            yield (
                definition.source,
                definition.carried,
                definition.rewrites,
                definition.page,
                definition.anchor,
            )
        except ParsingError as error:
            yield error.message


def _digest(*values: object) -> str:
    return sha256(repr(values).encode(errors="replace")).hexdigest()[:24]
