"""Asking Graphviz where things go.

It is given sizes and no text, and we draw from the geometry that it returns. So labels are set
in the page's own fonts and colours, and an author's symbols never pass through DOT.
"""

import json
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .layout_cache import cached

if TYPE_CHECKING:
    from graphviz import Digraph

Point = tuple[float, float]
Size = tuple[float, float]

_POINTS_PER_INCH = 72


@dataclass(frozen=True)
class Route:
    curve: tuple[Point, ...]
    """A start, then three control points for each cubic Bézier segment."""
    tip: Point | None
    label: Point | None


@dataclass(frozen=True)
class Layout:
    """In points, with y growing downwards."""

    size: Size
    centres: dict[str, Point]
    routes: dict[str, Route]
    """By the `id` given to the edge."""


def new_graph(**attributes: str) -> "Digraph":
    from graphviz import Digraph  # only drawings need it, and the engine must import without it

    return Digraph(
        graph_attr=attributes, node_attr={"shape": "box", "fixedsize": "true", "label": ""}
    )


def add_node(graph: "Digraph", name: object, size: Size) -> None:
    width, height = (f"{length / _POINTS_PER_INCH:.3f}" for length in size)
    graph.node(str(name), width=width, height=height)


def empty_label(size: Size) -> str:
    """An edge label that takes up room and holds nothing."""
    width, height = map(round, size)
    return (
        f'<<table border="0" cellspacing="0" cellpadding="0" fixedsize="true" '
        f'width="{width}" height="{height}"><tr><td></td></tr></table>>'
    )


def lay_out(graph: "Digraph") -> Layout:
    placed = json.loads(cached(graph.source, _run_dot))
    left, bottom, right, top = map(float, placed["bb"].split(","))

    def point(typed: str) -> Point:
        x, y = map(float, typed.split(",")[-2:])
        return x - left, top - y

    def route(edge: dict[str, Any]) -> Route:
        points = edge["pos"].split()
        tip = point(points.pop(0)) if points[0].startswith("e,") else None
        return Route(tuple(map(point, points)), tip, point(edge["lp"]) if "lp" in edge else None)

    return Layout(
        (right - left, top - bottom),
        {node["name"]: point(node["pos"]) for node in placed["objects"] if "pos" in node},
        {edge["id"]: route(edge) for edge in placed.get("edges", ()) if "id" in edge},
    )


def _run_dot(source: str) -> bytes:
    import pygraphviz  # it loads all of Graphviz, which most rebuilds never need

    return bytes(pygraphviz.AGraph(string=source).draw(format="json0", prog="dot"))
