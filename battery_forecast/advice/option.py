"""One size over its life.

::

    life        = min(calendar life, cycle life / cycles a year of the new battery)
    capacity(t) = new capacity × (1 − fade × middle of year t / life)
    saving(t)   = avoided cost(t) × (1 + escalation)^(t − 1) − lost feed-in pay(t)

Each year replays the same readings with that year's capacity. A last part year counts pro rata.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..autarky import autarky_of
from ..battery import Ratings
from ..economics.cashflow import present_values, returns_of
from ..economics.lifetime import battery_life, cash_flows, wear_cost, year_shares
from ..economics.vdi2067 import annuity_factor
from ..timeline import Floats
from ..units import amount, magnitude
from .home import Home
from .inputs import Sizing
from .results import Option
from .sweep import Moves, Totals, replay


class Worth(NamedTuple):
    """The three present values whose sum is the net present value, in €. Outlays are negative."""

    avoided_cost: float
    lost_pay: float
    investment: float


class _Life(NamedTuple):
    """A battery's runs. In `health` and `totals` the new battery is first, then each year."""

    years: float
    cycles: float
    health: Floats
    totals: Totals


def evaluate(home: Home, moves: Moves, battery: Ratings, sizing: Sizing) -> tuple[Option, Worth]:
    """Simulate a battery for each year of its life, and judge the purchase."""
    life = _live(moves, battery, sizing, home.to_year)
    yearly = Totals(*(each * home.to_year for each in life.totals))
    rate, cost = magnitude(sizing.rate, ""), _cost(battery.capacity, sizing)
    rise = (1 + magnitude(sizing.escalation, "")) ** np.arange(len(life.health) - 1)
    avoided, lost = yearly.avoided_cost[1:] * rise, yearly.lost_pay[1:]
    returns = returns_of(cash_flows(cost, avoided - lost, life.years), rate, life.years)
    npv = magnitude(returns.npv, "€")

    def discounted(each_year: Floats) -> float:
        return float(present_values(cash_flows(0, each_year, life.years), rate).sum())

    stored = discounted(yearly.delivered[1:])
    standby = battery.standby * moves.hours * len(home.meter)
    option = Option(
        **vars(returns),
        capacity=amount(battery.capacity, "kWh"),
        investment=amount(cost, "€"),
        savings=amount(yearly.avoided_cost[0] - yearly.lost_pay[0], "€"),
        from_battery=amount(yearly.delivered[0], "kWh"),
        cycles=life.cycles,
        life=amount(life.years, "Jahre"),
        wear_cost=amount(wear_cost(life.cycles, sizing.cycle_life, cost), "€"),
        annuity=amount((0 - npv) * annuity_factor(1 + rate, life.years), "€"),
        storage_cost=amount(100 * cost / stored, "ct/kWh") if stored else None,
        break_even_price=amount(cost + npv, "€"),
        autarky=autarky_of(home.meter, life.totals.delivered[0], life.totals.taken_in[0], standby),
        capacities=battery.capacity * life.health,
    )
    return option, Worth(discounted(avoided), -discounted(lost), -cost)


def _cost(capacity: float, sizing: Sizing) -> float:
    """Return the purchase price. No battery has no fixed part either."""
    if not capacity:
        return 0.0
    return magnitude(sizing.cost_fixed, "€") + capacity * magnitude(sizing.cost_per_kwh, "€/kWh")


def _live(moves: Moves, battery: Ratings, sizing: Sizing, to_year: float) -> _Life:
    """Run the calendar life, and run again only if the cycles turn out to end it sooner."""
    calendar_life, fade = magnitude(sizing.years, "Jahre"), magnitude(sizing.fade, "")
    health = _health(calendar_life, fade)
    totals = replay(moves, battery, health)
    cycles = float(totals.from_cells[0]) * to_year / battery.capacity if battery.capacity else 0.0
    years = battery_life(calendar_life, sizing.cycle_life, cycles)
    if years < calendar_life:
        health = _health(years, fade)
        totals = replay(moves, battery, health)
    return _Life(years, cycles, health, totals)


def _health(life: float, fade: float) -> Floats:
    """Return the share of the capacity that is left: when new, and in the middle of each year."""
    shares = year_shares(life)
    middles = shares.cumsum() - shares / 2
    health: Floats = 1 - fade * np.append(0.0, middles) / life
    return health
