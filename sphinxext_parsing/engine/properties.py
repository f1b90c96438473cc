"""What can be amiss in a grammar: useless symbols, cycles and left recursion."""

from collections.abc import Mapping
from dataclasses import dataclass

from .grammar import Grammar, Symbols
from .relations import cycles, least_costs, reached_from, shortest_cycle
from .sets import left_corners, nullable_symbols


@dataclass(frozen=True)
class Properties:
    """Each field lists nonterminals in the grammar's order."""

    unreachable: Symbols
    """In no sentential form."""
    unproductive: Symbols
    """Deriving no string of terminals."""
    cyclic: Symbols
    """A ⇒⁺ A."""
    left_recursive: Symbols
    """A ⇒⁺ A α, also behind nullable symbols."""
    left_recursions: tuple[Symbols, ...]
    """A shortest chain such as (A, B, A) for each group of mutually left-recursive symbols."""


def compute_properties(grammar: Grammar) -> Properties:
    nullable = nullable_symbols(grammar)
    heads = grammar.alternatives
    uses: dict[str, list[str]] = {head: [] for head in heads}
    begins_with: dict[str, list[str]] = {head: [] for head in heads}
    derives_alone: dict[str, list[str]] = {head: [] for head in heads}
    rules = []
    for production in grammar.productions:
        head, body = production.head, production.body
        used = [symbol for symbol in body if symbol in heads]
        rules.append((head, 0, used))
        uses[head] += used
        begins_with[head] += (each for each in left_corners(body, nullable) if each in heads)
        lasting = [symbol for symbol in body if symbol not in nullable]
        if len(lasting) <= 1:
            derives_alone[head] += (each for each in lasting or body if each in heads)

    def on_a_cycle(relation: Mapping[str, list[str]]) -> Symbols:
        members = {member for group in cycles(relation) for member in group}
        return tuple(head for head in heads if head in members)

    reachable = {grammar.start, *reached_from(uses, grammar.start)}
    productive = least_costs(rules)
    return Properties(
        unreachable=tuple(head for head in heads if head not in reachable),
        unproductive=tuple(head for head in heads if head not in productive),
        cyclic=on_a_cycle(derives_alone),
        left_recursive=on_a_cycle(begins_with),
        left_recursions=tuple(shortest_cycle(begins_with, each[0]) for each in cycles(begins_with)),
    )
