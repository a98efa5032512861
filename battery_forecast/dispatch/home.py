"""A battery behind a home's meter."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from . import losses
from .ledger import Ledger
from .level import run_level

_TINY = np.finfo(float).smallest_normal  # makes 0 / 0 a share of zero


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
    flows = _follow(battery, hours, deliver, take_in)
    standby = battery.standby * hours
    for_home = np.minimum(flows.discharge, meter.draw)
    from_surplus = np.minimum(flows.charge, meter.feed_in)
    return Ledger(
        timeline=meter.timeline,
        battery=battery,
        draw=meter.draw,
        feed_in=meter.feed_in,
        grid_import=(meter.draw - for_home) + (flows.charge - from_surplus) + standby,
        grid_export=(meter.feed_in - from_surplus) + (flows.discharge - for_home),
        standby=np.broadcast_to(standby, len(meter)),
        **flows._asdict(),
    )


class _Flows(NamedTuple):
    """The part of a `Ledger` that does not depend on the home."""

    charge: Floats
    discharge: Floats
    from_cells: Floats
    loss: Floats
    level: Floats


def _follow(battery: Ratings, hours: float, deliver: Floats, take_in: Floats) -> _Flows:
    """Grant as much of the wishes as the battery can.

    A forecast spends its time here, so arrays are reused, and `clip` gets both bounds: numpy is
    twice as slow with one.
    """
    discharge = deliver.clip(0.0, battery.discharge_power * hours)
    charge = take_in.clip(0.0, battery.charge_power * hours)
    wanted = losses.taken_out(discharge, battery, hours)
    offered = losses.stored(charge, battery, hours)
    level = run_level(wanted, offered, battery.lowest, battery.highest, battery.start)

    before = np.concatenate(([battery.start], level[:-1]))
    from_cells = _grant(discharge, wanted, possible=before - battery.lowest)
    into_cells = _grant(charge, offered, possible=battery.highest - before + from_cells)
    loss = np.subtract(charge, into_cells, out=into_cells)
    loss += from_cells - discharge
    return _Flows(charge, discharge, from_cells, loss.clip(0.0, np.inf, out=loss), level)


def _grant(house_side: Floats, cell_side: Floats, *, possible: Floats) -> Floats:
    """Return what is `possible` of a flow at the cells, and cut its house side to that share."""
    granted = np.minimum(cell_side, possible.clip(0.0, np.inf, out=possible), out=possible)
    share = cell_side.clip(_TINY, np.inf)
    house_side *= np.divide(granted, share, out=share)
    return granted
