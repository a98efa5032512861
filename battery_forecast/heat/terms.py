"""The inputs that several types of generator declare, each type with its own `default`."""

from functools import partial

from ..figures import figure

power = partial(
    figure,
    "die Leistung",
    "kW",
    "Höchste Wärmeleistung.",
    low=0,
    plausible=(1, 500_000),
    aliases=("die Wärmeleistung", "die Heizleistung", "die thermische Leistung"),
)
investment = partial(
    figure,
    "die Investition",
    unit="€/kW",
    meaning="Preis des Erzeugers je Größe.",
    low=0,
    aliases=("die Investitionskosten", "die spezifische Investition"),
)
_years = partial(
    figure,
    unit="Jahre",
    meaning="Zeit bis zum Ersatz.",
    low=1,
    high=200,
    plausible=(8, 50),
    implied=("",),
)
life = partial(_years, "die Nutzungsdauer", aliases=("die Lebensdauer",))
source_life = partial(
    _years, "die Nutzungsdauer der Quelle", aliases=("die Lebensdauer der Quelle",)
)
_percent = partial(figure, unit="%", low=0, high=100)
_upkeep = partial(
    _percent,
    meaning="Wartung und Reparatur je Jahr, als Anteil der Investition.",
    plausible=(0, 12),
)
upkeep = partial(_upkeep, "die Instandhaltung", aliases=("die Wartung",))
source_upkeep = partial(
    _upkeep, "die Instandhaltung der Quelle", aliases=("die Wartung der Quelle",)
)
least_load = partial(
    _percent,
    "die Mindestlast",
    meaning="Anteil der Leistung, unter dem der Erzeuger aus bleibt.",
    plausible=(0, 100),
)
co2_factor = partial(
    figure,
    "der CO₂-Faktor",
    "t/MWh",
    "CO₂ je eingesetztem Brennstoff oder Strom.",
    low=0,
    plausible=(0, 1.2),
    digits=3,
    aliases=("der CO2-Faktor",),
)
primary_factor = partial(
    figure,
    "der Primärenergiefaktor",
    "",
    "Primärenergie je eingesetztem Brennstoff oder Strom.",
    low=0,
    plausible=(0, 3),
)
efficiency = partial(
    figure,
    "der Wirkungsgrad",
    "%",
    "Anteil des Brennstoffs (Heizwert), der zu Wärme und Strom wird.",
    low=1,
    plausible=(65, 111),
    high=111,  # a condensing boiler's limit
)
source_temperature = partial(
    figure,
    "die Quelltemperatur",
    "°C",
    "Temperatur der Wärmequelle.",
    low=-50,
    high=150,
    plausible=(-20, 120),
    aliases=("die Quellentemperatur", "die Temperatur", "die Wassertemperatur"),
)
source_investment = partial(
    figure,
    "die Quellenkosten",
    "€/kW",
    "Preis der Wärmequelle je kW Wärmeleistung.",
    low=0,
    plausible=(0, 3000),
)
tolerance = partial(
    figure,
    "die Toleranz",
    "K",
    "So weit darf die Wärmepumpe unter der Vorlauftemperatur bleiben.",
    low=0,
    high=50,
    plausible=(0, 20),
    difference=True,
)
max_store_temperature = partial(
    figure,
    "die höchste Speichertemperatur",
    "°C",
    "Bis dahin wird der Speicher geladen; an BHKW und Kessel ohne Angabe bis zum Vorlauf.",
    high=200,
    plausible=(30, 150),
    aliases=("die Speichertemperatur", "die obere Speichertemperatur"),
)
