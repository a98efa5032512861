"""A home as the sizes are tried on it: its readings, its prices, and its period as a year."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .. import german
from ..battery import Ratings
from ..dispatch.home import self_consumption
from ..dispatch.ledger import Ledger
from ..dispatch.options import Terms
from ..dispatch.planner import Planner
from ..economics.lifetime import YearScale, scale_by_days, seasons, year_scale
from ..errors import InputError
from ..home.connection import Connection
from ..home.inputs import Control, Prices
from ..home.study import fixed_terms
from ..series import MeterSeries, PriceSeries
from ..tariffs import Tariff
from ..tariffs.market import align
from ..timeline import Floats
from .inputs import Sizing

DYNAMIC = ("markup", "markup_share", "vat", "feed_in", "feed_in_fee", "pay_when_negative")
"""The figures of a `Tariff` on which a battery's saving depends, given exchange prices."""

_LEAST_DAYS = 350
_SEASONS = "Die Jahreszeiten entscheiden über die beste Größe"


@dataclass(frozen=True, eq=False)
class Home:
    """A meter series with the terms of each slice, and how its battery is run.

    Attributes:
        planner: Plans for the battery; without one it only stores surplus.
        weights: How much each slice counts in the totals.
        to_year: The factor from the period's totals to those of one year.
        planned: The totals of each battery that has been planned for, since a plan takes long.
    """

    meter: MeterSeries
    terms: Terms
    planner: Planner | None
    weights: Floats
    to_year: float
    warnings: tuple[str, ...]
    planned: dict[Ratings, list[float]] = field(default_factory=dict)

    def run(self, battery: Ratings) -> Ledger:
        """Return a battery's flows."""
        if self.planner is None:
            return self_consumption(self.meter, battery, self.terms.limit)
        return self.planner.follow(battery).ledger


def home_of(
    meter: MeterSeries,
    prices: Prices | Tariff,
    exchange: PriceSeries | None,
    sizing: Sizing,
    connection: Connection,
    control: Control,
) -> Home:
    """Price a meter series: at fixed `Prices`, or under a `Tariff` that follows the exchange."""
    if isinstance(prices, Tariff):
        market = align(meter, exchange, prices, connection)
        meter, warnings = market.meter, market.warnings
        terms = Terms(market.gross, market.feed_in_pay, limit=connection.limit)
    else:
        terms = fixed_terms(meter, prices, connection)
        warnings = (*meter.warnings, *connection.warnings(meter, prices.vat))
    factor, scaling = _as_year(meter, sizing.extrapolate)
    weights, weighing = seasons(meter.timeline, meter.missing, equal=sizing.equal_seasons)
    planner = Planner(meter, terms) if control.planned else None
    return Home(meter, terms, planner, weights, factor, (*warnings, *scaling, *weighing))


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
