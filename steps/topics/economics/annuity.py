"""Sentences for the annuity after VDI 2067."""

from __future__ import annotations

from collections.abc import Collection
from typing import TypeVar

from battery_forecast.economics import (
    Annuity,
    Component,
    Demand,
    Finance,
    RunningCosts,
    calculate_annuity,
)
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Inputs, figures_of, required_keys

from ...language import Frame, Ingredient, Table, Topic, World

_Record = TypeVar("_Record", bound=Inputs)

_COMPONENTS = Ingredient[list[Component]]("Es fehlen die Komponenten.")
_DEMANDS = Ingredient[list[Demand]]("Es fehlt der Energiebedarf.")
_NAMES = ("komponente", "bauteil", "name", "bezeichnung", "energieträger", "position")
_ONE_OFF = "einmalig"

_PLANT = Frame(
    given="""
        Angenommen der Betrachtungszeitraum beträgt 20 Jahre
        Und eine Komponente für 10.000 € mit einer Nutzungsdauer von 20 Jahren
        """,
    when="Wenn die Annuität berechnet wird",
    then="Dann ist die Annuität größer als 800 €",
)

topic = Topic(
    "Annuität nach VDI 2067",
    _PLANT,
    inputs=(Finance, Component, RunningCosts),
    results=(Annuity,),
    rank=41,
    columns=(Demand,),
    calculation="die Annuität berechnet wird",
    free="Anlage",
    page="wirtschaftlichkeit",
)


@topic.given(
    "eine Komponente für {cost} mit einer Nutzungsdauer/Lebensdauer von {life}",
    "Eine einzelne Anschaffung, die nach ihrer Nutzungsdauer ersetzt wird.",
    "eine Komponente für 10.000 € mit einer Nutzungsdauer von 15 Jahren",
)
def component(world: World, cost: str, life: str) -> None:
    world.state(Component, cost=cost, life=life)


@topic.given(
    "einmalige Kosten von {cost}",
    "Eine Ausgabe zu Beginn, ohne Ersatz und ohne Restwert.",
    "einmalige Kosten von 10.000 €",
    frame=_PLANT.but(given=""),
)
def one_off(world: World, cost: str) -> None:
    world.provide(_COMPONENTS, [Component(world.read(figures_of(Component)["cost"], cost))])


@topic.given(
    "es *gibt [die] folgende/folgenden Komponenten/Bauteile",
    "Mehrere Anschaffungen. Statt einer Nutzungsdauer kann „einmalig“ stehen; die Spalten "
    "„Komponente“ und „Instandhaltung“ dürfen fehlen.",
    """
    es gibt folgende Komponenten:
      | Komponente | Investition (€) | Nutzungsdauer (Jahre) | Instandhaltung (%) |
      | Kessel     | 6.000           | 20                    | 3,5                |
      | Planung    | 500             | einmalig              | 0                  |
    """,
    lead="Komponente Bauteil Anlage",
    holds=lambda table: (
        table.has_columns(figures_of(Component).values(), first=1) and table.starts_with(*_NAMES)
    ),
)
def components(world: World, table: Table) -> None:
    world.provide(_COMPONENTS, _records(world, table, Component, ["cost", "life"]))


@topic.given(
    "ein [jährlicher] Energiebedarf von {energy} zu {price}",
    "Die Energie eines Jahres, mit ihrem Preis im ersten Jahr.",
    "ein jährlicher Energiebedarf von 10.000 kWh zu 6 ct/kWh",
)
def demand(world: World, energy: str, price: str) -> None:
    values = map(world.read, figures_of(Demand).values(), (energy, price))
    world.provide(_DEMANDS, [Demand(*values)])


@topic.given(
    "es *gibt [den] folgenden Energiebedarf",
    "Mehrere Energieträger, jeder mit seinem Jahresbedarf und seinem Preis im ersten Jahr.",
    """
    es gibt folgenden Energiebedarf:
      | Energieträger | Bedarf (kWh) | Preis (€/kWh) |
      | Heizöl        | 14.000       | 0,06          |
      | Strom         | 400          | 0,20          |
    """,
    lead="Bedarf jährlich",
    holds=lambda table: (
        table.has_columns(figures_of(Demand).values(), first=1) and table.starts_with(*_NAMES)
    ),
)
def demands(world: World, table: Table) -> None:
    world.provide(_DEMANDS, _records(world, table, Demand, required_keys(Demand)))


@topic.when(
    "die Annuität [nach VDI 2067] *wird [erneut] berechnet",
    "Verteilt alle Kosten und Erlöse gleichmäßig auf die Jahre. Ohne Angaben gelten 5 % Zins, "
    "3 % Preissteigerung, 20 Jahre und 45 €/h.",
    "die Annuität nach VDI 2067 berechnet wird",
)
def calculate(world: World) -> None:
    bought, energy = [*(world.find(_COMPONENTS) or ())], world.find(_DEMANDS) or ()
    if world.states(Component, "cost"):
        bought.append(world.build(Component))
        if bought[-1].life is None:
            raise InputError(
                "Zur Investition fehlt die Nutzungsdauer. Wird sie nie ersetzt, schreiben Sie "
                "„einmalige Kosten von …“."
            )
    running = world.build(RunningCosts)
    if not (bought or energy or any(world.states(RunningCosts, k) for k in figures_of(running))):
        raise InputError("Für die Annuität fehlen Komponenten oder laufende Kosten.")
    finance = world.build(Finance)
    world.calculated(calculate_annuity(bought, finance, demands=energy, running=running))


topic.hears(
    "Angenommen",
    {
        "Komponente [kosten] {cost:€} [Nutzungsdauer|Lebensdauer|halten] {life:Jahre}": (
            "eine Komponente für {cost} mit einer Nutzungsdauer von {life}"
        ),
        "einmalig Kosten {cost:€}": "einmalige Kosten von {cost}",
        "[jährlich] (Bedarf|kaufen|beziehen|verbrauchen) [Energie] {energy:kWh} {price:€/kWh}": (
            "ein Energiebedarf von {energy} zu {price}"
        ),
    },
)
topic.hears(
    "Wenn",
    {
        "Annuität rechnen [nach VDI {guideline:}|VDI {guideline:}]": lambda guideline="2067": (
            ["die Annuität berechnet wird"] * (guideline == "2067")
        )
    },
)


def _records(
    world: World, table: Table, record: type[_Record], needed: Collection[str]
) -> list[_Record]:
    """Read one record from each row. A column of names is only for the reader."""
    names = [place for place, heading in enumerate(table.headings) if heading.casefold() in _NAMES]
    columns = table.columns(figures_of(record).values(), skip=names)
    for key in needed:
        if not any(column.figure.key == key for column in columns):
            title = figures_of(record)[key].title
            raise InputError(f"Der Tabelle fehlt die Spalte „{title}“.", line=table.lines[0])
    records = []
    for line, cells in table.rows:
        with located(line=line):
            values = {
                each.figure.key: world.read(each.figure, each.with_unit(cells[each.position]))
                for each in columns
                if (each.figure.key, cells[each.position].casefold()) != ("life", _ONE_OFF)
            }
            records.append(record(**values))
    return records
