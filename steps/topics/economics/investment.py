"""Sentences for investments: net present value, internal rate, payback, life and wear."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from battery_forecast.economics import (
    Appraisal,
    Investment,
    Returns,
    appraise,
    appraise_cash_flows,
)
from battery_forecast.economics.cashflow import Interest, Year
from battery_forecast.economics.terms import MOST_YEARS
from battery_forecast.errors import InputError, located
from battery_forecast.figures import figures_of
from battery_forecast.units import Quantity

from ...language import Frame, Ingredient, Table, Topic, World, expect
from ...language.checks import expect_rows, look_up
from ...language.outcome import Rows, View
from ..messages import expect_words

_PAYMENTS = Ingredient[list[Quantity | str]]("Es fehlen die Zahlungen.")
_TERMS = (
    "der Zinssatz",
    "die Lebensdauer",
    "die Nutzungsdauer",
    "die Laufzeit",
    "der Betrachtungszeitraum",
    "die Preissteigerung",
)
_YEARS = re.compile(r"([0-9]{1,3})(?: ?(?:bis|-|–) ?([0-9]{1,3}))?")

_APPRAISED = "Wenn die Investition bewertet wird"
INVESTMENT = Frame(
    given="""
        Angenommen eine Investition von 1.000 €
        Und die Investition bringt 2 Jahre lang jährlich 600 €
        """,
    when=_APPRAISED,
    then="Dann ist der Kapitalwert größer als 0 €",
)
_LOSS = INVESTMENT.but(given=INVESTMENT.given.replace("600 €", "0 €"))
_WORN = Frame(
    given="""
        Angenommen eine Investition von 1.000 €
        Und die Zyklenfestigkeit beträgt 5.000
        Und die jährlichen Vollzyklen betragen 100
        """,
    when="Wenn die Verschleißkosten berechnet werden",
    then="Dann betragen die Verschleißkosten 20 €",
)

topic = Topic(
    "Wirtschaftlichkeit",
    INVESTMENT,
    inputs=(Investment,),
    results=(Appraisal, Year),
    kinds={"term": "|".join(name.split()[1] for name in _TERMS), "negation": "nicht"},
    parts=(r"im Jahr \d{1,3}",),
    rank=40,
)

_RETURNS = [*figures_of(Returns), *figures_of(Year)]
_NEEDED_FOR = {
    "cost": [*_RETURNS, "wear_cost"],
    "yearly_return": _RETURNS,
    "years": [*_RETURNS, "life"],
}


@topic.given(
    [
        "eine Investition von {cost} [mit einer Lebensdauer/Nutzungsdauer/Laufzeit von {years}]",
        "es *werden {cost} investiert",
    ],
    "Der Kaufpreis, fällig zu Beginn.",
    "eine Investition von 900 € mit einer Lebensdauer von 2 Jahren",
)
def investment(world: World, cost: str, years: str | None = None) -> None:
    world.state_named("die Investition", cost)
    if years:
        world.state_named("die Lebensdauer", years)


@topic.given(
    "ein/eine/einen {name:term} von {value}",
    "Kurz für Zinssatz, Lebensdauer, Nutzungsdauer, Laufzeit, Betrachtungszeitraum oder "
    "Preissteigerung.",
    "ein Zinssatz von 3 %",
)
def term(world: World, name: str, value: str) -> None:
    world.state_named(next(each for each in _TERMS if name.lower() in each.lower()), value)


@topic.given(
    [
        "die Investition/Batterie *bringt/spart {years} lang [jährlich] {amount} [ein]",
        "sie *bringt/spart {years} lang [jährlich] {amount} [ein]",
        "die Investition/Batterie *bringt/spart jährlich {amount} [ein]",
        "ein jährlicher Rückfluss/Ertrag/Gewinn von {amount} [über/für {years}]",
    ],
    "Was die Investition am Ende jedes Jahres einbringt, und wie lange.",
    "die Investition bringt 5 Jahre lang jährlich 300 €",
)
def yearly_return(world: World, amount: str, years: str | None = None) -> None:
    world.state(Investment, yearly_return=amount, years=years)


@topic.given(
    "die Batterie *macht/fährt {cycles:number} Vollzyklen/Zyklen [im/pro/je Jahr]",
    "Wie stark die Batterie in einem Jahr genutzt wird.",
    "die Batterie macht 100 Vollzyklen im Jahr",
    frame=_WORN,
)
def yearly_cycles(world: World, cycles: str) -> None:
    world.state(Investment, cycles=cycles)


@topic.given(
    "die Batterie *hält [höchstens] {cycles:number} Vollzyklen/Zyklen [aus]",
    "Die Zyklenfestigkeit. Danach ist die Batterie verbraucht, auch vor Ende der Lebensdauer.",
    "die Batterie hält 5.000 Vollzyklen",
    frame=_WORN,
)
def cycle_life(world: World, cycles: str) -> None:
    world.state(Investment, cycle_life=cycles)


@topic.given(
    [
        "es *gibt [die] folgende/folgenden Zahlungen/Zahlungsströme/Cashflows",
        "[die] folgende/folgenden Zahlungen/Zahlungsströme/Cashflows",
    ],
    "Ungleiche Zahlungen: im Jahr 0 heute, sonst am Jahresende. Ausgaben sind negativ. In Jahren "
    "ohne Zeile fließt nichts.",
    """
    es gibt folgende Zahlungen:
      | Jahr    | Zahlung (€) |
      | 0       | −1.000      |
      | 1 bis 5 | 300         |
    """,
    frame=INVESTMENT.but(given=""),
)
def payments(world: World, table: Table) -> None:
    position = table.position("Jahr", "Jahre")
    (column,) = table.columns([figures_of(Year)["cash_flow"]], skip=(position,))
    by_year: dict[int, Quantity] = {}
    for line, cells in table.rows:
        with located(line=line):
            for year in _years(cells[position]):
                if year in by_year:
                    raise InputError(f"Das Jahr {year} kommt doppelt vor.")
                by_year[year] = world.read(column.figure, column.with_unit(cells[column.position]))
    world.provide(_PAYMENTS, [by_year.get(year, "0 €") for year in range(max(by_year) + 1)])


@topic.when(
    [
        "die Investition *wird [erneut] bewertet",
        "die Zahlungen *werden [erneut] bewertet",
        "die Wirtschaftlichkeit/Amortisationszeit/Rendite *wird [erneut] berechnet",
        "der Kapitalwert/Verschleiß *wird [erneut] berechnet",
        "der interne Zinsfuß *wird [erneut] berechnet",
        "die [erwartete] Lebensdauer *wird [erneut] berechnet",
        "die Verschleißkosten *werden [erneut] berechnet",
        "ich *bewerte die Investition/Zahlungen",
        "ich *berechne den/die Kapitalwert/Wirtschaftlichkeit",
    ],
    "Rechnet Kapitalwert, internen Zinsfuß und Amortisation, ohne Angabe mit 5 % Zins; mit "
    "Vollzyklen auch Lebensdauer und Verschleiß. Prüfen lässt sich, wofür die Angaben reichen.",
    "die Investition bewertet wird",
)
def calculate(world: World) -> None:
    withheld: dict[str, str] = {}
    if (flows := world.find(_PAYMENTS)) is not None:
        result = appraise_cash_flows(flows, rate=world.build(Interest).rate)
    else:
        result = appraise(world.build(Investment, cost="0 €", yearly_return="0 €", years=1))
        for key, results in reversed(_NEEDED_FOR.items()):
            if not world.states(Investment, key):
                withheld |= dict.fromkeys(results, figures_of(Investment)[key].label)
    world.calculated(result, parts=lambda: year_parts(result), withheld=withheld)


@topic.then(
    [
        "die Investition/Batterie *amortisiert sich nie/nicht",
        "sich die Investition/Batterie nie/nicht amortisiert",
        "amortisiert sich die Investition/Batterie nie/nicht",
    ],
    "Erwartet, dass die Rückflüsse die Investition nicht decken, auch ohne Zinsen.",
    "amortisiert sich die Investition nie",
    frame=_LOSS,
)
def never_pays_back(world: World) -> None:
    expect(world, *look_up(world, "die Amortisationszeit"), "entfällt")


@topic.then(
    [
        "die Investition/Batterie *amortisiert sich nach {years:expectation}",
        "amortisiert sich die Investition/Batterie nach {years:expectation}",
    ],
    "Prüft die Amortisationszeit, ohne Zinsen.",
    "amortisiert sich die Investition nach 1,67 Jahren",
)
def pays_back(world: World, years: str) -> None:
    expect(world, *look_up(world, "die Amortisationszeit"), years)


@topic.then(
    [
        "die Investition/Batterie lohnt/rechnet sich [{negation:negation}]",
        "lohnt/rechnet sich die Investition/Batterie [{negation:negation}]",
    ],
    "Erwartet einen Kapitalwert über null, oder mit „nicht“ einen von höchstens null.",
    "lohnt sich die Investition",
)
def pays(world: World, negation: str | None = None) -> None:
    expect(world, *look_up(world, "der Kapitalwert"), "höchstens 0 €" if negation else "über 0 €")


@topic.then(
    "es *gibt keinen internen Zinsfuß/Zinssatz",
    "Erwartet, dass der Kapitalwert bei keinem Zinssatz null ist, oder bei mehreren.",
    "gibt es keinen internen Zinsfuß",
    frame=_LOSS,
)
def no_internal_rate(world: World) -> None:
    expect(world, *look_up(world, "der interne Zinsfuß"), "entfällt")


@topic.then(
    "{subject:result} *entfällt/entfallen [mit der Begründung {words:quoted}]",
    "Erwartet, dass es für eine Kennzahl keinen Wert gibt, und vielleicht Worte der Begründung.",
    'entfällt der interne Zinsfuß mit der Begründung "bei keinem Zinssatz"',
    frame=_LOSS,
)
def absent(world: World, subject: str, words: str | None = None) -> None:
    figure, value = look_up(world, subject)
    expect(world, figure, value, "entfällt")
    if words is not None and value is None:
        whole = subject.casefold() in map(str.casefold, (figure.label, *figure.aliases))
        reasons = {} if not whole else next((each.absences for each in _returns(world)), {})
        expect_words(world, words, [reasons.get(figure.key, figure.absent)], "eine Begründung", "")


@topic.then(
    ["es *ergeben sich folgende Jahreswerte", "folgende Jahreswerte ergeben sich"],
    "Prüft jedes Jahr vom Kauf (0) an. Mögliche Spalten: Zahlung, Barwert, Summe der Zahlungen, "
    "Summe der Barwerte und, bei einer Auslegung, Kapazität.",
    """
    ergeben sich folgende Jahreswerte:
      | Jahr | Zahlung (€) | Barwert (€) |
      | 0    | −1.000      | −1.000      |
      | 1    | 600         | 571,43      |
      | 2    | 600         | 544,22      |
    """,
)
def check_years(world: World, table: Table) -> None:
    returns = next(_returns(world), None)
    if returns is None:
        raise InputError("Die letzte Berechnung hat keine Jahreswerte.")
    expect_rows(world, table, _year_rows(returns))


def year_parts(returns: Returns) -> Mapping[str, View]:
    """Name each year of the cash flows: ``im Jahr 3``."""
    rows = _year_rows(returns)
    return {f"im Jahr {year}": rows.view(year) for year in rows.frame.index}


def _year_rows(returns: Returns) -> Rows:
    frame = returns.years
    declared = (*figures_of(Year).values(), *figures_of(returns).values())
    return Rows(frame, [each for each in declared if each.column in frame], "text")


def _returns(world: World) -> Iterator[Returns]:
    records = (world.outcome.result, *world.outcome.extras)
    return (record for record in records if isinstance(record, Returns))


def _years(cell: str) -> range:
    found = _YEARS.fullmatch(cell)
    if found is None or not int(found[1]) <= int(found[2] or found[1]) <= MOST_YEARS:
        raise InputError(
            f"„{cell}“ ist kein Jahr von 0 bis {MOST_YEARS}, vom Kauf an gezählt, und kein "
            "Bereich wie „1 bis 5“."
        )
    return range(int(found[1]), int(found[2] or found[1]) + 1)
