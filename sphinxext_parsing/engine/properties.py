"""What can be amiss in a grammar: useless symbols, cycles and left recursion."""

from collections.abc import Mapping
from functools import cached_property

from .grammar import Grammar, Symbols
from .relations import cycles, least_costs, reached_from, shortest_cycle
from .sets import left_corners, nullable_symbols


class Properties:
    """Each lists nonterminals in the grammar's order, and is worked out when first asked for."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._heads = grammar.alternatives

    @cached_property
    def unreachable(self) -> Symbols:
        """In no sentential form."""
        heads, start = self._heads, self._grammar.start
        uses = {
            head: [s for each in heads[head] for s in each.body if s in heads] for head in heads
        }
        reachable = {start, *reached_from(uses, start)}
        return tuple(head for head in heads if head not in reachable)

    @cached_property
    def unproductive(self) -> Symbols:
        """Deriving no string of terminals."""
        heads, productions = self._heads, self._grammar.productions
        productive = least_costs(
            [(each.head, 0, [s for s in each.body if s in heads]) for each in productions]
        )
        return tuple(head for head in heads if head not in productive)

    @cached_property
    def cyclic(self) -> Symbols:
        """A ⇒⁺ A."""
        nullable = nullable_symbols(self._grammar)
        derives_alone: dict[str, list[str]] = {head: [] for head in self._heads}
        for production in self._grammar.productions:
            lasting = [symbol for symbol in production.body if symbol not in nullable]
            if len(lasting) <= 1:
                derives_alone[production.head] += filter(
                    self._heads.__contains__, lasting or production.body
                )
        return self._on_a_cycle(derives_alone)

    @cached_property
    def left_recursive(self) -> Symbols:
        """A ⇒⁺ A α, also behind nullable symbols."""
        return self._on_a_cycle(self._begins_with)

    @cached_property
    def left_recursions(self) -> tuple[Symbols, ...]:
        """A shortest chain such as (A, B, A) for each group of mutually left-recursive symbols."""
        return tuple(
            shortest_cycle(self._begins_with, each[0]) for each in cycles(self._begins_with)
        )

    @cached_property
    def _begins_with(self) -> dict[str, list[str]]:
        heads, nullable = self._heads, nullable_symbols(self._grammar)
        return {
            head: [
                s for each in heads[head] for s in left_corners(each.body, nullable) if s in heads
            ]
            for head in heads
        }

    def _on_a_cycle(self, relation: Mapping[str, list[str]]) -> Symbols:
        members = {member for group in cycles(relation) for member in group}
        return tuple(head for head in self._heads if head in members)
