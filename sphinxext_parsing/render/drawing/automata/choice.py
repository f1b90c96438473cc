"""Which layout a graph gets: Graphviz's where that is clean and legible, and else the grid."""

from collections.abc import Iterator

from ....display.values import Direction, Layout
from ..surface import Surface
from .free_form import free_form, is_clean, is_tangled
from .grid import grid
from .plan import Plan, Sketch

_MOST_STATES = 24
_MOST_CYCLES = 10
"""Beyond these, Graphviz's layout is hardly ever clean and compact, so it is not tried."""
_NEARLY = 0.85


def plan_for(
    sketch: Sketch, layout: Layout | None, direction: Direction | None, surface: Surface
) -> Plan:
    def scale(plan: Plan) -> float:
        return surface.scale_for(plan.size)

    if layout == "graphviz":
        return max(_free_forms(sketch, direction), key=scale)
    clean = []
    if not layout and _is_simple(sketch):
        for plan in filter(is_clean, _free_forms(sketch, direction)):
            if scale(plan) == 1:
                return plan
            clean.append(plan)
    gridded = grid(sketch, direction, surface)
    # A page can shrink a drawing a little. On a slide, the text is already at its smallest.
    enough = scale(gridded) * (1 if surface.is_wide else _NEARLY)
    return max((plan for plan in clean if scale(plan) >= enough), key=scale, default=gridded)


def _is_simple(sketch: Sketch) -> bool:
    states = len(sketch.sizes)
    cycles = sum(not move.is_loop for move in sketch.moves) - states + 1
    return states <= _MOST_STATES and cycles <= _MOST_CYCLES


def _free_forms(sketch: Sketch, direction: Direction | None) -> Iterator[Plan]:
    yield free_form(sketch, direction or "right")
    if not direction and not is_tangled(sketch):
        yield free_form(sketch, "down")
