"""Driving a battery by hand, one order at a time."""

from __future__ import annotations

import numpy as np

from .. import german
from ..battery import Battery
from ..dispatch.optimiser import reach
from ..errors import InputError
from ..figures import Figure
from ..series import PriceSeries
from ..units import Quantity, amount, magnitude
from .inputs import BATTERY, TERMS, Terms
from .market import quotes
from .orders import DUST, OrderSize, of_level_changes
from .results import Trading, set_up, settle

ORDER = Figure("der Auftrag", "MWh", "Um so viel soll sich der Ladestand ändern.", above=0)
SLICES = Figure("die Zahl der Intervalle", "", "So weit geht die Zeit voran.", digits=0, low=1)


class Desk:
    """A battery that waits for its orders, beginning at the first slice of the prices.

    Starting or finishing an order takes no time; `proceed` does. An order runs at full power
    until it is filled or finished, or meets a gap in the prices. Each slice is booked at its own
    price.
    """

    def __init__(
        self,
        prices: PriceSeries,
        battery: Battery = BATTERY,
        terms: Terms = TERMS,
        *,
        smallest_order: Quantity | str = OrderSize.smallest_order,
    ) -> None:
        self._setup = set_up(prices, battery, terms)
        self._size = OrderSize(smallest_order=smallest_order)
        self._ratings = battery.ratings
        self._level = self._target = battery.ratings.start
        self._changes = np.zeros(len(prices))
        self._firsts: set[int] = set()
        self._now = 0

    @property
    def level(self) -> Quantity:
        """What the battery holds now."""
        return amount(self._level / 1000, "MWh")

    @property
    def running(self) -> bool:
        """Whether an order is running."""
        return self._level != self._target

    @property
    def slices_left(self) -> int:
        """How many slices have not passed yet."""
        return len(self._changes) - self._now

    def start_buying(self, energy: Quantity | str | None = None) -> None:
        """Order a rise of the level by `energy`; by default by all the free room."""
        self._start(energy, self._ratings.highest, "Frei sind")

    def start_selling(self, energy: Quantity | str | None = None) -> None:
        """Order a fall of the level by `energy`; by default by all the usable energy."""
        self._start(energy, self._ratings.lowest, "Nutzbar sind")

    def proceed(self, slices: int = 1) -> None:
        """Let slices pass. A running order continues in them; without one the battery rests."""
        count = SLICES.read(slices)
        self._need_prices(count)
        fall, rise = reach(self._ratings, self._setup.prices.timeline.hours)
        price = quotes(self._setup.prices)
        for now in range(self._now, self._now + count):
            if np.isnan(price[now]):
                self.finish()
            level = min(max(self._target, self._level - fall), self._level + rise)
            if abs(self._target - level) < DUST:
                level = self._target
            self._changes[now], self._level = level - self._level, level
        self._now += count

    def finish(self) -> None:
        """End the running order now, if there is one. What it has traded stays booked."""
        self._target = self._level

    def result(self) -> Trading:
        """Settle the whole period. In the slices that have not passed, the battery rests."""
        firsts = np.array(sorted(self._firsts), np.int64)
        begun = firsts[self._changes[firsts] != 0]
        orders = of_level_changes(self._changes, begun, self._ratings)
        return settle(self._setup, self._size, orders)

    def _start(self, energy: Quantity | str | None, limit: float, there_is: str) -> None:
        if self.running:
            raise InputError("Es läuft schon ein Auftrag. Beenden Sie ihn zuerst.")
        self._need_prices(1)
        room = abs(limit - self._level)
        size = room if energy is None else magnitude(ORDER.read(energy), "kWh")
        smallest = self._size.smallest_kwh
        if size > room + DUST or room < DUST:
            raise InputError(
                f"Der Auftrag passt nicht zum Ladestand von {ORDER.show(self.level, exact=True)}. "
                f"{there_is} {_mwh(room)}."
            )
        if size < smallest - DUST:
            raise InputError(
                f"Der Auftrag über {_mwh(size)} ist kleiner als der kleinste Auftrag "
                f"({_mwh(smallest)})."
            )
        self._target = self._level + (limit - self._level) * (size / room)
        self._firsts.add(self._now)

    def _need_prices(self, count: int) -> None:
        if count > self.slices_left:
            end = german.moment(self._setup.prices.timeline.end)
            raise InputError(f"Die Börsenpreise reichen nur bis {end}.")


def _mwh(kwh: float) -> str:
    return german.measure(kwh / 1000, "MWh")
