"""Sentences that check a comparison of tariff modes."""

from __future__ import annotations

import dataclasses

from battery_forecast import german
from battery_forecast.errors import InputError, located
from battery_forecast.figures import figures_of
from battery_forecast.tariffs import Comparison
from battery_forecast.tariffs.modes import Selection, mode_of
from battery_forecast.tariffs.results import Statistics
from battery_forecast.tariffs.study import Verdict, outlay

from ...language import Table, World, expect
from ...language.checks import expect_rows
from ...language.lookup import look_up
from ...language.outcome import Rows
from ..prices import PRICED_HOME
from .study import read_mode, topic

_NO_COMPARISON = "Davor fehlt der Satz „Wenn die Tarife verglichen werden“."
_COMPARED = PRICED_HOME.but(when="Wenn die Tarife verglichen werden")


@topic.then(
    "es *ergibt sich folgender Tarifvergleich",
    "Prüft jeden verglichenen Modus. Die Spalten nach der ersten sind frei wählbar; fehlende und "
    "überzählige Zeilen sind Fehler.",
    """
    ergibt sich folgender Tarifvergleich:
      | Modus | Kosten (€) | Netzbezug (kWh) |
      | 10    | 1,20       | 4               |
      | 110   | 1,00       | 4               |
    """,
    frame=PRICED_HOME.but(when="Wenn die Modi 10 und 110 verglichen werden"),
    lead="Tarif Modus Vergleich Kosten",
    holds=lambda table: (
        table.starts_with("Modus", "Tarifmodus")
        or (table.starts_with("Tarif") and len(table.rows) > 2)
    ),
)
def check_modes(world: World, table: Table) -> None:
    comparison = world.result(Comparison, _NO_COMPARISON)
    if table.position("Modus", "Tarifmodus", "Tarif"):
        raise InputError("Die Spalte „Modus“ muss die erste sein.", line=table.lines[0])
    cells = [table.headings]
    for line, (name, *values) in table.rows:
        with located(line=line):
            cells.append([read_mode(name).title, *values])
    frame = comparison.table.rename(index=lambda name: mode_of(name).title)
    rows = Rows(frame, figures_of(Statistics).values(), "text")
    expect_rows(world, dataclasses.replace(table, cells=cells), rows)


@topic.then(
    [
        "der Modus/Tarifmodus {mode:mode} *ist am günstigsten",
        "der Modus/Tarifmodus {mode:mode} *ist der günstigste [erhältliche] [Tarif]",
    ],
    "Prüft, welcher der erhältlichen Modi am wenigsten kostet. DynPlus, der Nettotarif und das "
    "Optimum sind nie der günstigste Tarif; bei Gleichstand sind es alle gleich teuren.",
    "ist der Modus 100 am günstigsten",
    frame=_COMPARED,
)
def check_cheapest(world: World, mode: str) -> None:
    comparison = world.result(Comparison, _NO_COMPARISON)
    _expect_cheapest(world, comparison, [read_mode(mode).name], read_mode(mode).title)


@topic.then(
    "der Tarif {rule:quoted} *ist am günstigsten",
    "Dasselbe für einen Tarif, mit welcher Laderegel auch immer.",
    'ist der Tarif "dynamisch" am günstigsten',
    frame=_COMPARED,
)
def check_cheapest_tariff(world: World, rule: str) -> None:
    comparison = world.result(Comparison, _NO_COMPARISON)
    price_rule = world.read(figures_of(Selection)["price_rule"], rule)
    names = [name for name, each in comparison.modes.items() if each.mode.price_rule == price_rule]
    _expect_cheapest(world, comparison, names, rule)


def _expect_cheapest(world: World, comparison: Comparison, names: list[str], written: str) -> None:
    """Check that one of some modes costs no more than the cheapest, to the cent."""
    figure = figures_of(Verdict)["cheapest"]
    costs = {
        n: round(outlay(each), 2) for n, each in comparison.modes.items() if each.mode.purchasable
    }
    is_tied = any(costs.get(name) == min(costs.values(), default=0) for name in names)
    shown = figure.show(comparison.cheapest)
    amounts = [
        f"{mode_of(name).title}: {german.measure(cost, '€', 2)}" for name, cost in costs.items()
    ]
    failure = None if is_tied else f"erwartet {written}, berechnet {shown}"
    world.check(written, shown, failure, working=amounts if failure else ())


@topic.then(
    "lohnt sich das Netzladen [{negation:not}]",
    "Prüft, ob Modus 100, 110 oder „geplant“ weniger kostet als „dynamisch mit Eigenverbrauch“.",
    "lohnt sich das Netzladen",
    frame=_COMPARED,
)
def check_grid_charging(world: World, negation: str | None = None) -> None:
    comparison = world.result(Comparison, _NO_COMPARISON)
    gain = figures_of(Verdict)["grid_charging_gain"]
    if comparison.grid_charging_pays is None:
        raise InputError(f"{gain.title}: {gain.absent}")
    computed = f"{gain.title}: {gain.show(comparison.grid_charging_gain)}"
    as_expected = comparison.grid_charging_pays == (negation is None)
    claim = "es lohnt sich" + " nicht" * bool(negation)
    world.check("", computed, None if as_expected else f"erwartet „{claim}“, berechnet {computed}")


@topic.then(
    "[der] Modus/Tarifmodus {one:mode} *ist {relation:dearer} als [der] Modus/Tarifmodus "
    "{other:mode}",
    "Hält die Kosten zweier verglichener Modi gegeneinander: „günstiger“ oder „teurer“.",
    "ist der Modus 110 günstiger als der Modus 10",
    frame=_COMPARED,
)
def check_pair(world: World, one: str, relation: str, other: str) -> None:
    world.result(Comparison, _NO_COMPARISON)
    word = "höher" if relation.casefold() == "teurer" else "niedriger"
    own, theirs = (f'im Modus "{read_mode(slot).name}"' for slot in (one, other))
    expect(world, *look_up(world, f"die Kosten {own}"), f"{word} als {theirs}")
