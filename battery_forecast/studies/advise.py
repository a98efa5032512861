"""Which battery size should this home buy?"""

from __future__ import annotations

import dataclasses
import math
from functools import partial

from ..advice import Advice, Sizing, Technology, advise_size
from ..advice.home import DYNAMIC
from ..advice.inputs import battery_of
from ..advice.study import revised
from ..battery import Battery
from ..dispatch.kernel import many_runs
from ..errors import InputError
from ..figures import Inputs, OptionalAmount, figure, figures_of
from ..home.connection import Connection
from ..home.dates import DateRange
from ..home.inputs import Control, Prices
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.advice import describe
from ..series import PriceSeries
from ..tariffs import Tariff
from ..units import Quantity, amount, magnitude
from .batteries import note_idle_power, note_idle_seasons, with_losses
from .contract import CONNECTION, TERMS, fixed_prices, in_period
from .fields import DIRECTIONS, FileField, flag_of
from .home import ESTIMATE, SITUATIONS, meter_of
from .job import Job, Period
from .study import Study
from .tariffs import TARIFF_DEFAULTS, check_market, tariff_of

_DYNAMIC = [key for key in DYNAMIC if key != "feed_in"]
_OTHER_TARIFFS = figures_of(Tariff).keys() - {*_DYNAMIC, *figures_of(Prices)}
_MOST_TRIED = 16  # sizes
_BEYOND = 4  # kWh above twice the best size


@dataclasses.dataclass(frozen=True)
class _Offer(Inputs):
    capacity: OptionalAmount = figure(
        figures_of(Battery)["capacity"].label,
        "kWh",
        "Prüft nur diese Größe; mit --sizes kommt sie zu jenen hinzu.",
        default=None,
        above=0,
        plausible=figures_of(Battery)["capacity"].plausible,
    )


@many_runs()
def answer(job: Job) -> Document:
    """Compare the sizes at fixed prices or, with exchange prices, under the dynamic tariff."""
    sizing, technology = _sizing(job), job.build(Technology)
    connection, control = job.build(Connection), job.build(Control).control
    exchange = _exchange(job)
    meter = in_period(job, meter_of(job, exchange), exchange)
    advise = partial(advise_size, meter, exchange=exchange, connection=connection, control=control)
    prices, progress = _prices(job, exchange), partial(job.progress, "Größen vergleichen")
    advice = advise(prices, sizing, technology, progress=progress)

    typical = None
    if battery_of(advice.technology, magnitude(advice.closest_capacity, "kWh")).ratings.lossless:
        typical = advise(
            prices, sizing, with_losses(technology, losses="typical"), progress=progress
        )
    note_idle_power(job, technology)
    note_idle_seasons(job, meter.timeline)
    if exchange is not None:
        check_market(job, meter, exchange)
    sizes = _sizes_to_try(advice)

    def npv(trial: Job) -> float:
        terms = dataclasses.replace(_sizing(trial), sizes=sizes)
        other = _prices(trial, exchange)
        tried = revised(advice, terms) if other == prices else advise(other, terms, technology)
        return magnitude(tried.closest_npv, "€")

    job.weigh(npv, yes="lohnt sich eine Batterie", no="lohnt sich keine Batterie")
    return describe(advice, typical)


def _sizes_to_try(advice: Advice) -> list[Quantity]:
    """Keep to the sizes that could become the best. The value is flat there, so few will do."""
    if advice.control.planned:  # each takes long
        return [advice.closest_capacity]
    reach = 2 * advice.closest_capacity + amount(_BEYOND, "kWh")
    sizes = [option.capacity for option in advice.options if option.capacity <= reach]
    return [advice.closest_capacity, *sizes[:: math.ceil(len(sizes) / _MOST_TRIED)]]


def _prices(job: Job, exchange: PriceSeries | None) -> Prices | Tariff:
    return fixed_prices(job) if exchange is None else _dynamic(job, exchange)


def _sizing(job: Job) -> Sizing:
    capacity = job.build(_Offer).capacity
    if capacity is None:
        sizing = job.build(Sizing)
        job.leave_defaults_unsaved("sizes")
        return sizing
    sizing = job.build(Sizing, sizes=[capacity])
    sizes = [amount(kwh, "kWh") for kwh in sizing.capacities]
    return dataclasses.replace(sizing, sizes=[*sizes, capacity])


def _exchange(job: Job) -> PriceSeries | None:
    """Return the prices of a file, or synthetic ones if the example is to follow the exchange."""
    asked = [key for key in _DYNAMIC if key in job.given]
    if "grid_fee_window" in job.given and "vat" in asked:
        asked.remove("vat")
    if job.given.get("pay_when_negative"):  # which holds at fixed prices too
        asked.remove("pay_when_negative")
    if job.uses_example:
        return job.prices() if asked else None
    if asked and job.sources.prices is None:
        flag = flag_of("no_" * (job.given[asked[0]] is False) + asked[0])
        raise InputError(f"Zu {flag} fehlt eine Datei mit Börsenpreisen.")
    return job.sources.prices


def _dynamic(job: Job, exchange: PriceSeries) -> Tariff:
    """Return the dynamic tariff, with the community's share in its feed-in tariff."""
    tariff = dataclasses.replace(tariff_of(job, exchange), price=None)
    job.ignore("neben Börsenpreisen", "price")
    job.leave_defaults_unsaved("price")
    if "community_share" in job.given:
        if tariff.feed_in is None:
            raise InputError("Ein Gemeinschaftsanteil braucht einen festen Einspeisetarif.")
        mixed = job.build(Prices, price=tariff.feed_in).mixed_tariff
        tariff = dataclasses.replace(tariff, feed_in=mixed)
        job.warnings.append(
            "Der gezeigte Einspeisetarif ist das Mittel mit dem Gemeinschaftstarif."
        )
    return tariff


STUDY = Study(
    name="advise",
    title="Batterieauslegung",
    question="Lohnt sich eine Batterie, und in welcher Größe?",
    summary="Empfiehlt die Batteriegröße mit dem höchsten Kapitalwert, oder keine Batterie.",
    remarks="Werte tragen ihre Einheit: 1..20kWh, 1500EUR, 400EUR/kWh, 3%. Vorgabe sind typische "
    "Verluste und 0,5 C. Ein Wirkungsgrad ersetzt die typischen Verluste; --losses none rechnet "
    "ideal und ohne Leistungsgrenze.",
    files=(
        FileField(
            "files",
            "Zählerwerte",
            "Die Zählerwerte eines Jahres; mit Börsenpreisen dazu gilt der dynamische Tarif.",
        ),
        *DIRECTIONS,
    ),
    sections={
        "Größen und Kosten": [Sizing, _Offer],
        "Batterie": [Technology, Control],
        "Preise": [Prices],
        "Dynamischer Tarif": [Tariff],
        **ESTIMATE,
        **CONNECTION,
        "Zeitraum": [Period, DateRange],
        "Einlesen": [ReadOptions],
    },
    situations=SITUATIONS,
    main=("cost_fixed", "cost_per_kwh", "years", "price", "markup", "vat", "feed_in"),
    premises=("rate",),
    notable=TERMS,
    defaults={key: text for key, text in TARIFF_DEFAULTS.items() if key != "capacity"}
    | {"equal_seasons": True},
    omit=_OTHER_TARIFFS,
    answer=answer,
)
