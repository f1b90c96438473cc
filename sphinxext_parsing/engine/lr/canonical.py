"""The canonical collection of LR(1) item sets (Aho et al., algorithm 4.53)."""

from ..grammar import END
from ..limits import Limits
from .automaton import Automaton, check_size
from .closure import lr1_closure
from .items import Bits, Coding, Kernel, members


class _Core:
    """The closure of a kernel, worked out once for all the states that have this core.

    It is closed with a dummy lookahead for each kernel item, like the # of algorithm 4.62. Where
    a dummy arrives, a state puts that kernel item's real lookaheads.
    """

    def __init__(self, coding: Coding, kernel: Kernel) -> None:
        width = len(coding.bit)
        closed = lr1_closure(coding, {item: 1 << width + n for n, item in enumerate(kernel)})
        patterns = {bits: n for n, bits in enumerate(dict.fromkeys(closed.values()))}
        self._patterns = [(bits % (1 << width), list(members(bits >> width))) for bits in patterns]
        self.pattern_of = {item: patterns[bits] for item, bits in closed.items()}
        self.added = list(closed)[len(kernel) :]
        self.completed = coding.completed(closed)
        self.moves = [
            (symbol, target, [self.pattern_of[item - 1] for item in target])
            for symbol, target in coding.moves(closed).items()
        ]

    def fill(self, kernel_lookaheads: list[Bits]) -> list[Bits]:
        """The lookaheads that each pattern stands for in one state."""
        filled = []
        for lookaheads, dummies in self._patterns:
            for dummy in dummies:
                lookaheads |= kernel_lookaheads[dummy]
            filled.append(lookaheads)
        return filled


def lr1_automaton(coding: Coding, limits: Limits) -> Automaton:
    states: list[tuple[Kernel, list[Bits]]] = [((0,), [coding.bit[END]])]
    numbers: dict[frozenset[tuple[int, Bits]], int] = {}
    cores: dict[Kernel, _Core] = {}
    closed: list[tuple[_Core, list[Bits]]] = []
    transitions = []
    for kernel, kernel_lookaheads in states:
        check_size(len(states), limits)
        if kernel not in cores:
            cores[kernel] = _Core(coding, kernel)
        core = cores[kernel]
        filled = core.fill(kernel_lookaheads)
        moves = {}
        for symbol, target, patterns in core.moves:
            lookaheads = [filled[pattern] for pattern in patterns]
            key = frozenset(zip(target, lookaheads, strict=True))
            moves[symbol] = numbers.setdefault(key, len(states))
            if moves[symbol] == len(states):
                states.append((target, lookaheads))
        closed.append((core, filled))
        transitions.append(moves)

    def lookaheads_of(state: int, item: int) -> Bits:
        core, filled = closed[state]
        return filled[core.pattern_of[item]]

    return Automaton(
        coding,
        kernels=[kernel for kernel, _lookaheads in states],
        transitions=transitions,
        completed=[core.completed for core, _filled in closed],
        added=[core.added for core, _filled in closed],
        lookaheads=lookaheads_of,
    )
