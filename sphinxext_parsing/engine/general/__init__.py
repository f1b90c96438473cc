"""Methods that take any context-free grammar."""
