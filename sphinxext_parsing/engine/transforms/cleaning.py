"""Removing useless symbols, ε-productions and unit productions (Hopcroft et al., section 7.1)."""

from collections.abc import Iterator
from itertools import product

from ..grammar import Symbols
from .rewriting import Rewriting
from .rounds import members, nullable, productive, reachable
from .stages import (
    Discarded,
    EpsilonRemoved,
    Needless,
    Quality,
    Round,
    Rounds,
    UnitPairs,
    UnitsRemoved,
)


def remove_useless(rewriting: Rewriting) -> None:
    """Unproductive symbols go first, since that can make others unreachable."""
    _keep_only(rewriting, "productive", productive(rewriting.rules))
    _keep_only(rewriting, "reachable", reachable(rewriting.rules, rewriting.start))


def _keep_only(rewriting: Rewriting, quality: Quality, rounds: Rounds) -> None:
    rules, found, used = rewriting.rules, _found(rewriting, quality, rounds), rewriting.used()
    lost = tuple(head for head in rules if head not in found and (rules[head] or head in used))
    is_clean = set(lost).isdisjoint
    for head in rules:
        rewriting.set(head, filter(is_clean, rules[head]) if head in found else ())
    rewriting.record(Discarded(quality, rounds, lost))


def _found(rewriting: Rewriting, quality: Quality, rounds: Rounds) -> set[str]:
    """The set, with a stage for each of its rounds."""
    for number in range(1, len(rounds) + 1):
        rewriting.record(Round(quality, rounds, number))
    return members(rounds)


def remove_epsilon(rewriting: Rewriting) -> None:
    """The empty sentence is kept by one ε-production of a start symbol that is in no body."""
    rules, start, rounds = rewriting.rules, rewriting.start, nullable(rewriting.rules)
    vanishing = _found(rewriting, "nullable", rounds)
    loops: dict[str, None] = {}

    def variants(head: str) -> Iterator[Symbols]:
        for body in rules[head]:
            choices = ([(symbol,), ()] if symbol in vanishing else [(symbol,)] for symbol in body)
            for variant in (sum(chosen, ()) for chosen in product(*choices)):
                if variant == (head,):
                    loops[head] = None
                elif variant:
                    yield variant

    for head in rules:
        rewriting.set(head, variants(head))
    if start in vanishing and start in rewriting.used():
        rewriting.start = rewriting.new(start, start + "'")
        rewriting.set(rewriting.start, [(start,), ()])
    elif start in vanishing:
        rewriting.set(start, [*rules[start], ()])
    rewriting.record(EpsilonRemoved(rounds, start if start in vanishing else None, tuple(loops)))


def remove_units(rewriting: Rewriting) -> None:
    """Each unit production gives way to the bodies that it leads to, in its own place."""
    rules = rewriting.rules
    partners: dict[str, Symbols] = {}
    bodies: dict[str, list[Symbols]] = {}
    for head in filter(rules.get, rules):
        seen, bodies[head], pending = {head: None}, [], rules[head][::-1]
        while pending:
            body = pending.pop()
            if len(body) != 1 or body[0] not in rules:
                bodies[head].append(body)
            elif body[0] not in seen:
                seen[body[0]] = None
                pending += reversed(rules[body[0]])
        partners[head] = tuple(seen)
        rewriting.budget.spend((len(seen) + len(bodies[head])) // 4)
    if all(bodies[head] == rules[head] for head in bodies):
        rewriting.record(Needless("unit"))
        return
    rewriting.record(UnitPairs(partners))
    for head in bodies:
        rewriting.set(head, bodies[head])
    rewriting.record(UnitsRemoved())
