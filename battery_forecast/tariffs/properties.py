"""What holds for the modes on any series. Each returns its breach in German, or `None`."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable

import numpy as np
import pandas as pd

from .. import german
from ..battery import Ratings
from ..dispatch import losses
from ..dispatch.ledger import Ledger
from ..dispatch.properties import LAWS
from ..home.connection import UNRESTRICTED, Connection
from ..series import MeterSeries, PriceSeries
from ..timeline import DEFAULT_ZONE, Floats
from .charging import Operation, run_battery
from .inputs import Tariff
from .market import Market
from .modes import CHARGE_RULES, MODES, Mode
from .rules import NOISE, Rules

_EXTREME = 2.0  # €/kWh


def as_strategy(
    prices: PriceSeries | None,
    tariff: Tariff,
    mode: Mode,
    rules: Rules,
    connection: Connection = UNRESTRICTED,
) -> Callable[[MeterSeries, Ratings], Ledger]:
    """Return a mode as a strategy for any meter series, with the prices repeated to its length."""
    if tariff.feed_in is None and tariff.feed_in_fee is None:
        tariff = dataclasses.replace(tariff, feed_in="0 ct/kWh")

    def run(meter: MeterSeries, battery: Ratings) -> Ledger:
        repeated = prices and PriceSeries(
            meter.timeline,
            np.resize(prices.net, len(meter)),
            None if prices.gross is None else np.resize(prices.gross, len(meter)),
        )
        return run_battery(Market(meter, repeated, tariff, connection), battery, mode, rules).ledger

    return run


def modes_obey_the_laws(market: Market, battery: Ratings, rules: Rules) -> str | None:
    """Check every named mode's ledger: energy is conserved, and every limit is kept."""
    for mode in MODES.values():
        ledger = run_battery(market, battery, mode, rules).ledger
        if breach := next(filter(None, (law(ledger) for law in LAWS)), None):
            return f"Modus {mode.title}: {breach}"
    return None


def no_rule_beats_the_bound(market: Market, battery: Ratings, rules: Rules) -> str | None:
    """Check that under the dynamic price no charge rule costs less than the optimum's bound.

    All run with the optimum's constant efficiencies, and none pays for wear. No battery at all is
    no charge rule here: it saves the standby energy.
    """
    battery, rules = losses.at_best(battery), Rules(look_ahead=rules.look_ahead)
    runs = {
        title: run_battery(market, battery, Mode("dynamic", rule), rules)
        for rule, title in CHARGE_RULES.items()
        if rule != "no-battery"
    }
    bound = min(run.bound for run in runs.values() if run.bound is not None)
    for title, run in runs.items():
        cost = _energy_cost(market, run)
        if not (cost >= bound or math.isclose(cost, bound, abs_tol=1e-7)):
            shown = (german.measure(euros, "€") for euros in (cost, bound))
            return f"Die Laderegel „{title}“ kostet {', die Schranke liegt bei '.join(shown)}."
    return None


def cannot_see_the_future(
    market: Market, battery: Ratings, mode: Mode, rules: Rules, moment: int
) -> str | None:
    """Check that nothing before slice `moment` depends on what is not known by then.

    That is the readings from it on, and the prices that are not yet published. The hours are
    worked out here anew, so that a fault in the planner's calendar shows.
    """
    meter, timeline = market.meter, market.meter.timeline
    clock = timeline.index.tz_convert(DEFAULT_ZONE).tz_localize(None)
    hidden = clock.normalize() > (clock[moment - 1] + pd.Timedelta(hours=11)).normalize()
    later, plenty = np.arange(len(meter)) >= moment, battery.capacity + 1
    net = market.net("die Eigenschaft")

    def decided(case: Market) -> Floats:
        run = run_battery(case, battery, mode, rules)
        return np.array([run.ledger.level, *([] if run.worth is None else [run.worth])])

    actual = decided(market)
    for draw, feed_in, price in ((plenty, 0.0, _EXTREME), (0.0, plenty, -_EXTREME)):
        other = dataclasses.replace(
            market,
            meter=MeterSeries(
                timeline, np.where(later, draw, meter.draw), np.where(later, feed_in, meter.feed_in)
            ),
            prices=PriceSeries(timeline, np.where(hidden, price, net)),
        )
        changed = ~later & (np.abs(decided(other) - actual) > NOISE).any(axis=0)
        if changed.any():
            return (
                f"Modus {mode.title}: Die Entscheidung für "
                f"{german.moment(clock[int(changed.argmax())])} hängt von Messwerten ab dem "
                f"{german.moment(clock[moment])} ab, oder von Preisen, die bis dahin niemand kennt."
            )
    return None


def _energy_cost(market: Market, run: Operation) -> float:
    return float(
        market.gross @ run.ledger.grid_import - market.feed_in_pay @ run.ledger.grid_export
    )
