"""A drawing is laid out, becomes a picture of plain shapes, and is written as SVG or TikZ."""
