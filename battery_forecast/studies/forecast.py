"""What would a battery have saved?"""

from __future__ import annotations

import dataclasses

from ..battery import Battery
from ..errors import InputError
from ..home.inputs import Prices
from ..home.study import forecast_savings
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.forecast import describe
from .fields import DIRECTIONS, FileField
from .home import ESTIMATE, SITUATIONS, meter_of
from .job import Job, Period
from .study import Study

HOME_DEFAULTS = {"capacity": "10 kWh", "price": "30 ct/kWh", "feed_in": "8 ct/kWh"}
"""What the studies of a home assume, and print, where the user states nothing."""


def answer(job: Job) -> Document:
    """Forecast with the stated losses and, unless they are the typical ones, with those too."""
    battery, prices, year = job.build(Battery), job.build(Prices), job.year
    if not job.uses_example and job.sources.prices is not None:
        raise InputError(
            "forecast rechnet mit festen Preisen. Börsenpreise nutzt der Befehl tariffs."
        )
    meter = meter_of(job)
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


STUDY = Study(
    name="forecast",
    title="Batterieprognose",
    question="Was hätte eine Batterie meinem Haus gespart?",
    summary="Rechnet aus, was eine Batterie einem Haus mit Photovoltaik gespart hätte.",
    remarks="Werte tragen ihre Einheit: 10kWh, 30ct/kWh, 95%.",
    files=(
        FileField("files", "Zählerwerte", "Die Zählerwerte für Bezug und Einspeisung."),
        *DIRECTIONS,
    ),
    sections={
        "Batterie": [Battery],
        "Preise": [Prices],
        **ESTIMATE,
        "Zeitraum": [Period],
        "Einlesen": [ReadOptions],
    },
    situations=SITUATIONS,
    main=("capacity", "losses", "price", "feed_in"),
    defaults=HOME_DEFAULTS,
    omit=("zone",),
    answer=answer,
)
