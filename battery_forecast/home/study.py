"""What would a battery have saved this PV home?"""

from __future__ import annotations

import numpy as np

from ..battery import Battery, Ratings
from ..dispatch.home import self_consumption
from ..dispatch.ledger import Ledger
from ..dispatch.options import Terms
from ..dispatch.planner import Planner
from ..errors import expect_type
from ..series import MeterSeries
from ..units import magnitude
from .connection import UNRESTRICTED, Connection
from .inputs import Control, Prices
from .results import Forecast, settle


def forecast_savings(
    meter: MeterSeries,
    battery: Battery,
    prices: Prices,
    *,
    year: int | None = None,
    connection: Connection = UNRESTRICTED,
    control: str = "self-consumption",
) -> Forecast:
    """Replay a home's meter readings with a battery.

    Args:
        meter: The home without a battery.
        battery: The battery to try.
        prices: The home's tariffs.
        year: Use only the slices that start in this year; the battery starts it afresh.
        connection: The export limit and the grid fees by time of day.
        control: ``"planned"`` runs the battery on a plan, which may charge from the grid.

    Raises:
        InputError: There is no data for the year.
    """
    expect_type(meter=(meter, MeterSeries), battery=(battery, Battery), prices=(prices, Prices))
    expect_type(connection=(connection, Connection))
    if year is not None:
        meter = meter.year(year)
    chosen = Control(control)
    ledger = run_battery(meter, battery.ratings, prices, connection, chosen)
    (balance,) = settle(ledger, prices, connection, [slice(None)])
    return Forecast(
        **balance,
        meter=meter,
        battery=battery,
        prices=prices,
        connection=connection,
        control=chosen,
        ledger=ledger,
    )


def run_battery(
    meter: MeterSeries, battery: Ratings, prices: Prices, connection: Connection, control: Control
) -> Ledger:
    """Run a battery at fixed prices."""
    if not control.planned:
        return self_consumption(meter, battery, connection.limit)
    return Planner(meter, fixed_terms(meter, prices, connection)).follow(battery).ledger


def fixed_terms(meter: MeterSeries, prices: Prices, connection: Connection) -> Terms:
    """Return each slice's price, with its grid fee, and its pay."""
    buy = magnitude(prices.price, "€/kWh") + connection.fee_change(meter.timeline, prices.vat)
    sell = np.full(len(meter), magnitude(prices.mixed_tariff, "€/kWh"))
    return Terms(buy, sell, limit=connection.limit)
