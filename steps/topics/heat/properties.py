"""Sentences that try the scenario's heat plant on random loads."""

from __future__ import annotations

from collections.abc import Callable
from datetime import timedelta
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from battery_forecast.errors import InputError
from battery_forecast.heat import HeatLoad, Plant, PlantResult, properties, simulate_plant
from battery_forecast.heat.pumps import Pump
from battery_forecast.timeline import DEFAULT_ZONE, Timeline

from ...language import Topic, World
from ...language.search import expect_always, series_steps
from .data import HEAT
from .study import stated_plant, stated_weather

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

topic = Topic("Eigenschaften der Wärmeversorgung", HEAT, rank=83, page="waerme")

_ANY = "für beliebige Wärmelasten"
_MORNING = pd.Timestamp("2025-06-21 09:00", tz=DEFAULT_ZONE)  # so that collectors have sun
_FRAME = HEAT.but(
    given=f"""{HEAT.given.rstrip()}
        Und eine Erdwärmepumpe mit 100 m², 100 m und 10 °C
        Und das Speichervolumen des BHKW beträgt 2 m³"""
)


def _loads(plant: Plant) -> SearchStrategy[HeatLoad]:
    """Make short loads in slices of 5 to 60 minutes, from nothing to twice the plant's size."""
    from hypothesis import strategies as st

    sizes = [each.size(each.sizes[0]) for each in plant.generators if each.usual_bounds(0)]
    powers = st.integers(0, round(20 * sum(sizes)) + 100).map(lambda tenths: tenths / 10)
    return st.builds(
        lambda kw, step: HeatLoad(Timeline(_MORNING, step, len(kw)), np.array(kw)),
        st.lists(powers, min_size=1, max_size=16),
        st.sampled_from([timedelta(minutes=length) for length in (60, 15, 5)]),
    )


def _as_steps(load: HeatLoad) -> str:
    return series_steps(
        "es gibt folgende Wärmelast", load.timeline, [("Wärmelast (kW)", load.power)]
    )


def _declare(
    template: str,
    meaning: str,
    law: Callable[[PlantResult], str | None],
    applies: Callable[[Plant], bool] = lambda _: True,
) -> None:
    subject, _, rest = template.partition(" *")
    verb, _, rest = rest.partition(" ")

    @topic.then(template, meaning, f"{verb} {subject} {rest}", random=True, frame=_FRAME)
    def holds(world: World) -> None:
        plant = stated_plant(world)
        if not applies(plant):
            raise InputError("Die Anlage hat keinen Erzeuger, den dieser Satz prüfen könnte.")
        weather = stated_weather(world, plant)
        expect_always(
            world,
            _loads(plant),
            lambda load: law(simulate_plant(load, plant, weather=weather)),
            _as_steps,
        )


_declare(
    f"die Wärme *bleibt {_ANY} erhalten",
    "In jedem Intervall ist der Bedarf die Wärme der Erzeuger plus die ungedeckte, und was ein "
    "Erzeuger erzeugt, geht ins Netz, in seinen Speicher oder nachweislich verloren. Geprüft wird "
    "die Anlage des Szenarios an zufälligen Lasten und Intervalllängen.",
    properties.heat_is_conserved,
)
_declare(
    f"die Wärme jeder Wärmepumpe *ist {_ANY} Quellwärme plus Strom",
    "Eine Wärmepumpe liefert genau, was sie der Quelle und dem Stromnetz entnimmt.",
    properties.pumps_balance,
    lambda plant: any(isinstance(each, Pump) for each in plant.generators),
)
_declare(
    f"jeder Wärmespeicher *bleibt {_ANY} in seinen Grenzen",
    "Kein Speicher gibt, was er nicht hat, und keiner nimmt, was nicht hineinpasst.",
    properties.stores_keep_their_limits,
    lambda plant: any("store" in each.sizes and each.size("store") for each in plant.generators),
)
_declare(
    f"das Entzugsbudget *wird {_ANY} eingehalten",
    "Keine Erdwärmepumpe entzieht dem Boden mehr, als ihr für den Zeitraum zusteht.",
    properties.ground_keeps_its_budget,
    lambda plant: any(each.kind == "ground_heat_pump" for each in plant.generators),
)
