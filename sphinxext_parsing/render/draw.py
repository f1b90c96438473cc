"""From a drawing's display value to its picture."""

from ..display import Drawing, Graph
from .draw_graph import draw_graph
from .draw_tree import draw_tree
from .picture import Picture


def draw(drawing: Drawing) -> Picture:
    return draw_graph(drawing) if isinstance(drawing, Graph) else draw_tree(drawing)
