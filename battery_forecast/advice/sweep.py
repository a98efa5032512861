"""The forecast's rule for one battery at many ages at once.

An advice on 100 sizes replays the year 1600 times, and needs only each run's totals. The ages of
one size share its converter, so they share what each slice asks of the cells; the kernel walks
through the year once and moves all their levels together, which the processor does in parallel.
The tests hold every total against the ledger of `dispatch.home`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..battery import Ratings
from ..dispatch import losses
from ..dispatch.kernel import kernel
from ..timeline import Floats
from .home import Home


class Totals(NamedTuple):
    """The sums over the period in kWh and €; each holds one value for each age."""

    from_cells: Floats
    delivered: Floats
    taken_in: Floats
    avoided_cost: Floats
    lost_pay: Floats


class Moves(NamedTuple):
    """A home's draws and surpluses in their order, without the slices that have neither.

    Attributes:
        charging: For each move, whether it is a surplus. In a slice with both, the draw is first.
        draws: In kWh, with their `prices`.
        surpluses: In kWh, with their `pays`.
        hours: The length of a slice.
        standby_cost: What 1 kW costs over the whole period.
        mean_pay: What a kWh that stays in the battery is taken to be worth.
    """

    charging: NDArray[np.bool_]
    draws: Floats
    prices: Floats
    surpluses: Floats
    pays: Floats
    hours: float
    standby_cost: float
    mean_pay: float


def moves_of(home: Home) -> Moves:
    """Prepare a home for `replay`."""
    meter = home.meter
    drawing, feeding = meter.draw > 0, meter.feed_in > 0
    return Moves(
        charging=np.nonzero(np.column_stack((drawing, feeding)))[1].astype(np.bool_),
        draws=meter.draw[drawing],
        prices=home.price[drawing],
        surpluses=meter.feed_in[feeding],
        pays=home.pay[feeding],
        hours=meter.timeline.hours,
        standby_cost=float(home.price.sum()) * meter.timeline.hours,
        mean_pay=float(home.pay.mean()),
    )


def replay(moves: Moves, battery: Ratings, health: Floats) -> Totals:
    """Run a battery with each share of its capacity. Its levels shrink with it, its power does not.

    As in the forecast, energy left at the end is neither a gain nor a loss, and the avoided cost
    is net of the standby.
    """
    deliver = np.minimum(moves.draws, battery.discharge_power * moves.hours)
    take_in = np.minimum(moves.surpluses, battery.charge_power * moves.hours)
    wanted = losses.taken_out(deliver, battery, moves.hours)
    offered = losses.stored(take_in, battery, moves.hours)
    room = (battery.highest - battery.lowest) * health
    start = (battery.start - battery.lowest) * health
    from_cells, delivered, taken_in, avoided, lost, left = _walk(
        moves.charging, (deliver, wanted, moves.prices), (take_in, offered, moves.pays), room, start
    )
    avoided -= battery.standby * moves.standby_cost
    lost -= (left - start) * moves.mean_pay
    return Totals(from_cells, delivered, taken_in, avoided, lost)


@kernel(microseconds=30)
def _walk(
    charging: NDArray[np.bool_],
    draws: tuple[Floats, Floats, Floats],
    surpluses: tuple[Floats, Floats, Floats],
    room: Floats,
    start: Floats,
) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats]:
    """Sum up the moves. Each has its energy on the house side, that in the cells, and its price."""
    deliver, wanted, prices = draws
    take_in, offered, pays = surpluses
    ages, level = len(room), start.copy()
    from_cells, delivered, avoided = np.zeros(ages), np.zeros(ages), np.zeros(ages)
    taken_in, lost = np.zeros(ages), np.zeros(ages)
    d = s = 0
    for is_surplus in charging:
        if not is_surplus:
            most, ratio, price = wanted[d], deliver[d] / wanted[d], prices[d]
            for age in range(ages):
                moved = min(most, level[age])
                level[age] -= moved
                from_cells[age] += moved
                delivered[age] += moved * ratio
                avoided[age] += moved * ratio * price
            d += 1
            continue
        if offered[s]:
            most, ratio, price = offered[s], take_in[s] / offered[s], pays[s]
            for age in range(ages):
                moved = min(most, room[age] - level[age])
                level[age] += moved
                taken_in[age] += moved * ratio
                lost[age] += moved * ratio * price
        s += 1
    return from_cells, delivered, taken_in, avoided, lost, level
