"""Sentences for the tariff modes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import pandas as pd

from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of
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

from ...language import Frame, Ingredient, Topic, World
from ...language.outcome import Outcome, Rows, View, view_of
from ...language.vocabulary import any_of
from ..home.battery import BATTERY_WORDS, battery_of, has_battery
from ..home.battery import topic as stated_battery
from ..home.contract import in_period
from ..home.contract import topic as contract
from ..home.data import METER
from ..home.data import topic as measured_home
from ..home.estimate import meter_of, states_household
from ..prices import PRICED_HOME, PRICES, PRICES_ALONE
from ..prices import topic as exchange

PERIOD = Ingredient[Timeline](
    "Der Dauerlast fehlt ihr Zeitraum. Nennen Sie Börsenpreise, oder „vom … bis …“."
)

_MODE = rf'"[^"]*"|\d+|geplant|{any_of(EVERY_MODE)}'
_UNCHOSEN = PRICED_HOME.but(when="Wenn die Kosten berechnet werden")

TARIFFS = {
    "fest [Tarif|Preis] [Tarif] [Strom]": "fest",
    "dynamisch [Tarif|Preis] [Strom]": "dynamisch",
    "Börse Tarif [Strom]": "dynamisch",
    "(Tag Nacht Tarif|Doppeltarif|Zweitarif)": "Tag-Nacht",
}
"""The phrases for the price rules that are on sale."""
RIVALS = {"fest": "dynamisch", "dynamisch": "fest", "Tag-Nacht": "fest"}
"""What a tariff is cheaper or dearer than, where a sentence does not say."""

_RULES = figures_of(Selection)
_OWN_TARIFF, _OWN_CHARGING = Ingredient[str](""), Ingredient[str]("")
_ON_GROSS = ("markup", "markup_share", "vat", "dynamic_base_fee")
_BY_THE_CLOCK = ("day_price", "night_price", "night_start", "night_end")

topic = Topic(
    "Tarife",
    PRICED_HOME,
    inputs=(Selection, Load, Tariff, Rules),
    results=(Log, Statistics, Verdict),
    parts=(rf"im (?:Tarif)?modus (?:{_MODE})",),
    kinds={
        "mode": _MODE,
        "mode_word": any_of(["geplant", *(name for name in MODES if not name.isdigit())]),
        "clock": r"\d{1,2}(?::\d\d)?",
        "not": "nicht",
        "dearer": "günstiger|billiger|teurer",
    },
    rank=30,
    uses=(measured_home, stated_battery, exchange, contract),
    needs=(measured_home, exchange),
    calculation="die Kosten berechnet werden",
    free=f"{BATTERY_WORDS} gesamt Versorger verlangen",
    page="tarife",
    part_phrases={
        **{
            f"{phrase} ohne Batterie": f'im Modus "{name} ohne Batterie"'
            for phrase, name in TARIFFS.items()
        },
        **{phrase: f'im Modus "{name} mit Eigenverbrauch"' for phrase, name in TARIFFS.items()},
        "[Tarif] Modus ({mode:}|{mode:quoted})": "im Modus {mode}",
        "(Optimum|optimal Modus/Steuerung)": "im Modus optimal",
    },
    rivals={
        f'im Modus "{name} mit Eigenverbrauch"': f'im Modus "{other} mit Eigenverbrauch"'
        for name, other in RIVALS.items()
    },
    examples=(
        "Angenommen auf den Börsenpreis kommen 18 ct/kWh",
        "Dann zahlt der Kunde 1,00 €",
        "Dann werden 3 kWh aus dem Netz in die Batterie geladen",
    ),
)


@topic.given(
    [
        "[der/den] Tarifmodus/Modus {mode:mode}",
        "es gilt der Tarifmodus/Modus {mode:mode}",
        "der Tarifmodus/Modus ist {mode:mode_word}",
        "der Tarifmodus/Modus {mode:mode} *gilt",
        "der Tarifmodus/Modus {mode:mode} ist gewählt/aktiv/eingestellt",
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
    "der Tarif *ist {rule:quoted}",
    "Der Tarif des Hauses: „fest“, „dynamisch“ oder „Tag-Nacht“. Eine Batterie dient dann dem "
    "Eigenverbrauch. Passen die genannten Preise nur zu einem Tarif, darf der Satz fehlen.",
    'der Tarif ist "dynamisch"',
    frame=_UNCHOSEN.but(then="Dann betragen die Kosten 1,60 €"),
)
def own_tariff(world: World, rule: str) -> None:
    world.provide(_OWN_TARIFF, world.read(_RULES["price_rule"], rule))


@topic.given(
    "die Batterie *folgt der Regel {rule:quoted}",
    "Wann sie im Tarif des Hauses aus dem Netz lädt: „Preisvergleich“, „Tiefstpreis“ oder "
    "„Optimum“; mit „Eigenverbrauch“ nie.",
    'die Batterie folgt der Regel "Tiefstpreis"',
    frame=_UNCHOSEN.but(when=f'Angenommen der Tarif ist "dynamisch"\n{_UNCHOSEN.when}'),
)
def own_charging(world: World, rule: str) -> None:
    world.provide(_OWN_CHARGING, world.read(_RULES["charge_rule"], rule))


@topic.given(
    "eine Dauerlast von {load} [vom {first:date} bis {last:date}]",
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
    frame=Frame(
        given="""
            Angenommen um 21 Uhr werden 2 kWh verbraucht
            Und der Strom kostet tagsüber 30 ct/kWh und nachts 20 ct/kWh
            """,
        when="Wenn die Kosten berechnet werden",
        then="Dann betragen die Kosten 0,60 €",
    ),
)
def state_night(world: World, start: str, end: str) -> None:
    world.state(Tariff, night_start=start, night_end=end)


@topic.given(
    "die Einspeisung *wird bei negativen Preisen/Börsenpreisen nicht vergütet",
    "Solange der Börsenpreis unter null liegt, bringt die Einspeisung nichts ein. Bei null wird "
    "sie vergütet.",
    "die Einspeisung wird bei negativen Preisen nicht vergütet",
)
def no_pay_when_negative(world: World) -> None:
    world.state(Tariff, pay_when_negative=False)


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
    chosen = read_mode(mode) if mode else _chosen(world)
    with world.idle(_idle_figures(world, [chosen])):
        meter, prices, battery, tariff = _inputs(world, [chosen])
    rules, connection = world.build(Rules), world.build(Connection)
    run = partial(
        run_mode,
        meter,
        prices,
        battery,
        tariff,
        rules=rules,
        year=_year(year),
        connection=connection,
    )

    def without_battery() -> Outcome:
        alone = run(mode=Mode(chosen.price_rule, "no-battery"))
        return Outcome(alone, **_details(alone))

    result = run(mode=chosen)
    # For a home without a battery, self-consumption is no other mode.
    is_bare = chosen.charge_rule == "no-battery" and not battery.ratings.capacity
    names = [chosen, *[Mode(chosen.price_rule, "none")] * is_bare]
    world.calculated(
        result,
        parts=lambda: _parts([(each, result) for each in names]),
        strategies=[as_strategy(prices, tariff, chosen, rules, connection)],
        warnings=result.warnings,
        notes=_notes(meter, prices),
        without_battery=without_battery,
        **_details(result),
    )


def _chosen(world: World) -> Mode:
    """Return the mode that was named, or that follows from the home's tariff and its battery."""
    named = world.use_figures(Selection, _RULES)
    tariff, charging = world.find(_OWN_TARIFF), world.find(_OWN_CHARGING)
    if "mode" in named:
        named = vars(Selection(**named).chosen)
    elif len(named) == 1 and not (tariff or charging or _lacks_battery(world)):
        Selection(**named)  # refuses half a mode
    price_rule = tariff or named.get("price_rule") or _only_tariff(world)
    if _lacks_battery(world) and not charging and "charge_rule" not in named:
        return Mode(price_rule, "no-battery")
    charging = charging or named.get("charge_rule")
    return Mode(price_rule, charging or ("planned" if world.build(Control).planned else "none"))


def _lacks_battery(world: World) -> bool:
    return not has_battery(world) or not battery_of(world).ratings.capacity


def _priced(world: World) -> list[str]:
    """Return the price rules whose prices the scenario states."""
    stated = {
        "fixed": world.states(Tariff, "price"),
        "dynamic": world.given(PRICES) is not None,
        "time-of-day": world.states(Tariff, "night_price"),
    }
    return [rule for rule, is_stated in stated.items() if is_stated]


def _only_tariff(world: World) -> str:
    if len(priced := _priced(world)) != 1:
        raise InputError(
            "Es fehlt der Modus, zum Beispiel „Angenommen der Tarifmodus 110“ oder „Angenommen der "
            "Tarif ist dynamisch“."
        )
    return priced[0]


def _idle_figures(world: World, modes: Iterable[Mode]) -> list[Figure]:
    """Return the figures of the tariff that none of these modes reads."""
    rules = {mode.price_rule for mode in modes}
    keys = {*_ON_GROSS} if rules <= {"fixed", "time-of-day"} else set()
    keys |= {*_BY_THE_CLOCK} if "time-of-day" not in rules else set()
    keys -= {"vat"} if world.states(Connection, "grid_fee_window") else set()
    return [figures_of(Tariff)[key] for key in keys]


@topic.when(
    [
        "die/alle Tarife/Tarifmodi/Modi *werden [für das Jahr {year:year}] [erneut] verglichen",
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
    world.use_all(_OWN_TARIFF)
    shown, rules = world.build(Selection).chosen, world.build(Rules)
    if one and other:
        modes = [read_mode(one), read_mode(other)]
    else:
        planned = world.build(Control).planned or shown == MODES["planned"]
        modes = usual_modes(world.build(Tariff), planned=planned)
    modes += filter(None, [shown])
    with world.idle(_idle_figures(world, modes)):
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
        parts=lambda: _parts((each.mode, each) for each in comparison.modes.values()),
        strategies=[as_strategy(prices, tariff, mode, rules, connection) for mode in modes],
        warnings=comparison.warnings,
        notes=_notes(meter, prices),
        **({} if focus is None else {"extras": [focus], **_details(focus)}),
    )


@topic.when(
    "die Kosten jedes genannten Tarifs *werden berechnet",
    "Vergleicht die Tarife, oder rechnet den einen durch, dessen Preise genannt sind.",
    "die Kosten jedes genannten Tarifs berechnet werden",
    frame=PRICED_HOME.but(then="Dann sind die Kosten im Modus 110 niedriger als im Modus 10"),
)
def calculate_each(world: World) -> None:
    (compare if len(_priced(world)) > 1 else calculate)(world)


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
    unneeded = all(mode.charge_rule == "no-battery" for mode in modes) or len(modes) > 2
    battery = battery_of(world, **({"capacity": "0 kWh"} if unneeded else {}))
    return in_period(world, meter), prices, battery, world.build(Tariff)


def _notes(meter: MeterSeries, prices: PriceSeries | None) -> tuple[str, ...]:
    return meter.notes if prices is None else meter.notes + prices.notes


def _details(result: ModeResult) -> dict[str, Any]:
    logged = [*figures_of(result.ledger).values(), *figures_of(Log).values()]
    return {
        "slices": lambda: Rows(result.slices, logged),
        "months": lambda: Rows(result.months, figures_of(Bill).values(), "month"),
        "flows": lambda: Flows.of(result.ledger),
        "battery": result.ledger.battery,
    }


def _parts(results: Iterable[tuple[Mode, ModeResult]]) -> dict[str, View]:
    """Name each result in every way that a sentence may: ``im Modus 110``."""
    return {
        f"im {word} {name}": view_of(result)
        for mode, result in results
        for word in ("Modus", "Tarifmodus")
        for each in (mode.name, mode.title, mode.description)
        for name in (f'"{each}"', *[each] * (" " not in each))
    }
