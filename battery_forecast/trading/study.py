"""Trading by a strategy."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from .. import german
from ..battery import Battery, Ratings
from ..figures import Inputs, choice
from ..series import PriceSeries
from . import planned
from .bidding import FAIR_TRIAL, Bid, follow_bids
from .inputs import BATTERY, TERMS, Terms
from .market import quotes
from .orders import DUST
from .planned import DayAhead, Optimal
from .results import Setup, Trading, set_up, settle
from .threshold import Threshold, follow_thresholds

Strategy: TypeAlias = Threshold | Bid | DayAhead | Optimal

STRATEGIES: dict[str, type[Strategy]] = {
    "threshold": Threshold,
    "bid": Bid,
    "day-ahead": DayAhead,
    "optimal": Optimal,
}


@dataclass(frozen=True)
class StrategyName(Inputs):
    """A strategy, chosen by its name."""

    strategy: str = choice(
        "die Strategie",
        {
            "threshold": "Schwellenstrategie",
            "bid": "Gebotsstrategie",
            "day-ahead": "Day-Ahead-Strategie",
            "optimal": "Optimum",
        },
        "Nach Perzentilen der nächsten Preise, mit Geboten nach einer Prognose, mit einem Plan je "
        "Tag oder mit voller Voraussicht. Nur die Gebotsstrategie sieht keine Preise voraus.",
        default="threshold",
        aliases=("die Handelsstrategie",),
    )


def simulate_trading(
    prices: PriceSeries,
    battery: Battery = BATTERY,
    strategy: Strategy | str = "threshold",
    terms: Terms = TERMS,
) -> Trading:
    """Let a stand-alone battery trade on exchange prices.

    Args:
        prices: The exchange prices. The battery rests where they are `missing`.
        battery: The battery, taken as it is; `trading_battery` fills in trading's defaults.
        strategy: A strategy, or ``"threshold"``, ``"bid"``, ``"day-ahead"`` or ``"optimal"``
            for one with its defaults. All but ``"bid"`` see prices ahead.
        terms: The fee, and what the battery costs.

    Raises:
        InputError: The window does not fit the slices, or the battery has a home's losses.
    """
    if not isinstance(strategy, Strategy):
        strategy = STRATEGIES[StrategyName(strategy).strategy]()
    return run(set_up(prices, battery, terms), strategy)


def run(setup: Setup, strategy: Strategy) -> Trading:
    """Trade by one strategy."""
    prices, battery, fee = setup.prices, setup.battery.ratings, setup.fee
    if isinstance(strategy, Threshold):
        orders = follow_thresholds(prices, battery, fee, strategy)
        return settle(setup, strategy, orders, *_too_small(battery, strategy.smallest_kwh))
    wear = strategy.wear_per_kwh
    if isinstance(strategy, Bid):
        orders = follow_bids(prices, battery, fee, wear)
        return settle(setup, strategy, orders, *_learning(prices))
    if isinstance(strategy, DayAhead):
        return settle(setup, strategy, planned.follow_daily_plans(prices, battery, fee, wear))
    hours = prices.timeline.hours
    schedule = planned.plan(quotes(prices), hours, battery, fee, wear) if wear else setup.optimum
    return settle(setup, strategy, planned.follow(schedule))


def _learning(prices: PriceSeries) -> list[str]:
    """Say why bids earn little on a few days of prices."""
    if prices.timeline.days >= FAIR_TRIAL:
        return []
    return [
        "Die Gebotsstrategie lernt aus den vergangenen Tagen und ruht am ersten. Mit weniger als "
        f"{FAIR_TRIAL} Tagen an Preisen sagt ihr Ergebnis wenig."
    ]


def _too_small(battery: Ratings, smallest: float) -> list[str]:
    """Say why a small battery never trades, since the smallest order is made for a large one."""
    usable = battery.highest - battery.lowest
    if smallest < usable + DUST:
        return []
    return [
        f"Der kleinste Auftrag ({german.measure(smallest, 'kWh')}) ist größer als die nutzbare "
        f"Kapazität ({german.measure(usable, 'kWh')}). So kommt kein Geschäft zustande."
    ]
