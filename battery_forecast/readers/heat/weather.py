"""A test reference year (TRY) of the Deutscher Wetterdienst.

Its columns are found by their names. HH counts the hours of central European standard time from
1 to 24, and names the hour's end. B and D are both measured on the horizontal.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

import numpy as np

from ... import german
from ...errors import InputError, located
from ...heat import Weather
from ...heat.series import TYPICAL_YEAR
from ...timeline import Floats, Positions
from ..access import read_bytes
from ..cells.containers import PathLike
from ..cells.numbers import read_numbers
from ..text import decode

_MOST_BYTES = 20_000_000
_RANGES = {
    "MM": (1, 12),
    "DD": (1, 31),
    "HH": (1, 24),
    "t": (-60, 60),
    "B": (0, 1500),
    "D": (0, 1500),
}
_GRID = {"RW": (3_500_000, 4_500_000), "HW": (2_100_000, 3_300_000)}  # metres; around Germany
_SEPARATORS = re.compile(r'[\s;"|]+')

_Row = tuple[int, list[str]]


def read_weather(path: PathLike) -> Weather:
    """Read a TRY file. It serves a load of any year, and knows its place if the file does."""
    with located(path):
        header, rows = _table(Path(path))
        columns = {name: _column(name, header, rows, _RANGES[name]) for name in _RANGES}
        order = _order(columns, [line for line, _ in rows])
        location = None
        if _GRID.keys() <= {*header}:
            east, north = (_column(name, header, rows[:1], _GRID[name])[0] for name in _GRID)
            location = _latitude_and_longitude(east, north)
    north_east = [german.number(each, 2) for each in location or ()]
    place = " für {}° Nord, {}° Ost".format(*north_east) if location else ""
    return Weather(
        TYPICAL_YEAR,
        *(columns[name][order] for name in ("t", "B", "D")),
        location=location,
        notes=(f"{Path(path).name}: Testreferenzjahr des Deutschen Wetterdienstes{place}.",),
    )


def _table(path: Path) -> tuple[list[str], list[_Row]]:
    if path.exists() and (not path.is_file() or path.stat().st_size > _MOST_BYTES):
        raise InputError("Das ist keine gewöhnliche Datei von der Größe eines Testreferenzjahres.")
    lines = re.split(r"\r*\n|\r", decode(read_bytes(path)))
    top = next((n for n, line in enumerate(lines) if "MM DD HH" in " ".join(_cells(line))), None)
    if top is None:
        raise InputError(
            "Das ist kein Testreferenzjahr des DWD: Es fehlt die Kopfzeile mit MM DD HH t B D."
        )
    commas, header = "," in lines[top], _cells(lines[top])
    numbered = enumerate(lines[top + 1 :], start=top + 2)
    rows = [(n, _cells(line, commas)) for n, line in numbered if line.strip(' \t;,"*\x1a')]
    if missing := [name for name in _RANGES if name not in header]:
        raise InputError(f"In der Kopfzeile fehlt {german.listing(missing)}.", line=top + 1)
    for line, cells in rows:
        if len(cells) != len(header):
            raise InputError(f"Die Zeile hat {len(cells)} statt {len(header)} Werte.", line=line)
    return header, rows


def _cells(line: str, commas: bool = True) -> list[str]:
    """Split a line. A comma is a separator or else a decimal mark."""
    return _SEPARATORS.sub(" ", line.replace(",", " " if commas else ".")).split()


def _column(name: str, header: list[str], rows: Sequence[_Row], valid: tuple[int, int]) -> Floats:
    position = header.index(name)
    cells, lines = [row[position] for _, row in rows], [line for line, _ in rows]
    values = read_numbers(cells, lines, name=name, decimal=".").values
    if (wrong := ~((values >= valid[0]) & (values <= valid[1]))).any():
        first = int(wrong.argmax())
        raise InputError(
            f"„{cells[first]}“ in der Spalte {name} ist nicht möglich. Erlaubt ist "
            f"{german.number(valid[0])} bis {german.number(valid[1])}.",
            line=lines[first],
        )
    return values


def _order(columns: Mapping[str, Floats], lines: Sequence[int]) -> Positions:
    """Return the row of each hour of the year, and refuse a year with one too few or too many."""
    order = np.full(len(TYPICAL_YEAR), -1)
    stamps = zip(*(columns[name].astype(int).tolist() for name in ("MM", "DD", "HH")), strict=True)
    for row, (month, day, hour) in enumerate(stamps):
        try:
            day_of_year = date(TYPICAL_YEAR.start.year, month, day).timetuple().tm_yday
        except ValueError:
            cause = f"Den {day}.{month}. gibt es in einem Testreferenzjahr nicht."
            raise InputError(cause, line=lines[row]) from None
        position = (day_of_year - 1) * 24 + hour - 1
        if order[position] >= 0:
            cause = f"Die Stunde {hour} am {day}.{month}. kommt doppelt vor."
            raise InputError(cause, line=lines[row])
        order[position] = row
    if (missing := order < 0).any():
        first = TYPICAL_YEAR.at(int(missing.argmax()))
        raise InputError(
            f"Das Jahr ist unvollständig: Es hat {german.number(len(lines))} statt 8.760 Stunden. "
            f"Zuerst fehlt die Stunde {first.hour + 1} am {first.day}.{first.month}."
        )
    return order


def _latitude_and_longitude(east: float, north: float) -> tuple[float, float]:
    """Invert the grid's projection, Lambert's conformal cone for Europe (EPSG:3034)."""
    radius, e = 6378137.0, 0.0818191910428  # the ellipsoid GRS 80 and its eccentricity

    def squeeze(latitude: float) -> float:
        return math.pow((1 - e * math.sin(latitude)) / (1 + e * math.sin(latitude)), e / 2)

    def m(latitude: float) -> float:
        return math.cos(latitude) / math.sqrt(1 - (e * math.sin(latitude)) ** 2)

    def t(latitude: float) -> float:
        return math.tan(math.pi / 4 - latitude / 2) / squeeze(latitude)

    lower, upper, origin = map(math.radians, (35, 65, 52))
    cone = math.log(m(lower) / m(upper)) / math.log(t(lower) / t(upper))
    scale = radius * m(lower) / (cone * math.pow(t(lower), cone))
    x, y = east - 4_000_000, scale * math.pow(t(origin), cone) - (north - 2_800_000)
    own_t, latitude = math.pow(math.hypot(x, y) / scale, 1 / cone), origin
    for _ in range(5):
        latitude = math.pi / 2 - 2 * math.atan(own_t * squeeze(latitude))
    return round(math.degrees(latitude), 4), round(10 + math.degrees(math.atan2(x, y)) / cone, 4)
