"""One size over its life.

::

    life        = min(calendar life, cycle life / cycles a year of the new battery)
    capacity(t) = new capacity × (1 − fade × middle of year t / life)
    saving(t)   = avoided cost(t) × (1 + escalation)^(t − 1) − lost feed-in pay(t)

Each year replays the same readings with that year's capacity. A last part year counts pro rata.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..battery import Ratings
from ..economics.cashflow import present_values, returns_of
from ..economics.lifetime import battery_life, cash_flows, wear_cost, year_shares
from ..economics.vdi2067 import annuity_factor
from ..home.autarky import autarky_of
from ..timeline import Floats
from ..units import amount, magnitude
from .home import Home
from .inputs import Sizing
from .results import Option
from .sweep import Totals


class Worth(NamedTuple):
    """The three present values whose sum is the net present value, in €. Outlays are negative."""

    avoided_cost: float
    lost_pay: float
    investment: float


class Terms(NamedTuple):
    """A `Sizing` in euros, kWh, years and fractions."""

    cost_fixed: float
    cost_per_kwh: float
    years: float
    cycle_life: int
    fade: float
    rate: float
    escalation: float


class Life(NamedTuple):
    """A battery's runs. In `health` and `totals` the new battery is first, then each year."""

    battery: Ratings
    years: float
    cycles: float
    health: Floats
    totals: Totals


def terms_of(sizing: Sizing) -> Terms:
    """Strip the units, once for all sizes."""
    return Terms(
        cost_fixed=magnitude(sizing.cost_fixed, "€"),
        cost_per_kwh=magnitude(sizing.cost_per_kwh, "€/kWh"),
        years=magnitude(sizing.years, "Jahre"),
        cycle_life=sizing.cycle_life,
        fade=magnitude(sizing.fade, ""),
        rate=magnitude(sizing.rate, ""),
        escalation=magnitude(sizing.escalation, ""),
    )


def live(
    replay: Callable[[Floats], Totals], battery: Ratings, terms: Terms, to_year: float
) -> Life:
    """Run the calendar life, and run again only if the cycles turn out to end it sooner.

    `replay` gives the battery's totals with each of some shares of its capacity.
    """
    health = _health(terms.years, terms.fade)
    totals = replay(health)
    cycles = float(totals.from_cells[0]) * to_year / battery.capacity if battery.capacity else 0.0
    years = battery_life(terms.years, terms.cycle_life, cycles)
    if years < terms.years:
        health = _health(years, terms.fade)
        totals = replay(health)
    return Life(battery, years, cycles, health, totals)


def judge(home: Home, life: Life, terms: Terms) -> tuple[Option, Worth]:
    """Judge the purchase of a battery. Having none costs nothing, not even the fixed part."""
    capacity, totals = life.battery.capacity, life.totals
    cost = terms.cost_fixed + capacity * terms.cost_per_kwh if capacity else 0.0
    rise = (1 + terms.escalation) ** np.arange(len(life.health) - 1)
    avoided, lost = totals.avoided_cost[1:] * rise, totals.lost_pay[1:]
    flows = cash_flows(cost, (avoided - lost) * home.to_year, life.years)
    returns = returns_of(flows, terms.rate, life.years)
    npv = float(returns.present_values.sum())
    # What 1 € in the period of the readings is worth today, for each year of the life.
    weights = present_values(cash_flows(0, home.to_year, life.years), terms.rate)[1:]
    stored = float(totals.delivered[1:] @ weights)
    standby = life.battery.standby * home.meter.timeline.hours * len(home.meter)
    bought = totals.bought[0]
    option = Option(
        **vars(returns),
        capacity=amount(capacity, "kWh"),
        investment=amount(cost, "€"),
        savings=amount((totals.avoided_cost[0] - totals.lost_pay[0]) * home.to_year, "€"),
        from_battery=amount(totals.delivered[0] * home.to_year, "kWh"),
        cycles=life.cycles,
        life=amount(life.years, "Jahre"),
        wear_cost=amount(wear_cost(life.cycles, terms.cycle_life, cost), "€"),
        annuity=amount((0 - npv) * annuity_factor(1 + terms.rate, life.years), "€"),
        storage_cost=amount(100 * cost / stored, "ct/kWh") if stored else None,
        break_even_price=amount(cost + npv, "€"),
        curtailed=amount(totals.curtailed[0] * home.to_year, "kWh"),
        autarky=autarky_of(
            home.meter, totals.delivered[0] - bought, totals.taken_in[0] - bought, standby
        ),
        capacities=capacity * life.health,
    )
    return option, Worth(float(avoided @ weights), -float(lost @ weights), -cost)


def _health(life: float, fade: float) -> Floats:
    """Return the share of the capacity that is left: when new, and in the middle of each year."""
    shares = year_shares(life)
    middles = shares.cumsum() - shares / 2
    health: Floats = 1 - fade * np.append(0.0, middles) / life
    return health
