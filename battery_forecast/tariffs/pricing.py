"""The price rules: what a kWh from the grid costs in each slice, and the base fee."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..home.windows import Hours, minute_of_day
from ..timeline import Floats, Timeline
from ..units import magnitude
from .inputs import Tariff, stated_price
from .market import Market


def listed_price(market: Market, rule: str) -> Floats:
    """Return a price rule's €/kWh; for DynPlus the gross price, which `dynplus.settle` lowers."""
    if rule == "fixed":
        return stated_price(market.tariff, "price", "den festen Tarif") + market.fee_change
    if rule == "time-of-day":
        return _day_and_night(market.tariff, market.meter.timeline) + market.fee_change
    if rule == "net":
        return market.net("den Nettotarif") + market.fee_change
    return market.gross


def base_fee(market: Market, rule: str) -> Floats:
    """Return each slice's share of its calendar month's fee, in €."""
    tariff, timeline = market.tariff, market.meter.timeline
    fee = tariff.base_fee
    if rule not in ("fixed", "time-of-day") and tariff.dynamic_base_fee is not None:
        fee = tariff.dynamic_base_fee
    if fee is None:
        return np.broadcast_to(0.0, len(timeline))
    months, firsts = timeline.months()
    shares = [timeline.step / (month + pd.offsets.MonthBegin() - month) for month in months]
    fees = magnitude(fee, "€/Monat") * np.array(shares, dtype=np.float64)
    return np.repeat(fees, np.diff(firsts, append=len(timeline)))


def _day_and_night(tariff: Tariff, timeline: Timeline) -> Floats:
    """Price each slice by the local time at which it starts."""
    day, night = (
        stated_price(tariff, key, "den Tag-Nacht-Tarif") for key in ("day_price", "night_price")
    )
    hours = Hours(minute_of_day(tariff.night_start), minute_of_day(tariff.night_end))
    return np.where(hours.covers(timeline), night, day)
