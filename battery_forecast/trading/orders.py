"""What every way of trading hands over: one signed flow a slice, grouped into orders."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..battery import Ratings
from ..dispatch.home import operate
from ..dispatch.ledger import Ledger
from ..figures import Amount, Inputs, figure
from ..series import MeterSeries
from ..timeline import Floats, Positions, Timeline
from ..units import magnitude

DUST = 1e-6
"""A milliwatt hour, in kWh. Energies that differ by less differ by rounding alone."""


@dataclass(frozen=True, kw_only=True)
class OrderSize(Inputs):
    """The limit on orders that are placed one by one: by the threshold rule, or by hand."""

    smallest_order: Amount = figure(
        "der kleinste Auftrag",
        "MWh",
        "Ein Auftrag, der den Ladestand um weniger ändert, wird nicht erteilt.",
        default="0,5 MWh",
        low=0,
        plausible=(0, 50),
        aliases=("der Mindestauftrag", "die Mindestmenge", "die Mindestauftragsgröße"),
    )

    @property
    def smallest_kwh(self) -> float:
        """The smallest order in kWh."""
        return magnitude(self.smallest_order, "kWh")


@dataclass(frozen=True, eq=False)
class Orders:
    """A schedule.

    Attributes:
        flow: The kWh bought in each slice, on the grid side; negative for a sale.
        firsts: The first slice of each order, ascending.
    """

    flow: Floats
    firsts: Positions


def of_flow(flow: Floats) -> Orders:
    """Count each unbroken run of slices in one direction as an order."""
    direction = np.sign(flow)
    return Orders(flow, np.flatnonzero(direction * np.diff(direction, prepend=0)))


def of_level_changes(changes: Floats, firsts: Positions, battery: Ratings) -> Orders:
    """Return the schedule that changes the level by so many kWh in each slice."""
    bought = np.maximum(changes, 0) / battery.charge_efficiency
    return Orders(bought + np.minimum(changes, 0) * battery.discharge_efficiency, firsts)


def replay(orders: Orders, timeline: Timeline, battery: Ratings) -> Ledger:
    """Run a schedule under the physics of every other battery: that of a home without a load."""
    nothing = np.zeros(len(timeline))
    sales, purchases = np.maximum(-orders.flow, 0), np.maximum(orders.flow, 0)
    return operate(
        MeterSeries(timeline, nothing, nothing), battery, deliver=sales, take_in=purchases
    )
