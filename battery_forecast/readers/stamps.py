"""Dates and times as they are written, to what the clock on the wall showed."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..timeline import Positions
from .shapes import Bools, Ints, by_shape, pick, quoted, shape_of

MINUTE, HOUR, DAY = 60, 3600, 86400
LOCAL = 1 << 40
"""The offset of a stamp that states none."""

_MONTHS = {
    name: number
    for number, names in enumerate(
        ["jan jän", "feb", "mar mär mrz mae", "apr", "may mai", "jun", "jul", "aug", "sep",
         "oct okt", "nov", "dec dez"],
        start=1,
    )
    for name in names.split()
}  # fmt: skip
ZONE_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2}
_WEEKDAY = r"(?:(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*\.?,? )?"
_NAME = r"(?P<name>[a-zä]{3,9})\.?"
_DATES = (
    r"(?P<day>99?)\. ?(?P<month>99?)\. ?(?P<year>9999|99)",
    r"(?P<year>9999)[-/.](?P<month>99?)[-/.](?P<day>99?)",
    r"(?P<day>99?)(?P<unsure>/|-(?=99?-9999))(?P<month>99?)[-/](?P<year>9999|99)",
    rf"{_NAME} (?P<day>99?),? (?P<year>9999)",
    rf"(?P<day>99?)\.?[ -]?{_NAME}[ -](?P<year>9999|99)",
    r"(?P<year>9999)(?P<month>99)(?P<day>99)(?=[t _]9)",
)
_TIME = (
    r"(?P<hour>99?)(?P<fold>[ab])?(?:[:.]|(?<=[t _]99)(?=99))(?P<minute>99)"
    r"(?:[:.]?(?P<second>99)(?:[.,](?P<tenth>9)9*)?)?"
    r"(?: ?(?P<half>[ap])\.?m\.?| ?(?P<fold_after>[ab])| uhr| ?h)?"
    r"(?: ?\(?(?P<zone>z|utc|gmt|ces?t|mes?z|dst)?"
    r"(?:(?P<sign>[+-])(?P<ahead>99|(?<=[ct][+-])9)(?::?(?P<ahead_minute>99))?)?\)?)?"
    r"(?: ?\[[a-z/_]+\]| ces?t| utc)?"
)
_STAMPS = [re.compile(rf"{_WEEKDAY}{date}(?:(?:t|_|,? +|,| - | um ){_TIME})?") for date in _DATES]
_CLOCK = re.compile(_TIME.replace("[:.]|", ":|", 1))
_COMPACT = re.compile(
    r"(?P<year>9999)(?P<month>99)(?P<day>99)(?P<hour>99)(?P<minute>99)(?P<second>99)?"
)
_COUNT = re.compile(r"(?:9{5}|9{10})(?:[.,]9+)?|9{13}")
_RANGE = re.compile(r" ?[-–—] ?| bis | to |/")
_EXCEL_EPOCH = -25569 * DAY
_YEARS = (1970, 2100)


class Kind(IntEnum):
    """What a cell looks like."""

    NONE = 0
    COUNT = 1  # a number that may be a spreadsheet's day count, or Unix time
    CLOCK = 2
    DATE = 3
    STAMP = 4


@dataclass(frozen=True)
class Form:
    """A shape that is a time: its kind, and its parts. A range also has those of its end."""

    kind: Kind
    parts: re.Match[str] | None = None
    end_at: int = 0


@dataclass(frozen=True)
class Stamps:
    """Times as written.

    Attributes:
        wall: Seconds since 1970 on the clock that the writer read.
        offset: Seconds by which that clock was ahead of UTC, or `LOCAL`.
        fold: 1 or 2 for a stamp marked as the first or second pass of the repeated hour, else 0.
        ends_day: Whether ``24:00`` occurs, which only an end can be.
        order_guessed: ``dmy`` or ``mdy``, if only the run of the days told which it is.
    """

    wall: Ints
    offset: Ints
    fold: Ints
    ends_day: bool = False
    order_guessed: str | None = None

    def take(self, rows: Positions | Bools | slice) -> Stamps:
        """Return some of the stamps."""
        return dataclasses.replace(
            self, wall=self.wall[rows], offset=self.offset[rows], fold=self.fold[rows]
        )


@lru_cache(maxsize=4096)
def form_of(shape: str) -> Form:
    """Tell what kind of time a shape is, if any."""
    if not 3 < len(shape) < 90 or "9" not in shape:
        return Form(Kind.NONE)
    text = "".join(" " if sign.isspace() else sign.lower()[0] for sign in shape)
    whole = _single(text)
    if whole.kind and not (whole.kind is Kind.CLOCK and "-" in text):
        return whole
    for dash in _RANGE.finditer(text):
        start, end = _single(text[: dash.start()]), _single(text[dash.end() :])
        if min(start.kind, end.kind) >= Kind.CLOCK:
            return Form(start.kind, start.parts, dash.end())
    return whole


def kind_of(cell: str) -> Kind:
    """Tell what kind of time a cell looks like."""
    return form_of(shape_of(cell)).kind


def is_range(cell: str) -> bool:
    """Tell whether a cell holds a start and an end."""
    return form_of(shape_of(cell)).end_at > 0


def date_text(cell: str) -> str:
    """Write a date that is a spreadsheet's day count as text, so that a time can follow it."""
    if len(cell) == 5 and kind_of(cell) is Kind.COUNT:
        return str(np.datetime64(int(cell) + _EXCEL_EPOCH // DAY, "D"))
    return cell


def _single(text: str) -> Form:
    for pattern in _STAMPS:
        parts = pattern.fullmatch(text)
        if parts and parts.groupdict().get("name", "jan")[:3] in _MONTHS:
            return Form(Kind.STAMP if parts["hour"] else Kind.DATE, parts)
    if parts := _CLOCK.fullmatch(text):
        return Form(Kind.CLOCK, parts)
    if (parts := _COMPACT.fullmatch(text)) or _COUNT.fullmatch(text):
        return Form(Kind.COUNT, parts)
    return Form(Kind.NONE)


_FIELDS = ("year", "month", "day", "seconds", "offset", "fold", "unsure", "valid")
_YEAR, _MONTH, _DAY, _SECONDS, _OFFSET, _FOLD, _UNSURE, _VALID = range(len(_FIELDS))


def parse_stamps(
    cells: Sequence[str], lines: Sequence[int] | Ints, order: str | None = None
) -> Stamps:
    """Read a column of dates with or without times; of a range, read the start.

    Args:
        cells: The texts, without surrounding spaces.
        lines: Their lines, for a refusal.
        order: ``dmy`` or ``mdy`` for dates such as 01/02/2024. Without it the column must tell.
    """
    fields = _fields(cells, Kind.DATE)
    guessed = None
    if fields[_UNSURE].any():
        if order is None:
            order, sure = _date_order(fields, cells, lines)
            guessed = None if sure else order
        if order == "mdy":
            fields = _month_first(fields)
    wall, valid = _wall(fields)
    if not valid.all():
        row = int(valid.argmin())
        raise InputError(
            f"{quoted(cells[row])} ist kein Zeitpunkt. Erwartet wird zum Beispiel "
            "31.12.2024 23:45.",
            line=int(lines[row]) or None,
        )
    ends_day = bool((fields[_SECONDS] == DAY).any())
    return Stamps(wall, fields[_OFFSET], fields[_FOLD], ends_day, guessed)


def times_of_day(cells: Sequence[str]) -> tuple[Ints, Bools]:
    """Return the seconds since midnight of times or stamps, and which cells are such."""
    fields = _fields(cells, Kind.CLOCK)
    return fields[_SECONDS], fields[_VALID] > 0


def range_ends(cells: Sequence[str]) -> list[str]:
    """Return what follows the dash in cells such as ``00:00 - 00:15``; nothing for other cells."""
    ends = [""] * len(cells)
    for shape, rows in by_shape(cells):
        if at := form_of(shape).end_at:
            for row in rows.tolist():
                ends[row] = cells[row][at:]
    return ends


def _fields(cells: Sequence[str], least: Kind) -> Ints:
    fields = np.zeros((len(_FIELDS), len(cells)), dtype=np.int64)
    for shape, rows in by_shape(cells):
        form = form_of(shape)
        if form.kind >= least or form.kind is Kind.COUNT:
            texts = pick(cells, rows)
            values = _written(texts, form.parts) if form.parts else _counted(texts)
            where = slice(None) if len(rows) == len(cells) else rows
            for field, value in zip(fields, values, strict=True):
                field[where] = value
    return fields


def _written(cells: Sequence[str], parts: re.Match[str]) -> tuple[Ints | Bools | int, ...]:
    """Read the fields of cells that share one shape."""
    signs = np.frombuffer("".join(cells).encode("ascii", errors="replace"), np.uint8)
    digits = signs.reshape(len(cells), -1) - np.uint8(ord("0"))
    found = {name: text for name, text in parts.groupdict().items() if text}

    def number(name: str) -> Ints:
        total = np.zeros(len(cells), dtype=np.int64)
        for position in range(*parts.span(name)) if name in found else ():
            total = total * 10 + digits[:, position]
        return total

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
        _MONTHS[found["name"][:3]] if "name" in found else number("month"),
        number("day"),
        seconds,
        offset,
        {"a": 1, "dst": 1, "b": 2}.get(mark, 0),
        int("unsure" in found),
        valid & (seconds <= DAY),
    )


def _counted(cells: Sequence[str]) -> tuple[Ints | Bools | int, ...]:
    """Read a spreadsheet's days since 1899, or Unix seconds or milliseconds."""
    counts = np.array([cell.replace(",", ".") for cell in cells], dtype=np.float64)
    serial = counts[0] < 1e6
    seconds = counts * DAY + _EXCEL_EPOCH if serial else counts / (1000 if counts[0] > 1e11 else 1)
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


_MONTH_STARTS = np.arange("1970-01", "2101-02", dtype="M8[M]").astype("M8[D]").astype(np.int64)


def _month_first(fields: Ints) -> Ints:
    swapped, unsure = fields.copy(), fields[_UNSURE] > 0
    swapped[_DAY, unsure], swapped[_MONTH, unsure] = fields[_MONTH, unsure], fields[_DAY, unsure]
    return swapped


def _date_order(
    fields: Ints, cells: Sequence[str], lines: Sequence[int] | Ints
) -> tuple[str, bool]:
    """Return the order of day and month, and whether a number above 12 proves it."""
    readings = {"dmy": _wall(fields), "mdy": _wall(_month_first(fields))}
    (by_day, day_valid), (by_month, month_valid) = readings.values()
    if not (day_valid.all() and month_valid.all()) or (by_day == by_month).all():
        return ("dmy" if day_valid.sum() >= month_valid.sum() else "mdy"), True
    unbroken = [
        order
        for order, (wall, _) in readings.items()
        if np.diff(np.sort(wall)).max(initial=0) <= HOUR
    ]
    if len(unbroken) == 1:
        return unbroken[0], False
    row = int((by_day != by_month).argmax())
    raise InputError(
        f"Das Datum {quoted(cells[row])} ist mehrdeutig: Steht der Tag oder der Monat vorn? "
        "Schreiben Sie es wie 31.12.2024, oder geben Sie --date-order dmy (Tag zuerst) oder "
        "--date-order mdy an.",
        line=int(lines[row]) or None,
    )
