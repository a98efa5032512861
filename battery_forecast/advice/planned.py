"""A battery on a plan at many ages.

A plan takes too long to make one for every year of every size. So the battery runs new, at the
middle of its life and at its end, and the years between are interpolated.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable

import numpy as np

from ..battery import Ratings
from ..dispatch.ledger import Ledger
from ..timeline import Floats
from .home import Home
from .sweep import Totals

_AGES = 3


def ageing(home: Home, battery: Ratings, fade: float) -> Callable[[Floats], Totals]:
    """Return what `sweep.replay` does, for any shares of the capacity from 1 − `fade` to 1."""
    anchors = np.unique(np.linspace(1 - fade, 1, _AGES))
    aged = [_aged(battery, each) for each in anchors]
    for each in {*aged} - home.planned.keys():
        home.planned[each] = _totals(home, home.run(each))
    runs = np.array([home.planned[each] for each in aged])
    return lambda health: Totals(*(np.interp(health, anchors, total) for total in runs.T))


def _aged(battery: Ratings, health: float) -> Ratings:
    return dataclasses.replace(
        battery,
        capacity=battery.capacity * health,
        lowest=battery.lowest * health,
        highest=battery.highest * health,
        start=battery.start * health,
    )


def _totals(home: Home, ledger: Ledger) -> list[float]:
    """Return the fields of `Totals`. Energy left at the end is neither a gain nor a loss."""
    terms, weights = home.terms, home.weights
    unsold = ledger.feed_in - ledger.curtailed_without_battery - ledger.grid_export
    left = ledger.level[-1] - ledger.battery.start
    return [
        float(np.sum(weights * ledger.from_cells)),
        float(np.sum(weights * ledger.discharge)),
        float(np.sum(weights * ledger.charge)),
        float(np.sum(weights * ledger.grid_charge)),
        float(np.sum(weights * ledger.curtailed)),
        float(np.sum(weights * terms.buy * (ledger.draw - ledger.grid_import))),
        float(np.sum(weights * terms.sell * unsold) - left * terms.sell.mean()),
    ]
