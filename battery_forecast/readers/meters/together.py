"""How series run beside one another, whatever their units and however often each is logged."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...timeline import Floats
from ..cells.shapes import Ints
from ..labels import Role
from ..tables.channels import Channel
from ..times.stamps import HOUR
from .counters import count_at, is_counter
from .sun import NOISE, height, stops_when

_MOST_SLICES = 100_000


def alongside(*sides: Sequence[Channel]) -> list[Floats]:
    """Return the sum of each side's series, on common slices; empty if they have none."""
    every = [each for side in sides for each in side]
    if not all(sides) or not all(c.is_readable and len(c.ordered[0]) > 1 for c in every):
        return [np.zeros(0)] * len(sides)
    first = max(min(each.ordered[0][0] for each in side) for side in sides)
    last = min(max(each.ordered[0][-1] for each in side) for side in sides)
    step = max(HOUR if is_counter(each) else each.rows.distance for each in every)
    moments = np.arange(first, last + 1, max(min(step, HOUR), (last - first) // _MOST_SLICES, 1))
    return [np.sum([_at(each, moments) for each in side], axis=0) for side in sides]


def _at(channel: Channel, moments: Ints) -> Floats:
    """Return the value that holds at each moment, or a counter's rise until the next."""
    if is_counter(channel):
        counts = count_at(channel, moments)
        return np.asarray(np.diff(counts, append=counts[-1:]))
    wall, values = channel.ordered
    latest = (np.searchsorted(wall, moments, side="right") - 1).clip(min=0)
    holds = channel.is_sensor | (abs(moments - wall[latest]) < 2 * channel.rows.distance)
    return np.where(holds, values[latest], 0)


def stops(drawn: Sequence[Channel], fed: Sequence[Channel]) -> bool | None:
    """Tell whether some series stop while others run; `None` if that cannot be seen."""
    return stops_when(*alongside(drawn, fed))


def runs_apart(channel: Channel, others: Sequence[Channel]) -> bool:
    """Tell whether a series has energy, but mostly not at once with some others."""
    own, beside = alongside([channel], others)
    return bool(own.any() and (beside[own != 0] != 0).mean() < 0.5)


def is_surplus_of(fed: Sequence[Channel], made: Sequence[Channel]) -> bool:
    """Tell whether a flow runs only while a plant does, and gets less of it in weak light.

    Of a signed flow, either side may.
    """
    both, plant = alongside(fed, made)
    plant = abs(plant)
    dark, weak = (plant <= share * height(plant) for share in (NOISE / 10, 1 / 3))

    def is_left_over(own: Floats) -> bool:
        within = own.any() and own[dark].sum() <= 0.05 * own.sum()
        return bool(within and own[weak].sum() * plant.sum() < 0.9 * own.sum() * plant[weak].sum())

    return any(is_left_over((sign * both).clip(min=0)) for sign in (1, -1))


def positive_side(grid: Channel, file: Iterable[Channel]) -> Role | None:
    """Return the direction of a series' positive values, if use and generation show it.

    With or without a battery, a home draws while it uses more than it makes, and else feeds in.
    """
    wholes = [each for each in file if not each.part and each.is_readable and not is_counter(each)]
    used, made = (
        [c for c in wholes if c.role is role][:1] for role in (Role.CONSUMPTION, Role.GENERATION)
    )
    if len({each.stated_unit for each in used + made}) != 1:
        return None
    values, use, generation = alongside([grid], used, made)
    agreeing = (values * np.sign(abs(use) - abs(generation))).sum()
    if abs(agreeing) <= 0.8 * abs(values).sum():
        return None
    return Role.IMPORT if agreeing > 0 else Role.EXPORT
