"""The files of other tools, one tool a module."""
