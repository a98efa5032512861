"""Battery storage studies with units.

This package's top level answers the first question: what would a battery have saved this home?
The other studies are in `tariffs`, `advice`, `trading`, `grid` and `heat`.
"""

from .battery import Battery
from .errors import InputError
from .home.example import example_meter, example_prices
from .home.inputs import Prices
from .home.results import Forecast
from .home.study import forecast_savings
from .readers.files import read_meter, read_prices
from .series import MeterSeries, PriceSeries
from .units import Quantity, quantity

__all__ = [
    "Battery",
    "Forecast",
    "InputError",
    "MeterSeries",
    "PriceSeries",
    "Prices",
    "Quantity",
    "example_meter",
    "example_prices",
    "forecast_savings",
    "quantity",
    "read_meter",
    "read_prices",
]
