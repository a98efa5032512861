"""A forecast from two numbers against one on files, as whole commands."""

import tempfile
from pathlib import Path

from battery_forecast import example_meter

from . import harness

FORECAST = ["-m", "battery_forecast", "forecast"]


def synthetic_files(folder):
    frame = example_meter().frame
    for column, name in (("draw_kwh", "Bezug"), ("feed_in_kwh", "Einspeisung")):
        path = folder / f"{name}.csv"
        frame[column].rename(f"{name} (kWh)").to_csv(path, index_label="Beginn")
        yield path


def measure():
    data = harness.data_folder()
    with tempfile.TemporaryDirectory() as folder:
        files = data.glob("meters/netz-noe/*-2024.csv") if data else synthetic_files(Path(folder))
        (estimated, megabytes), (measured, _) = harness.processes(
            [*FORECAST, "--consumption", "4000kWh", "--pv", "8kWp", "--place", "Kassel"],
            [*FORECAST, *files],
        )
    what = "forecast command on two numbers"
    detail = f"{estimated:.2f} s against {measured:.2f} s"
    yield harness.Ratio(
        f"{what}, against two files", estimated / measured, at_most=2, detail=detail
    )
    yield harness.Ratio(f"{what}: peak memory", megabytes, at_most=250, unit="MB")
