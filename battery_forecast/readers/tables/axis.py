"""The time axis of one series: which stretch of time each of its rows stands for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ... import german
from ...timeline import DEFAULT_ZONE, Floats
from ..cells.shapes import Bools, Ints
from ..times.clock import Instants, locate, zone_named
from ..times.spacing import distinct_in, slice_lengths, step_for_samples, steps_in, usual_distance
from ..times.stamps import DAY, HOUR, MINUTE
from ..times.track import Track
from .periods import SHORTEST_DAY, SHORTEST_MONTH, whole_periods
from .rows import Rows
from .sides import Side, side_of

WINTER_TIME = "UTC+1"

_CLOCKS_START = 946_771_200  # 2 January 2000


@dataclass(frozen=True, eq=False)
class Axis:
    """Each row's place in time, in seconds since 1970.

    Attributes:
        rows: The rows.
        moments: Their stamps.
        starts: Where their slices start.
        ends: Where they end.
        surplus: The rows of the hour that spring skips, if the next hour is there too.
        overtaken: The samples that another one follows within the same second.
        step: The finest step that the rows keep to; for irregular stamps, one that suits them.
        side: What the stamps mark; `None` if they are irregular.
        doubt: A warning, if the side was assumed.
        all_winter: Whether the clock was found never to change to summer time.
    """

    rows: Rows
    moments: Ints
    starts: Ints
    ends: Ints
    surplus: Bools
    overtaken: Bools
    step: int
    side: Side | None
    doubt: str | None
    all_winter: bool

    @property
    def skipped_hour(self) -> Literal["filled", "empty"] | None:
        """How the hour that spring skips is listed, if it is."""
        return "filled" if self.all_winter else "empty" if self.surplus.any() else None

    def track(self, values: Floats, kind: Literal["energy", "rate"], file: str) -> Track:
        """Return one value for each row on this axis, still in the file's order."""
        rows = self.rows
        return Track(
            self.starts, self.ends, values, rows.lines, self.step, rows.home_zone, kind, file
        )

    def usable(self, values: Floats) -> Bools:
        """Mark the rows that have a value and a stretch of time of their own."""
        return ~(np.isnan(values) | self.surplus | self.overtaken) & (self.ends > self.starts)


def axis_of(rows: Rows, filled: Bools, *, samples: bool = False) -> Axis:
    """Place rows in time.

    Args:
        rows: The rows of one series.
        filled: Those with a value other than zero.
        samples: Whether values are powers or readings, of which a minute can hold several.
    """
    instants, all_winter = _instants(rows, filled)
    moments = _with_seconds(rows, _with_clock_set(rows, instants.utc)) if samples else instants.utc
    side, doubt = side_of(rows, instants)
    surplus, overtaken = instants.surplus, np.zeros_like(instants.surplus)
    if not rows.is_fine:
        starts, ends = _periods(rows, moments, side)
        return Axis(rows, moments, starts, ends, surplus, overtaken, HOUR, side, None, all_winter)
    lengths, regular = _lengths(rows, moments if side == "start" else -moments, samples)
    starts = moments if side == "start" else moments - lengths
    step = steps_in(lengths) if regular else None
    if samples and (rows.is_logged or not regular):
        overtaken = _overtaken(moments, rarely=regular and rows.distance >= MINUTE)
    return Axis(
        rows,
        moments,
        starts,
        starts + lengths,
        surplus,
        overtaken,
        step or step_for_samples(usual_distance(moments) or rows.distance),
        side if regular else None,
        doubt if regular else None,
        all_winter,
    )


def _overtaken(moments: Ints, *, rarely: bool) -> Bools:
    """A logger now and then writes twice in a second. If it often does, two series are mixed."""
    again = np.append(moments[1:] == moments[:-1], False)
    return again if again.mean() < (0.01 if rarely else 0.1) else np.zeros_like(again)


def _with_clock_set(rows: Rows, moments: Ints) -> Ints:
    """After a power cut a logger may write a few rows in 1970 or 2000. The next overtakes them."""
    early = moments < _CLOCKS_START
    if not (rows.is_logged and 0 < early.mean() < 0.01) or early[-1]:
        return moments
    if moments[~early].min() < _CLOCKS_START + 5 * 365 * DAY:
        return moments
    rows.warnings.append(
        f"In {german.count(int(early.sum()), 'Zeile', 'Zeilen')} war die Uhr wohl nicht gestellt, "
        f"zuerst in Zeile {rows.lines[early.argmax()]}. Solche Werte zählen nicht mit."
    )
    timed = np.flatnonzero(~early)
    return np.asarray(moments[timed[np.searchsorted(timed, np.arange(len(moments)))]])


def _periods(rows: Rows, moments: Ints, side: Side) -> tuple[Ints, Ints]:
    """Place totals. A day or a month is the calendar's; finer rows among them keep their step."""
    sign = 1 if side == "start" else -1
    distinct, inverse = np.unique(sign * moments, return_inverse=True)
    distances = np.diff(distinct)
    room = np.append(distances, distances[-1:] if len(distances) else rows.distance)[inverse]
    lengths = np.minimum(room, rows.distance)
    starts = moments if side == "start" else moments - lengths
    daily = SHORTEST_DAY <= rows.distance <= DAY + HOUR
    if not daily and not SHORTEST_MONTH <= rows.distance <= 32 * DAY:
        return starts, starts + lengths
    opens, closes = whole_periods(moments - (side == "end"), rows.distance, rows.home_zone)
    whole = room > rows.distance / 2
    return np.where(whole, opens, starts), np.where(whole, closes, starts + lengths)


def _instants(rows: Rows, filled: Bools) -> tuple[Instants, bool]:
    """Locate the stamps. Values in the hour that spring skips show a clock without changes."""
    stated, local = rows.stated_zone, rows.local
    if stated is not None:
        # A header may say GMT+1 all year of a clock that does change.
        doubtful = rows.options.timezone is None and stated.utcoffset(None)
        if doubtful and local.changes:
            return local, False
        fixed = locate(rows.stamps, stated)
        if doubtful and (fixed.utc != local.utc).any():
            rows.warnings.append(
                f"Die Zeiten wurden nach der Überschrift durchgehend als {stated} gelesen. Folgen "
                f"sie der Zeitumstellung, hilft --timezone {DEFAULT_ZONE}."
            )
        return fixed, False
    if local.changes or not local.surplus.any() or filled[local.surplus].mean() <= 0.5:
        return local, False
    rows.warnings.append(
        "Die Datei hat Werte in der Stunde, die bei der Zeitumstellung ausfällt. Ihre Zeiten "
        "wurden daher durchgehend als Winterzeit gelesen. Anders geht es mit --timezone, "
        "etwa --timezone UTC."
    )
    return locate(rows.stamps, zone_named(WINTER_TIME)), True


def _with_seconds(rows: Rows, moments: Ints) -> Ints:
    """Spread the samples of each minute evenly if a spreadsheet has dropped their seconds."""
    same = np.diff(moments, prepend=0) == 0
    if rows.distance != MINUTE or same.mean() < 0.3 or (moments % MINUTE).any():
        return moments
    rows.warnings.append(
        "Die Zeitstempel haben keine Sekunden; mehrere Werte einer Minute teilen sie sich."
    )
    firsts = np.flatnonzero(~same)
    counts = np.diff(firsts, append=len(moments))
    ranks, sizes = np.arange(len(moments)) - np.repeat(firsts, counts), np.repeat(counts, counts)
    ranks = ranks if moments[0] <= moments[-1] else sizes - 1 - ranks
    return np.asarray(moments + ranks * MINUTE // sizes)


def _lengths(rows: Rows, moments: Ints, samples: bool) -> tuple[Ints, bool]:
    """Return the seconds that follow each moment in its slice, and whether they are regular."""
    distinct, inverse = distinct_in(moments)
    room, last = np.append(np.diff(distinct), HOUR)[inverse], moments == distinct[-1]
    regular = slice_lengths(distinct) if len(distinct) > 1 and not rows.are_states else None
    lengths = np.minimum(room, rows.distance) if regular is None else regular[inverse]
    if rows.stated_lengths is not None:
        return _trusted(rows.stated_lengths, lengths, room, moments), True
    if regular is not None:
        return lengths, True
    if not samples:
        return np.where((room > 2 * rows.distance) | last, rows.distance, room), False
    if rows.are_states:  # an outage has a row of its own
        return np.where(last, 0, np.minimum(room, DAY)), False
    if held := int(((room > max(4 * rows.distance, 20 * MINUTE)) & ~last).sum()):
        rows.warnings.append(
            f"Die Messwerte haben {german.count(held, 'längere Pause', 'längere Pausen')}; "
            "der letzte Wert gilt darin bis zu einer Stunde weiter."
        )
    return np.where(last, 0, np.minimum(room, HOUR)), False


def _trusted(stated: Ints, inferred: Ints, room: Ints, slots: Ints) -> Ints:
    """Take a stated length if it fits before the next start: ends go wrong at clock changes.

    A row for a whole day fills that day. It is a sum if the day has finer rows too, and so is
    a last one in a file that has such sums.
    """
    fits = (stated > 0) & (stated <= room) & ((stated <= HOUR) | (stated == room))
    daily = stated == DAY
    summing = daily & np.isin(slots, slots[~daily]) if daily.any() else daily
    whole_day, last_day = daily & (abs(room - DAY) <= HOUR), daily & (slots == slots.max())
    summing |= last_day & summing.any()
    return np.select([summing, whole_day, last_day, fits], [0, room, DAY, stated], inferred)
