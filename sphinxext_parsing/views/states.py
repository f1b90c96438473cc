"""What states are called on the page, and which of them an author asks for."""

import re
from collections.abc import Sequence

from ..engine.lr.automaton import merged_states
from ..engine.methods import Method
from ..messages import _, listed
from ..problems import OptionError
from ..text import Style, Text, plain
from .options import flag, free_text
from .view import Request

STATES = free_text("states")
MERGED = flag("merged")


class StateNames:
    def __init__(self, request: Request, method: Method) -> None:
        self._request = request
        self._numbers = _merged_numbers(request, method) if request[MERGED] else None
        self._count = len(request.analysis.automaton(method))

    def number(self, state: int) -> str:
        return self._numbers[state] if self._numbers else str(state)

    def short(self, state: int) -> Text:
        """In a table or on a stack: 5."""
        return plain(self.number(state))

    def title(self, state: int) -> Text:
        """As an item set: I₅."""
        return plain("I", Style.VARIABLE) + plain(self.number(state), Style.SUBSCRIPT)

    def shown(self) -> Sequence[int]:
        """The states that `:states:` names, or else all."""
        typed = self._request[STATES]
        return range(self._count) if typed is None else self.named(typed)

    def named(self, typed: str) -> list[int]:
        """The states in a list such as `0, 4-7`."""
        by_number = {self.number(state): state for state in range(self._count)}
        states: list[int] = []
        for word in re.findall(r"[^\s,]+", re.sub(r"\s*[-–]\s*", "-", typed)) or [""]:
            ends = [word] if word in by_number else word.split("-", 1)
            found = [by_number.get(end.removeprefix("I")) for end in ends]
            first, last = found[0], found[-1]
            if first is None or last is None or first > last:
                message = _(
                    "“{word}” is not a state or a range such as 2-5. The states are: {states}.",
                    word=word,
                    states=listed(by_number) if self._numbers else f"0-{self._count - 1}",
                )
                raise OptionError(message)
            states += range(first, last + 1)
        return list(dict.fromkeys(states))


def _merged_numbers(request: Request, method: Method) -> list[str]:
    """36 for the union of LR(1) states 3 and 6; with hyphens, 3-6, once digits would mislead."""
    if method is not Method.LALR1:
        raise OptionError(_("The option :merged: needs “:method: lalr1”."))
    canonical = request.analysis.automaton(Method.LR1)
    groups = merged_states(request.analysis.automaton(Method.LALR1), canonical)
    if not all(groups) or sum(map(len, groups)) != len(canonical):
        message = _(
            "The LALR(1) states are not unions of LR(1) states here, because some symbol "
            "derives no string of terminals. Remove :merged:, or that symbol."
        )
        raise OptionError(message)
    between = "" if len(canonical) <= 10 else "-"
    return [between.join(map(str, group)) for group in groups]
