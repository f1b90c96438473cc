"""`:steps:`: giving a result its stages, and choosing some of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...display.staging import at_stage
from ...display.text import Text
from ...display.values import Block, Boxes, Note, Rule, Rules, Steps, Table
from ...messages import _
from ...messages.problems import OptionError
from .view import Given


def line_by_line(block: Table | Rules | Boxes, notes: Iterable[Note] = ()) -> Steps:
    """A stage for each row, rule or box."""

    def at(step: int, text: Text) -> Text:
        return tuple(span._replace(step=step) for span in text)

    if isinstance(block, Table):
        rows = tuple(
            tuple(each._replace(lines=tuple(at(n, line) for line in each.lines)) for each in row)
            for n, row in enumerate(block.rows, 1)
        )
        block, count = replace(block, rows=rows), len(rows)
    elif isinstance(block, Rules):
        rules = tuple(
            Rule(*(at(n, part) for part in rule)) for n, rule in enumerate(block.rules, 1)
        )
        block, count = replace(block, rules=rules), len(rules)
    else:
        boxes = tuple(replace(box, step=n) for n, box in enumerate(block.boxes, 1))
        block, count = Boxes(boxes), len(boxes)
    return Steps((block,), tuple(notes) or (Note(()),) * count)


def within_stages(
    shown: Sequence[Block | Given], first: int, last: int | None
) -> Iterator[Block | Given]:
    """A view that has no stages of its own goes line by line."""
    has_stages = any(isinstance(each, Steps) for each in shown)
    for block in shown:
        if not has_stages and isinstance(block, Table | Rules | Boxes):
            block, has_stages = line_by_line(block), True
        if not isinstance(block, Steps):
            yield block
            continue
        count = len(block.notes)
        end = last or count
        if not first <= end <= count:
            raise OptionError(_(":steps: must lie within 1-{count} here.", count=count))
        if (first, end) == (1, count):
            yield block
        elif first == end:
            yield from (at_stage(each, end) for each in block.blocks)
            yield from (note for note in block.notes[end - 1 : end] if note.text)
        else:
            blocks = tuple(at_stage(each, end, frozen=False) for each in block.blocks)
            yield Steps(blocks, block.notes[first - 1 : end], first, storyboard=True)
        if end < count:
            return  # what follows speaks of the finished result
