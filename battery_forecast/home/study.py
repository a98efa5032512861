"""What would a battery have saved this PV home?"""

from __future__ import annotations

from ..battery import Battery
from ..dispatch.home import self_consumption
from ..errors import expect_type
from ..series import MeterSeries
from .inputs import Prices
from .results import Forecast, settle


def forecast_savings(
    meter: MeterSeries, battery: Battery, prices: Prices, *, year: int | None = None
) -> Forecast:
    """Replay a home's meter readings with a battery.

    Args:
        meter: The home without a battery.
        battery: The battery to try.
        prices: The home's tariffs.
        year: Use only the slices that start in this year; the battery starts it afresh.

    Raises:
        InputError: There is no data for the year.
    """
    expect_type(meter=(meter, MeterSeries), battery=(battery, Battery), prices=(prices, Prices))
    if year is not None:
        meter = meter.year(year)
    ledger = self_consumption(meter, battery.ratings)
    balance = settle(ledger, prices, slice(None))
    return Forecast(**balance, meter=meter, battery=battery, prices=prices, ledger=ledger)
