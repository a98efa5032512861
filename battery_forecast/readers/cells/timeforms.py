"""The ways in which dates and times are written, as patterns over the shapes of cells."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from .shapes import shape_of

MONTHS = {
    name: number
    for number, names in enumerate(
        ["jan jän gen ene", "feb fév", "mar mär mrz mae maa mrt", "apr avr abr", "may mai mei mag",
         "jun giu", "jul lug", "aug aoû ago", "sep set", "oct okt ott", "nov", "dec dez déc dic"],
        start=1,
    )
    for name in names.split()
}  # fmt: skip
ZONE_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2}
_WEEKDAY = r"'?(?:(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*\.?,? )?"
_NAME = r"(?P<name>[a-zäéû]{3,10})\.?"
_DATES = (
    r"(?P<day>99?)\. ?(?P<month>99?)\. ?(?P<year>9999|99)",
    r"(?P<year>9999)[-/.](?P<month>99?)[-/.](?P<day>99?)",
    r"(?P<day>99?)(?P<unsure>/|-(?=99?-99))(?P<month>99?)[-/](?P<year>9999|99)",
    rf"{_NAME} (?P<day>99?),? (?P<year>9999)",
    rf"(?P<day>99?)\.?[ -]?{_NAME}[ -](?P<year>9999|99)",
    r"(?P<year>9999)(?P<month>99)(?P<day>99)(?=[t _:]9)",
)
_TIME = (
    r"(?P<hour>99?)(?P<fold>[ab])?(?:[:.]|(?:(?<=[t _]99)|(?<=9{8}:99))(?=99))(?P<minute>99)"
    r"(?:[:.]?(?P<second>99)(?:[.,](?P<tenth>9)9*)?)?"
    r"(?: ?(?P<half>[ap])\.?m\.?| ?(?P<fold_after>[ab])| uhr| ?h)?"
    r"(?: ?\(?(?P<zone>z|utc|gmt|ces?t|mes?z|dst)?"
    r"(?:(?P<sign>[+-])(?P<ahead>99|(?<=[ct][+-])9)(?::?(?P<ahead_minute>99))?)?\)?)?"
    r"(?: ?\[[a-z/_]+\]| ces?t| utc| \(\D+\))?"
)
_STAMPS = [
    re.compile(rf"{_WEEKDAY}{date}(?:(?:[t_,/:]|,? +| - | um |-(?=99:)){_TIME})?")
    for date in _DATES
]
_STAMPS += [re.compile(rf"{_TIME},? {date}") for date in _DATES[:3]]
_STAMPS += [
    re.compile(rf"{_WEEKDAY}{_NAME} +(?P<day>99?) {_TIME} (?P<year>9999)"),  # as `date` prints it
    *(re.compile(rf"{date}[t ](?P<hour>99)(?: uhr| ?h)?") for date in _DATES[:2]),
]
_CLOCK = re.compile(_TIME.replace("[:.]|", ":|", 1))
_COMPACT = re.compile(
    r"(?P<year>9999)(?P<month>99)(?P<day>99)(?P<hour>99)(?P<minute>99)(?P<second>99)?"
)
_COUNT = re.compile(r"(?:9{5}|9{10})(?:[.,]9+)?|9{13}|9{16}|9{19}")
_RANGE_OR_OFFSET = re.compile(r"(^| )99?:99 ?-99:99$")  # no time west of Greenwich is that short
_RANGE = re.compile(r" ?[-–—] ?| bis | to |/")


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


@lru_cache(maxsize=4096)
def form_of(shape: str) -> Form:
    """Tell what kind of time a shape is, if any."""
    if not 3 < len(shape) < 90 or "9" not in shape:
        return Form(Kind.NONE)
    text = "".join(" " if sign.isspace() else sign.lower()[0] for sign in shape)
    whole = _single(text)
    if whole.kind and not _RANGE_OR_OFFSET.search(text):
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


def is_zone(cell: str) -> bool:
    """Tell whether a cell is a zone or an offset, such as ``CEST`` or ``+02:00``."""
    return cell.lower() in ZONE_OFFSETS or shape_of(cell) in ("+99:99", "UTC+9", "UTC+99:99")


def _single(text: str) -> Form:
    for pattern in _STAMPS:
        parts = pattern.fullmatch(text)
        if parts and parts.groupdict().get("name", "jan")[:3] in MONTHS:
            return Form(Kind.STAMP if parts["hour"] else Kind.DATE, parts)
    if parts := _CLOCK.fullmatch(text):
        return Form(Kind.CLOCK, parts)
    if (parts := _COMPACT.fullmatch(text)) or _COUNT.fullmatch(text):
        return Form(Kind.COUNT, parts)
    return Form(Kind.NONE)
