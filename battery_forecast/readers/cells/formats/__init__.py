"""Formats with a fixed meaning, each rewritten as a plain table that says everything."""

from __future__ import annotations

from ..grid import Grid
from . import aliases, entsoe, mscons, pvgis, sdat

_SNIFFED = 4000


def read_message(text: str) -> list[Grid] | None:
    """Return the tables of a market's message; `None` if the text is no such."""
    for sign, read in ((each.SIGN, each.read) for each in (mscons, sdat, entsoe)):
        if sign.search(text[:_SNIFFED]):
            grids: list[Grid] = read(text)
            return grids
    return None


def spelled_out(grid: Grid) -> Grid:
    """Give plain headers to a table whose own say too little."""
    return aliases.spelled_out(pvgis.spelled_out(grid))
