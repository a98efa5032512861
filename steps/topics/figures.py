"""Sentences that work for every declared figure: stating inputs, and checking results."""

from __future__ import annotations

from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure

from ..language import Table, Topic, World, expect
from ..language.checks import expect_figures, expect_rows, lint_expectation, look_up
from ..language.outcome import MONTH, SLICE
from ..language.table import Column, named_figure
from ..language.vocabulary import VOCABULARY
from .home.data import HOME

topic = Topic("Angaben und Prüfungen für alle Themen", HOME, parts=(MONTH, SLICE), rank=0)


@topic.given(
    [
        "{name:input} *beträgt/betragen/ist/sind {value}",
        "{name:input} *liegt/liegen bei {value}",
        "{name:input} *ist/sind/lautet {value:quoted}",
    ],
    "Nennt eine Angabe, jede aus den Listen der Themen. Zahlen tragen ihre Einheit; eine Auswahl "
    "steht in Anführungszeichen. Das Szenario darf eine Angabe der Grundlage ersetzen.",
    "der Ladewirkungsgrad beträgt 95 %",
)
def state(world: World, name: str, value: str) -> None:
    world.state_named(name, value)


@topic.given(
    "[ein/eine] {title:title} von {value}",
    "Dasselbe, kürzer gesagt.",
    "ein Ladewirkungsgrad von 95 %",
    fallback=True,
)
def state_briefly(world: World, title: str, value: str) -> None:
    world.state_named(VOCABULARY.inputs.titles[title.casefold()], value)


@topic.given(
    ["es *gelten folgende Angaben", "folgende Angaben"],
    "Nennt mehrere Angaben auf einmal.",
    """
    es gelten folgende Angaben:
      | Angabe             | Wert  |
      | Leistung           | 2 kW  |
      | Gesamtwirkungsgrad | 81 %  |
    """,
)
def state_table(world: World, table: Table) -> None:
    if [heading.casefold() for heading in table.headings] != ["angabe", "wert"]:
        raise InputError("Die Spalten müssen „Angabe“ und „Wert“ heißen.", line=table.lines[0])
    known: list[Figure] = [each for named in VOCABULARY.inputs.figures.values() for each in named]
    for line, (name, value) in table.rows:
        with located(line=line):
            column = Column(1, *named_figure(name, known, "Die Angabe"))
            world.line = line
            world.state_named(column.figure.label, column.with_unit(value.strip('"')))


@topic.when(
    "das Ergebnis *wird als {name:quoted} gemerkt",
    'Gibt der letzten Berechnung einen Namen, für Vergleiche wie: größer als bei "klein".',
    'das Ergebnis als "klein" gemerkt wird',
    frame=HOME.but(
        given=f"{HOME.given.rstrip()}\n        Wenn die Prognose berechnet wird",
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


@topic.then(
    [
        "{subject:result} *beträgt/betragen/ist/sind {expectation:expectation}",
        "{subject:result} *liegt/liegen [bei] {expectation:expectation}",
        "{subject:result} *soll/sollte/muss/sollen/sollten/müssen {expectation:expectation} "
        "betragen/sein",
    ],
    "Prüft eine Kennzahl, jede aus den Listen der Themen, auch für einen Teil („im Juni 2024“, "
    "„am 01.06.2024 um 12:00 Uhr“). "
    "Erwarten lässt sich ein Wert, „etwa“, „mindestens“, „höchstens“, „mehr als“, „weniger als“, "
    "„zwischen … und …“, „± 0,5 kWh“, „± 1 %“ oder ein anderes Ergebnis („kleiner als zuvor“).",
    "beträgt der Netzbezug 1 kWh",
    lint=lint_expectation,
)
def check(world: World, subject: str, expectation: str) -> None:
    if f" {expectation}".casefold().endswith(f" {subject.casefold()}"):
        raise InputError("Eine Kennzahl mit sich selbst zu vergleichen, prüft nichts.")
    expect(world, *look_up(world, subject), expectation)


@topic.then(
    ["es *ergeben sich folgende Werte/Kennzahlen", "folgende Werte/Kennzahlen ergeben sich"],
    "Prüft mehrere Kennzahlen auf einmal.",
    """
    ergeben sich folgende Werte:
      | Kennzahl  | Wert          |
      | Netzbezug | 1 kWh         |
      | Ersparnis | etwa 0,6 €    |
    """,
)
def check_table(world: World, table: Table) -> None:
    expect_figures(world, table)


@topic.then(
    ["es *ergibt sich folgender Verlauf", "folgender Verlauf ergibt sich"],
    "Prüft jedes Intervall, oder mit der Spalte „Monat“ jeden Monat. Die Spalten sind frei "
    "wählbar; fehlende und überzählige Zeilen sind Fehler.",
    """
    ergibt sich folgender Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
      | 01.06.2024 12:00 | 0               | 3               |
      | 01.06.2024 13:00 | 1               | 0               |
    """,
)
def check_slices(world: World, table: Table) -> None:
    if "monat" in map(str.casefold, table.headings):
        check_months(world, table)
    elif world.outcome.slices is None:
        raise InputError("Die letzte Berechnung hat keinen Verlauf.")
    else:
        expect_rows(world, table, world.outcome.slices())


@topic.then(
    ["es *ergeben sich folgende Monatswerte", "folgende Monatswerte ergeben sich"],
    "Prüft jeden Monat. Fehlende und überzählige Zeilen sind Fehler.",
    """
    ergeben sich folgende Monatswerte:
      | Monat     | Netzbezug (kWh) | Ersparnis (€) |
      | Juni 2024 | 1               | 0,60          |
    """,
)
def check_months(world: World, table: Table) -> None:
    if world.outcome.months is None:
        raise InputError("Die letzte Berechnung hat keine Monatswerte.")
    expect_rows(world, table, world.outcome.months())
