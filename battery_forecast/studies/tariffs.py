"""Which tariff is cheapest, and does charging from the grid pay?"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ..battery import Battery
from ..dispatch.kernel import many_runs
from ..dispatch.outlook import DAYS
from ..errors import InputError
from ..home.connection import Connection
from ..home.dates import DateRange
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.tariffs.document import describe
from ..series import MeterSeries, PriceSeries
from ..tariffs import Comparison, Rules, Tariff, compare_tariffs, constant_load, usual_modes
from ..tariffs.market import Load
from ..tariffs.modes import Mode, Selection
from ..units import magnitude
from .batteries import cases_of, note_idle_power, with_losses
from .contract import CONNECTION, TERMS, in_period
from .fields import DIRECTIONS, FileField
from .forecast import HOME_DEFAULTS
from .home import ESTIMATE, SITUATIONS, meter_of, states_household
from .job import Job, Period
from .study import Study

TARIFF_DEFAULTS = {**HOME_DEFAULTS, "markup": "16,8 ct/kWh", "vat": "19 %"}
"""With its VAT, the markup comes to 20 ct/kWh."""

_NO_VAT = (
    "Auf Börsenpreis und Preisaufschlag kommt keine Mehrwertsteuer, weil keine angegeben ist "
    "(--vat). Der dynamische Tarif erscheint so meist zu günstig."
)
_COUNTRIES = {"AT": "Österreich", "DE-LU": "Deutschland"}


@many_runs()
def answer(job: Job) -> Document:
    """Compare the usual modes, the plan if it has time to learn, and the mode that was picked."""
    battery, rules, shown = job.build(Battery), job.build(Rules), job.build(Selection).chosen
    prices = job.prices()
    tariff = tariff_of(job, prices)
    connection, meter = job.build(Connection), in_period(job, _meter(job, prices), prices)
    planned = round(meter.timeline.days, 1) >= DAYS  # a change of the clocks takes an hour away
    compare = partial(compare_tariffs, meter, prices, rules=rules, connection=connection)
    modes = usual_modes(tariff, planned=planned)
    if planned and (connection.windows or connection.export_limit is not None):
        modes.append(Mode("fixed", "planned"))  # or its gain would count for the dynamic tariff
    modes += filter(None, [shown])
    comparison = compare(battery, tariff, modes=modes)

    on_sale = partial(compare, modes=[mode for mode in modes if mode.purchasable])
    typical = None
    if battery.ratings.lossless and battery.ratings.capacity:
        typical = on_sale(with_losses(battery, losses="typical"), tariff)
    note_idle_power(job, battery)
    if not rules.standard_customers:
        job.ignore("ohne --standard-customers", "standard_surcharge")
    check_market(job, meter, prices)
    cases = cases_of(job, comparison, typical)
    _weigh(job, cases.lead, prices, on_sale)
    return describe(cases, shown)


def _weigh(
    job: Job,
    comparison: Comparison,
    prices: PriceSeries,
    compare: Callable[[Battery, Tariff], Comparison],
) -> None:
    """Try both verdicts, which share their runs. The losses stay those of the `comparison`."""
    runs = {(comparison.battery, comparison.tariff): comparison}

    def gain(name: str, trial: Job) -> float:
        battery = replace(comparison.battery, capacity=trial.build(Battery).capacity)
        inputs = battery, tariff_of(trial, prices)
        runs[inputs] = runs.get(inputs) or compare(*inputs)
        return magnitude(getattr(runs[inputs], name), "€")

    dynamic, fixed = (f"ist der {kind} Tarif günstiger" for kind in ("dynamische", "feste"))
    job.weigh(partial(gain, "dynamic_gain"), yes=dynamic, no=fixed, told=["price"])
    pays = "lohnt sich das Laden aus dem Netz"
    job.weigh(partial(gain, "grid_charging_gain"), yes=pays, no=f"{pays} nicht")


def tariff_of(job: Job, prices: PriceSeries) -> Tariff:
    """Build the tariff without those defaults that a flag or a column replaces.

    A markup that is stated alone may hold the tax already, so none is added to it.
    """
    replaced = ["feed_in"] * ("feed_in_fee" in job.given)
    if prices.gross is not None:
        replaced += ["markup", "vat"]
    elif "markup" in job.given and "vat" not in job.given:
        replaced.append("vat")
        job.warnings.append(_NO_VAT)
    return job.build(Tariff, **dict.fromkeys(replaced))


def check_market(job: Job, meter: MeterSeries, prices: PriceSeries) -> None:
    """Warn of prices that are not this home's, and note the inputs that it has no use for."""
    home, market = meter.bidding_zone, prices.bidding_zone
    if home and market and not {*home.split("-")} & {*market.split("-")}:
        job.warnings.append(
            f"Die Zählerwerte stammen aus {_COUNTRIES.get(home, home)}, die Börsenpreise gelten "
            f"aber für {_COUNTRIES.get(market, market)}. Nehmen Sie die Preise der Gebotszone "
            f"{home} (--zone {home}), und nennen Sie die dortige Mehrwertsteuer."
        )
    if not meter.feed_in.any():
        job.ignore(
            "ohne Einspeisung", "feed_in", "feed_in_fee", "pay_when_negative", "export_limit"
        )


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
        **ESTIMATE,
        **CONNECTION,
        "Haus und Zeitraum": [Load, Period, DateRange],
        "Ein Modus im Einzelnen": [Selection],
        "Regeln": [Rules],
        "Einlesen": [ReadOptions],
    },
    situations=SITUATIONS,
    main=("capacity", "losses", "price", "markup", "vat", "feed_in"),
    notable=("load", *TERMS),
    defaults=TARIFF_DEFAULTS,
    answer=answer,
)
