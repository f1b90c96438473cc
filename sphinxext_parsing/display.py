"""The few kinds of thing that a result can look like. Views make them; renderers write them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, NamedTuple

from .text import Mark, Text

Align = Literal["left", "center", "right"]
Direction = Literal["right", "down"]


class Cell(NamedTuple):
    lines: tuple[Text, ...] = ()
    mark: Mark | None = None
    width: int = 1
    """How many columns it spans."""


def cell(*lines: Text, mark: Mark | None = None) -> Cell:
    return Cell(tuple(filter(None, lines)), mark)


@dataclass(frozen=True)
class Column:
    title: Text
    align: Align = "left"
    group: Text = ()
    """A heading shared with its neighbours, such as ACTION."""
    wraps: bool = False
    """Whether a long line in it may be broken."""


@dataclass(frozen=True)
class Table:
    """The first cell of each row is its header."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]

    @property
    def is_grouped(self) -> bool:
        return any(column.group for column in self.columns)

    def groups(self) -> Iterator[tuple[Text, tuple[Column, ...]]]:
        """Neighbours that share a heading. A column without one stands alone."""
        for heading, columns in groupby(self.columns, key=lambda column: column.group):
            if heading:
                yield heading, tuple(columns)
            else:
                yield from (((), (column,)) for column in columns)


class Rule(NamedTuple):
    label: Text = ()
    head: Text = ()
    sign: Text = ()
    body: Text = ()
    remark: Text = ()


@dataclass(frozen=True)
class Rules:
    """Lines aligned on a sign: productions, a derivation, equations."""

    rules: tuple[Rule, ...]


@dataclass(frozen=True)
class Box:
    """An item set, as a card on the page or as a state in a drawing."""

    title: Text
    kernel: tuple[Text, ...] = ()
    closure: tuple[Text, ...] = ()
    remarks: tuple[Text, ...] = ()
    marks: frozenset[Mark] = frozenset()

    @property
    def lines(self) -> tuple[Text, ...]:
        return (self.title, *self.kernel, *self.closure, *self.remarks)


@dataclass(frozen=True)
class Boxes:
    boxes: tuple[Box, ...]


class Edge(NamedTuple):
    source: int
    target: int
    label: Text = ()
    mark: Mark | None = None


@dataclass(frozen=True)
class Graph:
    """Boxes joined by arrows. An edge names its ends by their index."""

    description: str
    boxes: tuple[Box, ...]
    edges: tuple[Edge, ...]
    direction: Direction | None = None
    """None leaves the choice to the renderer."""


class TreeNode(NamedTuple):
    label: Text
    parent: int | None
    mark: Mark | None = None


@dataclass(frozen=True)
class TreeDiagram:
    """Nodes in preorder. The list is flat so that no renderer has to recurse."""

    description: str
    nodes: tuple[TreeNode, ...]

    def children(self) -> list[list[int]]:
        children: list[list[int]] = [[] for _node in self.nodes]
        for index, node in enumerate(self.nodes):
            if node.parent is not None:
                children[node.parent].append(index)
        return children


@dataclass(frozen=True)
class Note:
    """A sentence or two, and perhaps a list under them."""

    text: Text
    mark: Mark | None = None
    points: tuple[Text, ...] = ()


Drawing = Graph | TreeDiagram
Block = Table | Rules | Boxes | Graph | TreeDiagram | Note
