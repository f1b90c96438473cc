"""What views make and renderers write: values, the typed text in them, and their stages."""
