"""Running counters: telling them from values per slice, and taking their differences."""

from __future__ import annotations

import dataclasses

import numpy as np

from .. import german
from ..timeline import Floats
from .shapes import Bools
from .stamps import HOUR
from .track import Track

_MOST_HOME_KW = 100
_JUMP = 50  # times the usual high rise: no consumption, but another meter or a fault


def runs_up(values: Floats, *, hinted: bool, kw_per_unit: float) -> bool:
    """Tell whether values, in the order of time, are the readings of a counter.

    Args:
        values: Without missing ones.
        hinted: Whether the header allows a counter, as ``1.8.0`` or ``total`` does.
        kw_per_unit: The mean power that a value of 1 would be, were it a slice's energy.
    """
    changes = np.diff(values)
    rises, drops = changes[changes > 0], int((changes < 0).sum())
    if not len(changes) or values.min() < 0:
        return False
    level = float(np.median(values))
    too_much = level * kw_per_unit > _MOST_HOME_KW
    if not len(rises):
        return hinted and too_much and not drops
    if (
        too_much
        and level > 20 * np.median(rises)
        and drops <= len(rises) / 2
        and drops <= 1 + len(changes) / 50
    ):
        return True
    if hinted:
        return (
            drops <= len(rises) / 4
            and drops <= 1 + len(changes) / 12
            and (len(rises) > 1 or not drops)
            and (len(rises) >= len(changes) / 20)
        )
    uneven = len(np.unique(rises.round(9))) > 3
    return uneven and len(rises) >= 12 and drops <= len(rises) / 12


def differences(readings: Track, warnings: list[str]) -> Track:
    """Return the energy between sorted readings in kWh, each held as a stretch from its moment."""
    faulty = _dropouts(readings.values)
    if faulty.any():
        count = german.count(int(faulty.sum()), "Zählerstand passt", "Zählerstände passen")
        warnings.append(
            f"{count} nicht zu den Nachbarn und zählt nicht mit, zuerst am {readings.when(faulty.argmax())}."
        )
        readings = readings.take(~faulty)
    before, after = readings.values[:-1], readings.values[1:]
    track = dataclasses.replace(
        readings,
        starts=readings.starts[:-1],
        ends=readings.starts[1:],
        values=(after - before).round(9),
        lines=readings.lines[1:],
    )
    if not len(track):
        return track
    hours, reset = track.lengths / HOUR, track.values < 0
    usual = _high(track.values / hours)
    restarted = reset & (after <= 2 * usual * hours) & (after < before / 2)
    jumped = track.values / hours > max(_JUMP * usual, _MOST_HOME_KW)
    if (broken := reset | jumped).any():
        times = "einmal" if broken.sum() == 1 else f"{german.number(int(broken.sum()))}-mal"
        warnings.append(
            f"Der Zählerstand springt {times} (Rücksetzung oder Zählerwechsel), zuerst nach "
            f"{track.when(broken.argmax())}. Der Sprung zählt nicht als Energie."
        )
    return track.holding(np.where(restarted, after, track.values)).take(~broken | restarted)


def _high(rises: Floats) -> float:
    """Return a high rise that one wild value does not move."""
    rises = np.sort(rises[rises > 0])
    return float(rises[max(int(0.95 * len(rises)) - 1, 0)]) if len(rises) else 0.0


def _dropouts(values: Floats) -> Bools:
    """Mark readings that leave the count and return to it: zeros of an outage, or a spike."""
    faulty = np.zeros(len(values), dtype=np.bool_)
    changes = np.diff(values)
    usual = _high(changes)
    for row in (np.flatnonzero(changes < 0) + 1).tolist():
        level, drop = values[row - 1], -changes[row - 1]
        if faulty[row]:
            continue
        if row > 1 and 0 < values[row - 2] <= values[row] and drop > _JUMP * usual:
            faulty[row - 1] = True
            continue
        back = np.flatnonzero(values[row : row + 10_000] >= level)
        if len(back) and (back[0] == 1 or drop > 5 * usual or drop < level / 100):
            stop = row + int(back[0])
            faulty[row:stop] = changes[stop - 1] > 0.9 * drop or drop < level / 100
    return faulty
