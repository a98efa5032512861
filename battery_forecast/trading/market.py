"""The slices for which the exchange has a price."""

from __future__ import annotations

import numpy as np

from ..series import PriceSeries
from ..timeline import Floats


def quotes(prices: PriceSeries) -> Floats:
    """Return the prices in €/kWh, with NaN in the gaps. There every battery rests."""
    return prices.net if prices.missing is None else np.where(prices.missing, np.nan, prices.net)
