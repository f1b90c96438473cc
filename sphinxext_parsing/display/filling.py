"""Filling lines with pieces that must stay whole."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Piece = TypeVar("Piece")


def filled(
    pieces: Iterable[Piece], size: Callable[[Piece], float], room: float
) -> Iterator[list[Piece]]:
    """Each line takes as many as fit, and at least one."""
    line: list[Piece] = []
    left = room
    for piece in pieces:
        if (needed := size(piece)) > left and line:
            yield line
            line, left = [], room
        line.append(piece)
        left -= needed
    if line:
        yield line
