"""`sphinx-parsing init`: a small course to start from."""

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..messages import _
from ..messages.problems import Problem
from .grammar_file import report

_TEMPLATES = Path(__file__).parent.parent / "templates"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path)
    parser.add_argument("--language", choices=("en", "es"), default="en")


def run(options: Namespace) -> int:
    folder: Path = options.folder
    templates = {
        folder / each.name.removesuffix(".in"): each
        for each in sorted((_TEMPLATES / options.language).iterdir())
    }
    # Half of a course among an author's own files would not build, so it is all or nothing.
    if taken := [path for path in templates if path.exists() or path.is_symlink()]:
        message = _(
            "{file} already exists, so nothing was written. Name another folder.",
            file=taken[0].name,
        )
        report(str(folder), Problem("file", message))
        return 1
    folder.mkdir(parents=True, exist_ok=True)
    for path, template in templates.items():
        with path.open("xb") as file:
            file.write(template.read_bytes())
        print(_("Wrote {file}", file=path))
    print(
        _("To see it, run: {command}", command="sphinx-parsing serve " + shlex.quote(str(folder)))
    )
    return 0
