"""Recursive descent: the calls and returns of a predictive parser, and one that backtracks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ..grammar import END, Grammar, Production, Symbols
from ..trace import Move, MoveKind, Stack, Step, expectable


def calls_and_returns(steps: Iterable[Step]) -> Iterator[Step]:
    """A table-driven run, retold. Here the stack holds the procedures that are active."""
    calls = Stack(END)
    return_at: list[int] = []  # for each call, the height of the parser's stack when it is over
    for step in steps:
        while return_at and return_at[-1] == step.stack.height:
            yield Step(calls, step.position, Move(MoveKind.RETURN))
            calls, _height = calls.pop(), return_at.pop()
        if step.move.production:
            calls = calls.push(step.stack.symbol)
            return_at.append(step.stack.height - 1)
            yield Step(calls, step.position, Move(MoveKind.CALL, step.move.production))
        else:
            yield Step(calls, step.position, step.move)


def run_backtracking(grammar: Grammar, tokens: Symbols) -> Iterator[Step]:
    """Tries the leftmost derivations in order. The grammar must have no left recursion.

    It can also retreat into a nonterminal that had already matched, so it misses no sentence.
    """
    stack, text, position = Stack(END).push(grammar.start), (*tokens, END), 0
    choices: list[tuple[Stack, int, tuple[Production, ...]]] = []
    furthest: tuple[int, dict[str, None]] = (0, {})
    untried: tuple[Production, ...] = ()
    while True:
        if untried := untried or grammar.alternatives.get(stack.symbol, ()):
            yield Step(stack, position, Move(MoveKind.TRY, untried[0]))
            choices += [(stack, position, untried[1:])] if untried[1:] else []
            stack, untried = stack.expand(untried[0]), ()
        elif stack.symbol == text[position]:
            yield Step(stack, position, Move(MoveKind.MATCH if stack.below else MoveKind.ACCEPT))
            if not stack.below:
                return
            stack, position = stack.pop(), position + 1
        else:
            yield Step(stack, position, Move(MoveKind.FAIL, expected=expectable([stack.symbol])))
            furthest = furthest if position <= furthest[0] else (position, {})
            if position == furthest[0]:
                furthest[1][stack.symbol] = None
            if not choices:
                yield Step(
                    Stack(END), furthest[0], Move(MoveKind.ERROR, expected=expectable(furthest[1]))
                )
                return
            stack, position, untried = choices.pop()
            yield Step(stack, position, Move(MoveKind.RETREAT))


@dataclass(eq=False)
class Guess:
    """A node that a backtracking parser draws, and may have to withdraw."""

    symbol: str | None
    """None under a leaf that has matched, or a nonterminal that vanishes."""
    drawn: int
    withdrawn: int | None = None
    """Both count the moves made by then."""
    children: list["Guess"] = field(default_factory=list)
    """Those of all its attempts, in turn."""


def guesses(steps: Sequence[Step]) -> dict[Stack, Guess]:
    """The node of each entry that a backtracking run has on its stack, the root first."""
    nodes = {steps[0].stack: Guess(steps[0].stack.symbol, 0)}
    standing: list[Guess] = []
    standing_before: dict[Stack, int] = {}  # when each entry was last tried
    for moves, step in enumerate(steps, 1):
        new: list[Guess] = []
        if step.move.kind is MoveKind.RETREAT:
            while len(standing) > standing_before[step.stack]:
                standing.pop().withdrawn = moves
        elif step.move.kind is MoveKind.MATCH:
            new = [Guess(None, moves)]
        elif production := step.move.production:
            standing_before[step.stack] = len(standing)
            new = [Guess(symbol, moves) for symbol in production.body or [None]]
            nodes.update(zip(steps[moves].stack, new[: len(production.body)], strict=False))
        if new:
            nodes[step.stack].children += new
            standing += new
    return nodes
