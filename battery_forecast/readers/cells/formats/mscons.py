"""MSCONS, the EDIFACT message in which German and Austrian operators send load profiles.

A location (LOC) has registers (PIA), and those have quantities (QTY). Each quantity is followed by
its start and end (DTM 163, 164), or they follow on from the register's start in steps (DTM 672).
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from ....errors import InputError
from ..grid import Grid
from ..shapes import quoted
from .plain import Row, plain_grid

SIGN = re.compile(r"\A\s*UN(A.{6}\s*UN)?[BH]\W")

_MARKS = ":+.? '"  # part, element, decimal, release, reserved, segment
_MOMENT = re.compile(r"(\d{8})(\d{4})?(\d\d)?([+-]\d\d)?")
_UNITS = {"KWH": "kWh", "KWT": "kW", "MWH": "MWh", "K3": "kvarh", "KVR": "kvar"}
_START, _END, _STEP = "163", "164", "672"
_UNUSABLE = "20"
_POWER_CODE = re.compile(r":[12]\.[457]\.")


@dataclass(frozen=True)
class _Segment:
    elements: list[list[str]]
    line: int

    def part(self, element: int, part: int = 0) -> str:
        parts = self.elements[element] if element < len(self.elements) else []
        return parts[part] if part < len(parts) else ""


@dataclass
class _Group:
    """A segment with the dates that follow it, by their qualifiers."""

    segment: _Segment
    dates: dict[str, _Segment] = field(default_factory=dict)


def read(text: str) -> list[Grid]:
    """Return the table of all registers."""
    groups = _groups(text)
    tags = [each.segment.part(0) for each in groups]
    if not any(each.segment.part(2) == "MSCONS" for each in groups[:5]):
        raise InputError("Diese EDIFACT-Nachricht ist keine MSCONS und enthält keine Messwerte.")
    if tags.count("UNH") != tags.count("UNT"):
        raise InputError("Die MSCONS-Nachricht bricht ab.", line=groups[-1].segment.line)
    return [plain_grid(["MSCONS"], "Menge", _rows(groups))]


def _groups(text: str) -> list[_Group]:
    groups: list[_Group] = []
    for segment in _segments(text):
        if segment.part(0) == "DTM" and groups:
            groups[-1].dates[segment.part(1)] = segment
        elif segment.part(0) != "STS":
            groups.append(_Group(segment))
    return groups


def _segments(text: str) -> Iterator[_Segment]:
    text = text.lstrip()
    marks, line = (text[3:9] if text.startswith("UNA") else _MARKS), 1
    part, element, _, release, _, end = map(re.escape, marks)
    token = re.compile(rf"((?:{release}.|[^{part}{element}{end}{release}])*+)(.?)", re.DOTALL)
    released = re.compile(rf"{release}(.)|[\r\n]", re.DOTALL)
    elements: list[list[str]] = [[]]
    for found in token.finditer(text, 9 if text.startswith("UNA") else 0):
        line += found[1].count("\n")
        elements[-1].append(released.sub(r"\1", found[1]).strip())
        if found[2] == marks[1]:
            elements.append([])
        elif found[2] == marks[5]:
            yield _Segment(elements, line)
            elements = [[]]


def _rows(groups: list[_Group]) -> Iterator[Row]:
    location = register = ""
    dates: dict[str, _Segment] = {}
    count = 0
    for group in groups:
        segment = group.segment
        if segment.part(0) != "QTY":
            location = (
                segment.part(2) or segment.part(2, 3) if segment.part(0) == "LOC" else location
            )
            register = segment.part(2) if segment.part(0) == "PIA" else register
            dates, count = dates | group.dates, 0
            continue
        start, end = _slice(group, dates, count)
        count += 1
        unit = _UNITS.get(segment.part(1, 2), "kW" if _POWER_CODE.search(register) else "kWh")
        value = "" if segment.part(1) == _UNUSABLE else segment.part(1, 1)
        yield Row(start, end, f"{location} {register} ({unit})".strip(), value, segment.line)


def _slice(quantity: _Group, dates: dict[str, _Segment], count: int) -> tuple[datetime, datetime]:
    if _START in quantity.dates and _END in quantity.dates:
        return _moment(quantity.dates[_START]), _moment(quantity.dates[_END])
    minutes = dates[_STEP].part(1, 1) if _STEP in dates else ""
    if _START not in dates or not (minutes.isdecimal() and len(minutes) < 5):
        raise InputError(
            "Dieser Wert hat keinen Beginn und kein Ende. Die Nachricht enthält wohl einzelne "
            "Zählerstände statt eines Lastgangs.",
            line=quantity.segment.line,
        )
    first, step = _moment(dates[_START]), timedelta(minutes=int(minutes))
    return first + count * step, first + (count + 1) * step


def _moment(date: _Segment) -> datetime:
    found = _MOMENT.fullmatch(text := date.part(1, 1))
    try:
        return datetime.fromisoformat(
            f"{found[1]}T{found[2] or '00'}{found[4] or ''}" if found else ""
        )
    except ValueError:
        raise InputError(f"{quoted(text)} ist kein Zeitpunkt.", line=date.line) from None
