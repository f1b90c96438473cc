"""The canonical collection of LR(0) item sets (Aho et al., figure 4.33)."""

from ..limits import Limits
from .automaton import Automaton, check_size
from .closure import predicted
from .items import Coding, Kernel


class _Closure:
    """What a closure adds to a kernel.

    That depends only on the nonterminals after the kernel's dots, so many states share one,
    and with it most of their moves.
    """

    def __init__(self, coding: Coding, nonterminals: tuple[str, ...]) -> None:
        self.items = predicted(coding, nonterminals)
        self.completed = coding.completed(self.items)
        self.moves = coding.moves(self.items)
        self.targets = dict.fromkeys(self.moves, 0)
        """Where each move leads when no kernel item takes part in it."""
        self.unnumbered = list(self.moves)
        """The moves whose target is not known yet."""


def lr0_automaton(coding: Coding, limits: Limits) -> Automaton:
    kernels: list[Kernel] = [(0,)]
    numbers = {frozenset(kernels[0]): 0}
    closures: dict[tuple[str, ...], _Closure] = {}

    def number(kernel: Kernel) -> int:
        state = numbers.setdefault(frozenset(kernel), len(kernels))
        if state == len(kernels):
            kernels.append(kernel)
        return state

    transitions, completed, added = [], [], []
    for kernel in kernels:
        check_size(len(kernels), limits)
        own = coding.moves(kernel)
        nonterminals = tuple(symbol for symbol in own if symbol in coding.initial)
        if nonterminals not in closures:
            closures[nonterminals] = _Closure(coding, nonterminals)
        closure = closures[nonterminals]
        moves = {each: number(own[each] + closure.moves.get(each, ())) for each in own}
        for symbol in closure.unnumbered:
            if symbol not in own:
                closure.targets[symbol] = number(closure.moves[symbol])
        closure.unnumbered = [symbol for symbol in closure.unnumbered if symbol in own]
        # The kernel's moves come first in order, and also win over the closure's.
        transitions.append(moves | closure.targets | moves)
        completed.append(coding.completed(kernel) + closure.completed)
        added.append(closure.items)
    return Automaton(coding, kernels, transitions, completed, added)
