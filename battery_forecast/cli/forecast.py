"""``battery-forecast forecast``: what would a battery have saved?"""

from __future__ import annotations

import dataclasses

from ..battery import Battery
from ..errors import InputError
from ..home.inputs import Prices
from ..home.study import forecast_savings
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.forecast import describe
from .job import Job, Period
from .study import study

HOME_DEFAULTS = {"capacity": "10 kWh", "price": "30 ct/kWh", "feed_in": "8 ct/kWh"}
"""What the commands for a home assume, and print, where the user states nothing."""


@study(
    "forecast",
    "Rechnet aus, was eine Batterie einem Haus mit Photovoltaik gespart hätte.\n\n"
    "DATEI sind die Zählerwerte für Bezug und Einspeisung. Ohne Datei rechnet der Befehl mit "
    "einem synthetischen Beispiel. Werte tragen ihre Einheit: 10kWh, 30ct/kWh, 95%.",
    inputs={"Batterie": Battery, "Preise": Prices, "Zeitraum": Period, "Einlesen": ReadOptions},
    defaults=HOME_DEFAULTS,
    omit=("zone",),
    meter_files=True,
)
def command(job: Job) -> Document:
    """Forecast with the stated losses and, unless they are the typical ones, with those too."""
    battery, prices, year = job.build(Battery), job.build(Prices), job.year
    meter = job.meter()
    if not job.uses_example and job.sources.prices is not None:
        raise InputError(
            "forecast rechnet mit festen Preisen. Börsenpreise nutzt der Befehl tariffs."
        )
    stated = forecast_savings(meter, battery, prices, year=year)
    if battery.losses == "typical":
        return describe(stated, None)
    typical = dataclasses.replace(
        battery,
        losses="typical",
        charge_efficiency=None,
        discharge_efficiency=None,
        round_trip_efficiency=None,
    )
    return describe(stated, forecast_savings(meter, typical, prices, year=year))
