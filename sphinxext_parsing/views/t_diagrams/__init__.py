"""T-diagrams."""
