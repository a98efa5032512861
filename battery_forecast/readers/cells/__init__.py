"""From a file to a grid of text cells, whatever its container, and from cells to numbers."""
