"""A result as files that stand alone, for slides and pages that Sphinx does not build."""

from collections.abc import Iterator, Sequence

from ...display.staging import at_stage
from ...display.values import Block, Data, Solution, Steps
from ..fragment import tex_fragment
from .stages import pictures_of
from .svg_file import svg_file


def files_of(blocks: Sequence[Block], form: str, title: str = "") -> Iterator[tuple[str, str]]:
    """The text of each file, after what its name adds to the result's: "", "-1", "-solution".

    A file cannot fold a solution away, so that gets its own. The text of a PNG is its SVG.
    """
    shown = [each for each in blocks if not isinstance(each, Solution | Data)]
    if form == "tex":
        whole, *stages = _fragments(shown)
    else:
        whole, *stages = (svg_file(each, title) for each in pictures_of(shown))
    yield "", whole
    yield from ((f"-{n}", text) for n, text in enumerate(stages, 1))
    for solution in (each for each in blocks if isinstance(each, Solution)):
        for ending, text in files_of(solution.blocks, form, title):
            yield f"-solution{ending}", text


def _fragments(blocks: Sequence[Block]) -> Iterator[str]:
    yield tex_fragment(blocks)
    above: list[Block] = []
    for block in blocks:
        if not isinstance(block, Steps):
            above.append(block)
            continue
        for stage, note in enumerate(block.notes, block.first):
            now = (at_stage(each, stage) for each in block.blocks)
            yield tex_fragment([*above, *now, *[note] * bool(note.text)])
        above += block.blocks
