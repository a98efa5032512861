"""Sentences for the battery, which all studies but the heat plant's share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from battery_forecast import german, units
from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, Inputs, OptionalAmount, figure, figures_of

from ...language import Ingredient, Topic, World
from .data import HOME

BATTERY_WORDS = "Batterie Strom Energie installieren nutzen"
"""What adds nothing to a figure in a study of a battery."""

_PRESENT = Ingredient[bool]("")
_AT_ONCE = "3600 C"  # full within a second, and so within any slice
_FIGURES = figures_of(Battery)
_EFFICIENCIES = [_FIGURES[f"{way}_efficiency"] for way in ("charge", "discharge", "round_trip")]


@dataclass(frozen=True)
class DataSheet(Inputs):
    """What a data sheet says in place of a `Battery`'s own figures."""

    usable: OptionalAmount = figure(
        "die nutzbare Kapazität",
        "kWh",
        "Energie zwischen dem niedrigsten und dem höchsten Ladestand; ersetzt die Kapazität.",
        default=None,
        low=0,
        phrases=("nutzbar/netto [Kapazität|Größe]",),
    )


_SIZES: tuple[Figure | Ingredient[bool], ...]
_SIZES = (_FIGURES["capacity"], figures_of(DataSheet)["usable"], _PRESENT)

topic = Topic(
    "Batterie",
    HOME,
    inputs=(Battery, DataSheet),
    rank=11,
    free=f"{BATTERY_WORDS} immer handeln kaufen Börse auslegen",
    page="haus",
    examples=(
        "Angenommen ein 10-kWh-Speicher mit 4 kW und 90 % Wirkungsgrad",
        "Angenommen die Batterie darf nicht unter 20 % entladen werden",
        "Angenommen der Akku kann mit höchstens 3 kW laden",
    ),
)


@topic.given(
    "eine Batterie mit {capacity} Kapazität [und {power} Leistung]",
    "Die Batterie. Ohne weitere Angaben ist sie ideal: verlustfrei, beliebig schnell und anfangs "
    "leer. Die Leistung steht in kW oder als C-Rate.",
    "eine Batterie mit 5 kWh Kapazität",
)
def battery(world: World, capacity: str, power: str | None = None) -> None:
    world.state(Battery, capacity=capacity, power=power)


@topic.given(
    "es *gibt keine Batterie",
    "Rechnet ohne Batterie, bis wieder eine genannt wird.",
    "es gibt keine Batterie",
    frame=HOME.but(then="Dann beträgt der Netzbezug 4 kWh"),
)
def no_battery(world: World) -> None:
    world.provide(_PRESENT, False)


@topic.given(
    "es *gibt eine Batterie",
    "Rechnet wieder mit der Batterie, die zuvor genannt war.",
    "es gibt eine Batterie",
)
def with_battery(world: World) -> None:
    world.provide(_PRESENT, True)
    world.use(_PRESENT)


@topic.given(
    "die Batterie *hat typische Verluste",
    "Wandler und Zellen verlieren so viel wie bei einem üblichen Heimspeicher. Ohne Angabe der "
    "Leistung gilt dann 0,5 C.",
    "die Batterie hat typische Verluste",
)
def typical_losses(world: World) -> None:
    world.state(Battery, losses="typical")


@topic.given(
    "die Batterie *hat keine Verluste",
    "Ersetzt typische Verluste und die Wirkungsgrade der Grundlage.",
    "die Batterie hat keine Verluste",
)
def no_losses(world: World) -> None:
    world.state(Battery, losses="none")


@topic.given(
    "die Leistung *ist unbegrenzt",
    "Hebt eine zuvor genannte oder vorgegebene Grenze der Leistung auf.",
    "die Leistung ist unbegrenzt",
)
def unlimited(world: World) -> None:
    world.state(Battery, power=_AT_ONCE)


def rest_of(share: str) -> str:
    """Return what a share leaves of the whole."""
    return german.measure(100 - float(units.parse_amount(share).number), "%")


def _both_ways(name: str, value: str) -> list[str]:
    return [f"{each} beträgt {value}" for each in (name.format("Lade"), name.format("Entlade"))]


def _between(low: str, high: str) -> list[str]:
    low = low if low.endswith("%") else f"{low} %"
    return [f"der niedrigste Ladestand beträgt {low}", f"der höchste Ladestand beträgt {high}"]


_WAYS = "laden [und] entladen"
topic.hears(
    "Angenommen",
    {
        "Batterie [Kapazität|Größe] {capacity:kWh}": "eine Batterie mit {capacity} Kapazität",
        "(Kapazität|Größe|auslegen) {capacity:kWh}": "eine Batterie mit {capacity} Kapazität",
        "(Batterie|in die Batterie) passen [höchst] {capacity:kWh}": (
            "eine Batterie mit {capacity} Kapazität"
        ),
        "Batterie kaufen/anschaffen/empfehlen {capacity:kWh}": (
            "eine Batterie mit {capacity} Kapazität"
        ),
        "(Batterie speichern|höchst speichern|Batterie höchst aufnehmen) {capacity:kWh}": (
            "eine Batterie mit {capacity} Kapazität"
        ),
        "(ohne Batterie|nicht Batterie|entfallen Batterie)": "es gibt keine Batterie",
        "(verlustfrei|ohne Verlust|nicht Verlust|kein Verlust)": "die Batterie hat keine Verluste",
        "typisch (Verlust|Batterie|Wirkungsgrad)": "die Batterie hat typische Verluste",
        "Verlust [gesamt|Roundtrip|gesamt laden und entladen] {loss:%}": lambda loss: (
            f"der Gesamtwirkungsgrad beträgt {rest_of(loss)}"
        ),
        "Verlust laden/speichern {loss:%}": lambda loss: (
            f"der Ladewirkungsgrad beträgt {rest_of(loss)}"
        ),
        "Verlust entladen {loss:%}": lambda loss: (
            f"der Entladewirkungsgrad beträgt {rest_of(loss)}"
        ),
        f"Verlust {_WAYS} je {{loss:%}}": lambda loss: _both_ways(
            "der {}wirkungsgrad", rest_of(loss)
        ),
        f"Wirkungsgrad {_WAYS} (je {{share:%}}|{{share:%}} pro Richtung)": lambda share: _both_ways(
            "der {}wirkungsgrad", share
        ),
        "Wirkungsgrad (pro Richtung|beidseits) {share:%}": lambda share: _both_ways(
            "der {}wirkungsgrad", share
        ),
        "(Leistung|laden und entladen Leistung|laden und entladen) unbegrenzt": (
            "die Leistung ist unbegrenzt"
        ),
        "(kein|nicht) Leistung (Begrenzung|Grenze)": "die Leistung ist unbegrenzt",
        "C-Rate {rate:}": "die Leistung beträgt {rate} C",
        "[höchst] [Leistung] beidseits {power:kW}": "die Leistung beträgt {power}",
        f"[höchst] [Leistung] {_WAYS} ({{power:kW}}|je {{power:kW}}|{{power:C}})": (
            "die Leistung beträgt {power}"
        ),
        "[höchst] (Entladetiefe|DoD) {depth:%}": lambda depth: (
            f"der niedrigste Ladestand beträgt {rest_of(depth)}"
        ),
        "[höchst] entladen (bis {level:%}|bis {level:kWh}) [Ladestand]": (
            "der niedrigste Ladestand beträgt {level}"
        ),
        "mindest entladen ({level:%}|{level:kWh}) [Ladestand]": (
            "der niedrigste Ladestand beträgt {level}"
        ),
        "[höchst] laden bis {level:%} [Ladestand]": "der höchste Ladestand beträgt {level}",
        "(Ladestand|Batterie) (zwischen {low:%}|zwischen {low:}) und {high:%} "
        "[halten|bleiben|fahren]": _between,
        "(Ladestand|Batterie|Ladefenster) [Bereich|Fenster] "
        "(von {low:%}|von {low:}|{low:%}|{low:}|zwischen {low:%}|zwischen {low:}) bis "
        "{high:%} [halten|reichen|begrenzen] [auf Bereich]": _between,
        "(mindest Ladegrenze|mindest Grenze Ladestand) {level:%}": (
            "der niedrigste Ladestand beträgt {level}"
        ),
        "höchst Ladegrenze {level:%}": "der höchste Ladestand beträgt {level}",
        "höchst laden ({level:%}|auf {level:%}) [Ladestand]": (
            "der höchste Ladestand beträgt {level}"
        ),
    },
)


def battery_of(world: World, **defaults: Any) -> Battery:
    """Build the battery from all that the scenario has said of it, else from `defaults`."""
    capacity, usable, present = map(world.given, _SIZES)
    last = max(filter(None, (capacity, usable, present)), key=lambda each: each.line, default=None)
    if last is not None and last is present and not world.use(_PRESENT):
        return Battery("0 kWh")
    settle_losses(world)
    _settle_power(world)
    if usable and not (capacity and capacity.line > usable.line):
        if capacity and capacity.line > world.scenario_line and not capacity.used:
            raise InputError("Nennen Sie entweder die Kapazität oder die nutzbare Kapazität.")
        world.withdraw(_FIGURES["capacity"])
        defaults = {**defaults, "capacity": _gross_capacity(world, defaults)}
    return world.build(Battery, **defaults)


def has_battery(world: World) -> bool:
    """Tell whether the scenario has spoken of a battery's size, or of there being none."""
    return any(map(world.given, _SIZES))


def settle_losses(world: World) -> None:
    """Let "keine Verluste" replace earlier efficiencies, and refuse it beside one of its own."""
    lossless = world.given(_FIGURES["losses"])
    if lossless is None or world.read(_FIGURES["losses"], lossless.make()) != "none":
        return
    for each in _EFFICIENCIES:
        if (given := world.given(each)) is None or each.plain(
            world.read(each, given.make())
        ) == 100:
            continue
        if all(one.line > world.scenario_line and not one.used for one in (given, lossless)):
            cause = (
                f"„Keine Verluste“ widerspricht der Angabe „{each.title}“ in Zeile {given.line}."
            )
            raise InputError(cause, line=lossless.line)
        if given.line < lossless.line:
            world.withdraw(each)


def _settle_power(world: World) -> None:
    """Let a later power replace those of both directions, which would leave it no effect."""
    ways = [_FIGURES[key] for key in ("charge_power", "discharge_power")]
    power, *own = map(world.given, (_FIGURES["power"], *ways))
    if power and all(each and each.line < power.line for each in own):
        for each in ways:
            world.withdraw(each)


def _gross_capacity(world: World, defaults: dict[str, Any]) -> str:
    """Return the capacity of which the usable one lies between the lowest and the highest level."""
    usable = units.magnitude(world.build(DataSheet).usable or units.amount(0, "kWh"), "kWh")
    keys: list[str] = ["lowest_level", "highest_level"]
    levels = {key: defaults[key] for key in keys if key in defaults}
    levels |= world.use_figures(Battery, keys)
    large = Battery("1.000 TWh", **levels).ratings
    share = (large.highest - large.lowest) / large.capacity
    if share <= 0 or any(units.fits(_FIGURES[key].read(x), "kWh") for key, x in levels.items()):
        raise InputError("Zur nutzbaren Kapazität gehören Ladestände in Prozent, die Platz lassen.")
    return f"{usable / share:.12f} kWh".replace(".", ",")
