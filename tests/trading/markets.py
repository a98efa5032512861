"""Small synthetic markets, and the threshold rule as a plain loop in €/MWh and MWh."""

import math

import numpy as np
import pandas as pd

from battery_forecast import PriceSeries


def prices_of(eur_per_mwh, *, start="2024-06-01 12:00", minutes=60, zone="Europe/Berlin"):
    index = pd.date_range(start, periods=len(eur_per_mwh), freq=f"{minutes}min", tz=zone)
    frame = pd.DataFrame({"net": eur_per_mwh}, index=index)
    return PriceSeries.from_frame(frame, unit="€/MWh", step=f"{minutes} min")


def plain_threshold(prices, window, hours):
    """Return profit and cycles with the defaults, calling numpy's percentile for each slice."""
    fee, one_way, most = 2, math.sqrt(0.9), 5 * hours
    level, order, profit, taken_out = 1.0, 0.0, 0.0, 0.0
    for t, price in enumerate(prices):
        ahead = prices[t : t + window]
        p10, p20, p80, p90 = np.percentile(ahead, (10, 20, 80, 90)).round(8)
        if abs(order) < 1e-9:
            mean, order = ahead.mean(), 0.0
            if price < p20 and mean > price and (p80 - fee) * 0.9 > price + fee + 1e-8:
                order = (9 - level) * (1 if price <= p10 else 0.5)
            elif price > p80 and mean < price and (price - fee) * 0.9 > p20 + fee + 1e-8:
                order = (1 - level) * (1 if price >= p90 else 0.5)
            if abs(order) < 0.5 - 1e-9:
                order = 0.0
        change = min(max(order, -most / one_way), most * one_way)
        level, order = level + change, order - change
        if change > 0:
            profit -= change / one_way * (price + fee)
        else:
            profit -= change * one_way * (price - fee)
            taken_out -= change
    return profit, taken_out / 10
