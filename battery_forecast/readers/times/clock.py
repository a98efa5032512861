"""From the clock on the wall to UTC, through both clock changes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...errors import InputError
from ...timeline import DEFAULT_ZONE, Positions
from ..cells.shapes import Bools, Ints, quoted
from ..cells.timeforms import Kind, kind_of
from .spacing import runs_backwards
from .stamps import DAY, HOUR, LOCAL, Stamps, no_moment, parse_stamps

_EPOCH = datetime(1970, 1, 1)
_FIXED = re.compile(r"(?:utc|gmt)? ?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?", re.IGNORECASE)
_OTHER_NAMES = {"utc": "UTC", "gmt": "UTC", "z": "UTC", "mez": "CET", "cet": "CET"}


@dataclass(frozen=True)
class Instants:
    """Stamps placed in time.

    Attributes:
        utc: Seconds since 1970.
        skipped: The stamps in the hour that the clock skips in spring. They count as winter time.
        surplus: Those of them whose moment another stamp has too.
        changes: Whether the stamps show a clock that changes: an hour repeated or left out.
        are_ends: Whether they pass a change as only ends do, with 02:00 in spring or 03:00 twice.
    """

    utc: Ints
    skipped: Bools
    surplus: Bools
    changes: bool
    are_ends: bool


@lru_cache(maxsize=64)
def zone_named(name: str) -> tzinfo:
    """Return the zone for ``Europe/Berlin``, ``UTC`` or ``UTC+1``."""
    if fixed := _FIXED.fullmatch(name):
        ahead = timedelta(hours=int(fixed[2]), minutes=int(fixed[3] or 0))
        return timezone(ahead if fixed[1] == "+" else -ahead)
    for spelling in (_OTHER_NAMES.get(name.lower(), name), name.title()):
        try:
            return ZoneInfo(spelling)
        except (KeyError, ValueError, OSError):
            continue
    raise InputError(
        f"Die Zeitzone {quoted(name)} kenne ich nicht. Möglich ist zum Beispiel Europe/Vienna, "
        "UTC oder UTC+1."
    )


def read_starts(
    cells: Sequence[str], lines: Sequence[int], zone: str = DEFAULT_ZONE
) -> pd.DatetimeIndex:
    """Read the slice starts of a table in a scenario, in the given order.

    A date alone is its midnight. A time in the repeated autumn hour is summer time when it
    first occurs and winter time when the clock has gone back, unless it says otherwise.

    Raises:
        InputError: With the line of a cell that is no time, or a time that the clock skips.
    """
    texts = [" ".join(cell.split()) for cell in cells]
    for text, line in zip(texts, lines, strict=True):
        if len(text) < 10 and kind_of(text) is Kind.COUNT:  # nobody types a spreadsheet's count
            raise no_moment(text, line)
    place = zone_named(zone)
    instants = locate(parse_stamps(texts, lines), place, ends=False)
    if instants.skipped.any():
        row = int(instants.skipped.argmax())
        raise InputError(
            f"Den Zeitpunkt {quoted(texts[row])} gibt es nicht: Bei der Zeitumstellung auf "
            "Sommerzeit wird diese Stunde übersprungen.",
            line=lines[row],
        )
    return index_of(instants.utc, place)


def index_of(utc: Ints, zone: tzinfo) -> pd.DatetimeIndex:
    """Return seconds since 1970 as zone-aware moments."""
    return pd.DatetimeIndex((utc * 1_000_000).view("M8[us]"), tz=UTC).tz_convert(zone)


def moment_at(utc: int | np.int64, zone: tzinfo) -> datetime:
    """Return a second since 1970 as a zone-aware moment."""
    return (_EPOCH + timedelta(seconds=int(utc))).replace(tzinfo=UTC).astimezone(zone)


def locate(stamps: Stamps, zone: tzinfo, *, ends: bool = True) -> Instants:
    """Place the stamps of one series, given in the file's order.

    Args:
        stamps: What the clock showed.
        zone: The zone of those stamps that state no offset.
        ends: Whether the stamps may be ends. Some writers end the first pass of the repeated
            hour at 03:00 rather than at 02:00, so that 03:00 occurs twice.
    """
    wall, local = stamps.wall, stamps.offset == LOCAL
    before, after = _offsets(wall, zone)
    offset = np.where(local, before, stamps.offset)
    twice = np.flatnonzero(before > after)
    repeats = closes_twice = False
    for day in dict.fromkeys((wall[twice] // DAY).tolist()):
        hour = twice[wall[twice] // DAY == day]
        summer, winter = int(before[hour[0]]), int(after[hour[0]])
        rows, late = _repeated_hour(stamps, hour, summer - winter, ends)
        offset[rows] = np.where(local[rows], np.where(late, winter, summer), offset[rows])
        repeats |= len(np.unique(offset[rows])) > 1 and len(rows) > len(np.unique(wall[rows]))
        closes_twice |= bool((offset[rows] > before[rows]).any() and local[rows].all())
    utc, skipped = wall - offset if offset.any() else wall, local & (before < after)
    surplus = skipped & np.isin(utc, utc[~skipped]) if skipped.any() else skipped
    opens = bool(skipped.any() and not surplus.any() and (wall[skipped] % HOUR == 0).all())
    jumps = bool(((np.diff(offset) > 0) & (np.diff(utc) <= HOUR)).any() and not surplus.any())
    return Instants(utc, skipped, surplus, repeats or jumps, opens or closes_twice)


def _offsets(wall: Ints, zone: tzinfo) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """Return each time's offset before and after a clock change; they differ only during one."""
    days = np.flatnonzero(np.bincount(wall // DAY + 1)) - 1
    inverse = np.searchsorted(days, wall // DAY)
    # A list of pairs would start the garbage collector, which then walks every cell of the file.
    midnights = ([_offset((day + end) * DAY, end, zone) for day in days.tolist()] for end in (0, 1))
    before, after = (np.array(each, np.int32)[inverse] for each in midnights)
    for row in np.flatnonzero(before != after).tolist():
        before[row], after[row] = (_offset(int(wall[row]), fold, zone) for fold in (0, 1))
    return before, after


def _offset(wall: int, fold: int, zone: tzinfo) -> int:
    offset = zone.utcoffset((_EPOCH + timedelta(seconds=wall)).replace(fold=fold))
    return int(offset.total_seconds()) if offset else 0


def _repeated_hour(
    stamps: Stamps, hour: Positions, shift: int, ends: bool
) -> tuple[Positions, Bools]:
    """Return the rows of one repeated hour, and which of them belong to its second pass."""
    wall = stamps.wall
    opening = int(wall[hour].min()) // HOUR * HOUR
    closing = opening + shift
    rows = np.union1d(hour, np.flatnonzero(wall == closing)) if ends else hour
    earlier = wall[(wall < opening) & (wall >= opening - HOUR)]
    copies = int((earlier == earlier.max()).sum()) if len(earlier) else 1
    rows = rows[::-1] if runs_backwards(wall) else rows
    # Overlapping downloads in one file hold the whole night more than once.
    breaks = np.flatnonzero(abs(np.diff(rows)) > 1) + 1 if copies > 1 else np.array([], np.int64)
    late = np.concatenate(
        [
            _second_pass(wall[run].tolist(), closing, 1 if len(breaks) else copies)
            for run in np.split(rows, breaks)
        ]
    )
    fold = stamps.fold[rows]
    unmarked = late | bool((fold == 1).any() and (fold != 2).all())
    return rows, np.where(fold > 0, fold == 2, unmarked)


def _second_pass(walls: list[int], closing: int, copies: int) -> Bools:
    """Tell which stamps come after the clock went back; in sorted rows, which come again."""
    back = [row for row in range(1, len(walls)) if walls[row] < walls[row - 1]]
    if len(back) == 1:
        passes = (walls[: back[0]], walls[back[0] :])
        if all(max(Counter(each).values()) <= copies for each in passes) and (
            set(passes[0]) & set(passes[1]) or walls[back[0] - 1] - walls[back[0]] > HOUR / 2
        ):
            return np.arange(len(walls)) >= back[0]
    total, seen, late = Counter(walls), Counter[int](), []
    for wall in walls:
        seen[wall] += 1
        late.append(seen[wall] > copies or (wall == closing and total[wall] <= copies))
    return np.array(late, dtype=np.bool_)
