"""Sentences for the forecast."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from battery_forecast.battery import Battery
from battery_forecast.dispatch.ledger import Ledger
from battery_forecast.figures import figures_of
from battery_forecast.home.autarky import Autarky
from battery_forecast.home.connection import Connection
from battery_forecast.home.inputs import Control, Prices
from battery_forecast.home.results import Balance, Forecast, MeanYear, settle
from battery_forecast.home.study import forecast_savings, run_battery
from battery_forecast.report.flows import Flows
from battery_forecast.timeline import Positions

from ...language import Topic, World
from ...language.outcome import Outcome, Rows, View, view_of
from .battery import BATTERY_WORDS, battery_of, rest_of
from .battery import topic as battery
from .contract import fixed_prices, in_period
from .contract import topic as contract
from .data import HOME
from .data import topic as meter
from .estimate import meter_of

topic = Topic(
    "Prognose",
    HOME,
    inputs=(Prices,),
    results=(Ledger, Balance, Autarky, MeanYear),
    rank=20,
    uses=(meter, battery, contract),
    needs=(meter,),
    calculation="die Prognose [{period}] berechnet wird",
    free=f"{BATTERY_WORDS} gesamt Zähler",
    page="haus",
    examples=(
        "Angenommen der Strom kostet 35 Cent pro kWh",
        "Wenn ich die Prognose mit 4 kWh Kapazität starte",
        "Dann spart der Haushalt 0,60 €",
        "Dann werden 3 kWh ins Netz eingespeist und 1 kWh bezogen",
        "Dann ist die Batterie am Ende leer",
    ),
)

_NEEDS = {
    "savings": ("price", "feed_in"),
    "yearly_savings": ("price", "feed_in"),
    "lost_feed_in": ("feed_in",),
}


@topic.when(
    [
        "die Prognose *wird [für das Jahr {year:year}] [erneut] berechnet",
        "die Prognose {period:period} *wird berechnet",
    ],
    "Spielt die Messwerte mit der Batterie durch: alle, oder nur die eines Jahres, Monats oder "
    "Tages. Preise sind nur nötig, wenn Geldbeträge geprüft werden.",
    "die Prognose für das Jahr 2024 berechnet wird",
)
def calculate(world: World, year: str | None = None, period: str = "") -> None:
    if period.casefold().startswith("im jahr "):
        year, period = period[-4:], ""
    meter, battery = in_period(world, meter_of(world, year), period), battery_of(world)
    connection, control = world.build(Connection), world.build(Control)
    prices = fixed_prices(world) if control.planned else prices_or_zero(world)
    run = partial(
        forecast_savings,
        meter,
        prices=prices,
        year=int(year) if year else None,
        connection=connection,
        control=control.control,
    )
    withheld = {
        result: figures_of(Prices)[key].label
        for result, keys in _NEEDS.items()
        for key in reversed(keys)
        if not world.states(Prices, key)
    }

    def without_battery() -> Outcome:
        alone = run(Battery("0 kWh"))
        return Outcome(alone, withheld=withheld, **_details(alone))

    forecast = run(battery)
    world.calculated(
        forecast,
        strategies=[partial(run_battery, prices=prices, connection=connection, control=control)],
        withheld=withheld,
        without_battery=without_battery,
        **_details(forecast),
    )


def _details(forecast: Forecast) -> dict[str, Any]:
    def during(positions: Positions) -> View:
        span: Any = positions  # some slices, which need not be consecutive
        (fields,) = settle(forecast.ledger, forecast.prices, forecast.connection, [span])
        return view_of(Balance(**fields))

    return {
        "extras": [forecast.autarky, forecast.mean_year],
        "slices": lambda: Rows.of(forecast.ledger),
        "months": lambda: Rows(forecast.months, figures_of(Balance).values(), "month"),
        "during": during,
        "flows": lambda: Flows.of(forecast.ledger),
        "battery": forecast.ledger.battery,
        "warnings": forecast.warnings,
        "notes": forecast.meter.notes,
    }


topic.hears(
    "Angenommen",
    {
        "(kein|nicht|nichts) [einspeisen] vergüten": "der Einspeisetarif beträgt 0 ct/kWh",
        "(kein|ohne) Gemeinschaft": "der Gemeinschaftsanteil beträgt 0 %",
        "ganz/gesamt (einspeisen|Überschuss) [liefern] (Gemeinschaft|an die Gemeinschaft)": (
            "der Gemeinschaftsanteil beträgt 100 %"
        ),
    },
)
topic.hears(
    "Wenn",
    {
        "Prognose [Batterie] [{period:period}]": "die Prognose [{period}] berechnet wird",
        "mit und ohne [vergleichen] [Batterie] [beide] [Variante|Betrieb|Tag|Netzbezug|Kosten]": (
            "die Prognose berechnet wird"
        ),
    },
)


def _extreme(bound: str) -> tuple[str, str]:
    """Return the checks that a level is reached and never passed."""
    return (
        f"beträgt der Ladestand in jedem Intervall {bound} {{level}}",
        "beträgt der Ladestand in einem Intervall {level}",
    )


def _share(part: str, whole: str) -> Callable[[str], str]:
    """Return what says that one flow is a share of another."""
    return lambda share: f"ist {part} um {rest_of(share)} niedriger als {whole}"


_ALL = "(ganz|gesamt|ganz gesamt|allein)"
_NEED = "[{period:period}] (Verbrauch|Bedarf|Last)"
_BILL = "(Kosten|zahlen) [Kosten]"
topic.hears(
    "Dann",
    {
        f"{_ALL} {_NEED} decken [aus der Batterie|Batterie]": (
            "beträgt der Netzbezug [{period}] 0 kWh"
        ),
        f"{_NEED} decken (Batterie|aus der Batterie)": "beträgt der Netzbezug [{period}] 0 kWh",
        "{share:%} Verbrauch/Bedarf [decken] (Batterie decken|aus der Batterie)": (
            _share("die Batterieentnahme", "der Verbrauch")
        ),
        "{share:%} Überschuss (laden|speichern|in die Batterie) [in die Batterie]": (
            _share("die Batterieladung", "der Überschuss")
        ),
        "{share:%} Überschuss (einspeisen|ins Netz) [ins Netz]": (
            _share("die Einspeisung", "der Überschuss")
        ),
        "Batterie reichen/decken [ganz] {period:period}": "beträgt der Netzbezug {period} 0 kWh",
        "[ganz] autark [vom Netz] [{period:period}]": "beträgt der Netzbezug [{period}] 0 kWh",
        f"{_ALL} Überschuss [{{period:period}}] (laden|speichern|in die Batterie) "
        "[in die Batterie]": "beträgt die Einspeisung [{period}] 0 kWh",
        f"{_ALL} Überschuss (einspeisen|ins Netz) [ins Netz]": "beträgt die Batterieladung 0 kWh",
        f"{_ALL} (Verbrauch|Bedarf|Strom) aus dem Netz [beziehen|decken]": (
            "beträgt die Batterieentnahme 0 kWh"
        ),
        "Batterie (nicht|nie) (nutzen|brauchen)": (
            "beträgt die Batterieladung 0 kWh",
            "beträgt die Batterieentnahme 0 kWh",
        ),
        "Batterie ungenutzt": (
            "beträgt die Batterieladung 0 kWh",
            "beträgt die Batterieentnahme 0 kWh",
        ),
        f"{_BILL} weniger ({{less:~€}}|um {{less:~€}}) [als ohne Batterie]": (
            "beträgt die Ersparnis {less}"
        ),
        "sparen [Kosten] {less:~€} als ohne Batterie": "beträgt die Ersparnis {less}",
        f"{_BILL} sinken um {{less:~€}} [als ohne Batterie]": "beträgt die Ersparnis {less}",
        f"{_BILL} weniger/sinken [als ohne Batterie]": "beträgt die Ersparnis mehr als 0 €",
        "(Verlust|Mehrkosten|drauf zahlen|Minus) {loss:€}": "beträgt die Ersparnis −{loss}",
        f"{_BILL} (mehr {{more:€}}|mehr/steigen um {{more:€}}) [als ohne Batterie]": (
            "beträgt die Ersparnis −{more}"
        ),
        f"{_BILL} mehr/steigen [als ohne Batterie]": "beträgt die Ersparnis weniger als 0 €",
        "höchst Ladestand ({level:kWh}|{level:%})": _extreme("höchstens"),
        "mindest Ladestand ({level:kWh}|{level:%})": _extreme("mindestens"),
        "Batterie untätig [{period:period}]": (
            "beträgt die Batterieladung [{period}] 0 kWh",
            "beträgt die Batterieentnahme [{period}] 0 kWh",
        ),
        "kein Minus": "beträgt die Ersparnis mindestens 0 €",
        "Minus": "beträgt die Ersparnis weniger als 0 €",
        "verlustfrei": "betragen die Verluste 0 kWh",
    },
)


def prices_or_zero(world: World) -> Prices:
    """Build the prices. Whoever uses this must withhold what rests on a price not stated."""
    return fixed_prices(world, price="0 ct/kWh", feed_in="0 ct/kWh")
