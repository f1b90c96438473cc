"""Errors and recovery."""
