"""Display values to HTML, LaTeX and plain text."""
