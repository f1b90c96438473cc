"""States in rows and columns, as in the dragon book's figure 4.31. No two arrows ever cross."""

from functools import lru_cache
from math import log

from ....display.values import Direction
from ..layout import Size
from ..surface import Surface
from .blocks import Block
from .first_arrows import first_arrows
from .packing import packings
from .placing import Placing
from .plan import Plan, Sketch
from .shortcuts import with_shortcuts

_FINALISTS = 8
"""A packing only estimates its width, so this many are placed to learn it."""
_SMALL_ENOUGH, _LOW_ENOUGH = 0.7, 0.6
"""Shares of the surface. Nothing is gained by taking less."""
_MISFIT, _FUSS = 10, 1 / 500
"""Fitting comes first, and plainness decides among layouts of about one size."""


@lru_cache(maxsize=16)  # every stage of a stepped drawing asks for the same
def grid(sketch: Sketch, direction: Direction | None, surface: Surface) -> Plan:
    def cost(block: Block, size: Size) -> float:
        """The share of the surface that it takes. On a slide, it should leave room for text."""
        across, down = size[0] / surface.width, size[1] / surface.height
        share = max(across, down, _SMALL_ENOUGH)
        height = 1.5 * max(down, _LOW_ENOUGH) if surface.is_wide else down / 8
        return share + height + _MISFIT * log(max(share, 1)) + _FUSS * block.fuss

    forest = first_arrows(sketch)
    blocks = packings(sketch, forest, direction, surface)
    blocks.sort(key=lambda block: cost(block, (block.width, block.height)))
    finalists = ((block, Placing(sketch, forest, block)) for block in blocks[:_FINALISTS])
    _block, placing = min(finalists, key=lambda each: cost(each[0], each[1].size))
    frames = placing.frames()
    return Plan.of(frames, with_shortcuts(sketch.moves, frames, placing.arrows()))
