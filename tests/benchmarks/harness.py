"""What the benchmarks share. Each `bench_*.py` has a `measure()` that yields `Ratio`s."""

import os
import subprocess
import sys
import time
import tracemalloc
from dataclasses import dataclass
from pathlib import Path

import numpy as np


@dataclass(frozen=True)
class Ratio:
    """One measured figure against its target; without a target it is only recorded."""

    what: str
    value: float
    at_least: float | None = None
    at_most: float | None = None
    unit: str = "×"
    detail: str = ""

    @property
    def met(self):
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )


def seconds(work, *, repeats=5, warm_up=3):
    """Return the best wall time of `work()`, after enough runs to compile its kernels."""
    for _ in range(warm_up):
        work()
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


# A child inherits its parent's peak memory, so a small process must start the command.
_LAUNCHER = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def processes(*commands, folder=None, repeats=7):
    """Run Python with each list of arguments in turns. Return the best times and the peak MB."""
    caching = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}

    def run(command):
        launch = [sys.executable, "-c", _LAUNCHER, sys.executable, *command]
        return [*map(float, subprocess.check_output(launch, cwd=folder, env=caching).split())]

    runs = np.array([[*map(run, commands)] for _ in range(repeats + 1)])[1:]
    return [*zip(runs[..., 0].min(axis=0), runs[..., 1].max(axis=0) * 1024 / 1e6, strict=True)]


def peak_megabytes(work):
    """Return the most memory that `work()` holds at once, beyond what was held before."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def faster(what, ours, peer, at_least):
    """Compare two times in seconds."""
    detail = f"{ours * 1e3:,.2f} ms against {peer * 1e3:,.0f} ms"
    return Ratio(what, peer / ours, at_least=at_least, detail=detail)


def scaling(what, usual, tenfold, *, repeats=5):
    """Yield how time and memory grow from the work `usual()` to `tenfold()`."""
    small, large = (seconds(work, repeats=repeats) for work in (usual, tenfold))
    detail = f"{large * 1e3:,.1f} ms against {small * 1e3:,.1f} ms"
    yield Ratio(f"{what}: time at ten times the data", large / small, at_most=12, detail=detail)
    small, large = (peak_megabytes(work) for work in (usual, tenfold))
    detail = f"{large:,.1f} MB against {small:,.1f} MB"
    yield Ratio(f"{what}: memory at ten times the data", large / small, at_most=12, detail=detail)


def data_folder():
    """Return the folder of real files, or None; benchmarks then use the synthetic example."""
    folder = os.environ.get("BATTERY_FORECAST_DATA")
    return Path(folder).resolve() if folder else None
