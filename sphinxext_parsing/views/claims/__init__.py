"""Claims and roles.

Each kind of claim is a function that gives None for a claim of another kind, and otherwise the
sentences that say how the claim differs from the truth: none, if it is true.
"""
