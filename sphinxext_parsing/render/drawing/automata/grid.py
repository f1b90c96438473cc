"""States in rows and columns, as in the dragon book's figure 4.31. No two arrows ever cross."""

from ....display.values import Direction
from ..layout import Size
from ..surface import Surface
from .first_arrows import first_arrows
from .packing import Block, packings
from .placing import Placing
from .plan import Plan, Sketch
from .shortcuts import with_shortcuts

_FINALISTS = 8


def grid(sketch: Sketch, direction: Direction | None, surface: Surface) -> Plan:
    def cost(block: Block, size: Size) -> float:
        """First it must fit. Then a slide wants it low, and a page wants it plain."""
        fuss = block.fuss * (0.5 if surface.is_wide else 3)
        return (size[1] + fuss) / surface.height + 30 * (1 / surface.scale_for(size) - 1)

    forest = first_arrows(sketch)
    blocks = packings(sketch, forest, direction)
    blocks.sort(key=lambda block: cost(block, (0.92 * block.width, block.height)))
    finalists = ((block, Placing(sketch, forest, block)) for block in blocks[:_FINALISTS])
    _block, placing = min(finalists, key=lambda each: cost(each[0], each[1].size))
    frames = placing.frames()
    return Plan.of(frames, with_shortcuts(sketch.moves, frames, placing.arrows()))
