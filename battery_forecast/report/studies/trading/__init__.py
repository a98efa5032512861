"""The trading study as a document."""
