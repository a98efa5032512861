"""The heat study as a document."""
