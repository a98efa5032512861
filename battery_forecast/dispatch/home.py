"""A battery behind a home's meter."""

from __future__ import annotations

import numpy as np

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from . import losses
from .ledger import Ledger
from .level import run_level


def self_consumption(meter: MeterSeries, battery: Ratings) -> Ledger:
    """Cover the draw from the battery and store the surplus, without looking ahead."""
    return operate(meter, battery, deliver=meter.draw, take_in=meter.feed_in)


def operate(meter: MeterSeries, battery: Ratings, *, deliver: Floats, take_in: Floats) -> Ledger:
    """Run a battery on a strategy's wishes, as far as its power and its level allow.

    In each slice the battery first delivers from what it held before, and then takes in: surplus
    first, the rest from the grid. So surplus never covers the draw of its own slice. A battery
    that fills or empties within a slice runs at the wished power for part of it.

    Args:
        meter: The home without a battery.
        battery: The battery.
        deliver: The kWh that the battery should deliver in each slice; more than the draw goes
            to the grid.
        take_in: The kWh that it should take in. Must be finite.
    """
    hours = meter.timeline.hours
    deliver = np.minimum(deliver, battery.discharge_power * hours)
    take_in = np.minimum(take_in, battery.charge_power * hours)
    wanted = losses.taken_out(deliver, battery, hours)
    offered = losses.stored(take_in, battery, hours)
    level = run_level(wanted, offered, battery.lowest, battery.highest, battery.start)

    before = np.concatenate(([battery.start], level[:-1]))
    from_cells = np.minimum(wanted, np.maximum(before - battery.lowest, 0.0))
    into_cells = np.minimum(offered, np.maximum(battery.highest - before + from_cells, 0.0))
    discharge = deliver * _share(from_cells, wanted)
    charge = take_in * _share(into_cells, offered)
    for_home = np.minimum(discharge, meter.draw)
    from_surplus = np.minimum(charge, meter.feed_in)
    standby = np.full(len(meter), battery.standby * hours)
    return Ledger(
        timeline=meter.timeline,
        battery=battery,
        from_cells=from_cells,
        draw=meter.draw,
        feed_in=meter.feed_in,
        grid_import=(meter.draw - for_home) + (charge - from_surplus) + standby,
        grid_export=(meter.feed_in - from_surplus) + (discharge - for_home),
        charge=charge,
        discharge=discharge,
        loss=np.maximum((charge - into_cells) + (from_cells - discharge), 0.0),
        standby=standby,
        level=level,
    )


def _share(part: Floats, whole: Floats) -> Floats:
    """Return part / whole, and zero where both are zero."""
    share: Floats = part / (whole + (whole == 0))
    return share
