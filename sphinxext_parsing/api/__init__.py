"""The door for programs and notebooks."""

from ..engine.grammar import Grammar
from .result import grammar_html, grammar_latex

# The engine knows no renderer, so it is here that a grammar learns to display itself.
Grammar._repr_html_ = grammar_html  # type: ignore[attr-defined]
Grammar._repr_latex_ = grammar_latex  # type: ignore[attr-defined]
