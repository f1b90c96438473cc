"""Layouts kept on disk by their DOT source, so that no unchanged drawing is laid out again."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from hashlib import sha256
from pathlib import Path

_store: ContextVar[tuple[Path, int] | None] = ContextVar("layout_store", default=None)


@contextmanager
def keeping_layouts_in(folder: Path, release: int) -> Iterator[None]:
    """The release is part of every key, so the entries of another are simply never found."""
    token = _store.set((folder, release))
    try:
        yield
    finally:
        _store.reset(token)


def cached(source: str, compute: Callable[[str], bytes]) -> bytes:
    """An entry begins with a checksum of its key and content. One that fails it is made anew."""
    if not (store := _store.get()):
        return compute(source)
    folder, release = store
    key = sha256(f"{release} {source}".encode()).hexdigest()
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
