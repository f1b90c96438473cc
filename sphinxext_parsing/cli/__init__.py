"""The command `sphinx-parsing`, with one subcommand a file."""

import io
import os
import sys
from argparse import ArgumentParser, HelpFormatter
from collections.abc import Sequence
from functools import partial
from gettext import NullTranslations
from importlib import import_module
from typing import Any

from .. import __version__
from ..messages import speaking

_COMMANDS = {
    "analyze": "print a grammar's sets, tables and traces",
    "transform": "print a grammar after rewriting it",
    "init": "write a small course to start from",
    "build": "build a site, slides or a PDF",
    "serve": "rebuild on every save, and reload the browser",
}
# With a fixed width, argparse need not load the modules that measure the terminal.
_Parser: Any = partial(ArgumentParser, formatter_class=partial(HelpFormatter, width=88))


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    parser = _Parser(prog="sphinx-parsing", description="Tools for teaching parsing.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND", parser_class=_Parser)
    chosen = [name for name in arguments[:1] if name in _COMMANDS]
    for name in chosen or _COMMANDS:
        own = commands.add_parser(name, help=_COMMANDS[name], description=_COMMANDS[name])
        if chosen:  # only the one that runs is imported
            command = import_module(f".{name}", __name__)
            command.add_arguments(own)
            own.set_defaults(run=command.run)
    options = parser.parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a legacy code page has no → or ε
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with speaking(_catalog(options.language)):
            status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(f"{error.filename or parser.prog}: {error.strerror}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return status


def _catalog(language: str | None) -> NullTranslations:
    if language in (None, "en"):
        return NullTranslations()
    from ..catalogs import catalog_files, catalog_of

    return catalog_of(catalog_files(language or ""))
