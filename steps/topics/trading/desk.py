"""Sentences that drive a trading battery by hand."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from battery_forecast.trading import Desk, Terms
from battery_forecast.trading.desk import ORDER, SLICES
from battery_forecast.trading.orders import OrderSize

from ...language import Ingredient, Topic, World
from ..prices import PRICES
from ..prices import topic as exchange
from .study import TRADE, battery_of, offer
from .study import topic as trading

_DESK = Ingredient[Desk]("Es wurde noch kein Auftrag erteilt.")
_BUYING = TRADE.but(
    given=f"{TRADE.given}Wenn ein Kauf begonnen wird",
    then="Und ein Intervall vergeht\nDann beträgt die gekaufte Energie 8 MWh",
)

topic = Topic(
    "Handel von Hand",
    TRADE,
    kinds={"side": "Kauf|Verkauf"},
    rank=51,
    uses=(trading,),
    needs=(trading, exchange),
    page="handel",
)


@topic.when(
    [
        "ein [weiterer/neuer] {side:side} [über/von {energy}] *wird begonnen/gestartet",
        "ein [weiterer/neuer] {side:side} [über/von {energy}] *beginnt/startet",
        "ich *beginne/starte einen [weiteren/neuen] {side:side} [über/von {energy}]",
    ],
    "Erteilt einen Auftrag, der den Ladestand um diese Menge ändert; ohne Menge so weit wie "
    "möglich. Gehandelt wird erst, wenn Zeit vergeht. Läuft schon ein Auftrag, wird er abgelehnt.",
    "ein Kauf über 2 MWh begonnen wird",
    frame=TRADE.but(then="Und ein Intervall vergeht\nDann beträgt die gekaufte Energie 2 MWh"),
)
def start(world: World, side: str, energy: str | None = None) -> None:
    size = None if energy is None else world.read(ORDER, energy)
    with _desk(world) as desk:
        (desk.start_buying if side.casefold() == "kauf" else desk.start_selling)(size)


@topic.when(
    [
        "{count:number} [weitere/weiteres] Intervall/Intervalle *vergeht/vergehen",
        "ein [weiteres] Intervall *vergeht",
        "der Auftrag/Kauf/Verkauf *wird [für/um] [{count:number} Intervall/Intervalle] [lang] "
        "fortgesetzt",
    ],
    "Lässt Zeit vergehen, vom ersten Börsenpreis an. Ein laufender Auftrag handelt mit voller "
    "Leistung, bis er erfüllt ist; sonst ruht die Batterie. Die Kennzahlen gelten für alle "
    "Börsenpreise, als ruhte sie danach.",
    "2 Intervalle vergehen",
    frame=_BUYING,
)
def proceed(world: World, count: str = "1") -> None:
    slices = world.read(SLICES, count)
    with _desk(world) as desk:
        desk.proceed(slices)


@topic.when(
    [
        "der Auftrag/Kauf/Verkauf *wird beendet/abgebrochen",
        "ich *beende den Auftrag/Kauf/Verkauf",
    ],
    "Beendet den laufenden Auftrag sofort. Was er schon gehandelt hat, bleibt gebucht.",
    "der Auftrag beendet wird",
    frame=_BUYING.but(then="Und ein Intervall vergeht\nDann gibt es kein Geschäft"),
)
def finish(world: World) -> None:
    with _desk(world) as desk:
        desk.finish()


@contextmanager
def _desk(world: World) -> Iterator[Desk]:
    """Yield the scenario's desk, opening it if need be, and then offer its result."""
    if world.find(_DESK) is None:
        prices, smallest = world.use(PRICES), world.build(OrderSize).smallest_order
        terms = world.build(Terms)
        world.provide(_DESK, Desk(prices, battery_of(world), terms, smallest_order=smallest))
    desk = world.use(_DESK)
    yield desk
    offer(world, desk.result())
