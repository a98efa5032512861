"""A year of solar thermal, a river heat pump, a CHP unit with its store and a gas boiler."""

import tempfile
from pathlib import Path

import numpy as np

from battery_forecast import heat
from battery_forecast.readers.heat import read_plant
from battery_forecast.timeline import Timeline
from tests.benchmarks import harness
from tests.heat.support import REAL_PLANT


def _inputs():
    if (data := harness.data_folder()) is None:
        return "synthetic", heat.example_load(), heat.example_plant(), heat.example_weather()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "anlage.toml")
        path.write_text(REAL_PLANT.format(folder=(data / "heat").as_posix()), "utf-8")
        file = read_plant(path)
    return "real", file.read_load(), file.plant, file.read_weather()


def _repeated(load, times):
    columns = (load.power, load.flow_temperature, load.return_temperature)
    timeline = Timeline(load.timeline.start, load.timeline.step, times * len(load))
    return heat.HeatLoad(timeline, *(c if c is None else np.tile(c, times) for c in columns))


def measure():
    kind, load, plant, weather = _inputs()
    decade = _repeated(load, 10)

    def simulate(series=load):
        return heat.simulate_plant(series, plant, weather=weather)

    yield harness.Ratio(f"heat: a {kind} year", 1e3 * harness.seconds(simulate), unit="ms")
    yield from harness.scaling("heat", simulate, lambda: simulate(decade))

    found = []
    seconds = harness.seconds(
        lambda: found.append(heat.optimize_plant(load, plant, weather=weather))
    )
    start, best = (each.cost.magnitude for each in (found[0].start, found[0].best))
    detail = f"{found[0].trials} plants, from {start:.2f} to {best:.2f} €/MWh"
    yield harness.Ratio(f"heat: optimising five sizes, {kind}", seconds, unit="s", detail=detail)
