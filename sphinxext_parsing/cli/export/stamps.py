"""The stamp by which a file shows that we wrote it, and that no one has edited it since.

It is inside the file, so it survives a copy, a clone and an interrupted run. It has two digests:
of the text that the file was made from, and of the file's own content.
"""

import re
from hashlib import sha256

from ...render.figures.png import with_comment

_WORDS = "Written by sphinx-parsing export"
_STAMP = re.compile(rf"{_WORDS} ([0-9a-f]{{16}}) ".encode())
_PNG_END = 12


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:16]


def stamped(content: bytes, suffix: str, origin: str) -> bytes:
    stamp = f"{_WORDS} {origin} {digest(content)}"
    if suffix == ".png":
        return with_comment(content, stamp)
    return content + (f"<!-- {stamp} -->\n" if suffix == ".svg" else f"% {stamp}\n").encode()


def has_stamp(file: bytes) -> bool:
    return bool(_STAMP.search(file))


def origin_of(file: bytes, suffix: str) -> str | None:
    """None unless the file is as we wrote it, apart from line ends that git has converted."""
    if not (origins := _STAMP.findall(file)):
        return None
    origin: str = origins[-1].decode()
    length = len(stamped(b"", suffix, origin))
    if suffix == ".png":
        content = file[: -_PNG_END - length] + file[-_PNG_END:]
    else:
        file = file.replace(b"\r\n", b"\n")
        content = file[:-length]
    return origin if stamped(content, suffix, origin) == file else None
