"""Exported figures of every kind, and what an SVG file holds."""

from functools import cache
from xml.etree import ElementTree

from sphinxext_parsing import show
from sphinxext_parsing.render.figures import files_of
from sphinxext_parsing.views import VIEWS
from tests.support.grammars import AMBIGUOUS_EXPRESSIONS, LL_EXPRESSIONS
from tests.support.samples import OPTIONS

VARIANTS = [
    (name, option)
    for name in OPTIONS
    for option in ("", *(each.name for each in VIEWS[name].options))
    if option in ("", "steps", "blank")
]
"""Each directive's sample as it is, with steps, and as an exercise."""


def svgs(name, grammar=AMBIGUOUS_EXPRESSIONS, **options):
    return dict(files_of(show(name, grammar, **options).blocks, "svg"))


@cache
def sample_svgs(name, option):
    own = {key: value for key, value in OPTIONS[name].items() if key not in ("argument", "content")}
    own |= {option: True} if option else {}
    return svgs(name, OPTIONS[name].get("content", LL_EXPRESSIONS), **own)


def labels(svg):
    """Each text as (y, x, characters), from the top down."""
    texts = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return sorted(
        (float(each.get("y")), float(each.get("x")), "".join(each.itertext())) for each in texts
    )


def lines(svg):
    """The texts that share a baseline, from left to right."""
    found = {}
    for y, _x, characters in labels(svg):
        found.setdefault(y, []).append(characters)
    return [" ".join(each) for each in found.values()]
