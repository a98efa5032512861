"""How much of the optimum's gain the plan reaches: on the example, and on the real homes."""

import dataclasses

import pandas as pd

from battery_forecast import (
    Battery,
    Connection,
    example_meter,
    example_prices,
    read_meter,
    read_prices,
)
from battery_forecast.tariffs import Tariff, compare_tariffs

from . import harness

TARIFF = Tariff(markup="13 ct/kWh", vat="20 %", feed_in="8 ct/kWh")
MODES = ("dynamic-self-consumption", "planned", "optimal")
REAL = (  # the files, the export limit, and the target
    ("netz-noe/*-2024.csv", None, 40),
    ("netz-noe/*verbrauch-2024.csv", None, 84),
    ("netz-noe/*-2024.csv", "6 kW", None),
    ("aew-ch/C.csv", None, None),
    ("netz-noe/NetzNOE.csv", None, None),
    ("steiermark/*v3.xlsx", None, None),
    ("salzburg/*3.csv", None, None),
    ("other-at/ebnerStrom.xlsx", None, None),
)


def measure():
    yield share("the synthetic year", example_meter(), example_prices(), None, None)
    if data := harness.data_folder():
        prices = read_prices(*data.glob("prices/*_Stunde.csv"), zone="AT")
        for files, limit, target in REAL:
            meter = read_meter(*data.glob(f"meters/{files}"))
            if meter.timeline.start < prices.timeline.start:  # whole weeks on, into the prices
                start = meter.timeline.start + pd.Timedelta(weeks=261)
                meter = dataclasses.replace(
                    meter, timeline=dataclasses.replace(meter.timeline, start=start)
                )
            yield share(files + f" under {limit}" * bool(limit), meter, prices, limit, target)


def share(name, meter, prices, limit, target):
    battery = Battery("10 kWh", power="5 kW", round_trip_efficiency="90,25 %")
    connection = Connection(export_limit=limit)
    result = compare_tariffs(meter, prices, battery, TARIFF, modes=MODES, connection=connection)
    detail = f"{result.planned_gain.m:.2f} € of {result.foresight_gain.m:.2f} €"
    return harness.Ratio(
        f"plan on {name}", result.planned_share.m, at_least=target, unit="%", detail=detail
    )
