"""A picture as inline SVG. It has no ids, so any number of them can share a page."""

from html import escape

from ...display.text import Span, Style, Text
from ..metrics import FONT_SIZE
from .layout import Point
from .picture import MARGIN, Arrowhead, Curve, Label, Outline, Part, Picture, Rectangle, Shape

_SMALLEST_SCALE = 0.62
"""A drawing shrinks to fit the page down to this scale. Beyond it, its box scrolls."""
_SUBSCRIPT_DROP = 3


def svg(picture: Picture) -> str:
    width, height = (round(length + 2 * MARGIN) for length in picture.size)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" '
        f'aria-label="{escape(picture.description)}" width="{width}" height="{height}" '
        f'viewBox="{-MARGIN:g} {-MARGIN:g} {width} {height}" font-size="{FONT_SIZE:g}" '
        f'style="min-width:{round(width * _SMALLEST_SCALE)}px">\n'
        + "".join(map(_part, picture.parts))
        + "</svg>"
    )


def _part(part: Part) -> str:
    classes = " ".join((part.kind, *(f"parsing-{mark}" for mark in sorted(part.marks))))
    step = f' data-step="{part.step}"' if part.step else ""
    unseen = ' visibility="hidden"' if part.kind == "pointer" and part.step else ""
    ends = f' data-ends="{" ".join(map(str, part.ends))}"' if part.ends else ""
    state = "" if part.state is None else f' data-state="{part.state}"'
    return (
        f'<g class="{classes}"{step}{unseen}{ends}{state}>{"".join(map(_shape, part.shapes))}</g>\n'
    )


def _shape(shape: Shape) -> str:
    """Colours come from the style sheet. The attributes keep a drawing readable without it."""
    match shape:
        case Rectangle((x, y), (width, height), role):
            paint = 'fill="none" stroke="currentColor"' if role == "frame" else 'fill-opacity=".1"'
            return (
                f'<rect class="parsing-{role}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" '
                f'height="{height:.1f}" rx="3" {paint}/>'
            )
        case Curve((start, *rest)):
            path = f"M{_points(start)}{'L' if len(rest) == 1 else 'C'}{_points(*rest)}"
            return f'<path d="{path}" fill="none" stroke="currentColor"/>'
        case Outline(corners):
            path = f"M{_points(*corners)}Z"
            return f'<path class="parsing-frame" d="{path}" fill="none" stroke="currentColor"/>'
        case Arrowhead(corners):
            return f'<polygon points="{_points(*corners)}"/>'
        case Label((x, y), text, anchor):
            anchored = ' text-anchor="middle"' if anchor == "middle" else ""
            return f'<text x="{x:.1f}" y="{y:.1f}"{anchored}>{_text(text)}</text>'
    raise TypeError(shape)


def _points(*points: Point) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _text(text: Text) -> str:
    pieces, lowered = [], False
    for span in text:
        # Firefox has no baseline-shift, so a subscript steps down and the next span steps back.
        shift = ((span.style is Style.SUBSCRIPT) - lowered) * _SUBSCRIPT_DROP
        lowered = span.style is Style.SUBSCRIPT
        attributes = _classes(span) + (f' dy="{shift}"' if shift else "")
        content = escape(span.text, quote=False)
        pieces.append(f"<tspan{attributes}>{content}</tspan>" if attributes else content)
    return "".join(pieces)


def _classes(span: Span) -> str:
    names = [name for name in (span.style, span.mark) if name and name is not Style.PLAIN]
    return f' class="{" ".join(f"parsing-{name}" for name in names)}"' if names else ""
