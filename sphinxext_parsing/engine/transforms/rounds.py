"""The productive, reachable and nullable sets, by basis and induction (Hopcroft et al., 7.1)."""

from collections.abc import Collection, Sequence

from .stages import Bodies, Reason, Rounds


def productive(rules: Bodies) -> Rounds:
    return _rounds(
        [
            (head, [symbol for symbol in body if symbol in rules], (head, body))
            for head in rules
            for body in rules[head]
        ]
    )


def nullable(rules: Bodies) -> Rounds:
    return _rounds([(head, body, (head, body)) for head in rules for body in rules[head]])


def reachable(rules: Bodies, start: str) -> Rounds:
    uses = {
        (symbol, head): body
        for head in rules
        for body in reversed(rules[head])  # so that the first body is the one kept
        for symbol in body
        if symbol in rules
    }
    steps = ((symbol, [head], (head, body)) for (symbol, head), body in uses.items())
    return _rounds([(start, [], None), *steps])


def members(rounds: Rounds) -> set[str]:
    return {member for added in rounds for member in added}


def _rounds(ways: Sequence[tuple[str, Collection[str], Reason | None]]) -> Rounds:
    """A way (member, needs, reason) adds its member in the round after the last of its needs.

    Counting what each still needs, in place of trying all in every round, takes linear time.
    """
    missing = [len(needs) for _member, needs, _reason in ways]
    waiting: dict[str, list[int]] = {}
    for index, (_member, needs, _reason) in enumerate(ways):
        for need in needs:
            waiting.setdefault(need, []).append(index)
    rounds: list[dict[str, Reason | None]] = []
    known: set[str] = set()
    ready = [index for index, count in enumerate(missing) if not count]
    while ready:
        added: dict[str, Reason | None] = {}
        for member, _needs, reason in map(ways.__getitem__, sorted(ready)):
            if member not in known:
                known.add(member)
                added[member] = reason
        rounds.append(added)
        ready = []
        for index in (index for member in added for index in waiting.get(member, ())):
            missing[index] -= 1
            if not missing[index]:
                ready.append(index)
    return list(filter(None, rounds))
