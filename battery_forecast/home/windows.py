"""Times of day and of the year in which a price holds: ``Apr-Sep 10:00-16:00=7,03ct/kWh``."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import german
from ..errors import InputError, suggestion
from ..figures import Figure
from ..notation import DASHES
from ..timeline import Timeline
from ..units import magnitude

FEE = Figure("das Netzentgelt", "ct/kWh", "Netzentgelt im Zeitfenster.", key="fee", low=0, high=100)
"""A window's fee. No grid costs more; such a figure has the wrong unit or a thousands mark."""

_DAY = 24 * 60  # minutes
_YEAR = frozenset(range(1, 13))
_CLOCK = re.compile(r"([01]?\d|2[0-3]|24(?![:.](?!00)))(?:[:.]([0-5]\d))?(?: ?Uhr)?", re.I)
_UNTIL = rf" ?[{re.escape(DASHES)}] ?| bis "
_TIME = r"\d[\d:.]*(?: ?Uhr)?"
_WINDOW = re.compile(
    rf"(?:(?P<months>\D.*?)[,:]? )??(?:von )?(?P<start>{_TIME})(?:{_UNTIL})(?P<end>{_TIME})"
    r" ?= ?(?P<fee>[^=]+)",
    re.IGNORECASE,
)
_MONTH_NAMES = (
    "Januar Jänner January",
    "Februar Feber February",
    "März Maerz Mrz March",
    "April",
    "Mai May",
    "Juni June",
    "Juli July",
    "August",
    "September",
    "Oktober October",
    "November",
    "Dezember December",
)
_MONTHS = {  # each name with its first and its last month
    **{name: (n, n) for n, names in enumerate(_MONTH_NAMES, 1) for name in names.split()},
    **{f"Q{n}": (3 * n - 2, 3 * n) for n in range(1, 5)},
    "ganzjährig": (1, 12),
}


@dataclass(frozen=True)
class Hours:
    """From one minute of the day until before another, in some months. It may cross midnight."""

    start: int
    end: int
    months: frozenset[int] = _YEAR

    def covers(self, timeline: Timeline) -> NDArray[np.bool_]:
        """Tell which slices start within it, by their own local time and month."""
        clock = timeline.index.tz_localize(None).to_numpy()
        month = clock.astype("datetime64[M]").astype(np.int64) % 12
        return self.table[month, clock.astype("datetime64[m]").astype(np.int64) % _DAY]

    @property
    def table(self) -> NDArray[np.bool_]:
        """Whether it holds, with one row a month and one column a minute of the day."""
        minutes = (np.arange(_DAY) - self.start) % _DAY < ((self.end - self.start) % _DAY or _DAY)
        return np.outer([month in self.months for month in range(1, 13)], minutes)


@dataclass(frozen=True)
class Window:
    """Some hours with their net grid fee in €/kWh, and the text that they were read from."""

    hours: Hours
    fee: float
    text: str


def minute_of_day(clock: str) -> int:
    """Read ``22``, ``22:30`` or ``22:30 Uhr`` as the minutes since midnight."""
    parts = _CLOCK.fullmatch(str(clock).strip())
    if parts is None:
        raise InputError(f"„{clock}“ ist keine Uhrzeit wie 22:00.")
    return int(parts[1]) % 24 * 60 + int(parts[2] or 0)


def read_windows(text: str) -> list[Window]:
    """Read a window, or several with a semicolon or a line break between them."""
    return [*map(read_window, re.split(r"[;\n][;\s]*", str(text).strip(" ;\r\n")))]


def read_window(text: str) -> Window:
    """Read a window. Its months are optional: names, quarters, and ranges and lists of them."""
    text = " ".join(unicodedata.normalize("NFC", text).split()).strip("\"'„“")
    parts = _WINDOW.fullmatch(text)
    if parts is None:
        raise InputError(
            f"„{text}“ ist kein Zeitfenster wie „22:00-06:00=2,5ct/kWh“ oder "
            "„Apr-Sep 10:00-16:00=7ct/kWh“."
        )
    try:
        start, end = minute_of_day(parts["start"]), minute_of_day(parts["end"])
        if start == end and not (parts["start"][0] == "0" and parts["end"].startswith("24")):
            raise InputError("Beginn und Ende sind gleich. Der ganze Tag heißt 00:00-24:00.")
        months = _YEAR if parts["months"] is None else _read_months(parts["months"])
        return Window(Hours(start, end, months), magnitude(FEE.read(parts["fee"]), "€/kWh"), text)
    except InputError as error:
        raise InputError(f"„{text}“: {error.cause}") from None


def refuse_overlaps(windows: Sequence[Window]) -> None:
    """Refuse windows of which two hold at the same time, and name the first such time."""
    for one, other in itertools.combinations(windows, 2):
        for month, minute in np.argwhere(one.hours.table & other.hours.table)[:1]:
            seasonal = one.hours.months & other.hours.months != _YEAR
            raise InputError(
                f"Die Zeitfenster „{one.text}“ und „{other.text}“ überschneiden sich: Beide gelten "
                f"{f'im {german.month_name(month + 1)} ' * seasonal}"
                f"um {minute // 60:02}:{minute % 60:02} Uhr."
            )


def _read_months(text: str) -> frozenset[int]:
    months: set[int] = set()
    for item in re.split(r"(?i) ?[,+&/] ?| und ", re.sub(r"(?i)^von ", "", text)):
        names = re.split(_UNTIL, item, maxsplit=1, flags=re.IGNORECASE)
        first, last = _month(names[0])[0], _month(names[-1])[1]
        months |= {(first - 1 + n) % 12 + 1 for n in range((last - first) % 12 + 1)}
    return frozenset(months)


def _month(word: str) -> tuple[int, int]:
    stem = word.rstrip(".").casefold()
    for name, months in _MONTHS.items():
        if name.casefold().startswith(stem) and len(stem) >= min(len(name), 3):
            return months
    hint = suggestion(word, _MONTHS) or " Möglich sind Namen wie Apr, und Q1 bis Q4."
    raise InputError(f"„{word}“ ist kein Monat.{hint}")
