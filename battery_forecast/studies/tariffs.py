"""Which tariff is cheapest, and does charging from the grid pay?"""

from __future__ import annotations

from ..battery import Battery
from ..dispatch.outlook import DAYS
from ..errors import InputError
from ..home.connection import Connection
from ..home.dates import DateRange
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.tariffs.document import describe
from ..series import MeterSeries, PriceSeries
from ..tariffs import Rules, Tariff, compare_tariffs, constant_load, usual_modes
from ..tariffs.market import Load
from ..tariffs.modes import Selection
from .contract import CONNECTION, in_period
from .fields import DIRECTIONS, FileField
from .forecast import HOME_DEFAULTS
from .home import ESTIMATE, SITUATIONS, meter_of, states_household
from .job import Job, Period
from .study import Study

TARIFF_DEFAULTS = {**HOME_DEFAULTS, "markup": "20 ct/kWh", "vat": "0 %"}


def answer(job: Job) -> Document:
    """Compare the usual modes, the plan if it has time to learn, and the mode that was picked."""
    battery, rules, shown = job.build(Battery), job.build(Rules), job.build(Selection).chosen
    prices = job.prices()
    tariff = tariff_of(job, prices)
    connection, meter = job.build(Connection), in_period(job, _meter(job, prices), prices)
    planned = round(meter.timeline.days, 1) >= DAYS  # a change of the clocks takes an hour away
    comparison = compare_tariffs(
        meter,
        prices,
        battery,
        tariff,
        modes=[*usual_modes(tariff, planned=planned), *filter(None, [shown])],
        rules=rules,
        connection=connection,
    )
    return describe(comparison, shown)


def tariff_of(job: Job, prices: PriceSeries) -> Tariff:
    """Build the tariff without those defaults that a flag or a column replaces."""
    replaced = ["feed_in"] * ("feed_in_fee" in job.given)
    replaced += ["markup", "vat"] * (prices.gross is not None)
    return job.build(Tariff, **dict.fromkeys(replaced))


def _meter(job: Job, prices: PriceSeries) -> MeterSeries:
    load = job.build(Load).load
    has_meter = not job.uses_example and job.sources.meter is not None
    has_meter |= states_household(job)
    if load is None:
        if not has_meter and not job.uses_example:
            raise InputError(
                "Es fehlt der Verbrauch: eine Datei mit Zählerwerten, der Jahresverbrauch wie "
                "--consumption 4000kWh, oder eine Dauerlast wie --load 0,5kW."
            )
        return meter_of(job, prices)
    if has_meter:
        raise InputError(
            "Geben Sie entweder Zählerwerte oder eine Dauerlast (--load) an; zu ihr passt auch "
            "keine Schätzung."
        )
    return constant_load(load, prices.timeline)


STUDY = Study(
    name="tariffs",
    title="Tarifvergleich",
    question="Welcher Stromtarif ist am günstigsten, und lohnt das Laden aus dem Netz?",
    summary="Vergleicht feste und dynamische Tarife, mit und ohne Laden aus dem Netz.",
    remarks="Werte tragen ihre Einheit: 10kWh, 30ct/kWh, 20%.",
    files=(
        FileField(
            "files",
            "Zählerwerte und Börsenpreise",
            "Die Zählerwerte und die Börsenpreise; mit einer Dauerlast genügen die Preise.",
        ),
        *DIRECTIONS,
    ),
    sections={
        "Batterie": [Battery],
        "Preise": [Tariff],
        **CONNECTION,
        "Haus und Zeitraum": [Load, Period, DateRange],
        **ESTIMATE,
        "Ein Modus im Einzelnen": [Selection],
        "Regeln": [Rules],
        "Einlesen": [ReadOptions],
    },
    situations=SITUATIONS,
    main=("capacity", "losses", "price", "markup", "vat", "feed_in"),
    defaults=TARIFF_DEFAULTS,
    answer=answer,
)
