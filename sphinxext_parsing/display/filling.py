"""Filling lines with pieces that must stay whole."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Piece = TypeVar("Piece")


def filled(
    pieces: Iterable[Piece], size: Callable[[Piece], float], room: float
) -> list[list[Piece]]:
    """Each line takes as many as fit, and at least one."""
    lines: list[list[Piece]] = []
    left = 0.0
    for piece in pieces:
        if not lines or size(piece) > left:
            lines.append([])
            left = room
        lines[-1].append(piece)
        left -= size(piece)
    return lines
