"""The command `sphinx-parsing`, with one subcommand a file."""

import io
import os
import sys
from argparse import ArgumentParser
from collections.abc import Sequence

from .. import __version__
from ..catalogs import catalog_files, catalog_of
from ..messages import speaking
from . import analyze, transform

_COMMANDS = (analyze, transform)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(prog="sphinx-parsing", description="Tools for teaching parsing.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in _COMMANDS:
        name = command.__name__.rpartition(".")[2]
        own = commands.add_parser(name, help=command.HELP, description=command.HELP)
        command.add_arguments(own)
        own.set_defaults(run=command.run)
    options = parser.parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a legacy code page has no → or ε
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with speaking(catalog_of(catalog_files(getattr(options, "language", "en")))):
            status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status
