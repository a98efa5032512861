"""A battery behind a home's meter."""

from __future__ import annotations

import math

import numpy as np

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from . import losses
from .kernel import kernel
from .ledger import Ledger, beyond


def self_consumption(meter: MeterSeries, battery: Ratings, limit: float = math.inf) -> Ledger:
    """Cover the draw from the battery and store the surplus, without looking ahead."""
    return operate(meter, battery, deliver=meter.draw, take_in=meter.feed_in, limit=limit)


def operate(
    meter: MeterSeries,
    battery: Ratings,
    *,
    deliver: Floats,
    take_in: Floats,
    limit: float = math.inf,
    keep: Floats | None = None,
    fill_to: Floats | None = None,
) -> Ledger:
    """Run a battery on a strategy's wishes, as far as its power and its level allow.

    In each slice the battery first delivers from what it held before, and then takes in: surplus
    first, the rest from the grid. So surplus never covers the draw of its own slice. A battery
    that reaches a level at which it must stop runs at the wished power for part of the slice.

    Args:
        meter: The home without a battery.
        battery: The battery.
        deliver: The kWh that the battery should deliver in each slice; more than the draw goes
            to the grid.
        take_in: The kWh that it should take in. Must be finite.
        limit: The most kW that may be exported, after the battery. The rest is curtailed.
        keep: The level at which it stops delivering in each slice; by default the lowest.
        fill_to: The level at which it stops taking in; by default the highest.
    """
    hours, slices = meter.timeline.hours, len(meter)
    standby = battery.standby * hours
    discharge, from_cells, charge, loss, level, grid_import, grid_export = _follow(
        deliver,
        take_in,
        np.array([battery.lowest]) if keep is None else keep,
        np.array([battery.highest]) if fill_to is None else fill_to,
        meter.draw,
        meter.feed_in,
        (battery.discharge_power * hours, *losses.discharging(battery, hours)),
        (battery.charge_power * hours, *losses.charging(battery, hours)),
        standby,
        battery.start,
    )
    curtailed = np.broadcast_to(0.0, slices)
    if math.isfinite(limit):
        curtailed = beyond(grid_export, limit * hours)
        grid_export -= curtailed
    return Ledger(
        timeline=meter.timeline,
        battery=battery,
        limit=limit,
        from_cells=from_cells,
        draw=meter.draw,
        feed_in=meter.feed_in,
        grid_import=grid_import,
        grid_export=grid_export,
        charge=charge,
        discharge=discharge,
        loss=loss,
        standby=np.broadcast_to(standby, slices),
        level=level,
        curtailed=curtailed,
    )


@kernel(microseconds=3)
def _follow(
    deliver: Floats,
    take_in: Floats,
    keep: Floats,
    fill_to: Floats,
    draw: Floats,
    feed_in: Floats,
    outlet: tuple[float, float, float, float],
    inlet: tuple[float, float, float, float],
    standby: float,
    level: float,
) -> Floats:
    """Return the flows that `operate` unpacks, one a row. A forecast spends its time here.

    `keep` and `fill_to` may hold one value for all slices.
    `outlet` and `inlet` each hold the most kWh in a slice, and then a `losses.Parabola`.
    """
    flows = np.empty((7, len(deliver)))
    for t in range(len(deliver)):
        floor, ceiling = keep[min(t, len(keep) - 1)], fill_to[min(t, len(fill_to) - 1)]
        discharge = from_cells = charge = into_cells = 0.0
        if deliver[t] > 0 and level > floor:
            most, a, b, c = outlet
            discharge = min(deliver[t], most)
            from_cells = (a * discharge + b) * discharge + c
            if from_cells > level - floor:
                discharge *= (level - floor) / from_cells
                from_cells, level = level - floor, floor
            else:
                level = max(level - from_cells, floor)
        if take_in[t] > 0 and level < ceiling:
            most, a, b, c = inlet
            charge = min(take_in[t], most)
            into_cells = (a * charge + b) * charge + c
            if into_cells <= 0:
                charge = into_cells = 0.0
            elif into_cells > ceiling - level:
                charge *= (ceiling - level) / into_cells
                into_cells, level = ceiling - level, ceiling
            else:
                level = min(level + into_cells, ceiling)
        for_home, from_surplus = min(discharge, draw[t]), min(charge, feed_in[t])
        flows[0, t] = discharge
        flows[1, t] = from_cells
        flows[2, t] = charge
        flows[3, t] = max((charge - into_cells) + (from_cells - discharge), 0.0)
        flows[4, t] = level
        flows[5, t] = (draw[t] - for_home) + (charge - from_surplus) + standby
        flows[6, t] = (feed_in[t] - from_surplus) + (discharge - for_home)
    return flows
