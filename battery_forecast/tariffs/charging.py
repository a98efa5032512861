"""The charge rules: when the battery charges from the grid."""

from __future__ import annotations

from dataclasses import dataclass
from math import isfinite

import numpy as np
import pandas as pd

from .. import german
from ..battery import Battery, Ratings
from ..dispatch import losses
from ..dispatch.home import operate, self_consumption
from ..dispatch.ledger import Ledger
from ..dispatch.optimiser import plan_home
from ..errors import InputError
from ..timeline import Floats
from ..units import magnitude
from .market import Market
from .modes import CHARGE_RULES, Mode
from .pricing import listed_price
from .rules import NOISE, Flags, Rules, under

_NO_BATTERY = Battery("0 kWh").ratings


@dataclass(frozen=True, eq=False)
class Operation:
    """How a mode ran the battery.

    Attributes:
        ledger: The flows.
        charging: The slices in which the rule charges from the grid, as far as there is room.
        blocked: The slices in which DynPlus forbids that.
        bound: For the optimum, the least that energy and wear can cost, in €.
    """

    ledger: Ledger
    charging: Flags
    blocked: Flags
    bound: float | None = None

    @property
    def grid_charge(self) -> Floats:
        """The kWh that the battery takes from the grid: its charge beyond the surplus."""
        charge, surplus = self.ledger.charge, self.ledger.feed_in
        return np.where(under(surplus, charge), charge - surplus, 0.0)


def run_battery(market: Market, battery: Ratings, mode: Mode, rules: Rules) -> Operation:
    """Run a battery by a mode's charge rule."""
    meter = market.meter
    blocked = never = np.zeros(len(meter), dtype=bool)
    if mode.price_rule == "dynplus":
        blocked = under(market.net("DynPlus"), magnitude(rules.block_threshold, "€/kWh"))
    if mode.charge_rule == "no-battery":
        return Operation(self_consumption(meter, _NO_BATTERY), never, blocked)
    if mode.charge_rule == "none":
        return Operation(self_consumption(meter, battery), never, blocked)
    if mode.charge_rule == "optimal":
        return _optimum(market, losses.at_best(battery), mode, rules, blocked)
    charging = _charging_slices(market, mode.charge_rule, rules) & ~blocked
    ledger = operate(
        meter,
        battery,
        deliver=np.where(charging, 0.0, meter.draw),
        take_in=np.where(charging, _full_power(battery, meter.timeline.hours), meter.feed_in),
    )
    return Operation(ledger, charging, blocked)


def _charging_slices(market: Market, rule: str, rules: Rules) -> Flags:
    """Find the slices whose price is no higher than the one, or than all, that the rule sees."""
    net = market.net(f"die Laderegel „{CHARGE_RULES[rule]}“")
    ahead = min(_slices_ahead(rules, market.meter.timeline.hours), len(net))
    if rule == "compare":
        seen = net.take(np.arange(len(net)) + ahead, mode="clip")
    else:
        seen = pd.Series(net[::-1]).rolling(ahead + 1, min_periods=1).min().to_numpy()[::-1]
    charging = ~under(seen, net)
    charging[-1] = False
    return charging


def _slices_ahead(rules: Rules, hours: float) -> int:
    """Return how many slices later the look-ahead ends."""
    ahead = int(magnitude(rules.look_ahead, "h") / hours + NOISE)
    if not ahead:
        raise InputError(
            f"Die Vorausschau ist kürzer als ein Intervall ({german.measure(hours * 60, 'min')})."
        )
    return ahead


def _full_power(battery: Ratings, hours: float) -> float:
    """Return the kWh to ask for in a charging slice; without a power limit, enough to fill it."""
    if isfinite(battery.charge_power):
        return battery.charge_power * hours
    return battery.capacity / battery.charge_efficiency


def _optimum(
    market: Market, battery: Ratings, mode: Mode, rules: Rules, blocked: Flags
) -> Operation:
    """Plan and replay the cheapest schedule.

    The DynPlus price depends on the schedule itself. There the plan is made for the gross price,
    and so its bound says nothing about the bill.
    """
    plan = plan_home(
        market.meter,
        battery,
        listed_price(market, mode.price_rule),
        market.feed_in_pay,
        wear=0.0 if rules.wear_cost is None else magnitude(rules.wear_cost, "€/kWh"),
        grid_charging=rules.grid_charging & ~blocked,
    )
    ledger = operate(market.meter, battery, deliver=plan.deliver, take_in=plan.take_in)
    bound = None if mode.price_rule == "dynplus" else plan.bound
    return Operation(ledger, under(ledger.feed_in, ledger.charge), blocked, bound)
