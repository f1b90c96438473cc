"""The working of a rewrite: what it did at each stage, and the rules that this changed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..grammar import Grammar, Symbols

Bodies = Mapping[str, Sequence[Symbols]]
"""Those of each nonterminal, without an end marker."""
Quality = Literal["productive", "reachable", "nullable"]
Reason = tuple[str, Symbols]
"""The head and body of the production that puts a nonterminal into a set."""
Rounds = Sequence[Mapping[str, Reason | None]]
"""What each round adds to a set. The start symbol is reachable with no reason."""
Pass = Literal["useless", "epsilon", "unit", "left-recursion", "terminals", "pairs"]


@dataclass(frozen=True)
class Round:
    quality: Quality
    rounds: Rounds
    number: int


@dataclass(frozen=True)
class Discarded:
    """The nonterminals that no round found are gone."""

    quality: Quality
    rounds: Rounds
    symbols: Symbols


@dataclass(frozen=True)
class EpsilonRemoved:
    rounds: Rounds
    nullable_start: str | None
    """The start symbol that there was, if the language has the empty sentence."""
    loops: Symbols
    """Each A whose version A → A was left out."""


@dataclass(frozen=True)
class UnitPairs:
    partners: Mapping[str, Symbols]
    """For each A, every B of a pair (A, B)."""


@dataclass(frozen=True)
class UnitsRemoved:
    """The A of each pair (A, B) has taken the other bodies of B."""


@dataclass(frozen=True)
class Stranded:
    """These have no body left, so the bodies that use them are gone."""

    symbols: Symbols


@dataclass(frozen=True)
class Obstructed:
    """Algorithm 4.19 alone leaves some left recursion."""


@dataclass(frozen=True)
class Ordered:
    """Nonterminals that are left-recursive through one another."""

    symbols: Symbols


@dataclass(frozen=True)
class Substituted:
    head: str
    first: str
    backwards: bool = False
    """Whether it is on the way back, when the bodies of `first` all begin with terminals."""


@dataclass(frozen=True)
class Turned:
    """A → A α | β is no longer left-recursive. There is a `tail` A' if it has both α and β."""

    head: str
    tail: str | None
    alphas: Sequence[Symbols]
    betas: Sequence[Symbols]
    with_epsilon: bool


@dataclass(frozen=True)
class Factored:
    head: str
    prefix: Symbols
    tail: str


@dataclass(frozen=True)
class StartAdded:
    former: str


@dataclass(frozen=True)
class TerminalsHidden:
    spares_first: bool


@dataclass(frozen=True)
class Paired:
    is_early: bool
    """Whether it is done ahead of its turn, to keep the removal of ε-productions small."""


@dataclass(frozen=True)
class Needless:
    """A pass that found nothing to change."""

    name: Pass


Deed = (
    Round
    | Discarded
    | EpsilonRemoved
    | UnitPairs
    | UnitsRemoved
    | Stranded
    | Obstructed
    | Ordered
    | Substituted
    | Turned
    | Factored
    | StartAdded
    | TerminalsHidden
    | Paired
    | Needless
)


class Stage(NamedTuple):
    deed: Deed
    changes: Bodies
    """Only what differs, so that a stage costs no more to keep than it did to reach."""
    start: str


@dataclass(frozen=True)
class Working:
    original: Grammar
    initial: Bodies
    stages: tuple[Stage, ...]
    result: Grammar
    alphabet: Grammar
    """The original, which also knows every nonterminal that a stage has made."""
    order: Symbols
    """That in which all of those nonterminals are listed."""

    def replayed(self) -> Iterator[tuple[Stage, Bodies, Bodies]]:
        """Each stage, with the whole grammar before it and after. All have the same language."""
        before = self.initial
        for stage in self.stages:
            bodies = {**before, **stage.changes}
            after = {head: bodies[head] for head in (stage.start, *self.order) if head in bodies}
            yield stage, before, after
            before = after
