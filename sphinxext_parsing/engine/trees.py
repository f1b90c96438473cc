"""Parse trees, and the derivations that they stand for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from .grammar import Grammar, Production, Symbols

Order = Literal["leftmost", "rightmost"]


@dataclass(frozen=True, eq=False)
class Tree:
    """A leaf has no production. A node for an ε-production has one, and no children."""

    symbol: str
    production: Production | None = None
    children: tuple["Tree", ...] = ()

    def nodes(self, order: Order = "leftmost") -> Iterator["Tree"]:
        """Each node before its children, taken from the left or from the right."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children) if order == "leftmost" else node.children

    def productions(self, order: Order = "leftmost") -> tuple[Production, ...]:
        return tuple(node.production for node in self.nodes(order) if node.production)

    @property
    def leaves(self) -> Symbols:
        return tuple(node.symbol for node in self.nodes() if not node.production)

    # A tree is determined by its leftmost derivation, which compares without recursion.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._outline() == other._outline()

    def __hash__(self) -> int:
        return hash(self._outline())

    def _outline(self) -> tuple[Production | str, ...]:
        return tuple(node.production or node.symbol for node in self.nodes())

    def __repr__(self) -> str:
        parts = []
        pending: list[Tree | str] = [self]
        while pending:
            node = pending.pop()
            if isinstance(node, str):
                parts.append(node)
            elif node.production:
                parts.append(f" [{node.symbol}" if node.children else f" [{node.symbol} ε")
                pending += ("]", *reversed(node.children))
            else:
                parts.append(f" {node.symbol}")
        return "".join(parts).lstrip()


@dataclass(frozen=True)
class DerivationStep:
    """`form` results from putting the production's body at `position` in the form before."""

    production: Production
    position: int
    form: Symbols
    nodes: tuple[Tree, ...] = field(default=(), compare=False, repr=False)
    """The tree's node for each symbol of the form."""


def tree_of(grammar: Grammar, leftmost: Sequence[Production]) -> Tree:
    """The tree of a complete leftmost derivation."""
    # Read backwards, each production finds its subtrees on the stack, the leftmost on top.
    built: list[Tree] = []
    for production in reversed(leftmost):
        children = tuple(
            built.pop() if grammar.is_nonterminal(symbol) else Tree(symbol)
            for symbol in production.body
        )
        built.append(Tree(production.head, production, children))
    return built.pop()


def tree_of_reductions(grammar: Grammar, reductions: Sequence[Production]) -> Tree:
    """The tree that a bottom-up parser builds by these reductions and then accepting."""
    start_rule = [grammar.start_rule] if grammar.start_rule.head == grammar.start else []
    built: list[Tree] = []
    for production in (*reductions, *start_rule):
        children = [
            built.pop() if grammar.is_nonterminal(symbol) else Tree(symbol)
            for symbol in reversed(production.body)
        ]
        built.append(Tree(production.head, production, tuple(reversed(children))))
    return built.pop()


def derivation(tree: Tree, order: Order = "leftmost") -> Iterator[DerivationStep]:
    """The steps that lead from the tree's root to its leaves."""
    form: Symbols = (tree.symbol,)
    nodes: tuple[Tree, ...] = (tree,)
    passed = 0  # leaves already final, on the side where the derivation works
    for node in tree.nodes(order):
        if not node.production:
            passed += 1
            continue
        position = passed if order == "leftmost" else len(form) - 1 - passed
        form = (*form[:position], *node.production.body, *form[position + 1 :])
        nodes = (*nodes[:position], *node.children, *nodes[position + 1 :])
        yield DerivationStep(node.production, position, form, nodes)
