"""Battery storage studies with units.

This package's top level answers the first question: what would a battery have saved this home?
The other studies are in `tariffs`, `advice`, `trading`, `grid` and `heat`.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .battery import Battery
    from .errors import InputError
    from .home.connection import Connection
    from .home.dates import DateRange
    from .home.estimate.inputs import Household
    from .home.estimate.measurements import Measurements
    from .home.estimate.study import estimate_meter
    from .home.example import example_meter, example_prices
    from .home.inputs import Prices
    from .home.results import Forecast
    from .home.study import forecast_savings
    from .readers.files import read_meter, read_prices
    from .readers.measurements import read_measurements
    from .series import MeterSeries, PriceSeries
    from .units import Quantity, quantity

__all__ = [
    "Battery",
    "Connection",
    "DateRange",
    "Forecast",
    "Household",
    "InputError",
    "Measurements",
    "MeterSeries",
    "PriceSeries",
    "Prices",
    "Quantity",
    "estimate_meter",
    "example_meter",
    "example_prices",
    "forecast_savings",
    "quantity",
    "read_measurements",
    "read_meter",
    "read_prices",
]

# Each name is imported on first use: the command must be able to answer Ctrl-C before pandas loads.
_MODULES = {
    "Battery": "battery",
    "Connection": "home.connection",
    "DateRange": "home.dates",
    "Forecast": "home.results",
    "Household": "home.estimate.inputs",
    "InputError": "errors",
    "Measurements": "home.estimate.measurements",
    "MeterSeries": "series",
    "PriceSeries": "series",
    "Prices": "home.inputs",
    "Quantity": "units",
    "estimate_meter": "home.estimate.study",
    "example_meter": "home.example",
    "example_prices": "home.example",
    "forecast_savings": "home.study",
    "quantity": "units",
    "read_measurements": "readers.measurements",
    "read_meter": "readers.files",
    "read_prices": "readers.files",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
