"""What the studies of a home share: what its owner may have, and the meter series made of it."""

from __future__ import annotations

from typing import Any

from ..errors import InputError, located
from ..figures import figures_of
from ..home.dates import DateRange
from ..home.estimate.inputs import Household
from ..home.estimate.measurements import Known
from ..home.estimate.needs import USABLE
from ..home.estimate.study import estimate_meter
from ..home.example import example_meter
from ..readers.measurements import measurements_of
from ..series import MeterSeries, PriceSeries
from ..units import fits
from .fields import Situation
from .job import Estimating, Job

ESTIMATE = {"Schätzung ohne ein Jahr Viertelstundenwerte": (Household, Estimating)}
"""The section of the inputs that stand in for measurements."""


def _situation(known: Known, needs: tuple[str, ...] = (), **details: Any) -> Situation:
    takes = tuple(key for key in USABLE[known] if key not in needs)
    return Situation(needs=needs, takes=takes, **details)


SITUATIONS = (
    _situation(
        Known.EVERYTHING,
        key="measured",
        title="Viertelstundenwerte von Bezug und Einspeisung",
        meaning="Am genauesten: Nichts wird geschätzt. Stundenwerte genügen auch.",
        files="Die Zählerwerte aus dem Portal des Netzbetreibers oder des Wechselrichters.",
    ),
    _situation(
        Known.TOTALS,
        key="totals",
        title="Tages- oder Monatssummen von Bezug und Einspeisung",
        meaning="Der Verlauf wird geschätzt: aus Tagessummen auf etwa 3 %, aus Monatssummen grob.",
        files="Eine Tabelle mit einer Zeile je Tag oder Monat.",
        implies={"estimate": True},
    ),
    _situation(
        Known.LOAD,
        ("pv",),
        key="draw",
        title="Gemessenen Verbrauch, und die Photovoltaik ist erst geplant",
        meaning="Die Erzeugung wird geschätzt, auf etwa 10 %.",
        files="Die Zählerwerte des Bezugs, auch als Tagessummen; dazu, wenn vorhanden, eine "
        "stündliche Datei von PVGIS.",
        implies={"estimate": True},
    ),
    _situation(
        Known.GENERATION,
        ("consumption",),
        key="generation",
        title="Gemessene Erzeugung oder eine Datei von PVGIS",
        meaning="Der Verbrauch wird geschätzt; das Ergebnis ist ein grober Anhalt.",
        files="Die Erzeugung aus dem Wechselrichter, die Einspeisung, oder eine stündliche Datei "
        "von PVGIS.",
        implies={"estimate": True},
    ),
    _situation(
        Known.NOTHING,
        ("consumption", "pv"),
        key="figures",
        title="Nur den Jahresverbrauch und die Größe der Anlage",
        meaning="Verbrauch und Erzeugung werden geschätzt; das Ergebnis ist ein grober Anhalt.",
    ),
    Situation(
        key="example",
        title="Noch nichts",
        meaning="Zum Ausprobieren gibt es ein synthetisches Beispiel. Die PV-Leistung dient "
        "darin nur einer Einspeisegrenze in %.",
        takes=("pv",),
        only_with={"pv": "export_limit"},
    ),
)


def states_household(job: Job) -> bool:
    """Tell whether any figure asks for an estimate. The plant's size may serve an export limit."""
    keys = figures_of(Household).keys() - ({"pv"} if "export_limit" in job.given else set())
    return job.estimating or not keys.isdisjoint(job.given)


def meter_of(job: Job, prices: PriceSeries | None = None) -> MeterSeries:
    """Return the home's meter series: measured, estimated where need be, or the example.

    Args:
        job: The job, which learns whether the series is estimated.
        prices: The exchange prices that the study will use; an estimate takes their calendar.
    """
    household = job.build(Household)
    measured = None if job.uses_example else measurements_of(job.sources, totals=job.estimating)
    if measured is not None or states_household(job):
        calendar = prices or job.year or job.build(DateRange).period
        with located(job.sources.readings[0].path if measured else None):
            meter = estimate_meter(household, measured, calendar=calendar)
        job.synthetic = job.uses_example and prices is not None
    elif job.uses_example:
        meter = example_meter()
    else:
        raise InputError(
            "Es fehlt eine Datei mit Zählerwerten (Bezug und Einspeisung). Ohne sie schätzen "
            "--consumption 4000kWh und --pv 8kWp den Verlauf."
        )
    job.estimated = meter.estimated
    if not meter.estimated:
        limit = job.given.get("export_limit")
        idle = ["estimate", *["pv"] * (limit is None or not fits(limit, "%"))]
        job.ignore("neben vollständigen Messwerten", *idle)
    if measured is None and meter.estimated and household.pv is None and prices is None:
        raise InputError(
            "Zum Jahresverbrauch fehlt die PV-Leistung: --pv 8kWp. Ohne Photovoltaik hat eine "
            "Batterie bei festen Preisen nichts zu speichern."
        )
    if meter.estimated and job.synthetic:
        job.warnings.append("Ohne Datei sind die Börsenpreise erfunden; geben Sie echte an.")
    return meter
