"""Sentences for a home's contract, its period and its plan, which all its studies share."""

from __future__ import annotations

from battery_forecast.errors import InputError, located
from battery_forecast.figures import figures_of
from battery_forecast.home.connection import Connection
from battery_forecast.home.dates import DateRange
from battery_forecast.home.inputs import Control, Prices
from battery_forecast.home.windows import FEE, Window, read_window, refuse_overlaps
from battery_forecast.series import MeterSeries

from ...language import Table, Topic, World
from ...language.period import positions
from .data import HOME

_MONTHS = ("Monate", "Monat", "Quartale", "Quartal", "Zeitraum")
_HOURS = ("Uhrzeit", "Zeit", "Zeitfenster", "Fenster")
_FROM, _UNTIL = ("Von", "Beginn", "Ab"), ("Bis", "Ende")

topic = Topic(
    "Netzanschluss, Zeitraum und Plan",
    HOME,
    inputs=(Connection, Control, DateRange),
    rank=21,
    free="Strom Energie Zähler",
    page="vertrag",
    examples=("Angenommen es dürfen höchstens 2 kW eingespeist werden",),
)


@topic.given(
    "es *gibt/gelten [die] folgende/folgenden [zeitvariable/zeitvariablen] "
    "Netzentgelte/Zeitfenster/Netzentgeltfenster",
    "Zeiten, in denen statt des üblichen Netzentgelts ein anderes gilt, ohne Steuer. Sie dürfen "
    "über Mitternacht reichen, sich aber nicht überschneiden. Die Spalte „Monate“ darf fehlen oder "
    "leer sein; statt „Von“ und „Bis“ geht eine Spalte „Uhrzeit“.",
    """
    es gelten folgende Netzentgelte:
      | Monate  | Von   | Bis   | Netzentgelt (ct/kWh) |
      |         | 22:00 | 06:00 | 2                    |
      | Apr-Sep | 10:00 | 16:00 | 5                    |
    """,
    frame=HOME.but(given=f"{HOME.given}Und das Netzentgelt beträgt 8 ct/kWh\n"),
    lead="Netzentgelt Zeitfenster Fenster zeitvariabel Zeit",
    holds=lambda table: any("entgelt" in each.casefold() for each in table.headings),
)
def fee_table(world: World, table: Table) -> None:
    months, hours = _find(table, _MONTHS), _find(table, _HOURS)
    hours = hours or [table.position(*_FROM), table.position(*_UNTIL)]
    (fee,) = table.columns([FEE], skip=[*months, *hours])
    windows: list[Window] = []
    for line, row in table.rows:
        with located(line=line):
            amount = fee.with_unit(row[fee.position])
            world.read(FEE, amount)
            times = "-".join(row[each] for each in hours)
            windows.append(read_window(" ".join([*(row[m] for m in months), f"{times}={amount}"])))
            refuse_overlaps(windows)
    world.state(Connection, grid_fee_window=[each.text for each in windows])


@topic.given(
    "der Zeitraum *reicht/geht vom/von {first:date} bis [zum] {last:date}",
    "Rechnet nur diese Tage, den ersten und den letzten eingeschlossen.",
    "der Zeitraum reicht vom 01.06.2024 bis 01.06.2024",
)
def period(world: World, first: str, last: str) -> None:
    world.state(DateRange, from_=first, to=last)


@topic.given(
    "die Batterie *lädt/arbeitet nach Plan",
    "Ab dem zweiten Tag plant die Batterie aus den bekannten Preisen und den letzten Tagen des "
    "Hauses, auch das Laden aus dem Netz. Ein Tarifvergleich enthält dann den Modus „geplant“.",
    "die Batterie lädt nach Plan",
)
def planned(world: World) -> None:
    world.state(Control, control="planned")


topic.hears(
    "Angenommen",
    {
        "höchst einspeisen [Leistung] [Netz|ins Netz] {share:%} [PV] [Anlage] [installiert]": (
            "die Einspeisegrenze beträgt {share}"
        ),
        "Batterie [laden|steuern] (nach Plan|geplant|vorausschauend)": (
            "die Batterie lädt nach Plan"
        ),
    },
)


def in_period(world: World, meter: MeterSeries, period: str = "") -> MeterSeries:
    """Return the readings of the days that the scenario asks for, or that a "Wenn" names."""
    meter = world.build(DateRange).cut(meter)
    if not period:
        return meter
    inside = positions(period, meter.timeline.index)
    if inside is None or not len(inside) or inside[-1] - inside[0] >= len(inside):
        raise InputError(f"Für „{period}“ gibt es keine zusammenhängenden Messwerte.")
    return meter.part(slice(inside[0], inside[-1] + 1))


def fixed_prices(world: World, **defaults: str) -> Prices:
    """Build the fixed prices. They hold their tax, so only timed grid fees use a stated VAT."""
    keys = [*figures_of(Prices)]
    if not world.states(Connection, "grid_fee_window"):
        keys.remove("vat")
    return world.build_from(Prices, keys, **defaults)


def _find(table: Table, headings: tuple[str, ...]) -> list[int]:
    """Return the position of the column with one of these headings, or none."""
    try:
        return [table.position(*headings)]
    except InputError:
        return []
