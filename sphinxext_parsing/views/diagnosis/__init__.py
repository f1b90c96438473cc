"""Classes, conflicts and ambiguity."""
