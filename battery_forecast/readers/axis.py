"""The time axis of one series: which stretch of time each of its rows stands for."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta, timezone, tzinfo
from functools import cached_property
from typing import Literal

import numpy as np

from .. import german
from ..timeline import DEFAULT_ZONE, Positions
from . import words
from .clock import Instants, locate, moment_at, zone_named
from .options import ReadOptions
from .shapes import Bools, Ints, pick
from .spacing import slice_lengths, snapped, step_for_samples, usual_distance
from .stamps import (
    DAY,
    HOUR,
    LOCAL,
    MINUTE,
    Stamps,
    is_range,
    parse_stamps,
    range_ends,
    times_of_day,
)
from .table import Table

Side = Literal["start", "end"]

_STATED_ZONE = re.compile(r"\b(?:utc|gmt)(?: ?[+-] ?\d\d?(?::?\d\d)?)?(?![a-z])")


@dataclass(frozen=True, eq=False)
class Axis:
    """Each row's place in time, in seconds since 1970.

    Attributes:
        moments: The stamps.
        starts: Where the rows' slices start.
        ends: Where they end.
        surplus: The rows of the hour that spring skips, if the next hour is there too.
        step: The usual length of a slice; for irregular stamps, one that suits them.
        side: What the stamps mark; `None` if they are irregular.
        doubt: A warning, if the side was assumed.
    """

    moments: Ints
    starts: Ints
    ends: Ints
    surplus: Bools
    step: int
    side: Side | None
    doubt: str | None


def result_zone(options: ReadOptions) -> tzinfo:
    """Return the zone in which results count days and months: a region, never a bare offset."""
    return zone_named(
        options.timezone if "/" in (options.timezone or "") and options.timezone else DEFAULT_ZONE
    )


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows of a table that form one series, in the file's order."""

    table: Table
    positions: Positions
    options: ReadOptions
    warnings: list[str]

    @cached_property
    def lines(self) -> Ints:
        """Their lines in the file."""
        return self.table.lines[self.positions]

    @cached_property
    def stamps(self) -> Stamps:
        """Their stamps as written."""
        header, order = self.table.time_name, self.options.date_order
        for stated, pattern in (("dmy", words.DAY_FIRST), ("mdy", words.MONTH_FIRST)):
            order = order or (stated if words.says(pattern, header) else None)
        stamps = parse_stamps(pick(self.table.times, self.positions), self.lines, order)
        if stamps.order_guessed:
            first = "Tag" if stamps.order_guessed == "dmy" else "Monat"
            self.warnings.append(
                f"Im Datum wurde der {first} als erste Zahl gelesen, weil nur so die Tage "
                "aufeinander folgen. Anders geht es mit --date-order."
            )
        wall, short = snapped(stamps.wall)
        wall, late = _closing_midnights(wall)
        return dataclasses.replace(stamps, wall=wall, ends_day=stamps.ends_day or short or late)

    @cached_property
    def stated_lengths(self) -> Ints | None:
        """The time from each start to its end, if ends are given; 0 where one is unreadable."""
        times = pick(self.table.times, self.positions)
        ends: Sequence[str] | None = self.table.ends and pick(self.table.ends, self.positions)
        ends = range_ends(times) if is_range(times[0]) else ends
        if not ends:
            return None
        seconds, valid = times_of_day(ends)
        lengths = (seconds - self.stamps.wall - 1) % DAY + 1
        lengths += np.isin((lengths + 1) % MINUTE, 0) + MINUTE * (
            (lengths > 3 * MINUTE) & ((lengths + MINUTE) % (5 * MINUTE) == 0)
        )
        return np.where(valid, lengths, 0)

    @cached_property
    def distance(self) -> int:
        """The length of most slices, or else the usual distance of the stamps; 0 if unknown."""
        stated, distance = self.stated_lengths, usual_distance(self.stamps.wall)
        if stated is not None and 0 < (length := int(np.median(stated))) <= (distance or DAY):
            return length
        gaps = np.diff(np.unique(self.stamps.wall)) if distance > HOUR else np.array([distance])
        return int(gaps.min()) if (gaps <= HOUR).mean() > 0.2 else distance

    @property
    def is_fine(self) -> bool:
        """Whether the slices are short enough to simulate a battery on."""
        return 0 < self.distance <= HOUR * 1.05

    def axis(self, filled: Bools, *, samples: bool = False) -> Axis:
        """Place the rows in time.

        Args:
            filled: The rows with a value other than zero.
            samples: Whether values are powers or readings, of which a minute can hold several.
        """
        instants = self._instants(filled)
        moments = self._with_seconds(instants.utc) if samples else instants.utc
        side, doubt = self._side()
        sign = 1 if side == "start" else -1
        distinct, inverse = np.unique(sign * moments, return_inverse=True)
        room = np.append(np.diff(distinct), HOUR)[inverse]
        regular = slice_lengths(distinct) if len(distinct) > 1 else np.array([self.distance])
        stated = self.stated_lengths if side == "start" else None
        if regular is not None:
            lengths = regular[inverse]
        elif stated is not None:
            lengths = np.minimum(room, self.distance)
        else:
            lengths = self._irregular_lengths(room, inverse == len(distinct) - 1, samples)
        if stated is not None:
            lengths = _trusted(stated, lengths, room)
        irregular = regular is None and stated is None
        step = int(np.median(lengths, overwrite_input=False))
        if irregular or step < MINUTE or HOUR % step:
            step = step_for_samples(usual_distance(distinct) or self.distance)
        starts = moments if side == "start" else moments - lengths
        surplus = (
            instants.skipped & np.isin(moments, moments[~instants.skipped])
            if instants.skipped.any()
            else instants.skipped
        )
        return Axis(
            moments,
            starts,
            starts + lengths,
            surplus,
            step,
            None if irregular else side,
            None if irregular else doubt,
        )

    def _irregular_lengths(self, room: Ints, last: Bools, samples: bool) -> Ints:
        """A sample holds until the next, for at most an hour. An energy fills one distance."""
        if not samples:
            return np.where((room > 2 * self.distance) | last, self.distance, room)
        if held := int(((room > max(4 * self.distance, 20 * MINUTE)) & ~last).sum()):
            self.warnings.append(
                f"Die Messwerte haben {german.count(held, 'längere Pause', 'längere Pausen')}; "
                "eine Leistung gilt darin bis zu einer Stunde weiter."
            )
        return np.where(last, 0, np.minimum(room, HOUR))

    def _with_seconds(self, moments: Ints) -> Ints:
        """Spread the samples of each minute evenly if a spreadsheet has dropped their seconds."""
        same = np.diff(moments, prepend=0) == 0
        if self.distance != MINUTE or same.mean() < 0.3 or (moments % MINUTE).any():
            return moments
        self.warnings.append(
            "Die Zeitstempel haben keine Sekunden; mehrere Werte einer Minute teilen sie sich."
        )
        firsts = np.flatnonzero(~same)
        counts = np.diff(firsts, append=len(moments))
        ranks = np.arange(len(moments)) - np.repeat(firsts, counts)
        ranks = ranks if moments[0] <= moments[-1] else np.repeat(counts, counts) - 1 - ranks
        return moments + ranks * MINUTE // np.repeat(counts, counts)

    def _instants(self, filled: Bools) -> Instants:
        """Locate the stamps; values in the hour that spring skips show a clock without changes."""
        if self.options.timezone is not None:
            return locate(self.stamps, zone_named(self.options.timezone))
        zone, stated = zone_named(DEFAULT_ZONE), self._stated_zone()
        instants = locate(self.stamps, zone)
        if stated is not None and not (instants.repeats and stated.utcoffset(None)):
            return locate(self.stamps, stated)
        skipped = instants.skipped
        if instants.repeats or not skipped.any():
            return instants
        doubled = skipped & np.isin(instants.utc, instants.utc[~skipped])
        if not doubled.any() or filled[doubled].mean() <= 0.5:
            return instants
        moment = moment_at(instants.utc[doubled][0] - DAY, zone)
        self.warnings.append(
            "Die Datei hat Werte in der Stunde, die bei der Zeitumstellung ausfällt. Ihre Zeiten "
            "wurden daher durchgehend als Winterzeit gelesen. Anders geht es mit --timezone, "
            "etwa --timezone UTC."
        )
        return locate(self.stamps, timezone(moment.utcoffset() or timedelta(0)))

    def _stated_zone(self) -> tzinfo | None:
        titles = [
            line
            for line in self.table.title
            if re.search("zeitzone|time ?zone|zeit(en|angaben)? in|times? in", line.lower())
        ]
        text = " ".join([self.table.time_name, *titles]).lower().replace("_", " ")
        found = _STATED_ZONE.search(text)
        if found is None or re.search(
            r"\b(ces?t|mes?z|berlin|wien|vienna|z[uü]rich|lokal|local)", text
        ):
            return None
        return zone_named(found[0].replace(" ", ""))

    def _side(self) -> tuple[Side, str | None]:
        """Return what the stamps mark, and a warning if that is assumed."""
        header = self.table.time_name
        if self.stated_lengths is not None:
            return "start", None
        if self.options.stamps is not None:
            return ("start" if self.options.stamps == "start" else "end"), None
        if words.says(words.START, header):
            return "start", None
        if words.says(words.END, header) or words.says(words.READING_MOMENT, header):
            return "end", None
        if self.stamps.ends_day:
            return "end", None
        side, sure = self._side_of_days()
        name, other = ("Beginn", "end") if side == "start" else ("Ende", "start")
        doubt = f"Die Zeitstempel wurden als {name} ihres Intervalls gelesen. Anders geht es mit --stamps {other}."
        return side, None if sure else doubt

    def _side_of_days(self) -> tuple[Side, bool]:
        """Whole days run from 00:00 to 23:45 in starts, and from 00:15 to 00:00 in ends."""
        stamps, step = self.stamps, self.distance
        edges = stamps.take(np.array([stamps.wall.argmin(), stamps.wall.argmax()]))
        clocks = [edges.wall.tolist()]
        stated = zone_named(self.options.timezone) if self.options.timezone else self._stated_zone()
        if stated or (edges.offset != LOCAL).all():
            zone = result_zone(self.options)
            local = [moment_at(utc, zone) for utc in locate(edges, stated or zone).utc]
            clocks.append([moment.hour * HOUR + moment.minute * MINUTE for moment in local])
        as_start = max((first % DAY == 0) + ((last + step) % DAY == 0) for first, last in clocks)
        as_end = max(((first - step) % DAY == 0) + (last % DAY == 0) for first, last in clocks)
        long = int(np.ptp(edges.wall)) >= DAY - HOUR - step
        side: Side = "end" if as_end > as_start and long else "start"
        return side, max(as_start, as_end) == 2 and as_start != as_end


def _trusted(stated: Ints, inferred: Ints, room: Ints) -> Ints:
    """Take a stated length if it fits before the next start. Ends go wrong at clock changes."""
    daily = (stated == DAY) & (abs(room - DAY) <= HOUR)
    fits = (stated > 0) & (stated <= room) & ((stated <= HOUR) | (stated == room))
    return np.where(daily, room, np.where(fits, stated, inferred))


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
