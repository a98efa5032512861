"""What trading must obey on any prices. Each law names its breach in German, or returns `None`."""

from __future__ import annotations

import dataclasses

import numpy as np
import pandas as pd

from .. import german
from ..dispatch.properties import LAWS
from ..dispatch.publication import EXCHANGE_ZONE
from ..units import magnitude
from .orders import DUST
from .results import Trading
from .study import Strategy, simulate_trading

_ROUNDING = 1e-4  # €
_OTHER_PRICES = (-10.0, 10.0)  # €/kWh; either would draw any plan that saw it


def physics_holds(trading: Trading) -> str | None:
    """Check that energy is conserved, and that level and power keep their limits."""
    return next(filter(None, (law(trading.ledger) for law in LAWS)), None)


def cash_is_the_sum_of_transactions(trading: Trading) -> str | None:
    """Check the profit against the transactions, and against what the grid's meter saw."""
    ledger, price = trading.ledger, trading.prices.net
    fee, profit = magnitude(trading.terms.fee, "€/kWh"), magnitude(trading.profit, "€")
    for source, cash in (
        ("die Geschäfte", trading.transactions["cash_eur"].sum()),
        ("die Intervalle", ledger.grid_export @ (price - fee) - ledger.grid_import @ (price + fee)),
    ):
        if not abs(cash - profit) <= _ROUNDING:
            return (
                f"Der Gewinn beträgt {_euros(profit)}, aber {source} ergeben {_euros(float(cash))}."
            )
    return None


def bound_is_not_beaten(trading: Trading) -> str | None:
    """Check the profit against the optimum's bound."""
    profit, bound = magnitude(trading.profit, "€"), magnitude(trading.bound, "€")
    if profit <= bound + _ROUNDING:
        return None
    return f"Der Gewinn von {_euros(profit)} übertrifft die Gewinnschranke von {_euros(bound)}."


def unpublished_prices_change_nothing(trading: Trading) -> str | None:
    """Check that other prices from some day on change nothing before 13:00 of the day before."""
    return _peeks(trading, -pd.Timedelta(hours=11))


def prices_of_the_day_change_nothing(trading: Trading) -> str | None:
    """Check that other prices from some day on change no volume up to that day's end."""
    return _peeks(trading, pd.Timedelta(days=1))


def _peeks(trading: Trading, fixed_for: pd.Timedelta) -> str | None:
    """Find a decision, up to so long after a day's start, that its prices or later ones change.

    The hours are worked out here anew, so that a fault in the strategy's calendar shows.
    """
    assert isinstance(trading.strategy, Strategy)
    prices = trading.prices
    clock = prices.timeline.index.tz_convert(EXCHANGE_ZONE).tz_localize(None)
    for day in clock.normalize().unique():
        fixed = clock < day + fixed_for
        for other in _OTHER_PRICES if fixed.any() else ():
            changed = dataclasses.replace(prices, net=np.where(clock < day, prices.net, other))
            again = simulate_trading(changed, trading.battery, trading.strategy, trading.terms)
            differs = fixed & (np.abs(again.ledger.level - trading.ledger.level) > DUST)
            if differs.any():
                return (
                    f"Die Entscheidung für {german.moment(clock[int(differs.argmax())])} hängt "
                    f"von den Preisen ab dem {german.day(day)} ab, die dann noch niemand kennt."
                )
    return None


def _euros(value: float) -> str:
    return german.measure(value, "€", 2)
