"""Computed sets, tables, automata, trees and traces for compiler courses.

The names of `api` are public. They are imported when first used, and Sphinx only when it calls
`setup`, so that a command loads no more than it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.util.typing import ExtensionMetadata

    from .api import *  # noqa: F403

__version__ = "0.1.0"


def __getattr__(name: str) -> object:
    api = import_module(".api", __name__)
    if name not in ("__all__", *api.__all__):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(api, name)


def __dir__() -> list[str]:
    return ["__version__", "setup", *import_module(".api", __name__).__all__]


def setup(app: "Sphinx") -> "ExtensionMetadata":
    from .extension import register

    register(app)
    return {
        "version": __version__,
        "env_version": 1,
        "parallel_read_safe": True,
        "parallel_write_safe": True,
    }
