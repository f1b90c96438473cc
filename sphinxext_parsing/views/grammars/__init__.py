"""Grammars and their sets."""
