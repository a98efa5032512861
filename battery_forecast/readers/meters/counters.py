"""Running counters: telling them from values per slice, and taking their differences."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from ... import german
from ...timeline import Floats
from .. import labels, words
from ..cells.shapes import Ints
from ..remedies import Remedy
from ..tables.channels import Channel
from ..times.stamps import DAY, HOUR
from ..times.track import Track
from .strays import JUMP, strays, usual_high

MOST_HOME_KW = 100
_MANY = 12  # so many rises for each fall are no chance


def is_counter(channel: Channel, peers: Sequence[Channel] = ()) -> bool:
    """Tell whether a series holds running readings, by the user's word, its header or its values.

    A series that never falls, and may stand still, is a counter if one of its `peers` is. Under
    a counter's OBIS code it may also be reset once. A day's sum is reset each night.
    """
    stated, unit = channel.rows.options.readings, channel.given_unit or "kWh"
    if unit not in labels.ENERGY_UNITS or stated is not None:
        return unit in labels.ENERGY_UNITS and stated == "counter"
    if words.COUNTER.found_in(channel.label) or _runs_up(channel, unit) or _counts_days(channel):
        return True
    alike = (
        each for each in peers if each is not channel and each.given_unit == channel.given_unit
    )
    return (never_falls(channel) or _is_reset_once(channel)) and any(map(is_counter, alike))


def _is_reset_once(channel: Channel) -> bool:
    values = channel.ordered[1]
    landings = values[1:][np.diff(values) < 0]
    coded = words.COUNTER_CODE.found_in(channel.label)
    return bool(coded and len(landings) == 1 and landings[0] < values[0] / 10)


def _counts_days(channel: Channel) -> bool:
    """Tell whether a sum holds its level into the night, and falls only around midnight.

    Once is enough if its header speaks of a day's sum.
    """
    wall, values = channel.ordered
    changes = np.diff(values)
    falls = np.flatnonzero(changes < 0)
    named = words.AGGREGATE.found_in(channel.label)
    if len(falls) < (1 if named else 2) or not (named or (changes > 0).sum() > 2 * len(falls)):
        return False
    at_night = (wall[falls + 1] + 2 * HOUR) % DAY <= 4 * HOUR
    anew = named or values[falls + 1] < values[falls] / 2
    return bool((at_night & anew & (values[falls - 1] > 0)).all())


def never_falls(channel: Channel) -> bool:
    """Tell whether no value is below the one before it."""
    return bool((np.diff(channel.ordered[1]) >= 0).all())


def _runs_up(channel: Channel, unit: str) -> bool:
    """Judge by the values. The less the header hints at a counter, the more they must."""
    values = channel.ordered[1]
    if len(values) < 2 or values.min() < 0:
        return False
    changes = np.diff(values)
    rises, falls = changes[changes > 0], int((changes < 0).sum())
    kw = channel.kw_of_one(unit)
    coded = words.COUNTER_CODE.found_in(channel.label)
    per_slice = words.PER_SLICE.found_in(channel.label)
    too_much = max(np.median(values), values[:2].min()) * kw > MOST_HOME_KW
    if not len(rises):
        metered = coded or channel.part_kind == "tariff" or channel.stated_unit in ("Wh", "kWh")
        return bool(metered and too_much and not falls)
    if falls > len(rises) or (falls > len(rises) / 4 and not too_much):
        return False
    if too_much and values[0] > 20 * np.median(rises):
        return falls <= max(1 + len(values) / 50, len(rises) / 4)
    if _is_sawtooth(values, usual_high(rises)):
        return False
    if coded and not per_slice:
        return falls <= len(rises) / 4 and bool(len(rises) > 1 or values[0] > 0)
    even = len(np.unique(rises.round(9))) <= 3
    ramp = even and (per_slice or values.max() * kw < MOST_HOME_KW / 3)
    hinted = words.MAYBE_COUNTER.found_in(f"{channel.label} {channel.column.above}")
    all_day = not falls and len(rises) > 2 and np.ptp(channel.ordered[0]) >= DAY - HOUR
    return (all_day or len(rises) >= _MANY * max(falls, 1)) and (hinted or not ramp)


def _is_sawtooth(values: Floats, high_rise: float) -> bool:
    """Tell whether values fall far, but never to about zero as a counter's reset does."""
    landings = values[1:][np.diff(values) < -2 * high_rise]
    return bool(len(landings) and (landings > 3 * high_rise).all())


def count_at(channel: Channel, moments: Ints) -> Floats:
    """Return how far a counter has risen by some clock times, without its faults and jumps."""
    wall, values = channel.ordered
    if (faulty := strays(values)).any():
        wall, values = wall[~faulty], values[~faulty]
    rises = np.diff(values, prepend=values[0]).clip(min=0)
    rises[rises > JUMP * JUMP * usual_high(rises)] = 0
    return np.asarray(np.interp(moments, wall, rises.cumsum()))


def differences(readings: Track, channel: Channel) -> Track:
    """Return the energy between sorted readings in kWh, each held as a stretch from its moment."""
    readings = _plausible(readings, channel)
    before, after = readings.values[:-1], readings.values[1:]
    track = dataclasses.replace(
        readings,
        starts=readings.starts[:-1],
        ends=readings.starts[1:],
        values=(after - before).round(9),
        lines=readings.lines[1:],
    )
    hours, fell = track.lengths / HOUR, track.values < 0
    usual = usual_high(track.values / hours)
    from_zero = fell & (after <= 2 * usual * hours) & (after < before / 2)
    broken = fell | (track.values / hours > max(JUMP * usual, MOST_HOME_KW))
    if broken.any():
        times = "einmal" if broken.sum() == 1 else f"{german.number(int(broken.sum()))}-mal"
        channel.warn(
            f"springt {times} (Zähler zurückgesetzt oder getauscht), zuerst nach "
            f"{track.when(broken.argmax())}. Der Sprung zählt nicht als Energie."
        )
    return track.holding(np.where(from_zero, after, track.values)).take(~broken | from_zero)


def _plausible(readings: Track, channel: Channel) -> Track:
    falls = np.diff(readings.values) < 0
    if len(falls) > _MANY and falls.mean() > 0.25:
        raise channel.unsettled(
            "fällt zu oft für einen Zählerstand.",
            "Sind es Werte je Intervall, hilft",
            [Remedy({"readings": "slice"})],
            readings.lines[falls.argmax() + 1],
        )
    faulty = strays(readings.values)
    if faulty.any():
        count = german.count(int(faulty.sum()), "Zählerstand", "Zählerstände")
        channel.warn(
            f"hat {count} außer der Reihe, zuerst am {readings.when(faulty.argmax())}. Solche "
            "Werte zählen nicht mit."
        )
    readings = readings.take(~faulty)
    _check_one_unit(readings, channel)
    return readings


def _check_one_unit(readings: Track, channel: Channel) -> None:
    """Refuse a count that goes on a thousand times as high, or as low."""
    values = readings.values
    for row in np.flatnonzero((values[1:] > 900 * values[:-1]) | (900 * values[1:] < values[:-1])):
        low, high = sorted(values[row : row + 2])
        if 0 < row < len(values) - 2 and np.isclose(high, 1000 * low, rtol=0.002):
            raise channel.refusal(
                "wechselt hier wohl zwischen Wh und kWh. Teilen Sie die Datei vor dieser Zeile.",
                readings.lines[row + 1],
            )
