"""What the benchmarks share. Each `bench_*.py` has a `measure()` that yields `Ratio`s."""

import os
import statistics
import subprocess
import sys
import time
import tracemalloc
from dataclasses import dataclass
from pathlib import Path

import numpy as np

_SHORTEST_TURN = 0.2  # seconds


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


def seconds(work):
    """Return the median time of `work()`, warm."""
    _warm_up(work)
    return statistics.median(_mean_seconds(work) for _ in range(5))


def in_turns(ours, other, *, rounds=7):
    """Return the times of two jobs in the round with the median ratio.

    A machine's speed drifts, so the two take turns. The best of many runs would favour the shorter.
    """
    _warm_up(ours)
    pairs = [(_mean_seconds(ours), _mean_seconds(other)) for _ in range(rounds)]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[rounds // 2]


def _warm_up(work):
    for _ in range(3):  # the third long run compiles a kernel
        work()


def _mean_seconds(work):
    started, runs = time.perf_counter(), 0
    while (spent := time.perf_counter() - started) < _SHORTEST_TURN:
        work()
        runs += 1
    return spent / runs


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


def faster(what, work, peers_work, at_least, *, rounds=7):
    """Measure how many times faster our work is than a peer's."""
    ours, peer = in_turns(work, peers_work, rounds=rounds)
    detail = f"{ours * 1e3:,.2f} ms against {peer * 1e3:,.0f} ms"
    return Ratio(what, peer / ours, at_least=at_least, detail=detail)


def scaling(what, usual, tenfold):
    """Yield how time and memory grow from the work `usual()` to `tenfold()`."""
    large, small = in_turns(tenfold, usual)
    detail = f"{large * 1e3:,.1f} ms against {small * 1e3:,.1f} ms"
    yield Ratio(f"{what}: time at ten times the data", large / small, at_most=12, detail=detail)
    small, large = (peak_megabytes(work) for work in (usual, tenfold))
    detail = f"{large:,.1f} MB against {small:,.1f} MB"
    yield Ratio(f"{what}: memory at ten times the data", large / small, at_most=12, detail=detail)


def data_folder():
    """Return the folder of real files, or None; benchmarks then use the synthetic example."""
    folder = os.environ.get("BATTERY_FORECAST_DATA")
    return Path(folder).resolve() if folder else None
