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

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from .curve import cheapest_moves
from .options import DRAW, EXCESS, GRID, SURPLUS, Terms, take_hull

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


def plan_home(meter: MeterSeries, battery: Ratings, terms: Terms) -> Schedule:
    """Plan a battery with constant efficiencies behind a meter. It never discharges into the grid.

    Each of a slice's `options` is a step of its own, so that surplus cannot cover its own
    slice's draw.
    """
    hours, into_cells = meter.timeline.hours, battery.charge_efficiency
    fall, rise = reach(battery, hours)
    exported = np.minimum(meter.feed_in, terms.limit * hours)
    surplus = np.minimum(meter.feed_in * into_cells, rise)
    moves, slopes = np.zeros((2, len(meter), 4))
    moves[:, DRAW] = -np.minimum(meter.draw / battery.discharge_efficiency, fall)
    moves[:, EXCESS] = np.minimum((meter.feed_in - exported) * into_cells, rise)
    moves[:, SURPLUS] = surplus - moves[:, EXCESS]
    moves[:, GRID] = (rise - surplus) * terms.grid_charging
    slopes[:, DRAW] = terms.buy * battery.discharge_efficiency - terms.wear
    slopes[:, SURPLUS], slopes[:, GRID] = terms.sell / into_cells, terms.buy / into_cells
    take_hull(moves[:, EXCESS:], slopes[:, EXCESS:])
    made, cost = _solve(moves, slopes, battery, per_step=1)

    out, into = -made[:, DRAW], made[:, EXCESS] + made[:, SURPLUS] + made[:, GRID]
    # The steps are solved apart, so a slice may discharge and charge from the grid: net that.
    both = np.clip(into - surplus, 0.0, out)
    idle = np.sum(terms.buy * (meter.draw + battery.standby * hours) - terms.sell * exported)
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
    take_hull(lengths, slopes)
    # A hull is the chord from the full sale to the full purchase, so rest no longer costs zero.
    on_hull = full_sales + fall * slopes[:, 0].sum()
    lengths[:, 0] = -fall
    made, cost = _solve(lengths, slopes, battery, per_step=2)
    del lengths, slopes  # on years of slices, fresh memory costs more than the sums do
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


def _solve(moves: Floats, slopes: Floats, battery: Ratings, per_step: int) -> tuple[Floats, float]:
    """Return the moves made, in steps of so many options, and their cost."""
    made = cheapest_moves(
        moves.ravel(), slopes.ravel(), per_step, battery.lowest, battery.highest, battery.start
    ).reshape(moves.shape)
    return made, float(np.einsum("ij,ij", made, slopes))


def _schedule(out: Floats, into: Floats, battery: Ratings, bound: float) -> Schedule:
    """Turn what leaves and enters the cells into a schedule on the grid side."""
    dust = _DUST * battery.capacity
    return Schedule(
        deliver=np.where(out > dust, out * battery.discharge_efficiency, 0.0),
        take_in=np.where(into > dust, into / battery.charge_efficiency, 0.0),
        level=np.clip(battery.start + np.cumsum(into - out), battery.lowest, battery.highest),
        bound=bound,
    )
