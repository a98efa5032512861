"""Sentences for investments: net present value, internal rate, payback, life and wear."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from battery_forecast.economics import (
    Appraisal,
    Finance,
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
from ...language.checks import expect_rows
from ...language.lookup import Subject, look_up
from ...language.outcome import Rows, View
from ...language.vocabulary import VOCABULARY
from ..messages import expect_words

_PAYMENTS = Ingredient[list[Quantity | str]]("Es fehlen die Zahlungen.")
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
    kinds={"negation": "nicht"},
    parts=(r"im Jahr \d{1,3}",),
    rank=40,
    calculation="die Investition bewertet wird",
    free="Batterie Investition Anlage Projekt",
    page="wirtschaftlichkeit",
    part_phrases={
        "Jahr {number:}": "im Jahr {number}",
        **{
            f"{word} Jahr": f"im Jahr {n}"
            for n, word in enumerate(("erste", "zweite", "dritte"), 1)
        },
    },
    examples=(
        "Angenommen der Speicher kostet 900 € und spart 5 Jahre lang jedes Jahr 300 €",
        "Angenommen wir rechnen mit 3 % Zinsen",
        "Dann hat sich der Speicher nach spätestens 2 Jahren amortisiert",
    ),
)

_RETURNS = [*figures_of(Returns), *figures_of(Year)]
_NEEDED_FOR = {
    "cost": [*_RETURNS, "wear_cost"],
    "yearly_return": _RETURNS,
    "years": [*(key for key in _RETURNS if key != "payback"), "life"],
}


@topic.given(
    "es *gibt [die] folgende/folgenden Zahlungen/Zahlungsströme/Cashflows",
    "Ungleiche Zahlungen: im Jahr 0 heute, sonst am Jahresende. Ausgaben sind negativ. In Jahren "
    "ohne Zeile fließt nichts.",
    """
    es gibt folgende Zahlungen:
      | Jahr    | Zahlung (€) |
      | 0       | −1.000      |
      | 1 bis 5 | 300         |
    """,
    frame=INVESTMENT.but(given=""),
    lead="Zahlung Zahlungsstrom Cashflow Rückfluss Investition Jahr",
    holds=lambda table: table.starts_with("Jahr", "Jahre"),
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
    "die Investition *wird [erneut] bewertet",
    "Rechnet Kapitalwert, internen Zinsfuß und Amortisation, ohne Angabe mit 5 % Zins; mit "
    "Vollzyklen auch Lebensdauer und Verschleiß. Prüfen lässt sich, wofür die Angaben reichen.",
    "die Investition bewertet wird",
)
def calculate(world: World) -> None:
    withheld: dict[str, str] = {}
    if (flows := world.find(_PAYMENTS)) is not None:
        result = appraise_cash_flows(flows, rate=world.build(Interest).rate)
    else:
        span = {} if world.states(Investment, "years") else world.use_figures(Finance, ["years"])
        usual = {"cost": "0 €", "yearly_return": "0 €", "years": MOST_YEARS, **span}
        result = appraise(world.build(Investment, **usual))
        for key, results in reversed(_NEEDED_FOR.items()):
            if not world.states(Investment, key) and key not in span:
                withheld |= dict.fromkeys(results, figures_of(Investment)[key].label)
    world.calculated(result, parts=lambda: year_parts(result), withheld=withheld)


@topic.then(
    "lohnt sich die Investition [{negation:negation}]",
    "Erwartet einen Kapitalwert über null, oder mit „nicht“ einen von höchstens null.",
    "lohnt sich die Investition",
)
def pays(world: World, negation: str | None = None) -> None:
    expect(world, *look_up(world, "der Kapitalwert"), "höchstens 0 €" if negation else "über 0 €")


@topic.then(
    "{subject:result} *entfällt/entfallen [mit der Begründung {words:quoted}]",
    "Erwartet, dass es für eine Kennzahl keinen Wert gibt, und vielleicht Worte der Begründung.",
    'entfällt der interne Zinsfuß mit der Begründung "bei keinem Zinssatz"',
    frame=_LOSS,
    accepts=lambda subject, words=None: any(
        each.absent or each.unit not in ("kWh", "€")
        for each in VOCABULARY.results[Subject.of(subject).name]
    ),
)
def absent(world: World, subject: str, words: str | None = None) -> None:
    figure, value = look_up(world, subject)
    expect(world, figure, value, "entfällt")
    if words is not None and value is None:
        whole = subject.casefold() in map(str.casefold, (figure.label, *figure.aliases))
        reasons = {} if not whole else next((each.absences for each in _returns(world)), {})
        expect_words(world, words, [reasons.get(figure.key, figure.absent)], "eine Begründung", "")


@topic.then(
    "es *ergeben sich folgende Jahreswerte",
    "Prüft jedes Jahr vom Kauf (0) an. Mögliche Spalten: Zahlung, Barwert, Summe der Zahlungen, "
    "Summe der Barwerte und, bei einer Auslegung, Kapazität.",
    """
    ergeben sich folgende Jahreswerte:
      | Jahr | Zahlung (€) | Barwert (€) |
      | 0    | −1.000      | −1.000      |
      | 1    | 600         | 571,43      |
      | 2    | 600         | 544,22      |
    """,
    lead="Jahr Zahlung Zahlungsstrom Cashflow Barwert",
    holds=lambda table: table.starts_with("Jahr"),
)
def check_years(world: World, table: Table) -> None:
    returns = next(_returns(world), None)
    if returns is None:
        raise InputError("Die letzte Berechnung hat keine Jahreswerte.")
    expect_rows(world, table, _year_rows(returns))


_YEARLY = (
    "(sparen|bringen|Rückfluss|Ertrag|Gewinn|Erlös) [bringen|erwirtschaften] [Kosten] [Strom] "
    "[Laufzeit|Lebensdauer|Nutzungsdauer]"
)
topic.hears(
    "Angenommen",
    {
        f"{_YEARLY} [jährlich] ({{amount:€}}|je {{amount:€}}) {{years:Jahre}} lang": (
            "der jährliche Rückfluss beträgt {amount}",
            "die Lebensdauer beträgt {years}",
        ),
        f"{_YEARLY} jährlich {{amount:€}} {{years:Jahre}}": (
            "der jährliche Rückfluss beträgt {amount}",
            "die Lebensdauer beträgt {years}",
        ),
        "Kosten sinken jährlich um {amount:€} [Strom]": "der jährliche Rückfluss beträgt {amount}",
        "Kosten sinken jährlich um {amount:€} [Strom] {years:Jahre} [lang]": (
            "der jährliche Rückfluss beträgt {amount}",
            "die Lebensdauer beträgt {years}",
        ),
        "(nichts|kein) sparen": "der jährliche Rückfluss beträgt 0 €",
        "Kapitalkosten {rate:%} [jährlich]": "der Zinssatz beträgt {rate}",
        "(kein Zins|ohne Zins|nicht Zins|nicht abzinsen)": "der Zinssatz beträgt 0 %",
    },
)
topic.hears(
    "Wenn",
    {
        "bewerten [Zahlung]": "die Investition bewertet wird",
        "(Wirtschaftlichkeit|Rentabilität|Amortisation|Investition|Verschleiß|Kapitalwert) "
        "[Rechnung] [Dauer|Zeit] [Angebot|Kauf] [ob] "
        "rechnen/bewerten": "die Investition bewertet wird",
        "[ob] lohnen rechnen [Kauf]": "die Investition bewertet wird",
    },
)
_PAYS = "(lohnen|rechnen) [Kauf]"
topic.hears(
    "Dann",
    {
        _PAYS: "lohnt sich die Investition",
        f"{_PAYS} nicht/nie": "lohnt sich die Investition nicht",
        "amortisieren nicht/nie": "entfällt die Amortisationszeit",
        "kein (Amortisation|Amortisationszeit)": "entfällt die Amortisationszeit",
        "amortisieren": "beträgt die Amortisationszeit mehr als 0 Jahre",
        "kein (Rendite|intern Zins)": "entfällt der interne Zinsfuß",
    },
)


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
