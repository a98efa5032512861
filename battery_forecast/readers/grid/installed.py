"""Installed capacity by source: a table of powers that stay the same all year."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from ... import german, units
from ...errors import InputError, located
from ...grid.series import SOURCES, title
from ...timeline import Floats, Timeline
from ...units import Quantity
from .. import labels
from ..cells.containers import read_grids
from ..cells.grid import Grid
from ..cells.numbers import MARKS, decimal_mark, is_number, read_numbers
from ..cells.shapes import Ints, quoted
from ..options import ReadOptions
from .headers import keys_of, refuse_twins

_YEAR = re.compile(r"\b((?:19|20)\d\d)\b|^\d\d?[./]\d\d?[./](\d\d)\b")
_TIME_OF_DAY = re.compile(r"(?<![\d:+])(?!0?0:00|24:00|23:59|12:00(?::00)? AM)\d[\dAB]?:\d\d")
_HEADER_WITHIN = 40  # rows


@dataclass(frozen=True)
class Installed:
    """The MW of each source in one year, and the file that says so."""

    path: Path
    year: int
    megawatts: dict[str, float]


def read_installed(path: Path, options: ReadOptions) -> list[Installed]:
    """Return a file's installed capacities by year; nothing if it is no such file."""
    for grid in read_grids(path):
        for header in range(min(len(grid), _HEADER_WITHIN)):
            if found := _below(path, grid, header, options):
                return found
    return []


def installed_for(
    found: Sequence[Installed], timeline: Timeline
) -> tuple[dict[str, Quantity], list[str]]:
    """Return the capacities of the year in the middle of a period, or the nearest, and warnings."""
    middle = timeline.at(len(timeline) // 2).year
    year = min((each.year for each in found), key=lambda year: (abs(year - middle), year))
    chosen = [each for each in found if each.year == year]
    megawatts: dict[str, float] = {}
    for each in chosen:
        for key, power in each.megawatts.items():
            if megawatts.setdefault(key, power) != power:
                raise InputError(
                    f"Die installierte Leistung von {title(key)} ist für {year} hier eine andere "
                    f"als in {chosen[0].path.name}.",
                    file=each.path,
                )
    warnings = []
    if {timeline.start.year, timeline.at(len(timeline) - 1).year} != {year}:
        warnings.append(
            f"{chosen[0].path.name}: Die installierte Leistung gilt für {year} und passt nicht "
            f"zu den übrigen Daten ({timeline.period}). Gerechnet wird mit der von {year}."
        )
    return {key: units.amount(power, "MW") for key, power in megawatts.items()}, warnings


def note_on(found: Sequence[Installed]) -> str:
    """Say how a file of installed capacities was read."""
    sources = german.count(len({key for x in found for key in x.megawatts}), "Quelle", "Quellen")
    years = german.listing(str(each.year) for each in found)
    return f"{found[0].path.name}: installierte Leistung von {sources} für {years}."


def _below(path: Path, grid: Grid, header: int, options: ReadOptions) -> list[Installed]:
    """Read the rows below one that may be the header."""
    names = grid.row(header)
    keys = keys_of(names)
    powers = {
        position: (key, unit)
        for position, key in enumerate(keys)
        if key is not None and key in SOURCES
        if (unit := labels.unit_in(names[position])) is not None and unit in labels.POWER_UNITS
    }
    if not powers:
        return []
    times = [at for at, name in enumerate(names) if keys[at] is None and not labels.unit_in(name)]
    stamps = {row: [grid.columns[at][row] for at in times] for row in range(header + 1, len(grid))}
    dated = {row: year for row, cells in stamps.items() if (year := _year(cells))}
    if not dated or any(_TIME_OF_DAY.search(" ".join(stamps[row])) for row in dated):
        return []
    refuse_twins(names, keys)
    rows, years = [*dated], np.array([*dated.values()])
    cells = {position: [grid.columns[position][row] for row in rows] for position in powers}
    with located(line=grid.line(rows[0])):
        decimal = MARKS.get(options.decimal or "") or _decimal([*chain(*cells.values())])
    values = {
        key: units.factor(unit, "MW")
        * read_numbers(cells[at], grid.lines[rows], name=names[at], decimal=decimal).values
        for at, (key, unit) in powers.items()
    }
    for key, column in values.items():
        if (column < 0).any():
            cause = f"Die installierte Leistung von {title(key)} ist negativ."
            raise InputError(cause, line=grid.line(rows[int((column < 0).argmax())]))
    return by_year(path, years, values)


def by_year(path: Path, years: Ints, megawatts: dict[str, Floats]) -> list[Installed]:
    """Return each year's powers; nothing if they change within a year, as generation does."""
    found = []
    for year in np.unique(years).tolist():
        levels = {
            key: np.unique(column[(years == year) & ~np.isnan(column)])
            for key, column in megawatts.items()
        }
        if any(len(level) > 1 for level in levels.values()):
            return []
        if known := {key: float(level[0]) for key, level in levels.items() if len(level)}:
            found.append(Installed(path, year, known))
    return found


def _year(stamps: Sequence[str]) -> int | None:
    """Return the year in which a row starts: the earliest that it names."""
    found = filter(None, map(_YEAR.search, stamps))
    return min((int(each[1] or f"20{each[2]}") for each in found), default=None)


def _decimal(cells: Sequence[str]) -> str | None:
    """Return the decimal mark of the whole table, since a single row makes columns too short.

    A wrong guess at ``8.467`` would be off a thousandfold, so it is refused without proof.
    """
    if proven := decimal_mark(cells):
        return proven
    if doubtful := next((cell for cell in cells if is_number(cell) and {*",."} & {*cell}), None):
        raise ambiguous(doubtful)
    return None


def ambiguous(cell: str) -> InputError:
    """Return the refusal of a number whose mark nothing settles."""
    return InputError(
        f"Die Zahl {quoted(cell)} ist mehrdeutig. Nennen Sie das Dezimalzeichen mit "
        "--decimal comma oder --decimal point."
    )
