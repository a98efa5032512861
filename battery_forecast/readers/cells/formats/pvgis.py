"""The hourly series of PVGIS, which simulates a PV plant at any place."""

from __future__ import annotations

import dataclasses
import re

from ....errors import InputError
from ..grid import Grid

_STAMP = re.compile(r"(\d{4})(\d\d)(\d\d):(\d\d)\d\d")
_TOP = 40


def spelled_out(grid: Grid) -> Grid:
    """Give a table of PVGIS plain stamps and headers; return any other as it is.

    Its stamps are in UTC and name the minute at which the satellite looked. Each row stands for
    the hour in which it lies.
    """
    times = grid.columns[0]
    first = next((row for row, cell in enumerate(times[:_TOP]) if _STAMP.fullmatch(cell)), 0)
    if not first or grid.row(first - 1)[0] not in ("time", "time(UTC)"):
        return grid
    header = grid.row(first - 1)
    if "P" not in header:
        raise InputError(
            "Diese Datei von PVGIS enthält nur das Wetter. Wählen Sie dort zusätzlich „PV power“.",
            line=grid.line(first - 1),
        )
    names = ["PV-Erzeugung P (W)" if name == "P" else name and f"Wetter {name}" for name in header]
    stamps = [_STAMP.sub(r"\1-\2-\3T\4:00Z", cell) for cell in times]
    grid = dataclasses.replace(grid, columns=[stamps, *grid.columns[1:]])
    return grid.with_row(first - 1, ["Beginn", *names[1:]])
