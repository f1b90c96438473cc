"""A PNG made from one of our SVG files."""

from zlib import crc32

_END = 12
"""The length of the last chunk."""


def with_comment(png: bytes, comment: str) -> bytes:
    return png[:-_END] + _chunk(b"tEXt", b"Comment\0" + comment.encode("ascii")) + png[-_END:]


def _chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4) + kind + data + crc32(kind + data).to_bytes(4)
