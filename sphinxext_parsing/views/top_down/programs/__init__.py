"""A recursive-descent parser's source, one language a file."""
