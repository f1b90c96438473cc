"""The parsing theory. It uses the standard library alone and knows nothing of pages."""
