"""Sentences for the exchange prices that tariffs, sizing and trading share."""

from __future__ import annotations

import re
from datetime import timedelta

import numpy as np

from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.home.example import example_prices
from battery_forecast.notation import NUMBER, parse_number
from battery_forecast.readers.times.clock import read_starts
from battery_forecast.series import PriceSeries, column_scale
from battery_forecast.timeline import Timeline

from ..language import Frame, Ingredient, Table, Topic, World
from ..language.period import moments
from ..language.series import read_series, with_cell
from .home.data import defer_files

_MINUTES = {"stündlich": 60, "halbstündlich": 30, "viertelstündlich": 15}
_RUN = re.compile(rf"(?:([0-9]{{1,5}}) ?(?:×|x|mal) ?)?({NUMBER})", re.IGNORECASE)
_ITEM = rf"(?:[0-9]{{1,5}} ?(?:×|x|mal) ?)?{NUMBER}"
_SEPARATOR = "[,;] | und "

PRICES = Ingredient[PriceSeries](
    "Es fehlen die Börsenpreise. Nennen Sie sie mit „Angenommen es gibt folgende Börsenpreise:“."
)

_TABLE = Ingredient[Table]("")
_TARIFF = """
        Und eine Batterie mit 3 kWh Kapazität
        Und der Strompreis beträgt 30 ct/kWh
        Und der Preisaufschlag beträgt 20 ct/kWh
        """
PRICES_ALONE = f"""
        Angenommen es gibt folgende Börsenpreise:
          | Zeitpunkt        | Börsenpreis (ct/kWh) |
          | 01.06.2024 12:00 | 0                    |
          | 01.06.2024 13:00 | 20                   |{_TARIFF}"""
PRICED_HOME = Frame(
    given=f"""{PRICES_ALONE}Und es gibt folgende Messpunkte:
          | Zeitpunkt        | Verbrauch (kWh) |
          | 01.06.2024 12:00 | 0               |
          | 01.06.2024 13:00 | 4               |
        """,
    when="Wenn die Kosten im Modus 110 berechnet werden",
    then="Dann ist die Netzladung größer als 0 kWh",
)

topic = Topic(
    "Börsenpreise",
    PRICED_HOME.but(given=f"\n        Angenommen eine Dauerlast von 1 kW{_TARIFF}"),
    kinds={"rhythm": "|".join(_MINUTES), "prices": rf"{_ITEM}(?:(?:{_SEPARATOR}){_ITEM})*"},
    rank=28,
    columns=(PriceSeries,),
    free="Strom Energie",
    page="tarife",
    examples=("Angenommen der Börsenpreis beträgt am 01.06.2024 durchgehend 10 ct/kWh",),
)


@topic.given(
    "es *gibt/gelten [die] folgende/folgenden Börsenpreise/Preise/Strompreise",
    "Die Preise an der Börse, lückenlos. Jede Zeile nennt den Beginn eines Intervalls. Eine "
    "Spalte „Bruttopreis“ ersetzt Aufschlag und Mehrwertsteuer.",
    """
    es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2024 12:00 | −2                   |
      | 01.06.2024 13:00 | 15                   |
    """,
    lead="Börse Day-Ahead Preis kosten dynamisch Tag Tarif entwickeln",
    holds=lambda table: bool(table.times) and table.has_columns(figures_of(PriceSeries).values()),
)
def price_table(world: World, table: Table) -> None:
    lay_out = read_series(world, table, figures_of(PriceSeries).values(), gaps=False)

    def make() -> PriceSeries:
        timeline, columns = lay_out()
        if "net" not in columns:
            raise InputError("Der Tabelle fehlt die Spalte „Börsenpreis“.")
        return PriceSeries(timeline, columns["net"], columns.get("gross"))

    world.provide(_TABLE, table)
    world.use(_TABLE)
    world.defer(PRICES, make)


@topic.given(
    "am {moment:moment} beträgt der Börsenpreis {price}",
    "Ein einzelner Preis, auch zusätzlich zur Tabelle.",
    "am 01.06.2024 um 12:00 Uhr beträgt der Börsenpreis 5 ct/kWh",
    frame=PRICED_HOME,
)
def single_price(world: World, moment: str, price: str) -> None:
    table, figures = world.find(_TABLE), [*figures_of(PriceSeries).values()]
    if earlier := table and world.given(PRICES):
        earlier.used = True
    price_table(world, with_cell(world, table, figures, moment, "Börsenpreis", price))


def _at(period: str, price: str) -> list[str]:
    return [f"{start} beträgt der Börsenpreis {price}" for start in moments(period)]


def _all_day(price: str, period: str = "") -> list[str]:
    starts = moments(f"{period} um 00:00 Uhr".strip())
    return [
        f"ab {each.removeprefix('am ')} gelten stündlich die Preise 24 × {price}" for each in starts
    ]


_EXCHANGE = "(Börse|Day-Ahead|Day-Ahead Börse) [Preis|kosten]"
topic.hears(
    "Angenommen",
    {
        f"{_EXCHANGE} {{period:period}} [konstant] ({{price:€/kWh}}|je {{price:€/kWh}})": _at,
        f"{_EXCHANGE} [{{period:period}}] konstant {{price:€/kWh}}": _all_day,
        "synthetisch (Preis|Beispielpreis) [Börse]": "die synthetischen Börsenpreise",
        "Preis [Börse|Day-Ahead] [aus Datei|Datei] [lesen|laden] {names:files}": (
            "die Börsenpreise aus {names}"
        ),
    },
)


@topic.given(
    [
        "ab [dem] {start:moment} *gelten {rhythm:rhythm} die Preise/Börsenpreise "
        "{prices:prices} {unit:word}",
    ],
    "Die Börsenpreise als Liste: stündlich, halbstündlich oder viertelstündlich. „3 × 50“ steht "
    "für drei Intervalle mit demselben Preis.",
    "ab 01.06.2024 12:00 gelten stündlich die Preise −5, 3 × 50, 120 und 40 €/MWh",
)
def price_list(world: World, start: str, rhythm: str, prices: str, unit: str) -> None:
    counts, values = [], []
    for item in re.split(_SEPARATOR, prices, flags=re.IGNORECASE):
        ((count, number),) = _RUN.findall(item)
        counts.append(int(count or 1))
        values.append(float(parse_number(number, decimal_point=world.decimal_point)))
    if not all(counts):
        raise InputError("Jeder Preis muss mindestens einmal vorkommen.")
    (first,) = read_starts([re.sub(" um| Uhr", "", start, flags=re.IGNORECASE)], [world.line])
    timeline = Timeline(first, timedelta(minutes=_MINUTES[rhythm.casefold()]), sum(counts))
    scale = column_scale(figures_of(PriceSeries)["net"], unit, timeline)
    world.withdraw(_TABLE)
    world.provide(PRICES, PriceSeries(timeline, np.repeat(values, counts) * scale))


@topic.given(
    "die Börsenpreise/Preise aus [der/den Datei/Dateien] {names:files}",
    "Die Preise aus einer oder mehreren Dateien, etwa von SMARD oder ENTSO-E.",
    'die Börsenpreise aus "preise.csv"',
)
def price_files(world: World, names: str) -> None:
    world.withdraw(_TABLE)
    defer_files(world, PRICES, names, lambda sources: sources.prices, "Börsenpreise")


@topic.given(
    "die synthetischen Börsenpreise/Beispielpreise",
    "Erfundene Börsenpreise für das Jahr 2025, passend zum synthetischen Beispieljahr.",
    "die synthetischen Börsenpreise",
)
def price_example(world: World) -> None:
    world.withdraw(_TABLE)
    world.provide(PRICES, example_prices())
