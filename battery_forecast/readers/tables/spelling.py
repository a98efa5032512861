"""Dates and times of day that are plain numbers, which only their header marks as such."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Mapping, Sequence
from itertools import takewhile

from .. import labels, words
from ..cells.grid import Grid
from ..cells.numbers import is_number
from ..cells.timeforms import Kind, kind_of

_LOOKED_AT = 20
_FEWEST_CLOCKS = 12
_NUMBERED = re.compile(r"(\D*?)[ _#]*(\d\d?)([ab]?)", re.IGNORECASE)
_HOURS = re.compile(r"(\d\d?)\s?[-–]\s?(\d\d?)")


def _clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _day_fraction(found: re.Match[str]) -> str:
    return _clock(round(float(found[0].replace(",", ".")) * 24 * 60))


def _hours(found: re.Match[str]) -> str:
    return f"{found[1]}:00 - {found[2]}:00"


_SPELLINGS: Sequence[tuple[str, re.Pattern[str], Callable[[re.Match[str]], str]]] = (
    ("period", re.compile(r"(20\d\d)[-/](\d\d?)"), lambda found: f"1.{found[2]}.{found[1]}"),
    ("period", re.compile(r"(\d\d?)[-/.](20\d\d)"), lambda found: f"1.{found[1]}.{found[2]}"),
    ("period", re.compile(r"[^\W\d]{3,9}\.?[ -](20)?\d\d"), lambda found: f"1 {found[0]}"),
    ("date", re.compile(r"(20\d\d)(\d\d)(\d\d)"), lambda found: "-".join(found.groups())),
    ("time", re.compile(r"([012]?\d)\.([0-5]\d)"), lambda found: ":".join(found.groups())),
    ("time", re.compile(r"[01]|0[.,]\d+"), _day_fraction),
    ("time", re.compile(r"([012]\d)([0-5]\d)"), lambda found: ":".join(found.groups())),
    ("hour", _HOURS, _hours),
)


def as_clock_times(header: Sequence[str]) -> tuple[dict[int, str], str] | None:
    """Return the time of day that each header names, and their common word, if they span a day.

    They may be written ``00:30``, ``[00:30]`` or ``00 - 01``, or be numbered: ``kWh_1``.
    """
    if len(header) < _FEWEST_CLOCKS:
        return None
    cells = [_hours(hours) if (hours := _HOURS.fullmatch(c)) else c.strip("[]") for c in header]
    clocks = {column: cell for column, cell in enumerate(cells) if kind_of(cell) is Kind.CLOCK}
    if len({*clocks.values()}) >= _FEWEST_CLOCKS and not any(map(is_number, header)):
        return clocks, ""
    runs: dict[str, dict[int, re.Match[str]]] = {}
    for column, found in enumerate(map(_NUMBERED.fullmatch, header)):
        if found and not labels.why_other(found[1]):
            runs.setdefault(found[1].casefold(), {})[column] = found
    days = [run for run in runs.values() if len(run) >= _FEWEST_CLOCKS]
    return _numbered_slices(days[0]) if len(days) == 1 else None


def _numbered_slices(run: Mapping[int, re.Match[str]]) -> tuple[dict[int, str], str] | None:
    """Place the 24, 48 or 96 slices of a day, counted from 1; "3B" is the repeated hour."""
    numbers, name = {int(each[2]) for each in run.values()}, next(iter(run.values()))[1]
    if len(numbers) not in (24, 48, 96) or numbers != {*range(1, len(numbers) + 1)}:
        return None
    if labels.part_in(f"{name} 1"):  # inverters or strings
        return None
    length, times = 24 * 60 // len(numbers), {}
    for column, each in run.items():
        start, end = (_clock((int(each[2]) - back) * length) for back in (1, 0))
        times[column] = f"{start[:2]}{each[3]}{start[2:]} - {end}"
    return times, "" if words.TIME_PARTS["hour"].are_all_of(name) else name


def with_times_spelled(grid: Grid, header: int) -> Grid | None:
    """Return the grid with such numbers written as times, if this row heads any."""
    names = [cell if cell[:1].isalpha() else "" for cell in grid.row(header)[:12]]
    places = [
        (part, column)
        for column, name in enumerate(names)
        for part, terms in words.TIME_PARTS.items()
        if name and terms.are_all_of(name)
    ]
    below = {column: grid.columns[column][header + 1 :] for _, column in places}
    changes = {
        column: (grid.columns[column][header], spelled)
        for part, column in places
        if (spelled := _spelled(part, below[column]))
    }
    whole = {part: column for part, column in places if "".join(below[column][:5]).isdecimal()}
    changes |= _assembled(whole, below)
    if not changes:
        return None
    columns = [*grid.columns]
    for column, (name, cells) in changes.items():
        columns[column] = [*columns[column][:header], name, *cells]
    return dataclasses.replace(grid, columns=columns)


def _spelled(part: str, cells: Sequence[str]) -> list[str] | None:
    """Write ``20240101`` as a date, and ``14.15``, ``1415``, ``14-15`` or 0.5 as a time."""
    first = [cell for cell in cells[:_LOOKED_AT] if cell and not words.SUMMARY.found_in(cell)]
    for kind, pattern, write in _SPELLINGS:
        if kind == part and first and all(map(pattern.fullmatch, first)):
            return [write(found) if (found := pattern.fullmatch(cell)) else cell for cell in cells]
    return None


def _assembled(
    parts: Mapping[str, int], below: Mapping[int, Sequence[str]]
) -> dict[int, tuple[str, list[str]]]:
    """Join year, month and day, and hour and minute. Hours from 1 to 24 give ends."""
    changes = {}
    if {"year", "month", "day"} <= parts.keys():
        dates = zip(*(below[parts[part]] for part in ("day", "month", "year")), strict=True)
        changes[parts["day"]] = ("Datum", [".".join(filter(None, date)) for date in dates])
    for part, length in (("quarter", 15), ("hour", 60)):
        if part in parts:
            counts = below[parts[part]]
            minutes = below[parts["minute"]] if "minute" in parts else ["0"] * len(counts)
            counts = _on_the_clock(counts, 60 // length) if "minute" not in parts else counts
            times = [_counted(*pair, length) for pair in zip(counts, minutes, strict=True)]
            return changes | {parts[part]: ("Uhrzeit", times)}
    return changes


def _on_the_clock(counts: Sequence[str], per_hour: int) -> list[str]:
    """Renumber the slices of a day that counts to 23 or 25 hours, since the clock changed in it."""
    numbers = [int(count) if count.isdecimal() and len(count) < 4 else 0 for count in counts]
    renumbered = [*counts]
    for first in (row for row, number in enumerate(numbers) if number == 1):
        day = [
            *takewhile(lambda pair: pair[0] == pair[1], enumerate(numbers[first : first + 101], 1))
        ]
        surplus = len(day) - 24 * per_hour
        opens = numbers[first + len(day) : first + len(day) + 1] == [1]
        if surplus == per_hour or (surplus == -per_hour and opens):
            for at in range((3 if surplus > 0 else 2) * per_hour, len(day)):
                renumbered[first + at] = str(at + 1 - surplus)
    return renumbered


def _counted(count: str, minute: str, length: int) -> str:
    whole = all(text.isdecimal() and len(text) < 4 for text in (count, minute))
    return _clock(int(count) * length + int(minute)) if whole else count
