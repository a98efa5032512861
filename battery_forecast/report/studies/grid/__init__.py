"""The grid study as a document."""
