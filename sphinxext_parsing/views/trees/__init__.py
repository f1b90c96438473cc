"""Trees and derivations."""
