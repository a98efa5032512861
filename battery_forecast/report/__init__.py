"""Results out: a study becomes a `document.Document`, and each format renders that."""
