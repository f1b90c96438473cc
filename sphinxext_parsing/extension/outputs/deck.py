"""Slides, which `sphinx-revealjs` builds."""

from sphinx.builders import Builder


def is_deck(builder: Builder) -> bool:
    return "revealjs" in builder.name
