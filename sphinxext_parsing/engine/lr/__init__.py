"""Bottom-up parsing: four methods that share one automaton, one table and one driver."""
