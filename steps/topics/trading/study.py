"""Sentences for trading by a strategy, and for the search for its best window."""

from __future__ import annotations

import re
from typing import Any

import pandas as pd

from battery_forecast import german
from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.notation import NUMBER
from battery_forecast.report import charts
from battery_forecast.report.flows import Flows
from battery_forecast.trading import (
    Achievable,
    Search,
    Terms,
    Threshold,
    Trading,
    search_windows,
    simulate_trading,
)
from battery_forecast.trading.accounts import WEEKDAYS
from battery_forecast.trading.columns import SLICE_FIGURES, Totals, Transaction
from battery_forecast.trading.inputs import battery_defaults
from battery_forecast.trading.planned import Planning
from battery_forecast.trading.search import PAIR, TRIAL_FIGURES, WINDOWS, Pairs
from battery_forecast.trading.study import STRATEGIES, Strategy, StrategyName

from ...language import Frame, Table, Topic, World
from ...language.checks import expect_rows
from ...language.outcome import Rows, View
from ...language.template import KINDS
from ..home import battery as stated
from ..home.battery import BATTERY_WORDS
from ..home.battery import topic as battery
from ..prices import PRICES
from ..prices import topic as exchange

TRADE = Frame(
    given="""
        Angenommen es gibt folgende Börsenpreise:
          | Zeitpunkt        | Börsenpreis (€/MWh) |
          | 01.06.2024 12:00 | 10                  |
          | 01.06.2024 13:00 | 100                 |
          | 01.06.2024 14:00 | 40                  |
        Und der Gesamtwirkungsgrad beträgt 100 %
        Und die Leistung beträgt 8 MW
        """,
    when="Wenn der Handel berechnet wird",
    then="Dann ist der Gewinn größer als 0 €",
)

_NOT_TRADED = "Es wurde noch nicht gehandelt. Davor fehlt „Wenn der Handel berechnet wird“."
_NOT_SEARCHED = "Davor fehlt „Wenn das beste Fenster gesucht wird“."
_NAMED = "Schwellenstrategie|Gebotsstrategie|Day-Ahead-Strategie"
_OPTIMAL = "optimalen Strategie"
_WINDOW = rf"{NUMBER}(?: ?(?:h|min|Stunden?|Minuten|Tagen?|Tag|Intervallen?|Intervall))?"
_ACTIVITY: dict[str, tuple[Any, list[str]]] = {
    "uhrzeit": ("hour", [f"{hour} Uhr" for hour in range(24)]),
    "wochentag": ("weekday", [*WEEKDAYS]),
    "monat": ("month", [german.month_name(month) for month in range(1, 13)]),
}

topic = Topic(
    "Handel",
    TRADE,
    inputs=(StrategyName, Threshold, Planning, Pairs, Terms),
    results=(Trading, Achievable, Search),
    parts=(rf"am {KINDS['date']}", r"(?:beim|mit dem) Fenster \d+"),
    kinds={
        "strategy": rf'{_NAMED}|{_OPTIMAL}|Strategie "[^"]*"',
        "windows": rf"{_WINDOW}(?:(?:, | und ){_WINDOW})*",
        "cycle": "|".join(each.title() for each in _ACTIVITY),
    },
    rank=50,
    uses=(exchange, battery),
    needs=(exchange,),
    calculation="der Handel berechnet wird",
    free=f"{BATTERY_WORDS} gesamt Handel Börse Versorger",
    page="handel",
    part_phrases={"Fenster {window:}": "beim Fenster {window}"},
    examples=(
        "Angenommen es fallen keine Gebühren an",
        "Wenn der Speicher optimal vermarktet wird",
        "Dann kauft die Batterie um 12:00 Uhr 8 MWh",
        "Dann verdient der Speicher 688 €",
    ),
)


@topic.when(
    "der Handel *wird [mit/nach der {strategy:strategy}] [erneut] berechnet/simuliert",
    "Lässt eine Batterie an der Börse handeln: mit der Schwellenstrategie (Vorgabe), der "
    "Gebotsstrategie, der Day-Ahead-Strategie oder der optimalen Strategie. Nur die "
    "Gebotsstrategie sieht keine Preise voraus. Anders als im Haus ist die Batterie ohne "
    "Angaben nicht ideal: Es gelten 10 MWh, 0,5 C, 90 % Gesamtwirkungsgrad und ein Ladestand "
    "zwischen 10 % und 90 %.",
    "der Handel mit der Day-Ahead-Strategie berechnet wird",
)
def trade(world: World, strategy: str | None = None) -> None:
    prices, chosen = world.use(PRICES), strategy_of(world, strategy)
    offer(world, simulate_trading(prices, battery_of(world), chosen, world.build(Terms)))


@topic.when(
    [
        "das beste Fenster *wird [unter {windows:windows}] gesucht",
        "die Fenster [{windows:windows}] *werden verglichen",
    ],
    "Rechnet die Schwellenstrategie mit jedem Fenster, ohne Angabe mit 1, 2, 4, 8, 16, 32, 64, 96 "
    "und 192 Intervallen, und mit jedem der Perzentilpaare. Ein genanntes Fenster kommt hinzu. "
    "Danach gelten die Kennzahlen des besten; die "
    "anderen heißen etwa „der Gewinn beim Fenster 8“.",
    "das beste Fenster unter 1, 2 und 3 Intervallen gesucht wird",
)
def search(world: World, windows: str | None = None) -> None:
    prices, pairs, terms = world.use(PRICES), world.build(Pairs).percentiles, world.build(Terms)
    keys = [key for key in figures_of(Threshold) if pairs is None or key not in PAIR]
    rule = Threshold(**world.use_figures(Threshold, keys))
    tried: list[Any] = _with_units(windows) if windows else [*WINDOWS]
    if world.states(Threshold, "window"):
        tried.append(rule.window)
    found = search_windows(prices, battery_of(world), rule, terms, windows=tried, percentiles=pairs)
    offer(world, found.best, found)


@topic.then(
    "es *ergeben sich folgende Geschäfte/Transaktionen/Aufträge",
    "Prüft jedes Geschäft in zeitlicher Folge. Mögliche Spalten: Art, Beginn, Ende, Energie, "
    "Preis, Gebühren, Zahlung, Ladestand und realisierter Gewinn.",
    """
    ergeben sich folgende Geschäfte:
      | Art     | Beginn           | Energie (MWh) | Zahlung (€) |
      | Kauf    | 01.06.2024 12:00 | 8             | −96         |
      | Verkauf | 01.06.2024 13:00 | 8             | 784         |
    """,
    lead="Geschäft Aufträge Kauf Verkauf Handel",
    holds=lambda table: "art" in map(str.casefold, table.headings),
)
def check_transactions(world: World, table: Table) -> None:
    rows = world.result(Trading, _NOT_TRADED).transactions
    expect_rows(world, table, Rows(rows, figures_of(Transaction).values(), "order"))


@topic.then(
    "es *gibt kein/keine Geschäft/Geschäfte/Transaktion/Transaktionen",
    "Erwartet, dass die Batterie weder gekauft noch verkauft hat.",
    "gibt es kein Geschäft",
    frame=TRADE.but(when=f"Angenommen ein Fenster von 1 Intervall\n{TRADE.when}"),
)
def no_transactions(world: World) -> None:
    count = world.result(Trading, _NOT_TRADED).transaction_count
    computed = german.count(count, "Geschäft", "Geschäfte")
    world.check("", computed, f"erwartet kein Geschäft, berechnet {computed}" if count else None)


@topic.then(
    "es *ergeben sich folgende Tageswerte",
    "Prüft jeden Tag des Handels. Fehlende und überzählige Zeilen sind Fehler.",
    """
    ergeben sich folgende Tageswerte:
      | Tag        | Gewinn (€) | Vollzyklen |
      | 01.06.2024 | 688        | 0,8        |
    """,
    lead="Tag",
    holds=lambda table: table.starts_with("Tag"),
)
def check_days(world: World, table: Table) -> None:
    expect_rows(world, table, _days(world.result(Trading, _NOT_TRADED)))


@topic.then(
    "es *ergibt sich folgende Aktivität nach/je {cycle:cycle}",
    "Prüft Käufe und Verkäufe nach Uhrzeit, Wochentag oder Monat. Die Tabelle nennt genau die "
    "Zeilen, in denen gehandelt wurde.",
    """
    ergibt sich folgende Aktivität nach Uhrzeit:
      | Uhrzeit | Kauf (MWh) | Verkauf (MWh) |
      | 12 Uhr  | 8          | 0             |
      | 13 Uhr  | 0          | 8             |
    """,
)
def check_activity(world: World, cycle: str, table: Table) -> None:
    by, names = _ACTIVITY[cycle.casefold()]
    sums = world.result(Trading, _NOT_TRADED).activity(by).set_axis(names)
    columns = [figures_of(Totals)[key] for key in ("bought", "sold")]
    expect_rows(world, table, Rows(sums[sums.any(axis="columns")], columns, "text"))


@topic.then(
    "es *ergibt sich folgender Fenstervergleich",
    "Prüft jede Zeile der Suche, nach Fenstern geordnet. Mögliche Spalten: Fenster, Kaufperzentil, "
    "Verkaufsperzentil, Gewinn, Anteil am Optimum, Vollzyklen, Gewinn nach Verschleiß und "
    "Kapitalwert.",
    """
    ergibt sich folgender Fenstervergleich:
      | Fenster | Gewinn (€) |
      | 1       | 0          |
      | 2       | 688        |
    """,
    frame=TRADE.but(when="Wenn die Fenster 1 und 2 verglichen werden"),
)
def check_trials(world: World, table: Table) -> None:
    searches = [each for each in world.outcome.extras if isinstance(each, Search)]
    if not searches:
        raise InputError(_NOT_SEARCHED)
    expect_rows(world, table, Rows(searches[0].trials, TRIAL_FIGURES, "order"))


_STRATEGIES = {
    "Schwelle [Strategie|nach Strategie]": "Schwellenstrategie",
    "Gebot [Strategie|nach Strategie]": "Gebotsstrategie",
    "Day-Ahead (Strategie|nach Strategie)": "Day-Ahead-Strategie",
    "(optimal|perfekte Voraussicht) [Strategie|nach Strategie]": "optimalen Strategie",
}
topic.hears(
    "Wenn",
    {
        "[Betrieb|Gewinn] (optimieren|maximieren|optimal Batterie|optimal Fahrweise) "
        "[fahren] [gegen Börse] [Day-Ahead]": (
            "der Handel mit der optimalen Strategie berechnet wird"
        ),
        "handeln [Day-Ahead Markt]": "der Handel berechnet wird",
        **{
            f"{phrase} {what}": f"der Handel mit der {name} berechnet wird"
            for phrase, name in _STRATEGIES.items()
            for what in ("handeln", "Strategie rechnen/laufen", "Gewinn rechnen")
        },
        "handeln (Strategie|nach Strategie) {name:quoted}": (
            "der Handel mit der Strategie {name} berechnet wird"
        ),
        "beste Fenster [Größe|Länge] suchen/rechnen": "das beste Fenster gesucht wird",
    },
)
topic.hears(
    "Angenommen",
    {
        f"{phrase} (Strategie|handeln) [wählen]": (
            f'die Strategie ist "{name.replace("optimalen Strategie", "Optimum")}"'
        )
        for phrase, name in _STRATEGIES.items()
    },
)
topic.hears(
    "Dann",
    {
        "(kein|nicht|nie) (Handel|Geschäft|Aufträge)": "gibt es kein Geschäft",
        "kein Minus": "beträgt der Gewinn mindestens 0 €",
        "Minus": "beträgt der Gewinn weniger als 0 €",
        "(Minus|Verlust) {loss:€}": "beträgt der Gewinn −{loss}",
        "lohnen Handel": "beträgt der Gewinn mehr als 0 €",
        "lohnen Handel nicht": "beträgt der Gewinn höchstens 0 €",
    },
)


def battery_of(world: World) -> Battery:
    """Build the battery, with trading's defaults for what the scenario does not state."""
    stated.settle_losses(world)
    keys = [key for key in figures_of(Battery) if world.states(Battery, key)]
    return stated.battery_of(world, **battery_defaults(keys))


def strategy_of(world: World, words: str | None = None) -> Strategy:
    """Build the strategy that these words name, else the stated one, else the default."""
    if words is None:
        name = world.build(StrategyName)
    else:
        quoted = re.findall(r'"(.*)"', words)
        is_optimal = words.casefold() == _OPTIMAL.casefold()
        name = StrategyName("optimal" if is_optimal else quoted[0] if quoted else words)
    return world.build(STRATEGIES[name.strategy])


def offer(world: World, trading: Trading, found: Search | None = None) -> None:
    """Hand a result, perhaps the best of a search, to the checks."""
    world.calculated(
        trading,
        extras=[trading.achievable, *([found] if found else [])],
        parts=lambda: _day_parts(trading) | (_window_parts(found.trials) if found else {}),
        slices=lambda: Rows(trading.slices, SLICE_FIGURES),
        months=lambda: Rows(trading.months, figures_of(Totals).values(), "month"),
        flows=lambda: _flows(trading),
        battery=trading.ledger.battery,
        warnings=(found or trading).warnings,
        notes=trading.prices.notes,
    )


def _with_units(windows: str) -> list[str]:
    """Split ``2, 4 und 8 h``; a number alone takes the unit of the last."""
    *others, last = re.split(", | und ", windows, flags=re.IGNORECASE)
    unit = re.sub(NUMBER, "", last)
    return [*(each + unit * each[-1].isdigit() for each in others), last]


def _days(trading: Trading) -> Rows:
    return Rows(trading.days, figures_of(Totals).values(), "day")


def _day_parts(trading: Trading) -> dict[str, View]:
    days, parts = _days(trading), {}
    for position, day in enumerate(days.frame.index):
        short = f"am {day.day}.{day.month}.{day.year}"
        parts[f"am {german.day(day)}"] = parts[short] = days.view(position)
    return parts


def _window_parts(trials: pd.DataFrame) -> dict[str, View]:
    """Name the row of each window; of several pairs of percentiles, that of the best."""
    ordered = trials.sort_values("profit_eur", ascending=False, kind="stable")
    rows = Rows(ordered.drop_duplicates("window"), TRIAL_FIGURES)
    return {
        f"{words} Fenster {window}": rows.view(position)
        for position, window in enumerate(rows.frame["window"])
        for words in ("beim", "mit dem")
    }


def _flows(trading: Trading) -> Flows:
    ledger = trading.ledger
    sales, purchases = (ledger.discharge, charts.ORANGE), (ledger.charge, charts.BLUE)
    return Flows(ledger.timeline, {"Verkauf": sales}, {"Kauf": purchases}, Flows.of(ledger).level)
