"""A PNG made from one of our SVG files, by resvg and with this machine's fonts."""

import struct
from functools import cache
from html import escape
from math import sqrt
from xml.etree import ElementTree
from zlib import crc32

from ...display.text import plain
from ...messages import _, listed
from ...messages.problems import FileError, LimitError
from .svg_file import SERIF
from .times import advance

_ZOOM = 2
"""Sharp on a projector with twice the pixels of 1280×720."""
_MOST_PIXELS = 40_000_000
_HEADER, _END = 33, 12
"""The lengths of all up to the second chunk, and of the last chunk."""
_SAMPLE = "TheQuickBrownFoxJumpsOverTheLazyDog0123456789"
_NO_CHARACTER = "\U0010fffd"


def png(svg: str) -> bytes:
    root = ElementTree.fromstring(svg)
    scale = _font_scale()
    texts = root.iterfind(".//{*}text")
    _check_glyphs({each for text in texts for each in "".join(text.itertext())})
    for element in root.iter():
        if size := element.get("font-size"):
            element.set("font-size", f"{float(size) * scale:g}")
    area = float(root.attrib["width"]) * float(root.attrib["height"])
    if (zoom := min(_ZOOM, sqrt(_MOST_PIXELS / area))) < 0.5:
        raise LimitError(_("This result is too large for a PNG. Show a part of it, or use SVG."))
    image = _rendered(ElementTree.tostring(root, "unicode"), zoom)
    # With this, PowerPoint and LaTeX give it the size of the SVG.
    per_metre = round(96 * zoom / 0.0254)
    density = _chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1))
    return image[:_HEADER] + density + image[_HEADER:]


def with_comment(image: bytes, comment: str) -> bytes:
    return image[:-_END] + _chunk(b"tEXt", b"Comment\0" + comment.encode("ascii")) + image[-_END:]


@cache
def _font_scale() -> float:
    """Less than 1 if the font that stands in for Times is wider. resvg has no font-size-adjust."""
    if _alone(_SAMPLE) == _alone(""):
        message = _(
            "This machine has no font with which to draw a PNG. "
            "Install Times New Roman or Liberation Serif (the package fonts-liberation)."
        )
        raise FileError(message)
    width = int.from_bytes(_alone(_SAMPLE)[16:20])
    return min(1.03 * advance(plain(_SAMPLE)) / width, 1)


def _check_glyphs(characters: set[str]) -> None:
    """resvg would draw an empty box, and say nothing."""
    unusual = sorted(each for each in characters if not (each.isascii() or each.isspace()))
    if missing := [each for each in unusual if _alone(each) == _alone(_NO_CHARACTER)]:
        message = _(
            "No font on this machine has {characters}, so the PNG was not written. "
            "Install one that does, such as DejaVu or Noto, or use SVG.",
            characters=listed(missing),
        )
        raise FileError(message)


@cache
def _alone(characters: str) -> bytes:
    """An SVG that states no size is as large as what it holds."""
    text = f'<text y="20" font-size="15" font-family="{SERIF}">{escape(characters)}</text>'
    return _rendered(f'<svg xmlns="http://www.w3.org/2000/svg">{text}</svg>', 1)


def _rendered(svg: str, zoom: float) -> bytes:
    from resvg_py import svg_to_bytes  # of the extra “png”

    return bytes(svg_to_bytes(svg_string=svg, zoom=zoom))


def _chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4) + kind + data + crc32(kind + data).to_bytes(4)
