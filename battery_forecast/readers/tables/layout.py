"""Finds the time columns of a grid, and the tables that stand side by side in it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import InputError
from .. import labels, words
from ..cells.grid import Grid
from ..cells.numbers import is_number
from ..cells.packed import first_distinct
from ..cells.shapes import quoted
from ..cells.timeforms import Kind, is_zone, kind_of
from ..times.stamps import times_of_day

TOP = 100
"""How many rows from the top are searched for a header that the user names."""

_HEAD = 40
_UNIX = re.compile(r"\d{10,}([.,]\d+)?")
_MOST_TITLE_DATES = 6
# Days since 1899; Unix time in seconds to nanoseconds; 202401010015 without and with seconds.
_PLAUSIBLE_COUNTS = (
    (32874, 62000),
    *((6.3e8 * scale, 3.2e9 * scale) for scale in (1, 1e3, 1e6, 1e9)),
    (1.9e11, 2.1e11),
    (1.9e13, 2.1e13),
)


@dataclass(frozen=True)
class Profile:
    """What a sample of a column shows.

    Attributes:
        index: The column, counted from 0.
        kind: The kind of time in it, if any.
        numeric: Whether it holds numbers instead.
        varies: Whether its times differ.
        whole_days: Whether they are a spreadsheet's counts of days, without a time of day.
        head: The text above its first time.
        zone: Whether it holds zones such as CET and CEST.
    """

    index: int
    kind: Kind = Kind.NONE
    numeric: bool = False
    varies: bool = False
    whole_days: bool = False
    head: str = ""
    zone: bool = False


@dataclass(frozen=True)
class Layout:
    """The columns of one table, counted from 0.

    Attributes:
        span: All of its columns.
        time: The column with a time in every row of data.
        kind: The kind of that column.
        date: The column with the date, if `time` has none.
        end: The column in which a slice ends.
        zone: The column with the zone of `time`.
        values: The columns that hold no times.
        numeric: Those of them that hold numbers.
    """

    span: range
    time: int
    kind: Kind
    date: int | None
    end: int | None
    zone: int | None
    values: tuple[int, ...]
    numeric: tuple[int, ...]


def find_layouts(grid: Grid, time_column: str | None) -> list[Layout]:
    """Return the layout of each table in the grid; none if it has no times."""
    named = None if time_column is None else column_named(grid, time_column)
    profiles = [_profile(index, cells, index == named) for index, cells in enumerate(grid.columns)]
    if not any(each.kind for each in profiles):  # then Unix time needs no header to say so
        profiles = [
            _profile(n, cells, bool(_UNIX.fullmatch(cells[-1])))
            for n, cells in enumerate(grid.columns)
        ]
    if len(profiles) > 2 and profiles[0].kind is Kind.COUNT and _are_ends(*grid.columns[:2]):
        profiles[1] = _profile(1, grid.columns[1], named=True)
    written = any(each.kind >= Kind.DATE and each.varies for each in profiles)
    if written:  # then a number is a time only if its header says so
        profiles = [
            Profile(each.index, numeric=True)
            if each.kind is Kind.COUNT and each.index != named and not _is_time_word(each.head)
            else each
            for each in profiles
        ]
    sections = [profiles] if named is not None else _sections(profiles)
    layouts = (_layout(section, named) for section in sections)
    return [layout for layout in layouts if layout is not None]


def column_named(grid: Grid, name: str) -> int | None:
    """Return the column of times that has a header, or a number from 1."""
    timed = [index for index, cells in enumerate(grid.columns) if any(map(kind_of, cells[:TOP]))]
    heads = [(index, cell) for index in timed for cell in grid.columns[index][:TOP] if cell]
    found = labels.matching(name, [(index + 1, cell) for index, cell in heads])
    return heads[found[0]][0] if found else None


def check_time_column(grids: Sequence[Grid], name: str | None) -> None:
    """Refuse a name that no column of times has."""
    if name is not None and all(column_named(grid, name) is None for grid in grids):
        raise InputError(
            f"--time-column: Eine Spalte {quoted(name)} mit Zeitpunkten gibt es nicht."
        )


def _are_ends(starts: Sequence[str], ends: Sequence[str]) -> bool:
    """Tell whether each of a column's cells is the next one of the column before."""
    return len(starts) > 2 and [*starts[-2:]] == [*ends[-3:-1]] and starts[-1] != ends[-1]


def _is_time_word(text: str) -> bool:
    return words.TIME.found_in(text) and labels.unit_in(text) not in labels.UNITS


def _profile(index: int, cells: Sequence[str], named: bool) -> Profile:
    spread = range(_HEAD, len(cells), len(cells) // 30 + 1)
    rows = [*range(min(len(cells), _HEAD)), *(row + row % 3 for row in spread)]
    sample = [cells[row] for row in rows if row < len(cells) and cells[row]]
    kinds = [kind_of(cell) for cell in sample]
    numbers = sum(map(is_number, sample))
    kind = Kind.NONE if _only_in_titles(sample, kinds) else _main_kind(Counter(kinds), numbers)
    if kind is Kind.NONE:
        zones = sum(is_zone(cell) for cell in sample)
        numeric = numbers > 0 or any(map(is_number, first_distinct(cells, 50)))
        return Profile(index, numeric=numeric, zone=zones * 2 >= len(sample) > 0)
    times = [cell for cell, each in zip(sample, kinds, strict=True) if each is kind]
    head = _head(sample[:_HEAD], kinds)
    meant = named or index == 0 or _is_time_word(head)
    if kind is Kind.COUNT and not (meant and _are_times(times)):
        return Profile(index, numeric=True)
    if kind is Kind.STAMP and not labels.side_in(head) and not times_of_day(times)[0].any():
        kind = Kind.DATE
    whole_days = kind is Kind.COUNT and max(map(len, times)) == 5
    return Profile(index, kind, varies=len(set(times)) > 1, whole_days=whole_days, head=head)


def _only_in_titles(cells: Sequence[str], kinds: Sequence[Kind]) -> bool:
    """Tell whether a column's few dates all stand above a header that has numbers below it."""
    dated = [row for row, kind in enumerate(kinds) if kind >= Kind.CLOCK]
    below = cells[dated[-1] + 1 :] if 0 < len(dated) <= _MOST_TITLE_DATES else ()
    return len(below) > 2 and not is_number(below[0]) and all(map(is_number, below[-2:]))


def _head(cells: Sequence[str], kinds: Sequence[Kind]) -> str:
    """Return the last text that stands right above a time, with the one above it if need be."""
    above = [
        row
        for row in range(len(cells) - 1)
        if kinds[row + 1] and not kinds[row] and not words.SUMMARY.found_in(cells[row])
    ]
    named = [row for row in above if _is_time_word(cells[row])]
    if named or not above:
        return cells[named[-1]] if named else ""
    return " ".join(cells[max(above[0] - 1, 0) : above[0] + 1])


def _main_kind(counted: Counter[Kind], numbers: int) -> Kind:
    """Return the kind of time of most cells. Midnight is often written as a date alone."""
    dated = counted[Kind.DATE] + counted[Kind.STAMP]
    if counted[Kind.CLOCK] + dated < max(numbers, 1):
        return Kind.COUNT if counted[Kind.COUNT] * 2 > numbers else Kind.NONE
    if counted[Kind.CLOCK] >= dated:
        return Kind.CLOCK
    return Kind.STAMP if counted[Kind.STAMP] * 5 > counted[Kind.DATE] else Kind.DATE


def _are_times(counts: Sequence[str]) -> bool:
    middle = float(counts[len(counts) // 2].replace(",", "."))
    return any(low <= middle <= high for low, high in _PLAUSIBLE_COUNTS)


def _sections(profiles: list[Profile]) -> list[list[Profile]]:
    """Start another table where dates follow numbers, and are followed by numbers again."""
    sections: list[list[Profile]] = [[]]
    last_numbers = max((each.index for each in profiles if each.numeric), default=0)
    for each in profiles:
        if each.kind not in (Kind.NONE, Kind.CLOCK) and each.varies and each.index < last_numbers:
            times = [other for other in sections[-1] if other.kind and other.varies]
            after = sections[-1][sections[-1].index(times[-1]) :] if times else []
            if any(other.numeric for other in after) and _is_end(each) <= _is_end(times[0]):
                sections.append([])
        sections[-1].append(each)
    return sections


def _layout(profiles: list[Profile], named: int | None) -> Layout | None:
    def of(*kinds: Kind) -> list[Profile]:
        found = [each for each in profiles if each.kind in kinds]
        return sorted(found, key=lambda each: (each.index != named, *_rank(each)))

    stamps, clocks, dates = of(Kind.STAMP) + of(Kind.COUNT), of(Kind.CLOCK), of(Kind.DATE)
    stamps.sort(key=lambda each: (each.index != named, *_rank(each)[:2], not _is_zoned(each)))
    if clocks and _clock_leads(clocks[0], stamps, named):
        time, others = clocks[0], clocks[1:]
        date = min(dates or stamps, key=lambda each: _is_end(each) != _is_end(time), default=None)
    elif stamps or dates:
        time, *others = stamps + dates + clocks
        date = None
    else:
        return None
    others = [each for each in others if each.varies or not time.varies]
    end = next((each for each in others if _is_end(each) and not _is_end(time)), None)
    if end is None and others and not time.head and others[0].kind is time.kind:
        end = others[0]
    zone = next((each for each in profiles if each.zone and each.index > time.index), None)
    return Layout(
        range(profiles[0].index, profiles[-1].index + 1),
        time.index,
        time.kind,
        date=date.index if date else None,
        end=end.index if end else None,
        zone=zone.index if zone else None,
        values=tuple(each.index for each in profiles if not each.kind and not each.zone),
        numeric=tuple(each.index for each in profiles if each.numeric),
    )


def _rank(profile: Profile) -> tuple[bool, ...]:
    """Lower is better: times that differ, then starts, then whatever is no end."""
    return not profile.varies, _is_end(profile), labels.side_in(profile.head) is None


def _is_zoned(profile: Profile) -> bool:
    """Tell whether a header names its zone. The times beside it may be any country's."""
    return labels.clock_in(profile.head) is not None


def _is_end(profile: Profile) -> bool:
    return labels.side_in(profile.head) == "end"


def _clock_leads(clock: Profile, stamps: list[Profile], named: int | None) -> bool:
    """Tell whether the time of day has a column of its own, rather than sharing the date's."""
    if not stamps or clock.index == named:
        return True
    whole_days = stamps[0].whole_days and not _is_end(clock) and stamps[0].index < clock.index
    return clock.varies and (whole_days or not stamps[0].varies)
