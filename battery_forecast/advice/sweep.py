"""The forecast's rule for one battery at many ages at once.

An advice on 100 sizes replays the year 1600 times, and needs only each run's totals. The ages of
one size share its converter, so they share what each slice asks of the cells; the kernel walks
through the year once and moves all their levels together, which the processor does in parallel.
The tests hold every total against the ledger of `dispatch.home`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..battery import Ratings
from ..dispatch import losses
from ..dispatch.kernel import kernel
from ..dispatch.ledger import beyond
from ..timeline import Floats, Positions
from .home import Home


class Totals(NamedTuple):
    """The sums over the period in kWh and €; each holds one value for each age.

    `bought` is the part of `taken_in` that comes from the grid.
    """

    from_cells: Floats
    delivered: Floats
    taken_in: Floats
    bought: Floats
    curtailed: Floats
    avoided_cost: Floats
    lost_pay: Floats


class Moves(NamedTuple):
    """A home's draws and surpluses in their order. In a slice with both, the draw is first.

    Meters count whole watt hours, so a year has only a few thousand different energies, and the
    losses need working out only for those.

    Attributes:
        draws: The different draws, in kWh.
        surpluses: The different surpluses, in kWh.
        excess: How much of each is beyond the export limit, and so free to store.
        kinds: For each move, its position in `draws` followed by `surpluses`.
        prices: For each move, the price or the pay.
        weights: For each move, how much it counts.
        hours: The length of a slice.
        standby_cost: What 1 kW costs over the whole period.
        curtailed: The kWh that are curtailed without a battery.
        mean_pay: What a kWh that stays in the battery is taken to be worth.
    """

    draws: Floats
    surpluses: Floats
    excess: Floats
    kinds: Positions
    prices: Floats
    weights: Floats
    hours: float
    standby_cost: float
    curtailed: float
    mean_pay: float


def moves_of(home: Home) -> Moves:
    """Prepare a home for `replay`."""
    meter, terms = home.meter, home.terms
    signed = np.column_stack((-meter.draw, meter.feed_in))
    moving = signed != 0
    energies, kinds = np.unique(signed[moving], return_inverse=True)
    draws, surpluses = np.split(np.abs(energies), [np.searchsorted(energies, 0)])
    most = terms.limit * meter.timeline.hours
    return Moves(
        draws=draws,
        surpluses=surpluses,
        excess=beyond(surpluses, most),
        kinds=kinds,
        prices=np.column_stack((terms.buy, terms.sell))[moving],
        weights=np.column_stack((home.weights, home.weights))[moving],
        hours=meter.timeline.hours,
        standby_cost=float(np.sum(terms.buy * home.weights)) * meter.timeline.hours,
        curtailed=float(np.sum(beyond(meter.feed_in, most) * home.weights)),
        mean_pay=float(terms.sell.mean()),
    )


def replay(moves: Moves, battery: Ratings, health: Floats) -> Totals:
    """Run a battery with each share of its capacity, the largest first.

    Its levels shrink with it; its power does not. As in the forecast, energy left at the end is
    neither a gain nor a loss, and the avoided cost is net of the standby.
    """
    deliver = np.minimum(moves.draws, battery.discharge_power * moves.hours)
    take_in = np.minimum(moves.surpluses, battery.charge_power * moves.hours)
    wanted = losses.taken_out(deliver, battery, moves.hours)
    offered = losses.stored(take_in, battery, moves.hours)
    room = (battery.highest - battery.lowest) * health
    start = (battery.start - battery.lowest) * health
    house, cells = np.append(deliver, take_in), np.append(-wanted, offered)
    free = np.append(np.zeros_like(deliver), moves.excess)
    from_cells, delivered, taken_in, rescued, avoided, lost, left = _walk(
        moves.kinds, moves.prices, moves.weights, house, cells, free, room, start
    )
    avoided -= battery.standby * moves.standby_cost
    lost -= (left - start) * moves.mean_pay
    bought, curtailed = np.zeros_like(health), np.maximum(moves.curtailed - rescued, 0.0)
    return Totals(from_cells, delivered, taken_in, bought, curtailed, avoided, lost)


@kernel(microseconds=30)
def _walk(
    kinds: Positions,
    prices: Floats,
    weights: Floats,
    house: Floats,
    cells: Floats,
    free: Floats,
    room: Floats,
    start: Floats,
) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats, Floats]:
    """Sum up the moves. Each kind has its house-side energy, its change of level and its excess.

    The first age is the largest, and so the last to be empty or full; then nothing can move.
    """
    ages, level = len(room), start.copy()
    from_cells, delivered, avoided = np.zeros(ages), np.zeros(ages), np.zeros(ages)
    taken_in, rescued, lost = np.zeros(ages), np.zeros(ages), np.zeros(ages)
    for move in range(len(kinds)):
        change, price, weight = cells[kinds[move]], prices[move], weights[move]
        if change < 0 and level[0] > 0:
            ratio = weight * house[kinds[move]] / -change
            for age in range(ages):
                moved = min(-change, level[age])
                level[age] -= moved
                from_cells[age] += moved * weight
                delivered[age] += moved * ratio
                avoided[age] += moved * ratio * price
        elif change > 0 and level[0] < room[0]:
            ratio, unpaid = weight * house[kinds[move]] / change, weight * free[kinds[move]]
            for age in range(ages):
                moved = min(change, room[age] - level[age])
                level[age] += moved
                taken_in[age] += moved * ratio
                rescued[age] += min(moved * ratio, unpaid)
                lost[age] += max(moved * ratio - unpaid, 0.0) * price
    return from_cells, delivered, taken_in, rescued, avoided, lost, level
