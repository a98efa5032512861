"""The threshold strategy: buy what is cheap for its window, and sell what is dear.

With price p, fee f, round trip η and the percentiles P of the window, while no order runs::

    buy   if  p < P20,  mean > p  and  (P80 − f) × η > p + f
    sell  if  p > P80,  mean < p  and  (p − f) × η > P20 + f

The third condition avoids trades that lose money. An order is for all the free room (or usable
energy) if p ≤ P10 (or p ≥ P90), else for half, and runs at full power until it is filled.
A gap in the prices ends the running order, and windows skip it.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import german
from ..battery import Ratings
from ..dispatch.kernel import kernel
from ..dispatch.optimiser import reach
from ..errors import InputError
from ..figures import figure
from ..series import PriceSeries
from ..timeline import Floats
from .market import quotes
from .orders import DUST, Orders, OrderSize, of_level_changes
from .window import WINDOW, slices_in, window_means, window_quantiles

_TIE = 1e-9  # €/kWh; prices that differ by less differ by rounding alone
_ALL_IN = (10, 90)  # the percentiles from which an order is for everything


@dataclass(frozen=True)
class Threshold(OrderSize):
    """The threshold strategy. The window is a number of slices or a duration: ``32``, ``"8 h"``."""

    window: Any = field(default="24 h", metadata={"figure": WINDOW})
    buy_percentile: float = figure(
        "das Kaufperzentil",
        "",
        "Gekauft wird nur unter diesem Perzentil der Preise im Fenster.",
        default=20,
        low=0,
        high=100,
        plausible=(1, 50),
        aliases=("das untere Perzentil",),
    )
    sell_percentile: float = figure(
        "das Verkaufsperzentil",
        "",
        "Verkauft wird nur über diesem Perzentil der Preise im Fenster.",
        default=80,
        low=0,
        high=100,
        plausible=(50, 99),
        aliases=("das obere Perzentil",),
    )

    def _check(self) -> None:
        if self.buy_percentile >= self.sell_percentile:
            raise InputError(
                f"Das Kaufperzentil ({german.number(self.buy_percentile)}) muss kleiner sein als "
                f"das Verkaufsperzentil ({german.number(self.sell_percentile)})."
            )


def follow_thresholds(prices: PriceSeries, battery: Ratings, fee: float, rule: Threshold) -> Orders:
    """Place and fill the orders of the threshold strategy; the fee is in €/kWh."""
    fall, rise = reach(battery, prices.timeline.hours)
    signals = quotes(prices).copy()
    priced, window = ~np.isnan(signals), slices_in(rule.window, prices.timeline)
    signals[priced] = _signals(signals[priced], window, battery, fee, rule)
    levels, opens = _fill_orders(
        signals,
        fall,
        rise,
        max(rule.smallest_kwh - DUST, DUST),
        battery.lowest,
        battery.highest,
        battery.start,
    )
    return of_level_changes(np.diff(levels, prepend=battery.start), np.flatnonzero(opens), battery)


def _signals(price: Floats, window: int, battery: Ratings, fee: float, rule: Threshold) -> Floats:
    """Return the share of the free room to buy in each slice; negative, of the energy to sell."""
    percentiles = np.array([rule.buy_percentile, rule.sell_percentile, *_ALL_IN])
    cheap, dear, cheapest, dearest = window_quantiles(price, window, percentiles / 100)
    mean = window_means(price, window)
    round_trip = battery.charge_efficiency * battery.discharge_efficiency

    def pays(bought: Floats, sold: Floats) -> NDArray[np.bool_]:
        return _above((sold - fee) * round_trip, bought + fee)

    buy = _above(cheap, price) & _above(mean, price) & pays(price, dear)
    sell = _above(price, dear) & _above(price, mean) & pays(cheap, price)
    to_buy = np.where(_above(price, cheapest), 0.5, 1.0)
    to_sell = np.where(_above(dearest, price), 0.5, 1.0)
    return buy * to_buy - sell * to_sell


def _above(first: Floats, second: Floats) -> NDArray[np.bool_]:
    return first > second + _TIE


@kernel(microseconds=1)
def _fill_orders(
    signals: Floats,
    fall: float,
    rise: float,
    smallest: float,
    lowest: float,
    highest: float,
    start: float,
) -> tuple[Floats, NDArray[np.bool_]]:
    """Return the level at the end of each slice, and whether an order opens in it.

    An order is a target level; in a slice the level can `fall` or `rise` by so many kWh. A
    signal is NaN in a gap.
    """
    levels, opens = np.empty(len(signals)), np.zeros(len(signals), np.bool_)
    level = target = start
    for t in range(len(signals)):
        if signals[t] != signals[t]:
            target = level
        elif level == target and signals[t]:
            limit = highest if signals[t] > 0 else lowest
            wanted = limit + (1 - abs(signals[t])) * (level - limit)
            if abs(wanted - level) >= smallest:
                target, opens[t] = wanted, True
        level = min(max(target, level - fall), level + rise)
        if abs(target - level) < DUST:
            level = target
        levels[t] = level
    return levels, opens
