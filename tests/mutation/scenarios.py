"""The only tests that mutants meet: one for each feature file, without real data.

Scenarios with a property are left out too, since they would take ten times as long as the rest.
mutmut forks after a first run, so every mutant finds the files parsed and their sentences bound.
"""

from pathlib import Path

import pytest

from battery_forecast.dispatch.kernel import Kernel
from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.loading import load

FILES = [
    load(path.resolve(), str(path), Settings()) for path in Path("features").rglob("*.feature")
]

Kernel.compiled = property(lambda kernel: kernel.interpreted)  # numba cannot compile a mutant


@pytest.mark.parametrize("loaded", FILES, ids=lambda loaded: loaded.file.name)
def test_feature(loaded):
    assert not loaded.problems
    for case in loaded.file.cases:
        if any(s.binding.sentence.random for each in case.understood for s in each.statements):
            continue
        result = ScenarioRun(loaded.file, case, Settings()).finish()
        assert not result.status.exit_status, loaded.messages(result.problems)
