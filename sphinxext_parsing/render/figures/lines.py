"""Typed text as the parts of a picture. SVG neither breaks a line nor paints behind a word."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from ...display.text import Mark, Text, bare
from ...display.values import Align
from ..drawing.layout import Point
from ..drawing.picture import Curve, Label, Part, Rectangle, Shape
from ..metrics import FONT_SIZE
from .times import advance, is_in_times

LINE = 1.35 * FONT_SIZE
_BASELINE = FONT_SIZE
_SPARE = 1.1
"""A reader without Times gets a wider font."""
_SHARE = {"start": 0, "middle": 0.5, "end": 1}
"""Of a label's width, the part that lies to the left of its point."""


def room_for(lines: Iterable[Text]) -> float:
    return max(map(advance, lines), default=0) * _SPARE


def wrapped(text: Text, width: float) -> list[Text]:
    """Broken at spaces. A word that is longer than the line stays whole."""
    if room_for([text]) <= width:
        return [text]
    lines: list[Text] = [()]
    used = 0.0
    for word in _words(text):
        if lines[-1] and used + room_for([_trimmed(word)]) > width:
            lines.append(())
            used = 0
        lines[-1] += word
        used += room_for([word])
    return [_trimmed(_merged(line)) for line in lines]


def common_step(texts: Iterable[Text]) -> int:
    """The step at which all of them appear at once, or 0."""
    steps = {span.step for text in texts for span in text}
    return steps.pop() if len(steps) == 1 else 0


def set_lines(
    lines: Sequence[Text], corner: Point, width: float, align: Align = "left", since: int = 0
) -> Iterator[Part]:
    """What appears later than the step `since` is lit at its own step."""
    left, top = corner
    for n, text in enumerate(lines):
        y = top + n * LINE + _BASELINE
        label = {
            "left": Label((left, y), text, "start"),
            "center": Label((left + width / 2, y), text, "middle"),
            "right": Label((left + width, y), text, "end"),
        }[align]
        runs = groupby(text, key=lambda span: (span.mark, span.step))
        for run in _placed(label, [tuple(spans) for _key, spans in runs]):
            yield from _run(run, since)


def apart(label: Label) -> Iterator[Label]:
    """A sign that Times lacks gets its own label, since resvg would change the font of all."""
    if label.colours or all(map(is_in_times, bare(label.text))):
        yield label
        return
    letters = (span._replace(text=each) for span in label.text for each in span.text)
    runs = groupby(letters, key=lambda span: is_in_times(span.text))
    yield from _placed(label, [_merged(tuple(spans)) for _key, spans in runs])


def glow_behind(label: Label) -> Rectangle:
    corner = _left_of(label) - 2, label.at[1] - _BASELINE + 1.5
    return Rectangle(corner, (advance(label.text) + 4, LINE - 2), "glow")


def _placed(label: Label, runs: Sequence[Text]) -> Iterator[Label]:
    """Each stands where it would in the whole label. SVG ignores a space at either end."""
    if len(runs) == 1:
        yield label
        return
    x, y = _left_of(label), label.at[1]
    for run in runs:
        if text := _trimmed(run):
            lead = advance(run[:1]) - advance((run[0]._replace(text=run[0].text.lstrip(" ")),))
            yield Label((x + lead + advance(text) / 2, y), text)
        x += advance(run)


def _left_of(label: Label) -> float:
    return label.at[0] - _SHARE[label.anchor] * advance(label.text)


def _run(label: Label, since: int) -> Iterator[Part]:
    first = label.text[0]
    step = max(first.step, since)
    left, y, width = _left_of(label), label.at[1], advance(label.text)
    glow = glow_behind(label)
    if first.step > since:
        yield Part("pointer", (glow,), step=step)
    shapes: tuple[Shape, ...] = (label,)
    match first.mark:
        case Mark.HIGHLIGHT:
            shapes = glow, label
        case Mark.HANDLE:
            shapes = glow, replace(glow, role="frame"), label
        case Mark.OVERRULED:
            shapes = label, Curve(((left, y - 4), (left + width, y - 4)))
        case Mark.CONFLICT | Mark.ERROR:
            shapes = label, _wave((left, y + 4), width)
    yield Part("text", shapes, frozenset(filter(None, [first.mark])), step)


def _wave(start: Point, width: float) -> Curve:
    count = 3 * max(round(width / 5), 1)
    x, y = start
    return Curve(tuple((x + n * width / count, y + (0, -3, 3)[n % 3]) for n in range(count + 1)))


def _words(text: Text) -> Iterator[Text]:
    """Each with the spaces that follow it."""
    word: Text = ()
    for span in text:
        for piece in re.findall(r"[^ ]+ *| +", span.text):
            word += (span._replace(text=piece),)
            if piece.endswith(" "):
                yield word
                word = ()
    yield word


def _merged(text: Text) -> Text:
    alike = (tuple(spans) for _key, spans in groupby(text, key=lambda span: span[1:]))
    return tuple(spans[0]._replace(text=bare(spans)) for spans in alike)


def _trimmed(text: Text) -> Text:
    inked = [n for n, span in enumerate(text) if span.text.strip(" ")]
    if not inked:
        return ()
    spans = list(text[inked[0] : inked[-1] + 1])
    spans[0] = spans[0]._replace(text=spans[0].text.lstrip(" "))
    spans[-1] = spans[-1]._replace(text=spans[-1].text.rstrip(" "))
    return tuple(spans)
