"""Display values to HTML, LaTeX and plain text."""

from pathlib import Path

STATIC = Path(__file__).parent.parent / "static"
"""The style sheets, scripts and LaTeX package that our markup is written for."""
