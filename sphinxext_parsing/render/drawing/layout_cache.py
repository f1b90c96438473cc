"""Layouts kept on disk by their DOT source, so that no unchanged drawing is laid out again."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from hashlib import sha256
from pathlib import Path

_FORMAT = "1"
"""Part of every key, so that entries of another format are simply never found."""
_folder: ContextVar[Path | None] = ContextVar("layout_folder", default=None)


@contextmanager
def keeping_layouts_in(folder: Path) -> Iterator[None]:
    token = _folder.set(folder)
    try:
        yield
    finally:
        _folder.reset(token)


def cached(source: str, compute: Callable[[str], bytes]) -> bytes:
    """An entry begins with a checksum of its key and content. One that fails it is made anew."""
    if not (folder := _folder.get()):
        return compute(source)
    key = sha256(f"{_FORMAT} {source}".encode()).hexdigest()
    path = folder / key[:32]
    with suppress(OSError):
        checksum, _newline, content = path.read_bytes().partition(b"\n")
        if checksum == _checksum(key, content):
            return content
    content = compute(source)
    with suppress(OSError):  # a build does not fail for want of a cache
        folder.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(f".{os.getpid()}")
        unfinished.write_bytes(_checksum(key, content) + b"\n" + content)
        unfinished.replace(path)
    return content


def _checksum(key: str, content: bytes) -> bytes:
    return sha256(key.encode() + content).hexdigest().encode()
