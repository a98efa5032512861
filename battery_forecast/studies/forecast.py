"""What would a battery have saved?"""

from __future__ import annotations

from functools import partial

from ..battery import Battery
from ..errors import InputError
from ..home.connection import Connection
from ..home.dates import DateRange
from ..home.inputs import Control, Prices
from ..home.results import Forecast, settle
from ..home.study import forecast_savings
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.forecast import describe
from ..units import magnitude
from .batteries import cases_of, note_idle_power, with_losses
from .contract import CONNECTION, TERMS, fixed_prices, in_period
from .fields import DIRECTIONS, FileField
from .home import ESTIMATE, SITUATIONS, meter_of
from .job import Job, Period
from .study import Study

HOME_DEFAULTS = {"capacity": "10 kWh", "price": "30 ct/kWh", "feed_in": "8 ct/kWh"}
"""What the studies of a home assume, and print, where the user states nothing."""

_FIXED_PRICES = "forecast rechnet mit festen Preisen. Börsenpreise nutzt der Befehl tariffs."


def answer(job: Job) -> Document:
    """Forecast with the stated losses and, unless they are the typical ones, with those too."""
    battery, prices = job.build(Battery), fixed_prices(job)
    connection, control = job.build(Connection), job.build(Control).control
    if not job.uses_example and job.sources.prices is not None:
        raise InputError(_FIXED_PRICES)
    forecast = partial(
        forecast_savings, in_period(job, meter_of(job)), connection=connection, control=control
    )
    stated = forecast(battery, prices)
    note_idle_power(job, battery)
    typical = None
    if battery.losses != "typical":
        typical = forecast(with_losses(battery, losses="typical"), prices)
    cases = cases_of(job, stated, typical if battery.ratings.lossless else None)
    saves = "spart die Batterie"
    job.weigh(partial(_savings, cases.lead), yes=f"{saves} etwas", no=f"{saves} nichts")
    return describe(cases, typical)


def _savings(forecast: Forecast, trial: Job) -> float:
    """Price the same flows anew. The battery is what is asked about, and no assumption."""
    (balance,) = settle(forecast.ledger, fixed_prices(trial), forecast.connection, [slice(None)])
    return magnitude(balance["savings"], "€")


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
        "Batterie": [Battery, Control],
        "Preise": [Prices],
        **ESTIMATE,
        **CONNECTION,
        "Zeitraum": [Period, DateRange],
        "Einlesen": [ReadOptions],
    },
    situations=SITUATIONS,
    main=("capacity", "losses", "price", "feed_in"),
    notable=TERMS,
    defaults=HOME_DEFAULTS,
    omit=("zone",),
    refuses=dict.fromkeys(
        ("--no-pay-when-negative", "--markup-share"),
        f"Dafür braucht es Börsenpreise. {_FIXED_PRICES}",
    ),
    answer=answer,
)
