"""T-diagrams (Earley and Sturgis, 1970): what running one program on others produces."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

Kind = Literal["compiler", "interpreter", "program", "machine"]


@dataclass(frozen=True)
class Piece:
    kind: Kind
    written_in: str = ""
    """A machine is written in nothing."""
    source: str = ""
    """What a compiler translates, or an interpreter or machine runs."""
    target: str = ""
    name: str = ""
    line: int | None = field(default=None, compare=False)


class Placed(NamedTuple):
    piece: Piece
    role: Literal["subject", "translator", "runner", "result"]
    misfit: Piece | None = None
    """The piece that this one should take and cannot."""


def compose(pieces: Sequence[Piece]) -> Iterator[Placed]:
    """The first piece is the subject. A compiler translates it, and the result is the new subject.
    An interpreter or a machine runs the piece before it. Nothing follows a misfit."""
    subject = runs = pieces[0]
    results: list[Placed] = []
    yield Placed(subject, "subject")
    for piece in pieces[1:]:
        translates = piece.kind == "compiler"
        if translates:
            yield from results
        taken = subject if translates else runs
        fits = piece.kind != "program" and taken.written_in.casefold() == piece.source.casefold()
        yield Placed(piece, "translator" if translates else "runner", None if fits else taken)
        if not fits:
            return
        runs = piece
        if translates:
            subject = replace(subject, written_in=piece.target)
            results = [Placed(subject, "result")]
    yield from results
