"""Sentences that try the sizing on random remaining loads."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from battery_forecast.grid import GridSeries, Storage, properties
from battery_forecast.grid.series import total

from ...language import Frame, Topic, World
from ...language.search import expect_always, series_steps, timelines

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

topic = Topic(
    "Netzspeicher: Eigenschaften",
    Frame(given="Angenommen der Ladewirkungsgrad beträgt 90 %"),
    rank=63,
    page="netz",
)

_ANY = "für beliebige Restlasten"


def _grids() -> SearchStrategy[GridSeries]:
    from hypothesis import strategies as st

    def on_timeline(values: list[int]) -> SearchStrategy[GridSeries]:
        remaining = np.array(values, dtype=np.float64)
        return timelines(len(values)).map(lambda each: GridSeries(each, remaining_load=remaining))

    return st.lists(st.integers(-20, 20), min_size=1, max_size=8).flatmap(on_timeline)


def _steps(grid: GridSeries) -> str:
    column = ("Restlast (MWh)", total(grid, ["remaining_load"]))
    return series_steps("es gibt folgende Netzdaten", grid.timeline, [column])


def _declare(
    subject: str,
    verb: str,
    rest: str,
    meaning: str,
    breach: Callable[[GridSeries, Storage], str | None],
) -> None:
    template, example = f"{subject} *{verb} {_ANY} {rest}", f"{verb} {subject} {_ANY} {rest}"

    @topic.then(template, meaning, example, random=True)
    def holds(world: World) -> None:
        storage = world.build(Storage)
        expect_always(world, _grids(), lambda grid: breach(grid, storage), _steps)


_declare(
    "der Speicher",
    "reicht",
    "im Überschussjahr gerade aus",
    "Die berechnete Größe deckt das zweite Jahr ganz, eine um 1 % kleinere nicht. Wie jede "
    "Eigenschaft wird das mit den Wirkungsgraden des Szenarios an zufälligen Reihen geprüft.",
    properties.size_just_suffices,
)
_declare(
    "der Speicher",
    "nimmt",
    "im Defizitjahr jeden Überschuss auf",
    "Bei der berechneten Größe wird nichts abgeregelt, bei einer um 1 % kleineren schon.",
    properties.nothing_is_spilled,
)
_declare(
    "die Speichergröße",
    "hängt",
    "nicht vom Starttag ab",
    "Wo immer man das Jahr aufschneidet und neu zusammensetzt, die Größe bleibt dieselbe.",
    properties.start_does_not_matter,
)
_declare(
    "die Speichergröße",
    "wächst",
    "im Verhältnis der Daten",
    "Ein Vielfaches der Restlast braucht dasselbe Vielfache der Größe.",
    properties.size_scales,
)
