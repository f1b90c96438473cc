"""The author's folder of figures, which other sources and other tools may share."""

import json
import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from ...messages import _
from ...messages.problems import FileError
from .stamps import digest, has_stamp, origin_of, stamped

RECORDS = ".sphinx-parsing-export"
"""Holds a record for each source and format, so that runs in parallel share no file."""
_ENDING = re.compile(r"(-solution)?(-\d+)?(?=\.\w+$)")


class Folder:
    """A record tells which page each file came from."""

    def __init__(self, path: Path, source: Path, form: str) -> None:
        self.path = path
        self._source = self._relative(source)
        self._record = path / RECORDS / f"{form}-{digest(os.fsencode(self._source))}.json"
        records = dict(self._records())
        self._own = records.pop(self._record, {})
        self._others: dict[str, set[Path]] = {}
        for name, page in (each for record in records.values() for each in record.items()):
            self._others.setdefault(name.casefold(), set()).add(page)

    def stale(self, pages: Mapping[str, Path]) -> dict[str, Path]:
        """The files of ours that this source gave before, when it now gives these.

        A stage or a solution is known by its name too, in case the record has been lost.
        """
        stale = {}
        for name in sorted(each.name for each in self.path.glob("*") if each.name not in pages):
            page = self._own.get(name) or pages.get(_ENDING.sub("", name))
            with suppress(FileError):  # the author has made it their own
                if page and not self._rival(name, page) and self._origin(name):
                    stale[name] = page
        return stale

    def is_current(self, name: str, text: str, page: Path | None = None) -> bool:
        """Raises FileError if the file is neither current nor ours to replace."""
        origin = self._origin(name)
        if origin == digest(text.encode()):
            return True
        if origin and page and (rival := self._rival(name, page)):
            message = _(
                "{file} was exported from {page}. Give one of the two results another :name:. "
                "If the result has moved from there, delete the file.",
                file=self.path / name,
                page=rival,
            )
            raise FileError(message)
        return False

    def write(self, name: str, text: str, convert: Callable[[str], bytes]) -> None:
        path = self.path / name
        self._replace(path, stamped(convert(text), path.suffix, digest(text.encode())))

    def record(self, pages: Mapping[str, Path]) -> None:
        files = {name: self._relative(page) for name, page in sorted(pages.items())}
        record = json.dumps({"source": self._source, "files": files}, indent=1) + "\n"
        if pages != self._own:
            self._replace(self._record, record.encode())

    def _origin(self, name: str) -> str | None:
        """Of a file that is as we wrote it, or None if there is no file."""
        path = self.path / name
        if path.is_symlink():
            message = _("{file} is a symbolic link, so it was not replaced.")
        elif not path.exists():
            return None
        elif not (path.is_file() and has_stamp(content := path.read_bytes())):
            message = _("{file} was not written by export, so it was not replaced.")
        elif origin := origin_of(content, path.suffix):
            return origin
        else:
            message = _("{file} was edited after it was exported, so it was not replaced.")
        remedy = _("Move it away, or give another folder with --out.")
        raise FileError(f"{message.format(file=path)} {remedy}")

    def _rival(self, name: str, page: Path) -> Path | None:
        pages = self._others.get(name.casefold(), set()) - {page}
        return min(filter(Path.exists, pages), default=None)

    def _records(self) -> Iterator[tuple[Path, dict[str, Path]]]:
        for path in (self.path / RECORDS).glob("*.json"):
            with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
                files = json.loads(path.read_bytes())["files"]
                yield path, {name: (self.path / page).resolve() for name, page in files.items()}

    def _relative(self, path: Path) -> str:
        """So that a record still holds in a clone."""
        with suppress(ValueError):  # on another drive
            path = Path(os.path.relpath(path, self.path))
        return path.as_posix()

    def _replace(self, path: Path, content: bytes) -> None:
        """In one step, so that an interrupted run leaves no half of a file."""
        unfinished = self._record.with_suffix(f".{os.getpid()}")
        unfinished.parent.mkdir(parents=True, exist_ok=True)
        try:
            unfinished.write_bytes(content)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
