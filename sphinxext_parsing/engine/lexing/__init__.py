"""From source text to tokens."""
