"""Sentences for the size that a home should buy."""

from __future__ import annotations

import re
from collections.abc import Mapping

from battery_forecast import german
from battery_forecast.advice import Advice, Option, Sizing, Technology, advise_size
from battery_forecast.advice.home import DYNAMIC
from battery_forecast.advice.results import Choice
from battery_forecast.economics import Investment
from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.home.autarky import Autarky
from battery_forecast.home.connection import Connection
from battery_forecast.home.inputs import Control, Prices
from battery_forecast.notation import NUMBER
from battery_forecast.report.flows import Flows
from battery_forecast.tariffs import Tariff
from battery_forecast.units import magnitude

from ..language import Frame, Table, Topic, World, expect
from ..language.checks import expect_rows
from ..language.lookup import look_up
from ..language.outcome import Rows, View, view_of
from .economics.investment import year_parts
from .home.battery import BATTERY_WORDS, battery_of, settle_losses
from .home.contract import fixed_prices, in_period
from .home.data import topic as measured_home
from .home.estimate import meter_of
from .home.study import topic as forecast
from .prices import PRICES
from .prices import topic as exchange

_NO_ADVICE = "Davor fehlt der Satz „Wenn die beste Größe gesucht wird“."
_NOTHING_ADVISED = (
    "Es wird keine Batterie empfohlen, und ohne sie ist der Kapitalwert immer 0 €. Nennen Sie die "
    "Größe, die Sie meinen: „der Kapitalwert bei 5 kWh“."
)
_SIZE_WORDS = ("bei", "mit", "für")

SIZED_HOME = Frame(
    given="""
        Angenommen es gibt folgende Messpunkte:
          | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
          | 01.01.2025 00:00 | 0               | 0                 |
          | 01.06.2025 12:00 | 0               | 5                 |
          | 31.12.2025 23:00 | 2               | 0                 |
        Und der Strompreis beträgt 30 ct/kWh
        Und der Einspeisetarif beträgt 10 ct/kWh
        Und die Größen 1 kWh und 2 kWh stehen zur Wahl
        """,
    when="Wenn die beste Größe gesucht wird",
    then="Dann ist die Investition bei 2 kWh größer als 0 €",
)
_FREE = SIZED_HOME.but(
    given=f"""{SIZED_HOME.given}Und die Batterie kostet 0 € plus 0 € je kWh
        Und die Batterie hat keine Verluste
        """
)
_OFFER = SIZED_HOME.but(
    given=SIZED_HOME.given.replace(
        "die Größen 1 kWh und 2 kWh stehen zur Wahl", "eine Batterie mit 2 kWh Kapazität"
    ),
    then="Dann beträgt die Ersparnis 0,40 €",
)

topic = Topic(
    "Batteriegröße fürs Haus",
    SIZED_HOME,
    inputs=(Sizing,),
    results=(Choice, Option),
    parts=(
        rf"(?:{'|'.join(_SIZE_WORDS)}) {NUMBER} kWh",
        r"bei 20 % (?:höherem|niedrigerem) (?:Strompreis|Einspeisetarif|Kaufpreis)",
    ),
    kinds={"sizes": r'(?:von )?[-−]?\d[^"]*?(?:Wh|stunden?|\d)'},
    rank=42,
    uses=(forecast, exchange),
    needs=(measured_home,),
    calculation="die beste Größe gesucht wird",
    free=BATTERY_WORDS,
    page="groesse",
    part_phrases={
        "(bei {size:kWh}|mit {size:kWh}|für {size:kWh}|Batterie/Variante {size:kWh}) "
        "[Größe|Kapazität|Variante]": "bei {size}",
        "(empfohlen|beste) [Größe|Variante]": "",  # a figure without a size is the best one's
    },
    examples=(
        "Angenommen der Speicher kostet 1.000 € plus 250 € pro kWh",
        "Dann wird vom Kauf abgeraten",
        "Dann ist der Kapitalwert bei 2 kWh negativ",
    ),
)


@topic.given(
    [
        "[die] Größen/Batteriegrößen/Kapazitäten {sizes:sizes} *stehen zur Wahl/Auswahl",
        "[die] Größen/Batteriegrößen/Kapazitäten {sizes:sizes}",
        "es *stehen [die] Größen/Batteriegrößen/Kapazitäten {sizes:sizes} zur Wahl/Auswahl",
        "die Größe/Batteriegröße {sizes:sizes} *steht zur Wahl/Auswahl",
        "zur Wahl/Auswahl stehen [die] [Größen/Batteriegrößen/Kapazitäten] {sizes:sizes}",
    ],
    "Die Kapazitäten zum Vergleich: eine Liste („5, 7,5 und 10 kWh“) oder ein Bereich, ohne "
    "Angabe in Schritten von 1 kWh. Ohne diesen Satz sind es 1 bis 20 kWh.",
    "die Größen von 1 bis 3 kWh in Schritten von 0,5 kWh stehen zur Wahl",
)
def sizes(world: World, sizes: str) -> None:
    world.state(Sizing, sizes=Sizing(sizes).sizes)


@topic.given(
    "der Strompreis *steigt [jährlich] um {rise}",
    "Die Preissteigerung, ab dem zweiten Jahr. Der Einspeisetarif bleibt gleich.",
    "der Strompreis steigt jährlich um 2 %",
)
def escalation(world: World, rise: str) -> None:
    world.state(Sizing, escalation=rise)


@topic.given(
    "die Batterie *altert nicht",
    "Die Kapazität bleibt bis zum Lebensende gleich. Ohne Angabe gehen 20 % verloren.",
    "die Batterie altert nicht",
)
def no_fade(world: World) -> None:
    world.state(Sizing, fade="0 %")


@topic.given(
    "die Daten/Messwerte/Messpunkte *werden [auf ein Jahr] hochgerechnet",
    "Erlaubt eine Empfehlung auch mit weniger als 350 Tagen Daten.",
    "die Daten werden auf ein Jahr hochgerechnet",
)
def extrapolate(world: World) -> None:
    world.state(Sizing, extrapolate=True)


@topic.when(
    "die beste/optimale Größe/Batteriegröße/Kapazität [für das Jahr {year:year}] *wird "
    "[erneut] gesucht/berechnet/ermittelt/bestimmt",
    "Spielt jede Größe für jedes Jahr ihres Lebens durch, mit Börsenpreisen im dynamischen Tarif. "
    "Danach gelten die Kennzahlen der Empfehlung; die anderen heißen etwa „der Kapitalwert bei "
    "5 kWh“. Anders als in der Prognose gelten ohne Angaben typische Verluste und 0,5 C, dazu "
    "15 Jahre, 6.000 Vollzyklen, 20 % Kapazitätsverlust, 3 % Zins und keine Preissteigerung.",
    "die beste Größe gesucht wird",
)
def calculate(world: World, year: str | None = None) -> None:
    settle_losses(world)
    advice = _advise(world, _sizing(world), world.build(Technology), year)
    world.calculated(
        advice,
        extras=[advice.best, advice.best.autarky],
        parts=lambda: {**year_parts(advice.best), **_parts(advice)},
        slices=lambda: Rows.of(advice.ledger),
        flows=lambda: Flows.of(advice.ledger),
        warnings=advice.warnings,
        notes=advice.notes,
        unbounded={} if advice.pays else {"npv": _NOTHING_ADVISED},
    )


@topic.when(
    "die Batterie *wird [erneut] bewertet",
    "Rechnet wie die Suche, aber nur für die genannte Batterie, ob sie sich lohnt oder nicht. Wie "
    "in der Prognose ist sie ohne weitere Angaben ideal.",
    "die Batterie bewertet wird",
    frame=_OFFER,
)
def appraise_battery(world: World) -> None:
    battery = battery_of(world)
    technology = Technology(**{key: getattr(battery, key) for key in figures_of(Technology)})
    if world.states(Sizing, "sizes"):
        raise InputError("Mehrere Größen vergleicht „Wenn die beste Größe gesucht wird“.")
    advice = _advise(world, _sizing(world, sizes=[battery.capacity]), technology, None)
    (option,) = advice.options
    world.calculated(
        option,
        extras=[option.autarky],
        parts=lambda: year_parts(option),
        warnings=advice.warnings,
        notes=advice.notes,
    )


@topic.then(
    "es *ergeben sich folgende Größen",
    "Prüft jede Größe, von der kleinsten an. Die Spalten sind frei wählbar.",
    """
    ergeben sich folgende Größen:
      | Kapazität (kWh) | Investition (€) | Amortisationszeit |
      | 1               | 1.900           | entfällt          |
      | 2               | 2.300           | entfällt          |
    """,
    lead="Größe Vergleich Batterie",
    holds=lambda table: (
        table.headings[0]
        .casefold()
        .startswith(("kapazität", "größe", "batteriegröße", "speichergröße"))
        and len(table.rows) > 1
        and table.rows[0][1][0][:1].isdigit()
    ),
)
def check_sizes(world: World, table: Table) -> None:
    columns = [*figures_of(Option).values(), *figures_of(Autarky).values()]
    expect_rows(world, table, Rows(world.result(Advice, _NO_ADVICE).sizes, columns, "order"))


@topic.then(
    "es *ergibt sich folgende Empfindlichkeit/Sensitivität",
    "Prüft die Wahl, wenn ein Preis um 20 % abweicht. Ein einzelner Fall heißt etwa „die beste "
    "Größe bei 20 % höherem Strompreis“.",
    """
    ergibt sich folgende Empfindlichkeit:
      | Fall                            | Beste Größe (kWh) |
      | 20 % niedrigerer Strompreis     | 0                 |
      | 20 % höherer Strompreis         | 0                 |
      | 20 % niedrigerer Einspeisetarif | 0                 |
      | 20 % höherer Einspeisetarif     | 0                 |
      | 20 % niedrigerer Kaufpreis      | 0                 |
      | 20 % höherer Kaufpreis          | 0                 |
    """,
)
def check_cases(world: World, table: Table) -> None:
    cases = world.result(Advice, _NO_ADVICE).sensitivity
    expect_rows(world, table, Rows(cases, figures_of(Choice).values(), "text"))


@topic.then(
    "lohnt sich eine Batterie für das Haus [{negation:negation}]",
    "Erwartet, dass sich die bewertete Batterie lohnt, oder nach einer Suche irgendeine Größe.",
    "lohnt sich eine Batterie für das Haus nicht",
)
def pays(world: World, negation: str | None = None) -> None:
    is_search = isinstance(world.outcome.result, Advice)
    name, zero = ("die beste Größe", "0 kWh") if is_search else ("der Kapitalwert", "0 €")
    expect(world, *look_up(world, name), f"{'höchstens' if negation else 'über'} {zero}")


def _costs(fixed: str = "0 €", each: str = "0 €/kWh") -> list[str]:
    return [f"die Fixkosten betragen {fixed}", f"der Kapazitätspreis beträgt {each}"]


def _dear(each: str) -> list[str]:
    """Read a bare cost of a kWh as the battery's, unless it is in cents."""
    return _costs(each=each) if re.search("€|EUR", each) else []


_PRICED = (
    "(Batterie kosten/Preis|Anschaffung|Anschaffung Preis/kosten|Kauf kosten/Preis) [spezifisch]"
)
_ON_OFFER = "(Wahl|vergleichen|Größe rechnen|betrachten|mögliche) [Größe|Kapazität] [mögliche]"
topic.hears(
    "Angenommen",
    {
        f"{_PRICED} [Batterie] [kosten] ({{fixed:€}}|{{each:€/kWh}}) [Kapazität]": _costs,
        f"{_PRICED} [Batterie] [kosten] [fest] {{fixed:€}} (plus|und|zusätzlich) "
        f"{{each:€/kWh}} [Kapazität]": _costs,
        "wählen [Größe|Kapazität] (zwischen Batterie {sizes:kWh*}|zwischen {sizes:kWh*})": (
            "die Größen {sizes} stehen zur Wahl"
        ),
        "(Kosten|Angebot|Kapazität kosten/zahlen/verlangen) [Kapazität] [Anlage] "
        "{each:€/kWh}": _dear,
        "Batterie (je {each:€/kWh}|für {each:€/kWh})": _costs,
        f"{_ON_OFFER} {{sizes:kWh*}}": "die Größen {sizes} stehen zur Wahl",
        "Größe/Kapazität {sizes:kWh*}": lambda sizes: (
            [f"die Größen {sizes} stehen zur Wahl"] * (" und " in sizes)
        ),
        f"{_ON_OFFER} {{sizes:kWh*}} [kosten|Preis] ({{each:€/kWh}}|je {{each:€/kWh}})": (
            lambda sizes, each: [f"die Größen {sizes} stehen zur Wahl", *_costs(each=each)]
        ),
        "[Wahl|vergleichen|rechnen] (Größe|Kapazität|Batterie) von {first:kWh} bis "
        "{last:kWh}": "die Größen von {first} bis {last} stehen zur Wahl",
        "[Wahl|vergleichen|rechnen] (Größe|Kapazität|Batterie) von {first:} bis {last:kWh}": (
            "die Größen von {first} bis {last} stehen zur Wahl"
        ),
        "[Wahl|vergleichen|rechnen] (Größe|Kapazität|Batterie) (von {first:kWh}|von {first:}) bis "
        "{last:kWh} Schritt {step:kWh}": (
            "die Größen von {first} bis {last} in Schritten von {step} stehen zur Wahl"
        ),
        "(nicht|kein) (altern|Kapazität verlieren)": "die Batterie altert nicht",
        "ohne Alterung": "die Batterie altert nicht",
        "Preis steigen jährlich ({rise:%}|um {rise:%})": "der Strompreis steigt um {rise}",
    },
)
_YEAR = "[{year:year}]"
topic.hears(
    "Wenn",
    {
        "(beste Größe/Kapazität/Batterie|nach der besten Größe/Kapazität/Batterie|Größe "
        "vergleichen|Empfehlung) [Größe] [Kauf] "
        f"[suchen|nach Größe] {_YEAR}": "die beste Größe [für das Jahr {year}] gesucht wird",
        "beste nach Größe/Kapazität/Batterie": "die beste Größe gesucht wird",
        "(Größe|Kapazität) (optimieren|suchen)": "die beste Größe gesucht wird",
        "(alle Größe/Variante rechnen|Größe/Variante vergleichen) [miteinander]": (
            "die beste Größe gesucht wird"
        ),
        "beste [Größe] (lohnen rechnen|wählen)": "die beste Größe gesucht wird",
        "auslegen [Größe]": "die beste Größe gesucht wird",
        "Batterie (bewerten|Wirtschaftlichkeit|Rentabilität|Amortisation|Kapitalwert|ob lohnen)": (
            "die Batterie bewertet wird"
        ),
    },
)
topic.hears(
    "Dann",
    {
        "(kein Batterie|nicht Batterie|kein Größe|kein Kauf|nicht Kauf) [Größe] [Kauf] "
        "[Batterie] empfehlen": "beträgt die beste Größe 0 kWh",
        "(kein Batterie|kein Größe) [Größe] (lohnen|rechnen)": "beträgt die beste Größe 0 kWh",
        "(lohnen|rechnen) [Kauf|Anschaffung]": "lohnt sich eine Batterie für das Haus",
        "(lohnen|rechnen) [Kauf|Anschaffung] nicht/nie": (
            "lohnt sich eine Batterie für das Haus nicht"
        ),
        "abraten [Kauf|Anschaffung] [aus der Batterie]": "beträgt die beste Größe 0 kWh",
        "(Batterie|Kauf) empfehlen": "beträgt die beste Größe mehr als 0 kWh",
    },
)


def _sizing(world: World, **defaults: object) -> Sizing:
    """Build the sizing. A stated investment is the price of each size."""
    is_priced = world.states(Sizing, "cost_fixed") or world.states(Sizing, "cost_per_kwh")
    if not is_priced and (cost := world.given(figures_of(Investment)["cost"])):
        key = "cost_per_kwh" if re.search("/| pro | je ", str(cost.make())) else "cost_fixed"
        cost.used, price = True, world.read(figures_of(Sizing)[key], cost.make())
        defaults |= {"cost_fixed": "0 €", "cost_per_kwh": "0 €/kWh", key: price}
    return world.build(Sizing, **defaults)


def _advise(world: World, sizing: Sizing, technology: Technology, year: str | None) -> Advice:
    exchange = world.find(PRICES)
    meter = in_period(world, meter_of(world, year, exchange))
    prices: Prices | Tariff
    if exchange is None:
        prices = fixed_prices(world)
    else:
        prices = Tariff(**world.use_figures(Tariff, DYNAMIC))
    return advise_size(
        meter,
        prices,
        sizing,
        technology,
        exchange=exchange,
        year=int(year) if year else None,
        connection=world.build(Connection),
        control=world.build(Control).control,
    )


def _parts(advice: Advice) -> Mapping[str, View]:
    """Name each size ``bei 5 kWh``, and each case ``bei 20 % höherem Strompreis``."""
    parts = {
        f"bei {name.replace('rer ', 'rem ')}": view_of(case) for name, case in advice.cases.items()
    }
    for option in advice.options:
        size = german.measure(magnitude(option.capacity, "kWh"), "kWh")
        parts |= {f"{word} {size}": view_of(option, option.autarky) for word in _SIZE_WORDS}
    return parts
