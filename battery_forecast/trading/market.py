"""The exchange: its clock, and the slices for which it has a price."""

from __future__ import annotations

from zoneinfo import ZoneInfo

import numpy as np

from ..series import PriceSeries
from ..timeline import DEFAULT_ZONE, Floats

PUBLICATION_HOUR = 13
"""From this hour on the prices of the next day are known. Bids for it closed an hour before."""

EXCHANGE_ZONE = ZoneInfo(DEFAULT_ZONE)
"""The exchange keeps Central European time, whatever the zone of a series."""


def quotes(prices: PriceSeries) -> Floats:
    """Return the prices in €/kWh, with NaN in the gaps. There every battery rests."""
    return prices.net if prices.missing is None else np.where(prices.missing, np.nan, prices.net)
