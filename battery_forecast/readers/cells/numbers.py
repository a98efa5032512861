"""The numbers of a column, with the decimal mark that the column itself shows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ... import units
from ...errors import InputError
from ...notation import DASHES
from ...timeline import Floats, Positions
from .. import labels
from .shapes import Ints, by_shape, digits_of, pick, quoted, shape_of, whole_number

MARKS = {"comma": ",", "point": "."}

_MISSING = re.compile(
    rf"[{re.escape(DASHES)}]*|#?n[/.]? ?[aev]\.?|nan|null|none|k\. ?a\.|unavailable|unknown"
    r"|fehlt|kein(e daten| wert)|no data|undefined|\[\]",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    rf"(?:€\s?){{0,2}}[+{re.escape(DASHES)}]?[\s€]?(?P<digits>[.,]?9[9.,'’\s]*?)"
    r"(?P<power>[eE][+-]?9{1,3})?\s*(?P<unit>[^9.,'’\s].*)?"
)
_WITH_DECIMAL = {
    mark: re.compile(rf"(?:9*|9{{1,3}}([{other}'’\s])999(?:\1(?:999))*)(?:[{mark}]9*)?")
    for mark, other in (",.", ".,")
}
_NO_GROUP = {mark: re.compile(rf"0(?<![0-9]0)[0-9]*[{mark}]") for mark in ",."}
_EXACT_DIGITS = 15  # a float holds these exactly, so that one division rounds correctly
_LARGEST = 1e15


@dataclass(frozen=True)
class Numbers:
    """A column's values.

    Attributes:
        values: One for each cell; NaN where it is missing.
        doubt: A cell such as ``1.234``, if nothing proved what its mark means.
        grouped: Whether that mark was then read as a thousands mark.
    """

    values: Floats
    doubt: str | None = None
    grouped: bool = False


@dataclass(frozen=True)
class _Form:
    """A shape that is a number.

    Attributes:
        marks: The decimal marks with which it can be read.
        marked: The commas and points that it has.
        length: How many signs the number takes.
        unit: What follows it.
    """

    marks: str
    marked: str
    length: int
    unit: str | None


@lru_cache(maxsize=4096)
def _form_of(shape: str) -> _Form | None:
    found = _NUMBER.fullmatch(shape) if len(shape) < 60 else None
    if found is None:
        return None
    digits, unit = found["digits"], found["unit"] and labels.bare_unit(found["unit"])
    marks = "".join(mark for mark, pattern in _WITH_DECIMAL.items() if pattern.fullmatch(digits))
    if not marks or (found["unit"] and not unit):
        return None
    marked = "".join(mark for mark in ",." if mark in digits)
    if found["power"] and marked:
        marks = marked[0] if len(marks) > 1 else marks
    return _Form(marks, marked, max(found.end("digits"), found.end("power")), unit)


def is_number(cell: str) -> bool:
    """Tell whether a cell is a number in any notation."""
    return _form_of(shape_of(cell)) is not None


def unit_of(cell: str) -> str | None:
    """Return the unit behind a number, as in ``0,25 kWh``."""
    form = _form_of(shape_of(cell))
    return None if form is None else form.unit


def is_missing(cell: str) -> bool:
    """Tell whether a cell is blank or one of the usual signs for no value."""
    return _MISSING.fullmatch(cell) is not None


def decimal_mark(cells: Sequence[str]) -> str | None:
    """Return the one decimal mark that some of the cells prove, if there is one."""
    proven = _proven(cells, [(_form_of(shape), rows) for shape, rows in by_shape(cells)])
    return proven.pop() if len(proven) == 1 else None


def read_numbers(
    cells: Sequence[str],
    lines: Sequence[int] | Ints,
    *,
    name: str = "",
    decimal: str | None = None,
    usual: str | None = None,
) -> Numbers:
    """Read a column of numbers. Blank cells and dashes are missing; other text is refused.

    ``0,5``, ``1.234,5`` and ``1.23`` prove their decimal mark, and ``1.234`` follows them. Cells
    such as ``850 W`` and ``1.2 kW`` are given in the first of their units.

    Args:
        cells: The texts, without surrounding spaces.
        lines: Their lines, for a refusal.
        name: The column's header, for a refusal.
        decimal: The decimal mark, if the user has stated it.
        usual: The decimal mark of the rest of the file. A guess that agrees is no doubt.
    """
    try:
        return _read(cells, decimal, usual)
    except _CellError as error:
        row, fault = error.args
        column = f" in der Spalte {quoted(name)}" if name else ""
        cause = f"{quoted(cells[row])}{column} {fault}"
        raise InputError(cause, line=int(lines[row]) or None) from None


class _CellError(Exception):
    """A cell's position, and what is wrong with it."""


def _read(cells: Sequence[str], decimal: str | None, usual: str | None) -> Numbers:
    groups = _groups(cells, decimal)
    proven = {decimal} if decimal else _proven(cells, groups)
    unit = next((form.unit for form, _ in groups if form.unit), None)
    values, doubt, grouped = np.full(len(cells), np.nan), None, False
    for form, rows in groups:
        texts = pick(cells, rows)
        if len(form.marks) == 1 or not form.marked:
            mark = form.marks[0]
        elif len(proven) > 1:
            mark = form.marked
            if unclear := [row for row in rows if not _NO_GROUP[mark].search(cells[row])]:
                raise _CellError(unclear[0], "ist mehrdeutig: Die Spalte mischt Komma und Punkt.")
        elif proven:
            (mark,) = proven
        else:
            mark = _guess(form, groups)
            doubt, grouped = doubt or (None if mark == usual else texts[0]), mark != form.marked
        values[rows] = _converted(texts, form, mark) * _factor(form.unit, unit, rows[0])
    if (huge := abs(values) > _LARGEST).any():
        raise _CellError(huge.argmax(), "liegt außerhalb jedes sinnvollen Bereichs.")
    return Numbers(values, doubt, grouped)


def _factor(own: str | None, first: str | None, row: int) -> float:
    if own in (None, first):
        return 1
    for kind in (labels.ENERGY_UNITS, labels.POWER_UNITS):
        if first and own in kind and first in kind:
            return units.factor(own, first)
    raise _CellError(row, "hat eine andere Einheit als die Werte davor.")


def _groups(cells: Sequence[str], decimal: str | None) -> list[tuple[_Form, Positions]]:
    """Return the numbers by their shape, and refuse whatever else is not missing."""
    groups = []
    for shape, rows in by_shape(cells):
        form = _form_of(shape)
        if form is None:
            if not is_missing(shape):
                raise _CellError(rows[0], "ist keine Zahl.")
            continue
        if decimal is not None and decimal not in form.marks:
            raise _CellError(rows[0], "passt nicht zum angegebenen Dezimalzeichen (--decimal).")
        groups.append((form, rows))
    return groups


def _proven(cells: Sequence[str], groups: Sequence[tuple[_Form | None, Positions]]) -> set[str]:
    proven = set()
    for form, rows in groups:
        if form is None or not form.marked:
            continue
        if len(form.marks) == 1:
            proven.add(form.marks)
        elif any(_NO_GROUP[form.marked].search(cells[row]) for row in rows):
            proven.add(form.marked)
    return proven


def _guess(form: _Form, groups: Sequence[tuple[_Form, Positions]]) -> str:
    """Return the decimal mark for ``1.234`` in a column without proof: beside 850 it is 1234."""
    alike = [other for other, _ in groups if other.unit == form.unit]
    hundreds = any(not other.marked and other.length == 3 for other in alike)
    return ",.".replace(form.marked, "") if hundreds else form.marked


def _converted(cells: Sequence[str], form: _Form, mark: str) -> Floats:
    """Read cells of one shape, so that the first shows which signs they all have."""
    shape = shape_of(cells[0][: form.length])
    places = [place for place, sign in enumerate(shape) if sign == "9"]
    negative = any(sign in DASHES for sign in shape[: places[0]])
    if len(places) <= _EXACT_DIGITS and "e" not in shape.lower():
        divisor = 10 ** shape.partition(mark)[2].count("9") * (-1 if negative else 1)
        return np.asarray(whole_number(digits_of(cells), places) / divisor + 0.0)
    text = ";".join([cell[: form.length] for cell in cells])
    for sign in set(shape) - {*"9eE+", mark}:
        text = text.replace(sign, "-" if sign in DASHES else "")
    return np.array(text.replace(mark, ".").split(";"), dtype=np.float64)
