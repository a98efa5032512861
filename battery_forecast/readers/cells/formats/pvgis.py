"""The hourly series of PVGIS, which simulates a PV plant at any place."""

from __future__ import annotations

import dataclasses
import re

from ....errors import InputError
from ..grid import Grid

_STAMP = re.compile(r"(\d{4})(\d\d)(\d\d):(\d\d)\d\d")
_TIMES = ("time", "time(utc)")
_POWER = "PV-Erzeugung P (W)"
_TOP = 40


def spelled_out(grid: Grid) -> Grid:
    """Give a table of PVGIS plain stamps and headers; return any other as it is.

    Its stamps are in UTC and name the minute at which the satellite looked. Each row stands for
    the hour in which it lies.
    """
    at = next((row for row in range(min(len(grid), _TOP)) if _is_header(grid, row)), None)
    if at is None:
        return grid
    header = [name.lower() for name in grid.row(at)]
    if "p" not in header:
        raise InputError(
            "Diese Datei von PVGIS enthält nur das Wetter. Wählen Sie dort zusätzlich „PV power“.",
            line=grid.line(at),
        )
    columns = [
        [_STAMP.sub(r"\1-\2-\3T\4:00Z", cell) for cell in cells] if name in _TIMES else cells
        for name, cells in zip(header, grid.columns, strict=True)
    ]
    names = [
        "Beginn" if name in _TIMES else _POWER if name == "p" else name and f"Wetter {written}"
        for name, written in zip(header, grid.row(at), strict=True)
    ]
    return dataclasses.replace(grid, columns=columns).with_row(at, names)


def _is_header(grid: Grid, row: int) -> bool:
    timed = (column for column in grid.columns if column[row].lower() in _TIMES)
    return any(_STAMP.fullmatch(cell) for column in timed for cell in column[row + 1 : row + 3])
