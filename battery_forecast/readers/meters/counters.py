"""Running counters: telling them from values per slice, and taking their differences."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from ... import german
from ...timeline import Floats
from .. import labels, words
from ..cells.shapes import Bools
from ..remedies import Remedy
from ..tables.channels import Channel
from ..times.stamps import DAY, HOUR
from ..times.track import Track

MOST_HOME_KW = 100
_JUMP = 50  # times the usual high rise: no consumption, but another meter or a fault
_LONGEST_FAULT = 10_000  # readings
_PASSES = 4
_MANY = 12  # so many rises for each fall are no chance


def is_counter(channel: Channel, peers: Sequence[Channel] = ()) -> bool:
    """Tell whether a series holds running readings, by the user's word, its header or its values.

    A series that never falls, and may stand still, is a counter if one of its `peers` is. Under
    a counter's OBIS code it may also be reset once, and under a word for a day's sum each night.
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
    """Tell whether a day's sum holds its level into the night, and falls only around midnight."""
    if not words.AGGREGATE.found_in(channel.label):
        return False
    wall, values = channel.ordered
    falls = np.flatnonzero(np.diff(values) < 0)
    at_night = (wall[falls + 1] + 2 * HOUR) % DAY <= 4 * HOUR
    return bool(len(falls) and (at_night & (values[falls - 1] > 0)).all())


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
        return falls <= 1 + len(values) / 50
    if _is_sawtooth(values, _high(rises)):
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
    usual = _high(track.values / hours)
    from_zero = fell & (after <= 2 * usual * hours) & (after < before / 2)
    broken = fell | (track.values / hours > max(_JUMP * usual, MOST_HOME_KW))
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
    faulty = _dropouts(readings.values)
    for _ in range(_PASSES if faulty.any() else 0):  # one fault may hide another
        faulty[~faulty] = _dropouts(readings.values[~faulty])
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


def _high(rises: Floats) -> float:
    """Return a high rise that one wild value does not move."""
    rises = np.sort(rises[rises > 0])
    return float(rises[max(int(0.95 * len(rises)) - 1, 0)]) if len(rises) else 0.0


def _dropouts(values: Floats) -> Bools:
    """Mark readings that leave the count and return to it: zeros of an outage, or a spike.

    At a fall either the readings before it are too high or those after it too low. The fewer are
    at fault.
    """
    faulty = np.zeros(len(values), dtype=np.bool_)
    changes = np.diff(values)
    usual = _high(np.where(np.roll(changes, 1) * changes < 0, 0, changes))
    for row in (np.flatnonzero(changes < 0) + 1).tolist():
        if not faulty[row]:
            spans = filter(None, (_spike(values, row, usual), _dip(values, row, usual)))
            span = min(spans, key=len, default=range(0))
            faulty[span.start : span.stop] = True
    return faulty


def _spike(values: Floats, row: int, usual: float) -> range:
    """Return the readings before a fall that began with a jump as high."""
    start, fall = max(row - _LONGEST_FAULT, 0), values[row - 1] - values[row]
    lower = start + np.flatnonzero(values[start:row] <= values[row])
    if not len(lower) or fall <= usual or values[last := int(lower[-1])] <= 0:
        return range(0)
    jump = values[last + 1] - values[last]
    return range(last + 1, row if jump > 0.9 * fall - usual else 0)


def _dip(values: Floats, row: int, usual: float) -> range:
    """Return the readings after a fall that is slight, or that ends with a jump as high."""
    level, fall = values[row - 1], values[row - 1] - values[row]
    back = row + np.flatnonzero(values[row : row + _LONGEST_FAULT] >= level)
    if not len(back):
        return range(0)
    stop, slight = int(back[0]), fall < min(level / 100, _JUMP * usual)
    jumps = (stop == row + 1 or fall > 5 * usual) and values[stop] - values[stop - 1] > 0.9 * fall
    return range(row, stop if slight or jumps else 0)
