"""What the values say about their direction: feed-in follows the sun, and a home never rests."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray

from ... import units
from ...timeline import Floats
from ..cells.shapes import Ints
from ..labels import FLOW_UNITS, Role
from ..tables.channels import Channel
from ..times.stamps import DAY, HOUR
from ..times.track import Track
from .counters import count_at, is_counter

# Hours of the day. The night is dark in midsummer too, and if the stamps are UTC after all.
NIGHT, _EVENING, _NOON, _FLANKS = (23, 0, 1, 2), (20, 21, 22), range(10, 15), (5, 6, 18, 19)
DAYLIGHT = range(8, 18)
STANDBY_KW = 0.04

_TRICKLE = 0.05  # of the noon: what a plant or its meter may show at night
_AWAKE = 0.12  # of the noon: even an office uses more at night
_BRIEF = 5 * HOUR
NOISE = 0.01  # of the largest value: what a sensor shows on the wrong side of zero


class Shape(Enum):
    """The course of a day. A bell and a dark shape are proof; the next two are hints."""

    BELL = auto()  # rises to noon and falls to nothing
    DARK = auto()  # far more in the evening or at night than at noon, or a home's load every night
    SUNNY = auto()  # next to nothing at night
    AWAKE = auto()  # something at night
    SIGNED = auto()


def shape_of(channels: Sequence[Channel]) -> Shape | None:
    """Return the shape that the parts of one flow show together, if they show one."""
    channels = [each for each in channels if each.rows.is_fine and len(each.ordered[0]) > 1]
    if not channels:
        return None
    noise = _TRICKLE if channels[0].role is Role.GENERATION else NOISE  # an inverter's standby
    if has_both_signs(np.concatenate([by_hour(each)[1] for each in channels]), noise):
        return Shape.SIGNED
    profiles = np.array([_profile(each) for each in channels])
    day = np.where(np.isnan(profiles).all(axis=0), np.nan, np.nansum(profiles, axis=0))
    night, evening, noon = (_mean(day, hours) for hours in (NIGHT, _EVENING, _NOON))
    if np.isnan(night) or not np.nan_to_num(day).any():
        return None
    whole = np.isnan(day).sum() <= 4
    light = _mean(day, range(3, 20)) if np.isnan(noon) else noon
    if night <= _TRICKLE * light and not evening > 3 * _TRICKLE * light:
        lit = day[day > _TRICKLE * light]
        curved = len(lit) > 4 and lit.max() > 1.2 * lit.mean() and _mean(day, _FLANKS) < noon / 2
        return Shape.BELL if whole and curved else Shape.SUNNY
    if whole and max(night, evening) > 2 * noon and (day[[*_EVENING, *NIGHT]] > 0).sum() > 4:
        return Shape.DARK
    if max(night, np.nan_to_num(evening) / 3) < _AWAKE * light:
        return None
    return Shape.DARK if whole and any(map(_never_rests, channels)) else Shape.AWAKE


def _never_rests(channel: Channel) -> bool:
    """Tell whether a series carries a home's standby all night."""
    hours, values = by_hour(channel)
    night = abs(values[np.isin(hours, NIGHT)])
    return bool(len(night) and np.quantile(night, 0.1) * in_kw(channel) >= STANDBY_KW)


def in_kw(channel: Channel) -> float:
    """Return what turns the values of `by_hour` into kW; without a unit, as if they were kWh."""
    unit = channel.given_unit or "kWh"
    if unit not in FLOW_UNITS:
        return np.nan
    return units.factor(unit, "kWh") if is_counter(channel) else channel.kw_of_one(unit)


def mean_kw(channel: Channel) -> float:
    """Return the mean size of a series in kW."""
    values = by_hour(channel)[1]
    return float(abs(values).mean() * in_kw(channel)) if len(values) else 0.0


def has_both_signs(values: Floats, noise: float = NOISE) -> bool:
    """Tell whether values lie on both sides of zero by more than noise."""
    return bool(len(values) and min(-values.min(), values.max()) > noise * height(values))


def height(values: Floats) -> float:
    """Return the size of the largest values, unmoved by one wild value in hundreds."""
    sizes = abs(values[:: len(values) // 100_000 + 1])
    return float(np.quantile(sizes[sizes > 0], 0.995, method="higher")) if sizes.any() else 0.0


def is_negative(channel: Channel) -> bool:
    """Tell whether a series lies below zero, but for noise."""
    values = channel.ordered[1]
    return bool(values.max() < NOISE * -values.min())


def by_hour(channel: Channel) -> tuple[Ints, Floats]:
    """Return a series' values per slice, or a counter's rise per hour, with the hour of the day."""
    wall, values = channel.ordered
    ahead = 0 if channel.rows.stamps.offset[0] else HOUR  # of UTC
    if is_counter(channel) and len(wall) > 1:
        hourly = np.arange(wall[0], wall[-1], max(HOUR, (wall[-1] - wall[0]) // 100_000))
        edges = np.append(hourly, wall[-1])
        wall, values = edges[:-1], np.diff(count_at(channel, edges))
    return (wall + ahead) % DAY // HOUR, values


def hours_of(track: Track) -> NDArray[np.int8]:
    """Return each stretch's hour of the day in central European winter time, as the sun goes."""
    return ((track.starts + HOUR) % DAY // HOUR).astype(np.int8)


def at_night(track: Track) -> float:
    """Return the energy that flows at night."""
    return float(abs(track.values[np.isin(hours_of(track), NIGHT)]).sum())


def is_brief(track: Track) -> bool:
    """Tell whether a flow runs for fewer hours on its usual day than a plant does in midwinter."""
    days = (track.starts + HOUR) // DAY
    listed, running = (
        np.bincount(days - days.min(), track.lengths * rows) for rows in (True, track.values > 0)
    )
    running = running[(running > 0) & (listed >= DAY - 2 * HOUR)]
    return bool(len(running) and np.median(running) <= _BRIEF)


def _profile(channel: Channel) -> Floats:
    """Return the mean size in each hour of the day; NaN where the series has no value."""
    hours, values = by_hour(channel)
    counts = np.bincount(hours, minlength=24)
    means = np.bincount(hours, abs(values), 24) / np.where(counts, counts, np.nan)
    asleep = not counts[[*NIGHT]].any() and counts[12] and _spans_daylight(channel, values)
    return np.nan_to_num(means) if asleep else means  # an inverter logs nothing at night


def _spans_daylight(channel: Channel, values: Floats) -> bool:
    """Tell whether a series lasts for days, or for one from next to nothing to next to nothing."""
    span, sizes = np.ptp(channel.ordered[0]), abs(values)
    return bool(span > DAY or (span > _BRIEF and sizes[[0, -1]].max() < 2 * _TRICKLE * sizes.max()))


def _mean(day: Floats, hours: Sequence[int]) -> float:
    known = [day[hour] for hour in hours if not np.isnan(day[hour])]
    return float(np.mean(known)) if known else np.nan


def stops_when(first: Floats, second: Floats) -> bool | None:
    """Tell whether a flow often falls below standby while another runs, as a draw does, but no use.

    Returns `None` if the second runs too seldom to tell.
    """
    running = (np.nan_to_num(abs(second)) > 0) & ~np.isnan(first)
    if running.sum() < 8:
        return True if running.sum() > 1 and not first[running].any() else None
    strong = running & (abs(second) >= np.median(abs(second[running])))
    rest = abs(first[~running & ~np.isnan(first)])
    least = max(NOISE * np.nanmean(abs(first)), np.quantile(rest, 0.1) / 3 if len(rest) else 0)
    return bool((abs(first[strong]) <= least).mean() > 0.25)
