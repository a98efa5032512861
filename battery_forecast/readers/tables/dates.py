"""Each row's date and time as one text, wherever the file has put the date."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence

from ...errors import InputError
from ..cells.packed import column_of
from ..cells.shapes import filled_down, pick
from ..cells.timeforms import Kind, is_range, kind_of
from ..times.stamps import date_text
from .blocks import Block, Section

_DATE_IN_TEXT = re.compile(r"\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d")
_DAY, _MONTH, _YEAR = r"(?P<day>[0-2]\d|3[01])", r"(?P<month>0\d|1[0-2])", r"(?P<year>20\d\d)"
_DATES_IN_NAME = (
    re.compile(rf"(?<!\d){_YEAR}(?P<mark>[-_. ]?){_MONTH}(?P=mark){_DAY}(?!\d)"),
    re.compile(rf"(?<!\d){_DAY}(?P<mark>[-_.]){_MONTH}(?P=mark){_YEAR}(?!\d)"),
)
_MIDNIGHT = re.compile(r"[ T](0?0:00(?!.*PM)|12:00(?=.*AM)).*", re.IGNORECASE)


class NoDateError(InputError):
    """A table has times of day, and nothing gives their date."""


def times_in(
    section: Section, block: Block, title: Sequence[str], named: Collection[str]
) -> Sequence[str]:
    """Join date, time and zone where each has a column."""
    columns, layout = section.grid.columns, section.layout
    times = pick(columns[layout.time], block.rows)
    if layout.kind is Kind.CLOCK:
        dates = _dates(section, block, title, named)
        times = column_of(map("{} {}".format, dates, times), len(times))
    if layout.zone is not None and layout.kind is not Kind.DATE and not is_range(times[0]):
        zones = pick(columns[layout.zone], block.rows)
        times = column_of(map(str.strip, map("{} {}".format, times, zones)), len(times))
    return times


def _dates(
    section: Section, block: Block, title: Sequence[str], named: Collection[str]
) -> Sequence[str]:
    """Return each row's date: its own, the last one given, or the only one in title or name."""
    if section.layout.date is not None:
        cells = pick(section.grid.columns[section.layout.date], block.rows)
        plain = {cell: date_text(_MIDNIGHT.sub("", cell)) for cell in set(cells)}
        return filled_down([plain[cell] for cell in cells])
    cells = section.grid.columns[section.layout.time]
    start = block.names[-1] + 1 if block.names else 0
    if Kind.DATE in map(kind_of, cells[start : block.rows[0]]):  # each day has a row of its own
        days = [c if kind_of(c) is Kind.DATE else "" for c in cells[start : block.rows[-1] + 1]]
        return pick(filled_down(days), block.rows - start)
    header = (cell for row in block.names for cell in section.cells(row))
    stated = set(_DATE_IN_TEXT.findall(" ".join([*title, *header])))
    if len(named) == 1 and len(stated) < 2 and _days(named) != _days(stated):
        section.warnings.append(
            f"Es gilt das Datum über der Tabelle, {min(stated)}, nicht das im Dateinamen."
            if stated
            else f"Die Tabelle nennt kein Datum; es gilt das im Dateinamen, der {min(named)}."
        )
        stated = stated or {*named}
    if len(stated) != 1:
        raise NoDateError(
            "Die Tabelle nennt Uhrzeiten, aber kein Datum. Ergänzen Sie eine Spalte dafür.",
            line=section.grid.line(block.rows[0]),
        )
    return [stated.pop()] * len(block.rows)


def _days(dates: Iterable[str]) -> set[frozenset[int]]:
    return {frozenset(map(int, re.findall(r"\d+", date))) for date in dates}


def dates_in_name(name: str) -> set[str]:
    """Return the dates in a file's name, written as ``31.12.2024``."""
    found = (match for pattern in _DATES_IN_NAME for match in pattern.finditer(name))
    return {"{day}.{month}.{year}".format_map(match.groupdict()) for match in found}
