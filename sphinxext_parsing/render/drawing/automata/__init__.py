"""Where the states and arrows of a graph go. `choice.py` is the way in."""
