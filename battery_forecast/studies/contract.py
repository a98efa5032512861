"""What the studies of a home share about its contract and its period."""

from __future__ import annotations

from ..home.connection import Connection
from ..home.dates import DateRange
from ..home.inputs import Prices
from ..series import MeterSeries, PriceSeries
from ..tariffs.market import priced_part
from .job import Job

CONNECTION = {"Netzanschluss": (Connection,)}
"""The section of the export limit and the grid fees."""

TERMS = (
    "markup_share",
    "pay_when_negative",
    "export_limit",
    "grid_fee",
    "grid_fee_window",
    "control",
)
"""The keys of what is off unless it is stated."""


def in_period(job: Job, meter: MeterSeries, prices: PriceSeries | None = None) -> MeterSeries:
    """Return the readings of the year and the days asked for that have an exchange price."""
    if job.year is not None:
        meter = meter.year(job.year)
    meter = job.build(DateRange).cut(meter)
    return meter if prices is None else priced_part(meter, prices)


def fixed_prices(job: Job) -> Prices:
    """Build the fixed prices. They hold their tax, so VAT counts only for timed grid fees."""
    prices = job.build(Prices, vat=None)
    if "grid_fee_window" not in job.given:
        job.ignore("bei festen Preisen ohne --grid-fee-window", "vat")
    return prices
