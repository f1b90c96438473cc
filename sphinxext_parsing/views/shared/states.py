"""What states are called on the page, and which of them an author asks for."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import count

from ...display.text import Span, Style, Text, plain
from ...engine.lr.automaton import Automaton, merged_states
from ...engine.methods import Method
from ...messages import _, listed, mentioned
from ...messages.problems import OptionError
from ...messages.spanish import meant
from ...readers.characters import plain_digits
from ...readers.symbols import read_strings
from .notation import STATE_NAME, STATE_NUMBERS
from .options import flag, free_text, needs_lalr
from .view import Request

STATES = free_text("states")
MERGED = flag("merged")


class StateNames:
    def __init__(self, request: Request, method: Method, as_numbered: bool = False) -> None:
        """`as_numbered` keeps the construction's own numbers, whatever the options say."""
        self._request = request
        self._method = method
        self._automaton = request.analysis.automaton(method)
        self._template = request[STATE_NAME]
        if self._template and "{n}" not in self._template:
            self._template += "_{n}"
        self.order: Sequence[int] = range(len(self._automaton))
        """The states, lowest number first."""
        self._numbers: Sequence[object] = self.order
        if as_numbered:
            return
        if request[MERGED]:
            self._numbers = _merged_numbers(request, method)
        elif typed := request[STATE_NUMBERS]:
            self._numbers = pinned = _pinned_numbers(typed, self._automaton)
            self.order = sorted(self.order, key=pinned.__getitem__)

    @property
    def is_plain(self) -> bool:
        """Whether the states have the construction's own numbers, and no name."""
        return self._numbers is self.order and not self._template

    def number(self, state: int) -> str:
        return str(self._numbers[state])

    def short(self, state: int) -> Text:
        """In a table or on a stack: 5, unless the course has a name for states."""
        return self.title(state) if self._template else (Span(str(self._numbers[state])),)

    def title(self, state: int) -> Text:
        """As an item set: I₅. In the template, an underscore lowers what follows it."""
        name, _underscore, index = (
            (self._template or "I_{n}").format(n=self.number(state)).partition("_")
        )
        return plain(name, Style.VARIABLE if index else Style.PLAIN) + plain(index, Style.SUBSCRIPT)

    def shown(self) -> Sequence[int]:
        """The states that `:states:` names, or else all."""
        typed = self._request[STATES]
        return self.order if typed is None else self.named(typed)

    def named(self, typed: str) -> list[int]:
        """The states in a list such as `0, 4-7`. `conflicts` and `near 5` name several."""
        typed = re.sub(r"\s*[-–]\s*", "-", plain_digits(typed))
        states: list[int] = []
        for near, word in re.findall(r"(near\s+|cerca\s+del?\s+)?([^\s,]+)", typed) or [("", "")]:
            found = self._conflicted() if meant(word, ["conflicts"]) else self._range(word)
            states += self._with_neighbours(found) if near else found
        return list(dict.fromkeys(states))

    def _range(self, word: str) -> Sequence[int]:
        places = self._places
        ends = [re.sub(r"(^|-)[^\d-]+", r"\1", word)]
        found = [places.get(end) for end in (ends if ends[0] in places else ends[0].split("-", 1))]
        first, last = found[0], found[-1]
        if first is None or last is None or first > last:
            known = f"0-{len(places) - 1}" if self._numbers is self.order else listed(places)
            message = _(
                "“{word}” is not a state or a range such as 2-5. The states are: {states}.",
                word=word,
                states=known,
            )
            raise OptionError(message)
        return self.order[first : last + 1]

    @cached_property
    def _places(self) -> dict[str, int]:
        return {self.number(state): place for place, state in enumerate(self.order)}

    def _conflicted(self) -> Sequence[int]:
        states = {each.state for each in self._request.analysis.lr_table(self._method).conflicts}
        if not states:
            raise OptionError(_("No state has a conflict. Name the states by number."))
        return [state for state in self.order if state in states]

    def _with_neighbours(self, states: Sequence[int]) -> list[int]:
        """With the states that they lead to, and the one that first leads to each."""
        near = set(states)
        for state in states:
            near.update(self._automaton.predecessors[state][:1])
            near.update(self._automaton.transitions[state].values())
        return [state for state in self.order if state in near]


def path_of(prefix: Sequence[str], automaton: Automaton) -> list[int]:
    """The states that a viable prefix passes through, from state 0."""
    path = [0]
    for symbol in prefix:
        if symbol not in automaton.transitions[path[-1]]:
            message = _(
                "“{prefix}” is not a viable prefix: no move on {symbol} follows “{before}”.",
                prefix=" ".join(prefix),
                symbol=mentioned(symbol),
                before=" ".join(prefix[: len(path) - 1]) or "ε",
            )
            raise OptionError(message)
        path.append(automaton.transitions[path[-1]][symbol])
    return path


def _pinned_numbers(typed: str, automaton: Automaton) -> list[int]:
    """Prefixes number their states from 1, or from a number before a colon. The other states
    take the numbers that are left."""
    pins: dict[int, int] = {}
    for index, part in enumerate(parts := re.split(r"(?:^|(?<=[\s,;|]))(\d{1,6}):\s", typed)):
        if index % 2:
            continue
        numbers = count(int(parts[index - 1]) if index else 1)
        for number, prefix in zip(numbers, read_strings(part, automaton.grammar), strict=False):
            state = path_of(prefix, automaton)[-1]
            if state in pins or number in pins.values():
                message = _(
                    "“{prefix}” would give a state two numbers, or a number to two states. "
                    "List each state once.",
                    prefix=" ".join(prefix),
                )
                raise OptionError(f":state-numbers: {message}")
            pins[state] = number
    taken = set(pins.values())
    free = (number for number in count() if number not in taken)
    return [pins[state] if state in pins else next(free) for state in range(len(automaton))]


def _merged_numbers(request: Request, method: Method) -> list[str]:
    """36 for the union of LR(1) states 3 and 6; with hyphens, 3-6, once digits would mislead."""
    if method is not Method.LALR1:
        raise needs_lalr(MERGED)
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
