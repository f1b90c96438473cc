"""Sparing the garbage collector work. Each of its full passes walks all of Sphinx's objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from sphinx.application import Sphinx


def register(app: Sphinx) -> None:
    # What exists before a build lasts until its end, so no pass need look at it.
    app.connect("env-before-read-docs", lambda *_arguments: gc.freeze())
    app.connect("build-finished", lambda *_arguments: gc.unfreeze())


@contextmanager
def no_collection() -> Iterator[None]:
    """Results are many small objects, which would set off pass after pass."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
