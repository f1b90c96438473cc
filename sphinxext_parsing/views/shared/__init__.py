"""What the views of several chapters use."""
