"""The strategies that plan: with every price, or with those that the exchange has published."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..battery import Ratings
from ..dispatch.optimiser import Schedule, plan_standalone
from ..dispatch.publication import rounds
from ..figures import Amount, Inputs, figure
from ..series import PriceSeries
from ..timeline import Floats
from ..units import magnitude
from . import orders
from .market import quotes
from .orders import Orders


@dataclass(frozen=True, kw_only=True)
class Planning(Inputs):
    """What a plan weighs besides prices and fees."""

    wear_cost: Amount = figure(
        "die Verschleißkosten",
        "€/MWh",
        "Kosten je Energie, die den Zellen entnommen wird; ein Plan wägt sie ab.",
        default="0 €/MWh",
        low=0,
        plausible=(0, 150),
    )

    @property
    def wear_per_kwh(self) -> float:
        """The wear cost in €/kWh."""
        return magnitude(self.wear_cost, "€/kWh")


@dataclass(frozen=True)
class Optimal(Planning):
    """The best schedule given perfect foresight. No operator has that."""


@dataclass(frozen=True)
class DayAhead(Planning):
    """Each day at 13:00, plan optimally to the end of the next day; follow that until the next.

    Bids for those prices closed at 12:00, so this is nearly the optimum, and no operator's result.
    """


def plan(price: Floats, hours: float, battery: Ratings, fee: float, wear: float = 0.0) -> Schedule:
    """Return the most profitable schedule that rests where a price is NaN. All is in €/kWh."""
    buy, sell = price + fee, price - fee
    if (gaps := np.isnan(price)).any():
        round_trip = battery.charge_efficiency * battery.discharge_efficiency
        highest = np.abs(price[~gaps]).max(initial=0)
        buy[gaps] = 1 + (highest + fee) / round_trip  # no other slice earns it back
        sell[gaps] = -buy[gaps]
    return plan_standalone(buy, sell, battery, hours, wear=wear)


def follow(schedule: Schedule) -> Orders:
    """Return the orders that carry out a schedule."""
    return orders.of_flow(schedule.take_in - schedule.deliver)


def follow_daily_plans(prices: PriceSeries, battery: Ratings, fee: float, wear: float) -> Orders:
    """Plan anew whenever prices are published, from the level that the last plan has reached."""
    flows, price = [], quotes(prices)
    for first, stop, known in rounds(prices.timeline):
        schedule = plan(price[first:known], prices.timeline.hours, battery, fee, wear)
        flows.append((schedule.take_in - schedule.deliver)[: stop - first])
        battery = dataclasses.replace(battery, start=float(schedule.level[stop - first - 1]))
    return orders.of_flow(np.concatenate(flows))
