"""Regular expressions as position automata (Aho et al., section 3.9).

Python's own matcher will not do for a scanner: it takes the first alternative that matches and not
the longest, and it can backtrack without end. It is used only to test one character at a time.
"""

import re
import warnings
from dataclasses import dataclass, field
from typing import NamedTuple

from ...messages import _
from ...messages.problems import GrammarError
from ..limits import Budget

_PIECE = re.compile(
    r"""\((?:\?:)? | [*+?]\?? | \{\d{1,4}(?:,\d{0,4})?\} | \[\^?\]?(?:\\.|[^\]\\])*\]
      | \\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.) | .""",
    re.VERBOSE | re.DOTALL,
)
_UNSUPPORTED = re.compile(r"[\^$]|\\[AbBZ1-9]|\[.*\[:\w+:\]")
_MOST_PIECES = 1000


class _Part(NamedTuple):
    nullable: bool = True
    first: frozenset[int] = frozenset()
    last: frozenset[int] = frozenset()


@dataclass
class _Group:
    alternatives: list[_Part] = field(default_factory=list)
    sequence: list[_Part] = field(default_factory=list)


class Pattern:
    """For one text. It remembers where it failed, so a whole scan is linear (Reps, 1998)."""

    def __init__(self, regex: str) -> None:
        self._regex = regex
        flags = re.match(r"(?:\(\?[isa]+\))?", regex)
        prefix = flags[0] if flags else ""
        pieces = self._without_counts(_PIECE.findall(regex[len(prefix) :]))
        self._is_lazy = any(piece in ("*?", "+?", "??") for piece in pieces)
        self._tests: list[re.Pattern[str]] = []
        self._follow: list[set[int]] = []
        self._moves: dict[tuple[frozenset[int], str], tuple[frozenset[int], bool]] = {}
        self._dead_ends: set[tuple[frozenset[int], int]] = set()
        self._whole = self._parse(pieces, prefix)

    def match(self, text: str, start: int, budget: Budget) -> int:
        """The length of the longest match, or of the shortest if the pattern has a lazy *?."""
        state, length = self._whole.first, 0
        fruitless = []
        for position in range(start, len(text)):
            if (state, position) in self._dead_ends:
                break
            budget.spend()
            fruitless.append((state, position))
            key = state, text[position]
            if key not in self._moves:
                budget.spend(len(state))
                read = [each for each in state if self._tests[each].match(text[position])]
                following = frozenset().union(*(self._follow[each] for each in read))
                self._moves[key] = following, not self._whole.last.isdisjoint(read)
            state, accepts = self._moves[key]
            if accepts:
                length, fruitless = position + 1 - start, []
            if not state or (accepts and self._is_lazy):
                break
        self._dead_ends.update(fruitless)
        return length

    def _parse(self, pieces: list[str], flags: str) -> _Part:
        groups = [_Group()]
        for piece in pieces:
            sequence = groups[-1].sequence
            if piece.startswith("("):
                groups.append(_Group())
            elif piece == "|":
                groups[-1] = _Group([*groups[-1].alternatives, self._joined(sequence)])
            elif piece == ")" and groups[1:]:
                part = self._closed(groups.pop())
                groups[-1].sequence.append(part)
            elif piece[0] in "*+?" and sequence:
                part = sequence[-1]
                for position in part.last if piece[0] != "?" else ():
                    self._follow[position] |= part.first
                sequence[-1] = part._replace(nullable=part.nullable or piece[0] != "+")
            else:
                sequence.append(self._atom(piece, flags))
        if groups[1:]:
            raise self._error("(")
        return self._closed(groups[0])

    def _atom(self, piece: str, flags: str) -> _Part:
        if _UNSUPPORTED.fullmatch(piece):
            raise self._error(piece)
        try:
            with warnings.catch_warnings(action="ignore"):
                self._tests.append(re.compile(flags + piece))
        except re.error:
            raise self._error(piece) from None
        self._follow.append(set())
        position = frozenset({len(self._tests) - 1})
        return _Part(False, position, position)

    def _joined(self, sequence: list[_Part]) -> _Part:
        whole = _Part()
        for part in sequence:
            for position in whole.last:
                self._follow[position] |= part.first
            first = whole.first | part.first if whole.nullable else whole.first
            last = whole.last | part.last if part.nullable else part.last
            whole = _Part(whole.nullable and part.nullable, first, last)
        return whole

    def _closed(self, group: _Group) -> _Part:
        nullable, firsts, lasts = zip(
            *group.alternatives, self._joined(group.sequence), strict=True
        )
        return _Part(any(nullable), frozenset().union(*firsts), frozenset().union(*lasts))

    def _without_counts(self, pieces: list[str]) -> list[str]:
        """x{2,3} becomes (x)(x)(x)?."""
        result: list[str] = []
        opened, operand = [], 0
        for piece in pieces:
            if count := re.fullmatch(r"\{(\d+)(,?)(\d*)\}", piece):
                least, once = int(count[1]), ["(", *result[operand:], ")"]
                more = (
                    [*once, "*"]
                    if count[2] and not count[3]
                    else [*once, "?"] * (int(count[3] or least) - least)
                )
                result[operand:] = ["(", *once * least, *more, ")"]
            else:
                if piece.startswith("("):
                    opened.append(len(result))
                if piece[0] not in "*+?":
                    operand = opened.pop() if piece == ")" and opened else len(result)
                result.append(piece)
            if len(result) > _MOST_PIECES:
                raise GrammarError(
                    _(
                        "The pattern /{pattern}/ is too long. Use * or + for long runs.",
                        pattern=self._regex[:60],
                    )
                )
        return result

    def _error(self, piece: str) -> GrammarError:
        message = _(
            "The pattern /{pattern}/ cannot be read at “{piece}”. Patterns have classes, groups, "
            "bars and repetition, but no anchors, look-arounds, back-references or [:name:]. "
            "Put a backslash before a sign that stands for itself.",
            pattern=self._regex,
            piece=piece,
        )
        return GrammarError(message)
