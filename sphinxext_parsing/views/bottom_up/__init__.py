"""Bottom-up parsing."""
