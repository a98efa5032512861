"""Dates and times as they are written, to what the clock on the wall showed."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from ...errors import InputError
from ...timeline import Positions
from ..cells.packed import column_of
from ..cells.shapes import Bools, Ints, by_shape, compact, digits_of, pick, quoted, whole_number
from ..cells.timeforms import MONTHS, ZONE_OFFSETS, Kind, form_of, kind_of
from ..remedies import Remedy, UnsettledError

MINUTE, HOUR, DAY = 60, 3600, 86400
LOCAL = 1 << 30
"""The offset of a stamp that states none."""

_EXCEL_EPOCH = -25569 * DAY
_LEAP = 20 * DAY
_FIRST: dict[str | None, str] = {"dmy": "Tag", "mdy": "Monat"}
_GUESSED = "Im Datum wurde der {} als erste Zahl gelesen, weil {}. Anders geht es mit --date-order."
_SWAPPED = (
    "Bis zum 12. eines Monats sind Tag und Monat vertauscht, wohl durch eine Tabellenkalkulation. "
    "Sie wurden zurückgetauscht, weil nur so die Zeilen aufeinander folgen."
)
_YEARS = (1970, 2100)
_MONTH_STARTS = np.arange("1970-01", "2101-02", dtype="M8[M]").astype("M8[D]").astype(np.int64)


@dataclass(frozen=True)
class Stamps:
    """Times as written.

    Attributes:
        wall: Seconds since 1970 on the clock that the writer read.
        offset: Seconds by which that clock was ahead of UTC, or `LOCAL`.
        fold: 1 or 2 for a stamp marked as the first or second pass of the repeated hour, else 0.
        are_ends: Whether ``24:00`` occurs, which only an end can be.
        order: ``dmy`` or ``mdy``, if dates such as 01/02/2024 have shown which they are.
        doubt: A warning, if the order of day and month is not proven.
    """

    wall: Ints
    offset: Ints
    fold: Ints
    are_ends: bool = False
    order: str | None = None
    doubt: str = ""

    def take(self, rows: Positions | Bools | slice) -> Stamps:
        """Return some of the stamps."""
        return dataclasses.replace(
            self, wall=self.wall[rows], offset=self.offset[rows], fold=self.fold[rows]
        )


def date_text(cell: str) -> str:
    """Write a date that is a spreadsheet's day count as text, so that a time can follow it."""
    if len(cell) == 5 and kind_of(cell) is Kind.COUNT:
        return str(np.datetime64(int(cell) + _EXCEL_EPOCH // DAY, "D"))
    return cell


_FIELDS = ("year", "month", "day", "seconds", "offset", "fold", "unsure", "valid")
_YEAR, _MONTH, _DAY, _SECONDS, _OFFSET, _FOLD, _UNSURE, _VALID = range(len(_FIELDS))


def parse_stamps(
    cells: Sequence[str],
    lines: Sequence[int] | Ints,
    order: str | None = None,
    near: Collection[str] = (),
) -> Stamps:
    """Read a column of dates with or without times; of a range, read the start.

    Args:
        cells: The texts, without surrounding spaces.
        lines: Their lines, for a refusal.
        order: ``dmy`` or ``mdy`` for dates such as 01/02/2024. Without it the column must tell.
        near: Dates in the file's name, of which one may be among the column's.
    """
    fields = _fields(cells, Kind.DATE)
    shown, reason = None, ""
    if fields[_UNSURE].any():
        if order is None:
            shown, reason = _date_order(fields, cells, lines, near)
        if (order or shown) == "mdy":
            fields = _month_first(fields)
    wall, valid = _wall(fields)
    if not valid.all():
        row = int(valid.argmin())
        raise no_moment(cells[row], int(lines[row]) or None)
    mended = _unswapped(fields, wall)
    are_ends = bool((fields[_SECONDS] == DAY).any())
    offset, fold = compact(fields[_OFFSET]), compact(fields[_FOLD])
    doubt = _SWAPPED if mended is not wall else reason and _GUESSED.format(_FIRST[shown], reason)
    return Stamps(mended, offset, fold, are_ends, shown, doubt)


def no_moment(cell: str, line: int | None) -> InputError:
    """Return the refusal of a cell that should be a time."""
    fault = f"{quoted(cell)} ist kein Zeitpunkt." if cell else "Der Zeitpunkt fehlt."
    return InputError(f"{fault} Erwartet wird zum Beispiel 31.12.2024 23:45.", line=line)


def times_of_day(cells: Sequence[str]) -> tuple[Ints, Bools]:
    """Return the seconds since midnight of times or stamps, and which cells are such."""
    fields = _fields(cells, Kind.CLOCK)
    return fields[_SECONDS].astype(np.int64), fields[_VALID] > 0


def range_ends(cells: Sequence[str]) -> Sequence[str]:
    """Return what follows the dash in cells such as ``00:00 - 00:15``; nothing for other cells."""
    cuts = np.zeros(len(cells), np.uint8)
    for shape, rows in by_shape(cells):
        cuts[rows] = form_of(shape).end_at
    ends = (cell[at:] if at else "" for cell, at in zip(cells, cuts.tobytes(), strict=True))
    return column_of(ends, len(cells))


def _fields(cells: Sequence[str], least: Kind) -> Ints:
    fields = np.zeros((len(_FIELDS), len(cells)), dtype=np.int32)
    for shape, rows in by_shape(cells):
        form = form_of(shape)
        if form.kind >= least or form.kind is Kind.COUNT:
            texts = pick(cells, rows)
            values = _written(texts, form.parts) if form.parts else _counted(texts)
            where = slice(None) if len(rows) == len(cells) else rows
            for field, value in zip(fields, values, strict=True):
                field[where] = value
    return cast(Ints, fields)


def _written(cells: Sequence[str], parts: re.Match[str]) -> tuple[Ints | Bools | int, ...]:
    """Read the fields of cells that share one shape."""
    digits = digits_of(cells)
    found = {name: text for name, text in parts.groupdict().items() if text}

    def number(name: str) -> Ints:
        return whole_number(digits, range(*parts.span(name)) if name in found else ())

    hour, minute, second = number("hour"), number("minute"), number("second")
    valid = (minute < 60) & (second < 60)
    if "half" in found:
        valid &= hour <= 12
        hour = hour % 12 + (12 if found["half"] == "p" else 0)
    seconds = hour * HOUR + minute * MINUTE + second
    if "tenth" in found:
        seconds += number("tenth") >= 5
    offset: Ints | int = (
        ZONE_OFFSETS[zone] * HOUR if (zone := found.get("zone")) in ZONE_OFFSETS else LOCAL
    )
    if "sign" in found:
        ahead = number("ahead") * HOUR + number("ahead_minute") * MINUTE
        valid &= ahead <= 14 * HOUR
        offset = ahead if found["sign"] == "+" else -ahead
    mark = found.get("fold") or found.get("fold_after") or found.get("zone", "")
    return (
        number("year") + (2000 if len(found.get("year", "")) == 2 else 0),
        MONTHS[found["name"][:3]] if "name" in found else number("month"),
        number("day"),
        seconds,
        offset,
        {"a": 1, "dst": 1, "b": 2}.get(mark, 0),
        int("unsure" in found),
        valid & (seconds <= DAY),
    )


def _counted(cells: Sequence[str]) -> tuple[Ints | Bools | int, ...]:
    """Read a spreadsheet's days since 1899, or Unix time in seconds to nanoseconds."""
    counts = np.array([cell.replace(",", ".") for cell in cells], dtype=np.float64)
    digits = len(re.split("[.,]", cells[0])[0])
    serial, per_second = digits < 10, 10.0 ** (digits - 10)
    seconds = counts * DAY + _EXCEL_EPOCH if serial else counts / per_second
    days, rest = np.divmod(np.rint(seconds).astype(np.int64), DAY)
    months = days.astype("M8[D]").astype("M8[M]")
    day = days - months.astype("M8[D]").astype(np.int64) + 1
    year, month = np.divmod(months.astype(np.int64), 12)
    return year + 1970, month + 1, day, rest, LOCAL if serial else 0, 0, 0, 1


def _wall(fields: Ints) -> tuple[Ints, Bools]:
    year, month, day = fields[_YEAR], fields[_MONTH], fields[_DAY]
    valid = (fields[_VALID] > 0) & (year >= _YEARS[0]) & (year <= _YEARS[1])
    valid &= (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year - _YEARS[0]) * 12 + month - 1, 0)
    days = _MONTH_STARTS[months] + day - 1
    return days * DAY + fields[_SECONDS], valid & (days < _MONTH_STARTS[months + 1])


def _unswapped(fields: Ints, wall: Ints) -> Ints:
    """Undo what a spreadsheet of another country does: it swaps day and month where it can."""
    steps = np.diff(wall)
    leaps = steps[abs(steps) > _LEAP]
    if not (leaps < 0).any() or not (leaps > 0).any() or len(leaps) > len(wall) / 10:
        return wall
    other = _wall(_month_first(fields, fields[_DAY] <= 12))[0]
    return other if (abs(np.diff(other)) <= DAY).all() else wall


def _month_first(fields: Ints, rows: Bools | None = None) -> Ints:
    swapped, unsure = fields.copy(), fields[_UNSURE] > 0 if rows is None else rows
    swapped[_DAY, unsure], swapped[_MONTH, unsure] = fields[_MONTH, unsure], fields[_DAY, unsure]
    return swapped


def _date_order(
    fields: Ints, cells: Sequence[str], lines: Sequence[int] | Ints, near: Collection[str]
) -> tuple[str | None, str]:
    """Return the order of day and month, if it matters, and the reason if it is not proven."""
    readings = {"dmy": _wall(fields), "mdy": _wall(_month_first(fields))}
    (by_day, day_valid), (by_month, month_valid) = readings.values()
    if not (day_valid.all() and month_valid.all()):
        return "dmy" if day_valid.sum() >= month_valid.sum() else "mdy", ""
    if (by_day == by_month).all():
        return None, ""
    named = _wall(_fields([*near], Kind.DATE))[0] // DAY
    clues: dict[str, Callable[[Ints], object]] = {
        "nur so die Tage aufeinander folgen": lambda w: np.diff(np.sort(w)).max(initial=0) < DAY,
        "es nur so zum Dateinamen passt": lambda wall: np.isin(named, wall // DAY).any(),
    }
    for reason, holds in clues.items():
        if len(fitting := [order for order, (wall, _) in readings.items() if holds(wall)]) == 1:
            return fitting[0], reason
    row = int((by_day != by_month).argmax())
    raise UnsettledError(
        f"Das Datum {quoted(cells[row])} ist mehrdeutig: Steht der Tag oder der Monat vorn? "
        "Eindeutig ist die Form 31.12.2024.",
        "Tag zuerst oder Monat zuerst sagen Sie mit",
        [Remedy({"date_order": order}) for order in readings],
        line=int(lines[row]) or None,
    )
