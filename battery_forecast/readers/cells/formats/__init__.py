"""Formats with a fixed meaning, each rewritten as a plain table that says everything."""
