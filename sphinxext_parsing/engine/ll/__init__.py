"""Top-down parsing."""
