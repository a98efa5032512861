"""Sentences for the generators that the optimiser does without."""

from __future__ import annotations

import re

from battery_forecast import german
from battery_forecast.errors import InputError
from battery_forecast.heat import Optimum

from ...language import Topic, World
from .data import OPTIMIZED

topic = Topic("Optimierung der Wärmeversorgung", OPTIMIZED, rank=84, page="waerme")

_NONE = "keinen Erzeuger"


@topic.then(
    "die Optimierung *lässt {names:files} weg",
    "Nennt alle Erzeuger der Anlage, die die Optimierung nicht baut.",
    'lässt die Optimierung "BHKW" weg',
    frame=OPTIMIZED.but(when=f"Angenommen der Verkaufspreis beträgt 0 €/MWh\n{OPTIMIZED.when}"),
)
def left_out(world: World, names: str) -> None:
    _expect(world, names, re.findall(r'"([^"]*)"', names))


@topic.then(
    f"die Optimierung *lässt {_NONE} weg",
    "Erwartet, dass die Optimierung jeden Erzeuger der Anlage baut.",
    f"lässt die Optimierung {_NONE} weg",
)
def none_left_out(world: World) -> None:
    _expect(world, _NONE, [])


def _expect(world: World, written: str, names: list[str]) -> None:
    optima = [each for each in world.outcome.extras if isinstance(each, Optimum)]
    if not optima:
        raise InputError("Davor fehlt „Wenn die Wärmeversorgung optimiert wird“.")
    computed = german.listing(f"„{name}“" for name in optima[0].left_out) or _NONE
    agree = {*map(str.casefold, names)} == {*map(str.casefold, optima[0].left_out)}
    world.check(written, computed, None if agree else f"erwartet {written}, berechnet {computed}")
