"""The cheapest schedule given perfect foresight, for a home's battery and a stand-alone one.

Both problems are stated as options to change the level, which `curve.cheapest_moves` solves. That
needs a convex cost in each step. Negative prices, or a buying price under the selling price, can
break this; the step is then replaced by its convex hull. The cost on the hull is a bound that no
schedule beats, and the schedule is a feasible one with the same levels. On convex steps the two
agree. Energy left at the end is worth nothing.

Prices are in €/kWh on the grid side, and wear is in € per kWh taken out of the cells.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from .curve import cheapest_moves

_DUST = 1e-11  # of the capacity; a smaller move is rounding noise


@dataclass(frozen=True, eq=False)
class Schedule:
    """A feasible schedule, as `home.operate` takes it, and the bound on its cost.

    Attributes:
        deliver: The kWh that the battery delivers in each slice.
        take_in: The kWh that it takes in.
        level: Its level at the end of each slice.
        bound: No schedule has a lower Σ buy × import − Σ sell × export + wear, in €.
    """

    deliver: Floats
    take_in: Floats
    level: Floats
    bound: float


def plan_home(
    meter: MeterSeries,
    battery: Ratings,
    buy: Floats,
    sell: Floats,
    *,
    wear: float = 0.0,
    grid_charging: bool | NDArray[np.bool_] = True,
) -> Schedule:
    """Plan a battery behind a meter. It never discharges into the grid.

    A slice is two steps, as in `home.operate`: it covers the draw, and then takes in surplus
    and, once that is used up, energy from the grid.

    Args:
        meter: The home without a battery.
        battery: A battery with constant efficiencies.
        buy: The price of grid import in each slice.
        sell: The pay for grid export in each slice.
        wear: The cost of taking energy out of the cells.
        grid_charging: Whether the battery may charge from the grid, always or in each slice.
    """
    hours = meter.timeline.hours
    fall, rise = reach(battery, hours)
    surplus = np.minimum(meter.feed_in * battery.charge_efficiency, rise)
    moves, slopes = np.zeros((2, len(meter), 4))  # discharge, nothing | surplus, grid
    moves[:, 0] = -np.minimum(meter.draw / battery.discharge_efficiency, fall)
    slopes[:, 0] = buy * battery.discharge_efficiency - wear
    moves[:, 2], slopes[:, 2] = surplus, sell / battery.charge_efficiency
    moves[:, 3], slopes[:, 3] = (rise - surplus) * grid_charging, buy / battery.charge_efficiency
    _take_hull(moves[:, 2:], slopes[:, 2:])
    made, cost = _solve(moves, slopes, battery)

    out, into = -made[:, 0], made[:, 2] + made[:, 3]
    # The steps are solved apart, so a slice may discharge and charge from the grid: net that.
    both = np.clip(into - surplus, 0.0, out)
    idle = np.sum(buy * (meter.draw + battery.standby * hours) - sell * meter.feed_in)
    return _schedule(out - both, into - both, battery, float(idle) + cost)


def plan_standalone(
    buy: Floats, sell: Floats, battery: Ratings, hours: float, *, wear: float = 0.0
) -> Schedule:
    """Plan a battery that only trades: in each slice it buys, sells or rests.

    The bound is a cost, so its negative bounds the profit. For many short plans in a row, touch
    `curve.cheapest_moves.compiled` first, and pass each start level in `battery.start`.

    Args:
        buy: The price of a purchase in each slice, with fees.
        sell: The pay for a sale in each slice, after fees.
        battery: A battery with constant efficiencies; its powers hold on the grid side.
        hours: The length of a slice.
        wear: The cost of taking energy out of the cells.
    """
    fall, rise = reach(battery, hours)
    lengths, slopes = np.empty((2, len(buy), 2))  # from a full sale to rest | on to a full purchase
    lengths[:] = fall, rise
    slopes[:, 0] = sell * battery.discharge_efficiency - wear
    slopes[:, 1] = buy / battery.charge_efficiency
    full_sales = -fall * slopes[:, 0].sum()
    _take_hull(lengths, slopes)
    # A hull is the chord from the full sale to the full purchase, so rest no longer costs zero.
    made, cost = _solve(lengths * (-1, 1), slopes, battery)
    on_hull = full_sales + np.sum(lengths[:, 0] * slopes[:, 0])
    change = made[:, 0] + made[:, 1]
    idle = battery.standby * hours * buy.sum()
    out, into = np.maximum(-change, 0.0), np.maximum(change, 0.0)
    return _schedule(out, into, battery, float(idle + on_hull) + cost)


def reach(battery: Ratings, hours: float) -> tuple[float, float]:
    """Return how far the level can fall, and how far it can rise, within one slice."""
    span = max(battery.highest - battery.lowest, 0.0)
    return (
        min(battery.discharge_power * hours / battery.discharge_efficiency, span),
        min(battery.charge_power * hours * battery.charge_efficiency, span),
    )


def _take_hull(lengths: Floats, slopes: Floats) -> None:
    """Give both segments of a step their mean slope where the second is the cheaper one."""
    bent = np.flatnonzero((slopes[:, 1] < slopes[:, 0]) & (lengths[:, 1] > 0))
    weights = lengths[bent] / lengths[bent].sum(axis=1, keepdims=True)
    slopes[bent] = (weights * slopes[bent]).sum(axis=1, keepdims=True)


def _solve(moves: Floats, slopes: Floats, battery: Ratings) -> tuple[Floats, float]:
    """Return the moves made, in steps of two options, and their cost."""
    made = cheapest_moves(
        moves.ravel(), slopes.ravel(), 2, battery.lowest, battery.highest, battery.start
    ).reshape(moves.shape)
    return made, float(np.sum(made * slopes))


def _schedule(out: Floats, into: Floats, battery: Ratings, bound: float) -> Schedule:
    """Turn what leaves and enters the cells into a schedule on the grid side."""
    dust = _DUST * battery.capacity
    return Schedule(
        deliver=np.where(out > dust, out * battery.discharge_efficiency, 0.0),
        take_in=np.where(into > dust, into / battery.charge_efficiency, 0.0),
        level=np.clip(battery.start + np.cumsum(into - out), battery.lowest, battery.highest),
        bound=bound,
    )
