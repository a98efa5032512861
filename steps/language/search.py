"""The search for a counterexample among random series, and its print as a table to paste."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import timedelta
from typing import TYPE_CHECKING, TypeVar

import numpy as np
import pandas as pd

from battery_forecast import german
from battery_forecast.series import MeterSeries
from battery_forecast.timeline import DEFAULT_ZONE, Timeline

from .world import World

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

T = TypeVar("T")

EXAMPLES = 100
_START = pd.Timestamp("2024-01-31 22:00", tz=DEFAULT_ZONE)  # so that longer series span two months


def expect_always(
    world: World,
    cases: SearchStrategy[T],
    breach: Callable[[T], str | None],
    as_steps: Callable[[T], str],
) -> None:
    """Check that no case breaches a property; else show the smallest one that does.

    Args:
        world: The scenario.
        cases: Makes the random cases.
        breach: Says in German how a case breaks the property, or returns `None`.
        as_steps: Writes a case as the steps that state it.
    """
    import hypothesis

    from .chance import BACKEND

    settings = hypothesis.settings(
        hypothesis.settings.get_profile("default"),  # not the one that a project has loaded
        backend=BACKEND,
        max_examples=EXAMPLES,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=[*hypothesis.HealthCheck],
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
    )
    try:
        case = hypothesis.find(cases, lambda case: breach(case) is not None, settings=settings)
    except hypothesis.errors.NoSuchExample:
        world.check("", f"gilt für {EXAMPLES} zufällige Fälle", None)
    else:
        failure = f"{breach(case)}\nGegenbeispiel zum Einfügen:\n{as_steps(case)}"
        world.check("", "gilt nicht", failure)


def timelines(length: int) -> SearchStrategy[Timeline]:
    """Make timelines of hours or quarter hours."""
    from hypothesis import strategies as st

    return st.sampled_from((60, 15)).map(lambda m: Timeline(_START, timedelta(minutes=m), length))


def meters(capacity: float) -> SearchStrategy[MeterSeries]:
    """Make short series in whole Wh, from a trickle to more than a battery of that size holds."""
    from hypothesis import strategies as st

    most = round(2 * capacity) + 2
    kwh = st.integers(0, most).map(float) | st.integers(0, 1000 * most).map(lambda wh: wh / 1000)

    def on_timeline(rows: list[tuple[float, float]]) -> SearchStrategy[MeterSeries]:
        draw, feed_in = np.array(rows).T
        return timelines(len(rows)).map(lambda timeline: MeterSeries(timeline, draw, feed_in))

    return st.lists(st.tuples(kwh, kwh), min_size=1, max_size=16).flatmap(on_timeline)


def meter_steps(meter: MeterSeries) -> str:
    """Write a series as the steps that state it."""
    columns = {"Verbrauch (kWh)": meter.draw, "Einspeisung (kWh)": meter.feed_in}
    return series_steps("es gibt folgende Messpunkte", meter.timeline, columns.items())


def series_steps(
    sentence: str, timeline: Timeline, columns: Iterable[tuple[str, Iterable[float]]]
) -> str:
    """Write a sentence with its table of slices, and the slice length."""
    cells = [["Zeitpunkt", *map(german.moment, timeline.index)]]
    cells += [[name, *(german.number(x).replace(".", "") for x in xs)] for name, xs in columns]
    length = f"Und die Intervalllänge beträgt {german.number(timeline.hours * 60)} min"
    return "\n".join([f"Angenommen {sentence}:", *_aligned(cells), length])


def _aligned(columns: Sequence[Sequence[str]]) -> list[str]:
    padded = [[cell.ljust(max(map(len, column))) for cell in column] for column in columns]
    return [f"  | {' | '.join(row)} |" for row in zip(*padded, strict=True)]
