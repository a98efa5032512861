"""Sentences for the tariff modes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import pandas as pd

from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.home.connection import Connection
from battery_forecast.home.inputs import Control
from battery_forecast.readers.times.clock import read_starts
from battery_forecast.report.flows import Flows
from battery_forecast.series import MeterSeries, PriceSeries
from battery_forecast.tariffs import (
    Mode,
    ModeResult,
    Rules,
    Tariff,
    compare_tariffs,
    constant_load,
    run_mode,
    usual_modes,
)
from battery_forecast.tariffs.market import Load
from battery_forecast.tariffs.modes import EVERY_MODE, MODES, Selection, mode_of
from battery_forecast.tariffs.properties import as_strategy
from battery_forecast.tariffs.results import Bill, Log, Statistics
from battery_forecast.tariffs.study import Verdict
from battery_forecast.timeline import HOUR, Timeline

from ...language import Ingredient, Topic, World
from ...language.outcome import Rows, View, view_of
from ...language.vocabulary import any_of
from ..home.contract import in_period
from ..home.data import METER
from ..home.estimate import meter_of, states_household
from ..prices import PRICED_HOME, PRICES, PRICES_ALONE

PERIOD = Ingredient[Timeline](
    "Der Dauerlast fehlt ihr Zeitraum. Nennen Sie Börsenpreise, oder „vom … bis …“."
)

_MODE = rf'"[^"]*"|\d+|geplant|{any_of(EVERY_MODE)}'
_UNCHOSEN = PRICED_HOME.but(when="Wenn die Kosten berechnet werden")

topic = Topic(
    "Tarife",
    PRICED_HOME,
    inputs=(Selection, Load, Tariff, Rules),
    results=(Statistics, Verdict, Log),
    parts=(rf"im (?:Tarif)?modus (?:{_MODE})",),
    kinds={
        "mode": _MODE,
        "mode_word": any_of(["geplant", *(name for name in MODES if not name.isdigit())]),
        "clock": r"\d{1,2}(?::\d\d)?",
        "not": "nicht",
        "dearer": "günstiger|billiger|teurer",
    },
    rank=30,
)


@topic.given(
    [
        "[der/den] Tarifmodus/Modus {mode:mode}",
        "es gilt der Tarifmodus/Modus {mode:mode}",
        "der Tarifmodus/Modus ist {mode:mode_word}",
        "der Tarifmodus/Modus {mode:mode} *gilt",
        "der Tarifmodus/Modus {mode:mode} *ist gewählt/aktiv/eingestellt",
    ],
    "Wählt den Modus: 10, 100, 110, 200, 210, geplant, optimal, oder in Anführungszeichen „fest "
    "ohne Batterie“, „dynamisch ohne Batterie“ und „dynamisch mit Eigenverbrauch“.",
    "der Tarifmodus 110",
    frame=_UNCHOSEN,
)
def choose_mode(world: World, mode: str) -> None:
    world.state(Selection, mode=read_mode(mode).name)


@topic.given(
    [
        "die Preisregel {price_rule:quoted} [und die Laderegel {charge_rule:quoted}]",
        "die Laderegel {charge_rule:quoted} [und die Preisregel {price_rule:quoted}]",
    ],
    "Setzt einen Modus frei zusammen. Neben einem Tarifmodus ersetzt eine Regel die seine.",
    'die Preisregel "netto" und die Laderegel "Tiefstpreis"',
    frame=_UNCHOSEN,
)
def choose_rules(
    world: World, price_rule: str | None = None, charge_rule: str | None = None
) -> None:
    world.state(Selection, price_rule=price_rule, charge_rule=charge_rule)


@topic.given(
    [
        "eine Dauerlast von {load} [vom {first:date} bis {last:date}]",
        "eine konstante Last von {load} [vom {first:date} bis {last:date}]",
        "ein konstanter Verbrauch von {load} [vom {first:date} bis {last:date}]",
    ],
    "Statt Messwerten: Das Haus bezieht ständig diese Leistung, solange es Börsenpreise gibt oder "
    "an den genannten Tagen.",
    "eine Dauerlast von 0,5 kW",
    frame=PRICED_HOME.but(given=PRICES_ALONE),
)
def state_load(world: World, load: str, first: str | None = None, last: str | None = None) -> None:
    world.state(Load, load=load)
    if first and last:
        start, end = (read_starts([day], [world.line])[0] for day in (first, last))
        if end < start:
            raise InputError("Der letzte Tag liegt vor dem ersten.")
        world.provide(PERIOD, Timeline(start, HOUR, (end + pd.DateOffset(days=1) - start) // HOUR))


@topic.given(
    "die Nacht *dauert/geht/reicht von {start:clock} [Uhr] bis {end:clock} Uhr",
    "Die Zeit, in der im Tag-Nacht-Tarif der Nachtpreis gilt; ohne Angabe von 22 bis 6 Uhr.",
    "die Nacht dauert von 21:30 bis 5 Uhr",
)
def state_night(world: World, start: str, end: str) -> None:
    world.state(Tariff, night_start=start, night_end=end)


@topic.given(
    "das Optimum *darf nicht aus dem Netz laden",
    "Das Optimum speichert dann nur Überschuss und wählt, wann es ihn abgibt.",
    "das Optimum darf nicht aus dem Netz laden",
)
def ban_grid_charging(world: World) -> None:
    world.state(Rules, grid_charging=False)


@topic.when(
    [
        "die Kosten/Stromkosten *werden [im Modus/Tarifmodus {mode:mode}] "
        "[für das Jahr {year:year}] [erneut] berechnet",
        "der Tarif/Tarifmodus/Modus [{mode:mode}] *wird [für das Jahr {year:year}] [erneut] "
        "berechnet/simuliert",
        "die Kosten/Stromkosten *werden für [den] Modus/Tarifmodus {mode:mode} berechnet",
        "ich *berechne die Kosten/Stromkosten [im Modus/Tarifmodus {mode:mode}]",
    ],
    "Rechnet einen Modus durch: den hier genannten, sonst den zuvor gewählten.",
    "die Kosten im Modus 110 berechnet werden",
)
def calculate(world: World, mode: str | None = None, year: str | None = None) -> None:
    chosen = read_mode(mode) if mode else world.build(Selection).chosen
    if chosen is None:
        raise InputError("Es fehlt der Modus, zum Beispiel „Angenommen der Tarifmodus 110“.")
    meter, prices, battery, tariff = _inputs(world, [chosen])
    rules, connection = world.build(Rules), world.build(Connection)
    result = run_mode(
        meter,
        prices,
        battery,
        tariff,
        mode=chosen,
        rules=rules,
        year=_year(year),
        connection=connection,
    )
    world.calculated(
        result,
        parts=lambda: _parts([result]),
        strategies=[as_strategy(prices, tariff, chosen, rules, connection)],
        warnings=result.warnings,
        **_details(result),
    )


@topic.when(
    [
        "die/alle Tarife/Tarifmodi/Modi *werden [für das Jahr {year:year}] [erneut] verglichen",
        "ich *vergleiche die/alle Tarife/Tarifmodi/Modi",
        "der Tarifvergleich *wird [für das Jahr {year:year}] [erneut] berechnet",
        "der Modus/Tarifmodus {one:mode} *wird mit [dem] Modus/Tarifmodus {other:mode} "
        "[für das Jahr {year:year}] verglichen",
        "die Modi/Tarifmodi {one:mode} und {other:mode} *werden [für das Jahr {year:year}] "
        "verglichen",
    ],
    "Rechnet alle Modi durch, oder zwei; „geplant“ nur, wenn er genannt ist. Jede Kennzahl gibt es "
    "dann je Modus: „die Kosten im Modus 110“. "
    "Ist ein Tarifmodus gewählt, gelten Verlauf und Kennzahlen ohne Zusatz für ihn.",
    "die Tarife verglichen werden",
    frame=PRICED_HOME.but(then="Dann sind die Kosten im Modus 110 niedriger als im Modus 10"),
)
def compare(
    world: World, one: str | None = None, other: str | None = None, year: str | None = None
) -> None:
    shown, rules = world.build(Selection).chosen, world.build(Rules)
    if one and other:
        modes = [read_mode(one), read_mode(other)]
    else:
        planned = world.build(Control).planned or shown == MODES["planned"]
        modes = usual_modes(world.build(Tariff), planned=planned)
    modes += filter(None, [shown])
    meter, prices, battery, tariff = _inputs(world, modes)
    connection = world.build(Connection)
    comparison = compare_tariffs(
        meter,
        prices,
        battery,
        tariff,
        modes=modes,
        rules=rules,
        year=_year(year),
        connection=connection,
    )
    focus = None if shown is None else comparison.modes[shown.name]
    world.calculated(
        comparison,
        parts=lambda: _parts(comparison.modes.values()),
        strategies=[as_strategy(prices, tariff, mode, rules, connection) for mode in modes],
        warnings=comparison.warnings,
        **({} if focus is None else {"extras": [focus], **_details(focus)}),
    )


def read_mode(slot: str) -> Mode:
    """Return the mode in a slot of the kind ``mode``."""
    return mode_of(slot.strip('"„“'))


def _year(slot: str | None) -> int | None:
    return int(slot) if slot else None


def _inputs(
    world: World, modes: Sequence[Mode]
) -> tuple[MeterSeries, PriceSeries | None, Battery, Tariff]:
    """Gather the home. Modes without a battery need none stated."""
    prices, load = world.find(PRICES), world.build(Load).load
    if load is None:
        meter = meter_of(world, prices=prices)
    elif world.find(METER) is not None or states_household(world):
        raise InputError("Nennen Sie entweder Messwerte oder eine Dauerlast.")
    else:
        period = world.use(PERIOD) if prices is None else world.find(PERIOD) or prices.timeline
        meter = constant_load(load, period)
    unneeded = all(mode.charge_rule == "no-battery" for mode in modes)
    battery = world.build(Battery, **({"capacity": "0 kWh"} if unneeded else {}))
    return in_period(world, meter), prices, battery, world.build(Tariff)


def _details(result: ModeResult) -> dict[str, Any]:
    logged = [*figures_of(result.ledger).values(), *figures_of(Log).values()]
    return {
        "slices": lambda: Rows(result.slices, logged),
        "months": lambda: Rows(result.months, figures_of(Bill).values(), "month"),
        "flows": lambda: Flows.of(result.ledger),
    }


def _parts(results: Iterable[ModeResult]) -> dict[str, View]:
    """Name each result in every way that a sentence may: ``im Modus 110``."""
    return {
        f"im {word} {name}": view_of(result)
        for result in results
        for word in ("Modus", "Tarifmodus")
        for each in (result.mode.name, result.mode.title, result.mode.description)
        for name in (f'"{each}"', *[each] * (" " not in each))
    }
