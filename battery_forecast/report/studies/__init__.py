"""One module a study: its result as a document."""
