"""The named results of a source, and the files that they ask for."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from unicodedata import normalize

from ...messages import _
from ..sources import Plan

_NOT_IN_A_FILE_NAME = re.compile(r'[\x00-\x1f/\\:*?"<>|]+')
"""On any system, since a folder of figures travels."""


@dataclass(frozen=True)
class Result:
    name: str
    file: str
    line: int
    files: dict[str, str] | None
    """The text of each, by what its name adds to the result's. None if it has an error."""

    @property
    def page(self) -> Path:
        return Path(self.file).resolve()

    @property
    def stem(self) -> str:
        return _NOT_IN_A_FILE_NAME.sub("-", normalize("NFC", self.name)).lstrip(".- ")


class Listing(NamedTuple):
    results: list[Result]
    has_bad_markup: bool
    """Then a result may be missing only because its directive was not understood."""


class File(NamedTuple):
    name: str
    text: str
    result: Result


def listing_of(plan: Plan, form: str) -> Listing | None:
    """None if Sphinx fails. It works in a temporary folder, since figures get published."""
    extensions = [plan.settings["extensions"], "sphinxext_parsing.extension.export"]
    if not plan.has_conf and find_spec("sphinx_revealjs"):  # the page may be a deck
        extensions.append("sphinx_revealjs")
    plan.builder = "export"
    plan.settings |= {
        "extensions": ",".join(extensions),
        "export_format": form,
        "keep_warnings": "1",
    }
    sphinx = [sys.executable, "-m", "sphinx", "-q", "-t", "latex" if form == "tex" else "html"]
    with TemporaryDirectory() as folder:
        work = Path(folder)
        if subprocess.call([*sphinx, *plan.arguments(work, work)]):
            return None
        listing = json.loads((work / "export.json").read_bytes())
    return Listing([Result(**each) for each in listing["results"]], listing["has_bad_markup"])


def files_for(results: Sequence[Result], form: str) -> tuple[list[File], list[tuple[Result, str]]]:
    """Those that can be written, and why the others cannot."""
    faults = [(each, fault) for each in results for fault in _faults(each)]
    claims: dict[str, list[File]] = {}
    for result in (each for each in results if each.stem):
        for ending, text in (result.files or {}).items():
            file = File(f"{result.stem}{ending}.{form}", text, result)
            claims.setdefault(file.name.casefold(), []).append(file)
    files = []
    for first, *others in claims.values():
        # Notes and slides may well include the same result.
        rivals = [each for each in others if (each.name, each.text) != (first.name, first.text)]
        faults += ((each.result, _collision(each, first.result)) for each in rivals)
        files += [first] * (not rivals)
    return files, faults


def _faults(result: Result) -> Iterator[str]:
    if not result.stem:
        yield _("No file can be named after “{name}”. Give it another :name:.", name=result.name)
    elif result.files is None:
        yield _("“{name}” has an error, so its files are left as they were.", name=result.name)


def _collision(file: File, other: Result) -> str:
    place = f"{other.file}:{other.line}"
    return _(
        "{file} was not written, since “{name}” at {place} needs that name too, capitals aside. "
        "Give one of the two results another :name:.",
        file=file.name,
        name=other.name,
        place=place,
    )
