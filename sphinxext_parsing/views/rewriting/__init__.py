"""Rewriting grammars."""
