"""The plain table into which the market's formats are rewritten."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from ..grid import Grid


class Row(NamedTuple):
    """A value with its slice, the name of its series, and its line in the file."""

    start: datetime
    end: datetime
    series: str
    value: str
    line: int


def plain_grid(titles: Sequence[str], header: str, rows: Iterable[Row]) -> Grid:
    """Return the table of values under one header; each series' name says what it is."""
    cells = [[title] for title in titles] + [["Beginn", "Ende", "Register", header]]
    lines = [0] * len(cells)
    for row in rows:
        cells.append([row.start.isoformat(), row.end.isoformat(), row.series, _decimal(row.value)])
        lines.append(row.line)
    return Grid.of(cells, lines)


def _decimal(value: str) -> str:
    """These formats have no thousands marks, so ``1.234`` must not look as if it had one."""
    value = value.strip().replace(",", ".")
    return f"{value}0" if value[-4:-3] == "." else value
