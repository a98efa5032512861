"""Sentences for the exchange prices that tariffs, sizing and trading share."""

from __future__ import annotations

from battery_forecast.errors import InputError
from battery_forecast.example import example_prices
from battery_forecast.figures import figures_of
from battery_forecast.readers import ReadOptions, read_files
from battery_forecast.series import PriceSeries

from .home import file_names
from .language import Frame, Ingredient, Table, Topic, World
from .language.series import read_series

PRICES = Ingredient[PriceSeries](
    "Es fehlen die Börsenpreise. Nennen Sie sie mit „Angenommen es gibt folgende Börsenpreise:“."
)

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
    rank=28,
)


@topic.given(
    [
        "es *gibt/gelten [die] folgende/folgenden Börsenpreise/Preise/Strompreise",
        "[die] folgende/folgenden Börsenpreise/Preise/Strompreise",
    ],
    "Die Preise an der Börse, lückenlos. Jede Zeile nennt den Beginn eines Intervalls. Eine "
    "Spalte „Bruttopreis“ ersetzt Aufschlag und Mehrwertsteuer.",
    """
    es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2024 12:00 | −2                   |
      | 01.06.2024 13:00 | 15                   |
    """,
)
def price_table(world: World, table: Table) -> None:
    lay_out = read_series(world, table, figures_of(PriceSeries).values(), gaps=False)

    def make() -> PriceSeries:
        timeline, columns = lay_out()
        if "net" not in columns:
            raise InputError("Der Tabelle fehlt die Spalte „Börsenpreis“.")
        return PriceSeries(timeline, columns["net"], columns.get("gross"))

    world.defer(PRICES, make)


@topic.given(
    "die Börsenpreise/Preise aus [der/den Datei/Dateien] {names:files}",
    "Die Preise aus einer oder mehreren Dateien, etwa von SMARD oder ENTSO-E.",
    'die Börsenpreise aus "preise.csv"',
)
def price_files(world: World, names: str) -> None:
    paths = [world.path(name) for name in file_names(names)]

    def make() -> PriceSeries:
        sources = read_files(paths, world.build(ReadOptions))
        if sources.prices is None:
            raise InputError("Diese Dateien enthalten keine Börsenpreise.")
        return sources.prices

    world.defer(PRICES, make)


@topic.given(
    "die synthetischen Börsenpreise/Beispielpreise",
    "Erfundene Börsenpreise für das Jahr 2025, passend zum synthetischen Beispieljahr.",
    "die synthetischen Börsenpreise",
)
def price_example(world: World) -> None:
    world.provide(PRICES, example_prices())
