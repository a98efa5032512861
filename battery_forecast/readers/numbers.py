"""The numbers of a column, with the decimal mark that the column itself shows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..notation import DASHES
from ..timeline import Floats, Positions
from . import words
from .shapes import Ints, by_shape, pick, quoted, shape_of

MARKS = {"comma": ",", "point": "."}

_MISSING = re.compile(
    rf"[{re.escape(DASHES)}]*|#?n[/.]? ?[aev]\.?|nan|null|none|k\. ?a\.|unavailable|unknown"
    r"|fehlt|kein(e daten| wert)|no data",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    rf"[+{re.escape(DASHES)}]?\s?(?P<digits>[.,]?9[9.,'’\s]*?)(?P<power>[eE][+-]?9{{1,3}})?"
    r"\s*(?P<unit>[^9.,\s].*)?"
)
_WITH_DECIMAL = {
    mark: re.compile(rf"(?:9*|9{{1,3}}(?:[{other}'’\s]999)+)(?:[{mark}]9*)?")
    for mark, other in (",.", ".,")
}
_NO_GROUP = {mark: re.compile(rf"(?<![0-9])0[0-9]*[{mark}]") for mark in ",."}
_LARGEST = 1e15


@dataclass(frozen=True)
class Numbers:
    """A column's values, NaN where one is missing.

    Attributes:
        values: One for each cell.
        unit: The unit, if the cells carry it.
        doubt: A cell such as ``1.234``, if nothing proved what its mark means.
    """

    values: Floats
    unit: str | None = None
    doubt: str | None = None


@dataclass(frozen=True)
class _Form:
    """A shape that is a number: the decimal marks that it allows, and its unit."""

    marks: str
    marked: str
    length: int
    unit: str | None


@lru_cache(maxsize=4096)
def _form_of(shape: str) -> _Form | None:
    found = _NUMBER.fullmatch(shape) if len(shape) < 60 else None
    if found is None:
        return None
    digits, unit = found["digits"], found["unit"] and words.bare_unit(found["unit"])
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

    ``0,5``, ``1.234,5`` and ``1.23`` prove their decimal mark. ``1.234`` follows them.

    Args:
        cells: The texts, without surrounding spaces.
        lines: Their lines, for a refusal.
        name: The column's header, for a refusal.
        decimal: The decimal mark, if the user has stated it.
        usual: The decimal mark of the rest of the file, for a column that proves none.
    """
    column = f" in der Spalte {quoted(name)}" if name else ""

    def refusal(row: int, fault: str) -> InputError:
        return InputError(f"{quoted(cells[row])}{column} {fault}", line=int(lines[row]) or None)

    groups: list[tuple[_Form, Positions]] = []
    for shape, rows in by_shape(cells):
        form = _form_of(shape)
        if form is not None and (decimal is None or decimal in form.marks):
            groups.append((form, rows))
        elif form is not None:
            raise refusal(rows[0], "passt nicht zum angegebenen Dezimalzeichen (--decimal).")
        elif not is_missing(shape):
            raise refusal(rows[0], "ist keine Zahl.")
    proven = {decimal} if decimal else _proven(cells, groups)
    values, doubt = np.full(len(cells), np.nan), None
    for form, rows in groups:
        if form.unit != groups[0][0].unit and form.unit and groups[0][0].unit:
            raise refusal(rows[0], "hat eine andere Einheit als die Werte davor.")
        texts, mark = pick(cells, rows), form.marks[0]
        if form.marked and len(form.marks) > 1:
            if len(proven) > 1 and not all(map(_NO_GROUP[form.marked].search, texts)):
                row = next(r for r in rows if not _NO_GROUP[form.marked].search(cells[r]))
                raise refusal(row, "ist mehrdeutig: Die Spalte mischt Dezimalkomma und -punkt.")
            mark = form.marked if len(proven) > 1 else min(proven, default="")
            mark, doubt = (mark, doubt) if mark else _guess(form, groups, usual, texts[0])
        values[rows] = _converted(texts, form, mark)
    if (huge := abs(values) > _LARGEST).any():
        raise refusal(int(huge.argmax()), "liegt außerhalb jedes sinnvollen Bereichs.")
    return Numbers(values, next((form.unit for form, _ in groups if form.unit), None), doubt)


def _proven(cells: Sequence[str], groups: Sequence[tuple[_Form | None, Positions]]) -> set[str]:
    proven = set()
    for form, rows in groups:
        if form is None or not form.marked:
            continue
        if len(form.marks) == 1:
            proven.add(form.marks)
        elif _NO_GROUP[form.marked].search("\n".join(pick(cells, rows))):
            proven.add(form.marked)
    return proven


def _guess(
    form: _Form, groups: Sequence[tuple[_Form, Positions]], usual: str | None, cell: str
) -> tuple[str, str | None]:
    """Settle ``1.234`` in a column without proof. Among numbers such as 850 it is 1234."""
    hundreds = any(not other.marked and other.length == 3 for other, _ in groups)
    likely = ",.".replace(form.marked, "") if hundreds else form.marked
    return likely if usual is None or not hundreds else usual, None if likely == usual else cell


def _converted(cells: Sequence[str], form: _Form, mark: str) -> Floats:
    text = ";".join([cell[: form.length] for cell in cells] if form.unit else cells)
    signs = dict.fromkeys(".,'’ \u00a0\u202f\u2009", "") | dict.fromkeys(DASHES, "-") | {mark: "."}
    for sign, plain in signs.items():
        if sign != plain and sign in cells[0]:
            text = text.replace(sign, "\0" if plain == "." else plain)
    text = text.replace("\0", ".")
    return np.array(
        (text if text.isascii() and "\t" not in text else "".join(text.split())).split(";"),
        dtype=np.float64,
    )
