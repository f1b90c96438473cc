"""Any display value as a picture, in the look that the style sheet gives it on a page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby

from ...display.text import Mark, Span, Style, plain
from ...display.values import (
    Align,
    Block,
    Box,
    Boxes,
    Code,
    Data,
    Drawing,
    Note,
    Panel,
    Panels,
    Room,
    Rule,
    Rules,
    Solution,
    Steps,
    Table,
)
from ..drawing.draw import draw
from ..drawing.picture import Label, Part, Picture, Rectangle, Shape
from ..drawing.surface import SLIDE, Surface
from ..lexing import tokens_of
from ..metrics import FONT_SIZE
from .arranging import GAP, flowed, in_columns, padded, stacked
from .lines import LINE, common_step, room_for, set_lines, wrapped
from .tables import draw_table

_MEASURE = 48 * FONT_SIZE
"""The longest line of prose, or of a production."""
_CODE_LINE = 1.25 * FONT_SIZE
_PADDING = 8.0
_INDENT = 14.0
_RULE_COLUMNS: tuple[tuple[Align, float], ...] = (
    *(("right", 0), ("right", 16), ("center", 6), ("left", 6), ("left", 24)),
)
"""The alignment of each part of a rule, and the gap before it."""


def draw_block(block: Block, surface: Surface = SLIDE) -> Picture:
    match block:
        case Table():
            return draw_table(block)
        case Rules():
            return _rules(block.in_lines(lambda text: room_for([text]), _MEASURE).rules)
        case Boxes(boxes):
            return _boxes(boxes)
        case Note():
            return draw_note(block)
        case Code():
            return _code(block)
        case Panels(panels):
            return flowed(map(_panel, panels), SLIDE.width)
        case Steps((), notes):
            return draw_note(notes[-1])
        case Steps(blocks, notes):
            below = max(draw_note(each).size[1] for each in notes) + GAP
            left = surface._replace(height=max(surface.height - below, surface.height / 2))
            return stacked(draw_block(each, left) for each in blocks)
        case Solution(_, blocks):
            return stacked(map(draw_block, blocks))
        case Room():
            size = _MEASURE, 14 * FONT_SIZE
            frame = Part("text", (Rectangle((0, 0), size, "frame"),), frozenset({Mark.FAINT}))
            return Picture("", size, (frame,))
        case Data():
            return Picture("", (0, 0), ())
        case _:
            return draw(block, surface)


def draw_note(note: Note) -> Picture:
    if note.blocks:
        return stacked(map(draw_block, (replace(note, blocks=()), *note.blocks)))
    lines = wrapped(note.text, _MEASURE) if note.text else []
    points = [wrapped(each, _MEASURE - _INDENT) for each in note.points]
    is_alert = note.mark in (Mark.CONFLICT, Mark.ERROR)
    left, top = (_PADDING + 3, 4.0) if is_alert else (0.0, 0.0)
    align: Align = "left" if points or is_alert else "center"
    width = max([room_for(lines), *(_INDENT + room_for(each) for each in points)])
    parts = list(set_lines(lines, (left, top), width, align))
    y = top + len(lines) * LINE
    for point in points:
        parts += set_lines([plain("–")], (left, y), _INDENT)  # a bullet reads as an item's dot
        parts += set_lines(point, (left + _INDENT, y), width - _INDENT)
        y += len(point) * LINE
    size = width + 2 * left, y + top
    if is_alert:
        behind = Rectangle((0, 0), size, "tint"), Rectangle((0, 0), (3, size[1]), "rule")
        parts.insert(0, Part("text", behind, frozenset({Mark.ERROR})))
    return Picture("", size, tuple(parts))


def _panel(panel: Panel) -> Picture:
    picture = stacked((draw_note(Note(panel.title)), *map(draw_block, panel.blocks)), GAP / 2)
    if any(isinstance(each, Drawing) for each in panel.blocks):  # or two trees would read as one
        picture = padded(picture, _PADDING, "frame")
    parts = (replace(each, step=max(each.step, panel.step)) for each in picture.parts)
    return replace(picture, parts=tuple(parts))


def _rules(rules: Sequence[Rule]) -> Picture:
    rows = [[wrapped(text, _MEASURE) for text in rule] for rule in rules]
    columns: list[tuple[float, float, Align]] = []
    width = 0.0
    for cells, (align, gap) in zip(zip(*rows, strict=True), _RULE_COLUMNS, strict=False):
        room = max(map(room_for, cells))
        width += gap if room and width else 0
        columns.append((width, room, align))
        width += room
    parts: list[Part] = []
    y = 0.0
    for rule, row in zip(rules, rows, strict=True):
        height = max(map(len, row)) * LINE + 2
        if step := common_step(rule):
            glow = Rectangle((-3, y), (width + 6, height), "glow")
            parts.append(Part("pointer", (glow,), step=step))
        for lines, (x, room, align) in zip(row, columns, strict=True):
            parts += set_lines(lines, (x, y + 1), room, align, step)
        y += height
    return Picture("", (width, y), tuple(parts))


def _boxes(boxes: Sequence[Box]) -> Picture:
    """In columns as wide as the widest box, like the textbook's listings."""
    width = room_for(line for box in boxes for line in box.lines) + 2 * _PADDING
    return in_columns([_box(box, width) for box in boxes], SLIDE.width)


def _box(box: Box, width: float) -> Picture:
    sections = (box.title, *box.kernel), box.closure, box.remarks
    *tops, height = accumulate(
        (len(each) * LINE + 3 * bool(each) for each in sections), initial=4.0
    )
    size = width, height + 1
    frame: list[Shape] = [Rectangle((0, 0), size, "glow")] * (Mark.HIGHLIGHT in box.marks)
    frame.append(Rectangle((0, 0), size, "frame"))
    if Mark.ACCEPT in box.marks:
        frame.append(Rectangle((2.5, 2.5), (width - 5, size[1] - 5), "frame"))
    parts = [Part("node", tuple(frame), box.marks, box.step, state=box.state)]
    if box.closure:
        shade = Rectangle((4, tops[1]), (width - 8, len(box.closure) * LINE), "shade")
        parts.append(Part("text", (shade,), step=box.step))
    for lines, top in zip(sections, tops, strict=True):
        parts += set_lines(lines, (_PADDING, top), width, since=box.step)
    return Picture("", size, tuple(parts))


def _code(code: Code) -> Picture:
    """A program that is taller than a slide goes on in another column, after a blank line."""
    runs = groupby(_coloured_lines(code), key=lambda line: bool(line.text))
    procedures = [_listing(list(lines)) for has_text, lines in runs if has_text]
    return padded(in_columns(procedures, SLIDE.width, SLIDE.height), _PADDING, "shade")


def _coloured_lines(code: Code) -> Iterator[Label]:
    from pygments.styles import get_style_by_name  # only programs need it

    style = get_style_by_name("default")
    spans: list[Span] = []
    colours: list[str | None] = []
    for kind, text in tokens_of(code):
        for piece in re.findall(r"\n|.+", text):
            if piece == "\n":
                yield Label((0, 0), tuple(spans), "start", tuple(colours))
                spans, colours = [], []
            else:
                spans.append(Span(piece, Style.CODE))
                colours.append((colour := style.style_for_token(kind)["color"]) and f"#{colour}")


def _listing(lines: Sequence[Label]) -> Picture:
    labels = (replace(each, at=(0, (n + 0.75) * _CODE_LINE)) for n, each in enumerate(lines))
    size = room_for(each.text for each in lines), len(lines) * _CODE_LINE
    return Picture("", size, (Part("text", tuple(labels)),))
