"""A parse tree as a picture."""

from ..display import TreeDiagram
from .layout import add_node, lay_out, new_graph
from .metrics import FONT_SIZE, width_of
from .picture import Curve, Label, Part, Picture

_HEIGHT = 1.3 * FONT_SIZE


def draw_tree(tree: TreeDiagram) -> Picture:
    dot = new_graph(ordering="out", splines="false", nodesep="0.3", ranksep="0.28")
    for index, node in enumerate(tree.nodes):
        add_node(dot, index, (max(width_of(node.label), FONT_SIZE), _HEIGHT))
    for parent, children in enumerate(tree.children()):
        # A heavy edge to the middle child centres the parent. An unseen one serves for even counts.
        row = list(map(str, children))
        if row and len(row) % 2 == 0:
            row.insert(len(row) // 2, f"middle{parent}")
            add_node(dot, f"middle{parent}", (1, 1))
        for position, child in enumerate(row):
            dot.edge(str(parent), child, weight="20" if position == len(row) // 2 else "1")
    layout = lay_out(dot)
    parts = []
    for index, node in enumerate(tree.nodes):
        x, y = layout.centres[str(index)]
        marks = frozenset({node.mark} if node.mark else ())
        if node.parent is not None:
            above_x, above_y = layout.centres[str(node.parent)]
            branch = Curve(((above_x, above_y + _HEIGHT / 2), (x, y - _HEIGHT / 2)))
            parts.append(Part("edge", (branch,), marks))
        parts.append(Part("node", (Label((x, y + 0.3 * FONT_SIZE), node.label),), marks))
    return Picture(tree.description, layout.size, tuple(parts))
