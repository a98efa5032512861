"""How long slices are, judged from the distances between their stamps. All in seconds."""

from __future__ import annotations

import math

import numpy as np

from ..cells.shapes import Ints
from .stamps import HOUR, MINUTE

STEPS = tuple(minutes * MINUTE for minutes in (1, 2, 3, 5, 6, 10, 12, 15, 20, 30, 60))
LONGEST_SLICE = 63 * MINUTE
"""An hour with some jitter. What is longer is a total, on which no battery can be simulated."""

_RUN = 8  # so many equal distances in a row are a step, and no longer gaps
_FINER_RUN = 3
_FEW = 24
_MANY = 100_000


def distinct_in(moments: Ints) -> tuple[Ints, Ints | slice]:
    """Return the distinct moments in order, and what leads back; in order, they are not copied."""
    if (moments[1:] > moments[:-1]).all():
        return moments, slice(None)
    return np.unique(moments, return_inverse=True)


def runs_backwards(moments: Ints) -> bool:
    """Tell whether the newest come first."""
    return bool((moments[1:] < moments[:-1]).sum() > (moments[1:] > moments[:-1]).sum())


def usual_distance(moments: Ints) -> int:
    """Return the median distance between neighbouring moments; 0 if there is only one."""
    distances = np.diff(np.sort(moments, kind="stable")).astype(np.int64, copy=False)
    return _lower_median(distances[distances > 0])


def steps_in(lengths: Ints) -> int | None:
    """Return the step for slices of some lengths; `None` if their usual one is no step.

    It is the finest that they keep to for a while, but below five minutes only if that is usual.
    """
    usual = min(_lower_median(lengths[lengths > 0]), HOUR)
    kinds, counts = np.unique(lengths[lengths != usual], return_counts=True)
    others = [length for length in kinds[counts >= _FINER_RUN].tolist() if length in STEPS[3:]]
    return math.gcd(usual, *others) if usual in STEPS else None


def _lower_median(values: Ints) -> int:
    return int(np.sort(values, kind="stable")[(len(values) - 1) // 2]) if len(values) else 0


def snapped(wall: Ints) -> tuple[Ints, bool]:
    """Remove a few seconds of jitter. Also tell whether all stamps fell just short, as ends do."""
    distance = usual_distance(wall)
    step = min(STEPS, key=lambda step: abs(step - distance))
    if abs(step - distance) > step / 10:
        return wall, False
    early = (step // 2 - wall) % step - step // 2
    if (early == 1).all() or (step >= 5 * MINUTE and (early == MINUTE).all()):
        return wall + early, True
    return (wall + early if abs(early).max() <= min(step // 12, MINUTE) else wall), False


def slice_lengths(moments: Ints) -> Ints | None:
    """Return the length of the slice that begins at each of some distinct, ascending moments.

    A long run of one distance sets the step, so that a file may change its resolution. Any
    other long distance holds a gap. Returns `None` for moments that keep to no step.
    """
    distances = np.diff(moments)
    firsts = np.flatnonzero(np.diff(distances, prepend=-1))
    if len(firsts) > max(0.5 * len(distances), _MANY):  # samples, and not worth a closer look
        return None
    runs, values = np.diff(firsts, append=len(distances)), distances[firsts]
    needed = np.where(values < _lower_median(distances), _FINER_RUN, _RUN)
    sets_step = (HOUR % values == 0) & (runs >= needed)
    if not sets_step.any():
        sets_step = (values == values.min()) & (HOUR % values == 0)
    if not sets_step.any():
        return None
    setter = np.maximum.accumulate(np.where(sets_step, np.arange(len(runs)), sets_step.argmax()))
    steps = np.repeat(values[setter], runs)
    astray = (moments[:-1] - moments[firsts[sets_step.argmax()]]) % steps.min() > 0
    if (astray | (distances % steps > 0)).mean() > 0.1 and astray.any():
        return None
    # A logger that writes on change, or misses polls, leaves no gaps by skipping a beat.
    skipped = 0.01 if steps.min() < MINUTE else 0.3 if steps.min() < 15 * MINUTE else 1
    if len(distances) > _FEW and (distances > steps).mean() > skipped:
        return None
    return np.append(np.minimum(steps, distances), steps[-1])


def step_for_samples(distance: int) -> int:
    """Return the step onto which irregular samples are gathered."""
    return next(
        (step for step in (MINUTE, 5 * MINUTE, 15 * MINUTE) if distance <= 1.2 * step), HOUR
    )
