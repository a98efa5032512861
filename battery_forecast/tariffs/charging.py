"""The charge rules: when the battery charges from the grid."""

from __future__ import annotations

from dataclasses import dataclass
from math import isfinite

import numpy as np
import pandas as pd

from .. import german
from ..battery import Battery, Ratings
from ..dispatch import losses
from ..dispatch.home import operate
from ..dispatch.ledger import Ledger
from ..dispatch.optimiser import plan_home
from ..dispatch.options import Terms
from ..dispatch.planner import Planner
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
        worth: For a plan, the €/kWh at which it valued stored energy after each slice.
    """

    ledger: Ledger
    charging: Flags
    blocked: Flags
    bound: float | None = None
    worth: Floats | None = None


def run_battery(market: Market, battery: Ratings, mode: Mode, rules: Rules) -> Operation:
    """Run a battery by a mode's charge rule."""
    meter, limit = market.meter, market.connection.limit
    blocked = never = np.zeros(len(meter), dtype=bool)
    if mode.price_rule == "dynplus":
        blocked = under(market.net("DynPlus"), magnitude(rules.block_threshold, "€/kWh"))
    if mode.charge_rule == "no-battery":
        return Operation(market.self_consumption(_NO_BATTERY), never, blocked)
    if mode.charge_rule == "none":
        return Operation(market.self_consumption(battery), never, blocked)
    if mode.charge_rule == "planned":
        ledger, worth = Planner(meter, _terms(market, mode, rules, blocked)).follow(battery)
        return Operation(ledger, ledger.grid_charge > 0, blocked, worth=worth)
    if mode.charge_rule == "optimal":
        return _optimum(market, losses.at_best(battery), mode, rules, blocked)
    charging = _charging_slices(market, mode.charge_rule, rules) & ~blocked
    ledger = operate(
        meter,
        battery,
        deliver=np.where(charging, 0.0, meter.draw),
        take_in=np.where(charging, _full_power(battery, meter.timeline.hours), meter.feed_in),
        limit=limit,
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


def _terms(market: Market, mode: Mode, rules: Rules, blocked: Flags) -> Terms:
    """Return what a plan weighs. The DynPlus price depends on the plan, so the gross one counts."""
    return Terms(
        listed_price(market, mode.price_rule),
        market.feed_in_pay,
        limit=market.connection.limit,
        wear=0.0 if rules.wear_cost is None else magnitude(rules.wear_cost, "€/kWh"),
        grid_charging=rules.grid_charging & ~blocked,
    )


def _optimum(
    market: Market, battery: Ratings, mode: Mode, rules: Rules, blocked: Flags
) -> Operation:
    """Plan and replay the cheapest schedule. Under DynPlus its bound says nothing of the bill."""
    terms = _terms(market, mode, rules, blocked)
    plan = plan_home(market.meter, battery, terms)
    ledger = operate(
        market.meter, battery, deliver=plan.deliver, take_in=plan.take_in, limit=terms.limit
    )
    bound = None if mode.price_rule == "dynplus" else plan.bound
    return Operation(ledger, ledger.grid_charge > 0, blocked, bound)
