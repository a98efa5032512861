"""Sentences for a home whose meter series is estimated, wholly or in part."""

from __future__ import annotations

import re
from datetime import datetime
from typing import TYPE_CHECKING

import pandas as pd

from battery_forecast import units
from battery_forecast.errors import InputError, located
from battery_forecast.figures import figures_of
from battery_forecast.home.dates import DateRange
from battery_forecast.home.estimate import properties
from battery_forecast.home.estimate.inputs import Household
from battery_forecast.home.estimate.measurements import Measurements
from battery_forecast.home.estimate.results import Energies
from battery_forecast.home.estimate.study import estimate_meter
from battery_forecast.readers.measurements import measurements_of
from battery_forecast.series import MeterSeries, PriceSeries

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.outcome import Rows
from ...language.search import expect_always, meter_steps, meters
from .data import HOME, METER, defer_files
from .data import topic as measured_home

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_ONLY_DAYS = Ingredient[bool]("")
_USUAL_CAPACITY = 10  # kWh; sizes the random series

_ESTIMATED = Frame(
    when="Wenn der Verlauf geschätzt wird",
    then="Dann ist die Einspeisung ohne Batterie größer als 0 kWh",
)
_HOUSEHOLD = _ESTIMATED.but(given="Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp")

topic = Topic(
    "Schätzung",
    _HOUSEHOLD,
    inputs=(Household,),
    results=(Energies,),
    rank=22,
    joins=(measured_home,),
    free="Strom Energie",
    owners="Auto",
    page="schaetzung",
)


def meter_of(
    world: World, year: str | None = None, prices: PriceSeries | None = None
) -> MeterSeries:
    """Return the home's meter series: as it was stated, with whatever it lacks estimated.

    Args:
        world: The scenario.
        year: The year that the calculation asks for.
        prices: The exchange prices that it uses; an estimate takes their calendar.
    """
    measured = world.find(METER) if states_household(world) else world.use(METER)
    if isinstance(measured, MeterSeries) and measured.estimated:
        return measured
    if world.find(_ONLY_DAYS):
        if measured is None:
            raise InputError(METER.missing)
        series = measured.meter if isinstance(measured, Measurements) else measured
        measured = Measurements.summed_to_days(series)
    days = world.build(DateRange).period if measured is None else None
    calendar = prices or (int(year) if year else days)
    return estimate_meter(world.build(Household), measured, calendar=calendar)


def states_household(world: World) -> bool:
    """Tell whether the scenario states a figure that only an estimate can use."""
    return any(world.states(Household, key) for key in figures_of(Household) if key != "pv")


@topic.given(
    "ein Haushalt mit {consumption} Jahresverbrauch [und {pv}] [Photovoltaik] [in {place:text}]",
    "Ein Haus ohne Messwerte; sein Verlauf wird geschätzt, für 2025 oder für die Zeit der "
    "Börsenpreise. Die Angaben lassen sich auch einzeln nennen. Neben gemessenem Bezug schätzt die "
    "PV-Leistung nur die Erzeugung, neben gemessener Erzeugung der Jahresverbrauch nur den "
    "Verbrauch.",
    "ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel",
    frame=_ESTIMATED,
    accepts=lambda place="", **_: not re.search(r"\b(mit|und|ohne)\b", place),
)
def household(
    world: World, consumption: str, pv: str | None = None, place: str | None = None
) -> None:
    world.state(Household, consumption=consumption, pv=pv, place=place and place.strip('"'))


@topic.given(
    "es *gibt [die] folgende/folgenden Tagessummen",
    "Die Zählerwerte ganzer Tage; ihr Verlauf wird geschätzt. Mögliche Spalten: Verbrauch, "
    "Einspeisung und Erzeugung.",
    """
    es gibt folgende Tagessummen:
      | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 | 4               | 30                |
      | 02.06.2024 | 6               | 12                |
    """,
    frame=_ESTIMATED,
    lead="Tagessumme Messung Zähler",
)
def daily_table(world: World, table: Table) -> None:
    position = table.position("Tag", "Datum")
    days = pd.DatetimeIndex([_day(row[position], line) for line, row in table.rows])
    frame = pd.DataFrame(index=days)
    for column in table.columns(figures_of(MeterSeries).values(), skip=(position,)):
        values, unit = table.amounts(column)
        one = column.figure.read(units.amount(1, unit))
        frame[column.figure.key] = values * column.figure.plain(one)
    world.provide(METER, Measurements.from_days(frame, unit="kWh"))


def _day(cell: str, line: int) -> datetime:
    with located(line=line):
        try:
            return datetime.strptime(cell, "%d.%m.%Y")
        except ValueError:
            raise InputError(f"„{cell}“ ist kein Tag wie 01.06.2024.") from None


@topic.given(
    "die Tagessummen/Monatssummen aus [der/den Datei/Dateien] {names:files}",
    "Zählerwerte aus Dateien, die nur Summen enthalten; ihr Verlauf wird geschätzt.",
    'die Tagessummen aus "tageswerte.csv"',
    frame=_ESTIMATED,
)
def totals_files(world: World, names: str) -> None:
    defer_files(world, METER, names, measurements_of, "Zählerwerte", totals=True)


@topic.given(
    "von den Messwerten *sind nur die Tagessummen bekannt",
    "Vergisst den Verlauf der Messwerte und schätzt ihn neu, um die Schätzung zu prüfen.",
    "von den Messwerten sind nur die Tagessummen bekannt",
    frame=HOME,
)
def only_days(world: World) -> None:
    world.provide(_ONLY_DAYS, True)


@topic.when(
    "der Verlauf *wird [für das Jahr {year:year}] [erneut] geschätzt",
    "Zeigt die Schätzung selbst, ohne Batterie. Prognose, Tarifvergleich und Auslegung brauchen "
    "diesen Schritt nicht.",
    "der Verlauf geschätzt wird",
)
def estimate(world: World, year: str | None = None) -> None:
    meter = meter_of(world, year)
    if not meter.estimated:
        raise InputError("Es gibt nichts zu schätzen: Die Messwerte gelten, wie sie sind.")
    meter = world.build(DateRange).cut(meter.year(int(year)) if year else meter)
    columns = [each for key, each in figures_of(meter).items() if getattr(meter, key) is not None]
    world.calculated(
        Energies.of(meter),
        slices=lambda: Rows(meter.frame, columns),
        months=lambda: Rows(Energies.by_month(meter), figures_of(Energies).values(), "month"),
        warnings=meter.warnings,
        notes=meter.notes,
    )


@topic.then(
    "die genannten Jahressummen *bleiben für beliebige Haushalte erhalten",
    "Das geschätzte Jahr enthält genau den genannten Verbrauch und den genannten Ertrag.",
    "bleiben die genannten Jahressummen für beliebige Haushalte erhalten",
    frame=Frame(),
    random=True,
)
def yearly_totals(world: World) -> None:
    expect_always(world, households(), properties.yearly_totals_are_kept, _household_steps)


@topic.then(
    "die Tagessummen *bleiben für beliebige Messreihen erhalten",
    "Wird eine Reihe zu Tagen summiert und ihr Verlauf geschätzt, ändert sich keine Tagessumme.",
    "bleiben die Tagessummen für beliebige Messreihen erhalten",
    frame=Frame(),
    random=True,
)
def daily_totals(world: World) -> None:
    expect_always(world, meters(_USUAL_CAPACITY), properties.daily_totals_are_kept, meter_steps)


@topic.then(
    "mehr Photovoltaik *erhöht für beliebige Haushalte nie den Netzbezug",
    "Mit einer größeren Anlage bezieht das geschätzte Haus in keiner Viertelstunde mehr.",
    "erhöht mehr Photovoltaik für beliebige Haushalte nie den Netzbezug",
    frame=Frame(),
    random=True,
)
def more_pv(world: World) -> None:
    expect_always(world, households(), properties.more_pv_never_raises_the_draw, _household_steps)


topic.hears(
    "Angenommen",
    {"[wohnen|leben|Standort|Ort] [PV] [Anlage] {place:name}": "der Ort ist {place}"},
)
topic.hears(
    "Wenn",
    {
        "schätzen [Verlauf|Messung] [{year:year}]": (
            "der Verlauf [für das Jahr {year}] geschätzt wird"
        )
    },
)


def households() -> SearchStrategy[Household]:
    """Make households from a flat to a farm, with every optional figure or without it."""
    from hypothesis import strategies as st

    def amounts(low: int, high: int, unit: str) -> SearchStrategy[str]:
        return st.integers(low, high).map(lambda size: f"{size} {unit}")

    return st.builds(
        Household,
        consumption=amounts(1, 50_000, "kWh"),
        pv=amounts(100, 50_000, "Wp"),
        place=st.sampled_from((None, "Wien")),
        roof=st.sampled_from((None, "Ost-West", "90° Nord 30 %, 35° Süd")),
        yield_=st.none() | amounts(100, 2000, "kWh/kWp"),
        heat_pump=st.none() | amounts(0, 20_000, "kWh"),
        car=st.none() | amounts(0, 20_000, "kWh"),
    )


def _household_steps(household: Household) -> str:
    stated = [each for key, each in figures_of(household).items() if key in household.stated]
    rows = (f"  | {f.title} | {f.show(getattr(household, f.key), exact=True)} |" for f in stated)
    return "\n".join(["Angenommen es gelten folgende Angaben:", "  | Angabe | Wert |", *rows])
