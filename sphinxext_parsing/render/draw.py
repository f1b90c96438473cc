"""From a drawing's display value to its picture."""

from dataclasses import replace

from ..display.text import Mark
from ..display.values import Drawing, Graph, Hierarchy, Tiles
from .draw_graph import draw_graph
from .draw_hierarchy import draw_hierarchy
from .draw_tiles import draw_tiles
from .draw_tree import draw_tree
from .picture import Part, Picture


def draw(drawing: Drawing) -> Picture:
    if isinstance(drawing, Hierarchy):
        return draw_hierarchy(drawing)
    if isinstance(drawing, Graph):
        picture = draw_graph(drawing)
    else:
        picture = draw_tiles(drawing) if isinstance(drawing, Tiles) else draw_tree(drawing)
    if (stage := drawing.stage) is None:
        return picture
    parts = [part for part in picture.parts if part.step <= stage]
    if drawing.frozen:
        parts = [
            _frozen(each, stage) for each in parts if each.kind != "pointer" or each.step == stage
        ]
    return replace(picture, parts=tuple(parts))


def _frozen(part: Part, stage: int) -> Part:
    return replace(
        part, marks=part.marks | {Mark.HIGHLIGHT} if part.step == stage else part.marks, step=0
    )
