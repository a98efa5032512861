"""A home as the sizes are tried on it: its readings, its prices, and its period as a year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import german
from ..economics.lifetime import YearScale, scale_by_days, seasons, year_scale
from ..errors import InputError
from ..home.inputs import Prices
from ..series import MeterSeries, PriceSeries
from ..tariffs import Tariff
from ..tariffs.market import align
from ..timeline import Floats
from ..units import magnitude
from .inputs import Sizing

DYNAMIC = ("markup", "vat", "feed_in", "feed_in_fee")
"""The figures of a `Tariff` on which a battery's saving depends, given exchange prices."""

_LEAST_DAYS = 350
_SEASONS = "Die Jahreszeiten entscheiden über die beste Größe"


@dataclass(frozen=True, eq=False)
class Home:
    """A meter series with each slice's price and feed-in pay, in €/kWh.

    Attributes:
        weights: How much each slice counts in the totals.
        to_year: The factor from the period's totals to those of one year.
    """

    meter: MeterSeries
    price: Floats
    pay: Floats
    weights: Floats
    to_year: float
    warnings: tuple[str, ...]


def home_of(
    meter: MeterSeries, prices: Prices | Tariff, exchange: PriceSeries | None, sizing: Sizing
) -> Home:
    """Price a meter series: at fixed `Prices`, or under a `Tariff` that follows the exchange."""
    factor, scaling = _as_year(meter, sizing.extrapolate)
    if isinstance(prices, Tariff):
        market = align(meter, exchange, prices)
        meter, price, pay = market.meter, market.gross, market.feed_in_pay
        warnings = market.warnings
    else:
        price, pay = (
            np.full(len(meter), magnitude(each, "€/kWh"))
            for each in (prices.price, prices.mixed_tariff)
        )
        warnings = meter.warnings
    weights, weighing = seasons(meter.timeline, meter.missing, equal=sizing.equal_seasons)
    return Home(meter, price, pay, weights, factor, (*warnings, *scaling, *weighing))


def _as_year(meter: MeterSeries, extrapolate: bool) -> YearScale:
    """Scale the period to a year. Gaps are no data, and long ones are no part of the period."""
    known = len(meter) if meter.missing is None else int(np.count_nonzero(~meter.missing))
    days = known * meter.timeline.hours / 24
    scale = year_scale(meter.timeline)
    if days * scale.factor < _LEAST_DAYS:
        scale = scale_by_days(days)
    if round(days, 1) >= _LEAST_DAYS:  # a change of the clocks takes an hour away
        return scale
    if not extrapolate:
        raise InputError(
            f"Die Messwerte decken nur {german.number(days, 1)} von {_LEAST_DAYS} nötigen Tagen "
            f"ab. {_SEASONS}. Wenn Sie trotzdem auf ein Jahr hochrechnen wollen: --extrapolate, "
            "im Szenario „die Daten werden auf ein Jahr hochgerechnet“."
        )
    doubt = f"{_SEASONS}; mit so wenigen Daten ist die Empfehlung unsicher."
    return YearScale(scale.factor, (*scale.warnings, doubt))
