"""Plain headers for writers whose own mean something else elsewhere, as `words.ALIASES` lists."""

from __future__ import annotations

from ... import words
from ..grid import Grid

_TOP = 20


def spelled_out(grid: Grid) -> Grid:
    """Give a table of such a writer its plain headers; return any other as it is."""
    for at in range(min(len(grid), _TOP)):
        header = grid.row(at)
        for sign, aliases in words.ALIASES.items():
            if sign in header and aliases.keys() & {*header}:
                named = grid.columns[header.index("currency")] if "currency" in header else ()
                currency = next(filter(None, named[at + 1 :]), "EUR")
                names = [
                    aliases[name].format(currency=currency) if name in aliases else name
                    for name in header
                ]
                return grid.with_row(at, names)
    return grid
