"""Sentences that work for every declared figure: stating inputs, and checking results."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from battery_forecast import german, units
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure

from ..language import Table, Topic, World
from ..language.checks import expect_rows, expect_subject, lint_expectation, read_expectation
from ..language.period import PERIOD
from ..language.vocabulary import VOCABULARY, WITHOUT
from ..language.world import for_any
from .home.data import HOME

topic = Topic(
    "Angaben und Prüfungen",
    HOME,
    parts=(PERIOD,),
    kinds={"period": PERIOD, "way": "steigt|steigen|sinkt|sinken"},
    rank=0,
    general=True,
    page="allgemein",
    part_phrases={"ohne Batterie": WITHOUT, "zuvor": "zuvor", "{name:quoted}": "bei {name}"},
    examples=(
        "Dann sinkt der Netzbezug um 3 kWh",
        "Dann sinkt der Netzbezug von 4 auf 1 kWh",
        "Dann ist die Einspeisung 50 % niedriger als ohne Batterie",
        "Dann beträgt die Ersparnis im Juni zwischen 0,50 und 0,70 €",
        "Dann wird um 13 Uhr nicht mehr als 1 kWh bezogen",
    ),
)

_DIGITS = re.compile(r"\d[\d.,]*")
_AFTER_ONE_RUN = HOME.but(given=f"{HOME.given.rstrip()}\n        {HOME.when}")


def _holds(attempt: Callable[[], object]) -> bool:
    try:
        attempt()
    except InputError:
        return False
    return True


@lru_cache(maxsize=1000)
def _can_expect(subject: str, expectation: str) -> bool:
    return _holds(lambda: read_expectation(subject, expectation))


def _has_unit_of(name: str, value: str) -> bool:
    def measure(figure: Figure) -> object:
        return figure.unit is None or figure.measure(re.sub(r"^.*\d(?= |$)", "1", value))

    return _holds(lambda: for_any(VOCABULARY.inputs[name], measure))


@topic.given(
    [
        "{name:input} *beträgt/betragen/ist/sind {value}",
        "{name:input} *ist/sind/lautet {value:quoted}",
    ],
    "Nennt eine Angabe. Zahlen tragen ihre Einheit; eine Auswahl steht in Anführungszeichen. Das "
    "Szenario darf eine Angabe der Grundlage ersetzen.",
    "der Ladewirkungsgrad beträgt 95 %",
    accepts=_has_unit_of,
)
def state(world: World, name: str, value: str) -> None:
    world.state_named(name, value)


@topic.given(
    [
        "{name:input} {way:way} nun [von {old}] auf {new}",
        "{name:input} {way:way} nun um {step}",
    ],
    "Ändert eine Angabe zwischen zwei Berechnungen. „Um 10 %“ heißt um ein Zehntel; bei einer "
    "Angabe in Prozent sind es Prozentpunkte.",
    "die Kapazität steigt nun um 1 kWh",
    frame=_AFTER_ONE_RUN.but(then="Dann ist die Ersparnis höher als zuvor"),
)
def change(world: World, name: str, way: str, old: str = "", new: str = "", step: str = "") -> None:
    stated = [(each, given) for each in VOCABULARY.inputs[name] if (given := world.given(each))]
    if not stated and (old or step):
        raise InputError(f"Was sich ändern soll, muss vorher genannt sein: {name}.")
    if stated:
        figure, given = stated[0]
        sign = 1 if way.casefold().startswith("steig") else -1
        new = _changed(world, figure, str(given.make()), sign, old, new, step)
        given.used |= bool(old or step)
    world.state_named(name, new)


def _changed(
    world: World, figure: Figure, now: str, sign: int, old: str, new: str, step: str
) -> str:
    """Return the new value, and refuse a change that does not fit the present one."""
    unit = units.parse_amount(now, decimal_point=world.decimal_point).unit

    def size(text: str) -> float:
        written = units.parse_amount(text, decimal_point=world.decimal_point)
        if unit in ("", written.unit) or not written.unit:
            return float(written.number)
        if not units.fits(written.quantity, unit):
            raise InputError(f"{figure.title}: „{text}“ passt nicht zum bisherigen Wert {now}.")
        return float(written.number) * units.factor(written.unit, unit)

    if step:
        is_share = step.endswith("%") and unit != "%"
        by = abs(size(now)) * units.magnitude(units.quantity(step), "") if is_share else size(step)
        return german.measure(size(now) + sign * by, unit).replace(".", "")
    if (old and abs(size(old) - size(now)) > 1e-9) or sign * (size(new) - size(now)) <= 0:
        raise InputError(f"{figure.title}: Diese Änderung passt nicht zum bisherigen Wert {now}.")
    return new


@topic.when(
    "das Ergebnis *wird als {name:quoted} gemerkt",
    'Gibt der letzten Berechnung einen Namen, für Vergleiche wie: größer als bei "klein".',
    'das Ergebnis als "klein" gemerkt wird',
    frame=_AFTER_ONE_RUN.but(
        then="""
            Angenommen eine Batterie mit 4 kWh Kapazität
            Wenn die Prognose berechnet wird
            Dann ist die Ersparnis größer als bei "klein"
            """,
    ),
)
def remember(world: World, name: str) -> None:
    if name in world.named:
        raise InputError(f"Den Namen „{name}“ trägt schon ein anderes Ergebnis.")
    world.named[name] = world.outcome


topic.hears(
    "Wenn", {"merken/speichern [als] {name:quoted}": "das Ergebnis als {name} gemerkt wird"}
)


@topic.then(
    "{subject:result} *beträgt/betragen/ist/sind {expectation:expectation}",
    "Prüft eine Kennzahl, auch für einen Monat, einen Tag oder eine Uhrzeit. Erwarten lässt sich "
    "ein Wert, „etwa“, „mindestens“, „höchstens“, „zwischen … und …“, „± 1 %“, „nicht …“, oder ein "
    "Vergleich mit „zuvor“, „ohne Batterie“ oder einer anderen Kennzahl.",
    "beträgt der Netzbezug 1 kWh",
    lint=lint_expectation,
    accepts=lambda subject, expectation: _can_expect(subject, _DIGITS.sub("1", expectation)),
)
def check(world: World, subject: str, expectation: str) -> None:
    expect_subject(world, subject, expectation)


@topic.then(
    "es *ergibt sich folgender Verlauf",
    "Prüft jedes Intervall, oder mit der Spalte „Monat“ jeden Monat. Die Spalten sind frei "
    "wählbar; fehlende und überzählige Zeilen sind Fehler.",
    """
    ergibt sich folgender Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
      | 01.06.2024 12:00 | 0               | 3               |
      | 01.06.2024 13:00 | 1               | 0               |
    """,
    lead="Fahrplan Intervall Stunde Viertelstunde Zeitpunkt Batterie Ladestand Netzbezug "
    "Einspeisung Fluss "
    "entwickeln zeitlich verhalten",
    holds=lambda table: bool(table.times) and table.headings[0].casefold() != "tag",
)
def check_slices(world: World, table: Table) -> None:
    if "monat" in map(str.casefold, table.headings):
        check_months(world, table)
    elif world.outcome.slices is None:
        raise InputError("Die letzte Berechnung hat keinen Verlauf.")
    else:
        expect_rows(world, table, world.outcome.slices())


@topic.then(
    "es *ergeben sich folgende Monatswerte",
    "Prüft jeden Monat. Fehlende und überzählige Zeilen sind Fehler.",
    """
    ergeben sich folgende Monatswerte:
      | Monat     | Netzbezug (kWh) | Ersparnis (€) |
      | Juni 2024 | 1               | 0,60          |
    """,
    lead="Monat Ersparnis Kosten Gewinn Wärme Netzbezug verteilen",
    holds=lambda table: table.starts_with("Monat"),
)
def check_months(world: World, table: Table) -> None:
    if world.outcome.months is None:
        raise InputError("Die letzte Berechnung hat keine Monatswerte.")
    expect_rows(world, table, world.outcome.months())
