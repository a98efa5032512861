"""From a grid of cells to labelled series, each with its time axis."""
