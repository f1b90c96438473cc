"""CYK, Earley and operator precedence."""
