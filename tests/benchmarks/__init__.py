"""`make bench`: each target as a ratio to a peer, measured in the same run."""
