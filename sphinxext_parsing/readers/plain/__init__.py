"""The passes over a blackboard grammar. `passes.py` runs them in order."""
