"""The rows of one series, and what their time cells say before any zone is applied."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from datetime import tzinfo
from functools import cached_property

import numpy as np

from ...timeline import DEFAULT_ZONE, Positions
from .. import labels, words
from ..cells.shapes import Ints, pick, span_of
from ..cells.timeforms import is_range
from ..options import ReadOptions
from ..remedies import UnsettledError
from ..times.clock import Instants, locate, zone_named
from ..times.spacing import LONGEST_SLICE, runs_backwards, slice_lengths, snapped, usual_distance
from ..times.stamps import DAY, HOUR, MINUTE, Stamps, parse_stamps, range_ends, times_of_day
from .periods import SHORTEST_MONTH
from .table import Table


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows of a table that form one series, in the file's order.

    Attributes:
        table: The table.
        positions: The rows in it.
        options: The user's overrides.
        warnings: The file's warnings, to which every stage adds.
    """

    table: Table
    positions: Positions
    options: ReadOptions
    warnings: list[str]

    @cached_property
    def lines(self) -> Ints:
        """Their lines in the file."""
        return self.table.lines[span_of(self.positions)]

    @cached_property
    def stamps(self) -> Stamps:
        """Their stamps, freed of jitter."""
        table = self.table
        try:
            times = pick(table.times, self.positions)
            stamps = parse_stamps(times, self.lines, self._order(), table.named_dates)
        except UnsettledError:  # the table's other rows may show the order of day and month
            stamps = parse_stamps(table.times, table.lines).take(self.positions)
        self.warnings.extend(filter(None, [stamps.doubt]))
        wall, short = snapped(stamps.wall)
        order = slice(None, None, -1 if runs_backwards(wall) else 1)
        wall, late = _closing_midnights(wall[order])
        return dataclasses.replace(
            stamps, wall=wall[order], are_ends=stamps.are_ends or short or late
        )

    @cached_property
    def stated_lengths(self) -> Ints | None:
        """The time from each start to its end, if ends are given; 0 where one is unreadable.

        Only the end's time of day is read, since its date is often wrong or absent.
        """
        if is_range(self.table.times[self.positions[0]]):
            seconds, valid = times_of_day(range_ends(pick(self.table.times, self.positions)))
        elif self.table.ends is not None:
            seconds, valid = times_of_day(pick(self.table.ends, self.positions))
        else:
            return None
        lengths = (seconds - self.stamps.wall - 1) % DAY + 1
        lengths += lengths % MINUTE == MINUTE - 1  # 00:14:59
        lengths += MINUTE * (lengths % (5 * MINUTE) == 4 * MINUTE)  # 00:14
        return np.where(valid, lengths, 0) if valid.mean() > 0.5 else None

    @cached_property
    def distance(self) -> int:
        """The length of most slices, or else the usual distance of the stamps; 0 if unknown."""
        stated, distance = self.stated_lengths, usual_distance(self.stamps.wall)
        if HOUR < distance <= 2 * HOUR:  # a few rows around the hour that spring skips
            distance = usual_distance(self.local.utc)
        if distance >= SHORTEST_MONTH and (stated is None or np.median(stated) == DAY):
            return distance
        if stated is not None and 0 < (length := int(np.median(stated))) <= (distance or DAY):
            return length
        if distance <= HOUR:
            return distance
        distances = np.diff(np.unique(self.stamps.wall))  # perhaps a few slices, far apart
        return int(distances.min()) if (distances <= HOUR).mean() > 0.2 else distance

    @property
    def is_fine(self) -> bool:
        """Whether the slices are short enough to simulate a battery on."""
        return 0 < self.distance <= LONGEST_SLICE

    @property
    def is_logged(self) -> bool:
        """Whether they are finer than the quarter hours in which operators bill."""
        return 0 < self.distance < 15 * MINUTE

    @cached_property
    def in_order(self) -> tuple[Ints, Positions | slice]:
        """Their distinct clock times, ascending, and the first row that has each."""
        wall = self.stamps.wall
        if (wall[1:] > wall[:-1]).all():
            return wall, slice(None)
        return np.unique(wall, return_index=True)

    @cached_property
    def is_regular(self) -> bool:
        """Whether the stamps keep to a step, unlike samples that are logged as they come."""
        distinct = self.in_order[0]
        stated = self.stated_lengths is not None
        return (
            stated
            or len(distinct) < 2
            or (not self.are_states and slice_lengths(distinct) is not None)
        )

    @property
    def are_states(self) -> bool:
        """Whether a row is written only when the value changes, so that it holds until the next."""
        return self.is_logged and words.HOURLY_STATISTICS.found_in(self.table.time_name)

    @cached_property
    def stated_zone(self) -> tzinfo | None:
        """The zone that the user names, or the offset from UTC that the header or title names."""
        titles = [line for line in self.table.title if words.ABOUT_ZONE.found_in(line)]
        name = self.options.timezone or labels.clock_in(" ".join([self.table.time_name, *titles]))
        return None if name is None else zone_named(name)

    @cached_property
    def local(self) -> Instants:
        """Their stamps, placed on the default zone's clock."""
        return locate(self.stamps, zone_named(DEFAULT_ZONE))

    @property
    def home_zone(self) -> tzinfo:
        """The zone in which results count days and months: a region, never a bare offset."""
        name = self.options.timezone or ""
        return zone_named(name if "/" in name and not name.startswith("Etc/") else DEFAULT_ZONE)

    def _order(self) -> str | None:
        patterns = {"dmy": words.DAY_FIRST, "mdy": words.MONTH_FIRST}
        stated = (order for order, each in patterns.items() if each.found_in(self.table.time_name))
        return self.options.date_order or next(stated, None)


def _closing_midnights(wall: Ints) -> tuple[Ints, bool]:
    """Move 00:00 to the next day where it closes the day whose date it carries."""
    midnights = np.flatnonzero(wall % DAY == 0)
    if not len(midnights) or not midnights[0]:
        return wall, False
    since = wall[midnights - 1] - wall[midnights]
    if not ((since >= DAY - HOUR) & (since < DAY)).all():
        return wall, False
    moved = wall.copy()
    moved[midnights] += DAY
    return moved, True
