"""The bridge to pytest-bdd, which makes a test of each scenario and reports its steps.

One step definition takes every sentence. pytest-bdd tries each definition on each step, so one is
much faster than hundreds. It is placed only in the modules made for feature files, so no step leaks
into a project's own tests.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from types import ModuleType
from typing import Any

import pytest
import pytest_bdd

from .document import FeatureFile
from .results import CaseResult, Status
from .source import LANGUAGE

DRIVER = pytest.StashKey["Driver"]()


class NotRunError(pytest.skip.Exception, Exception):  # type: ignore[misc,name-defined]
    """Skips a scenario. After pytest's own skip, pytest-bdd would report the step as passed."""


class Driver:
    """Runs a scenario as a whole, and ends its test at the step that is to blame.

    Only the whole tells which that is: an input is unused once no later step has read it.
    """

    def __init__(self, run: Callable[[], CaseResult], reject: Callable[[CaseResult], None]) -> None:
        self._run, self._reject = run, reject
        self._result: CaseResult | None = None
        self._steps_to_pass = 0

    def step(self) -> None:
        """Pass the next step, or raise."""
        if self._result is None:
            self._result = self._run()
            faults = (n for n, step in enumerate(self._result.steps) if step is not Status.PASSED)
            self._steps_to_pass = next(faults, len(self._result.steps) - 1)
        if self._steps_to_pass == 0 and self._result.status is not Status.PASSED:
            self.end()
        self._steps_to_pass -= 1

    def end(self) -> None:
        """Let go of the result, and raise unless the scenario has passed."""
        result, self._result = self._result or self._run(), None
        if result.status is not Status.PASSED:
            self._reject(result)


class _AnySentence(pytest_bdd.parsers.StepParser):
    def is_matching(self, name: str) -> bool:
        return True

    def parse_arguments(self, name: str) -> dict[str, Any]:
        return {}


@pytest_bdd.step(_AnySentence("battery-forecast"))
def _step(request: pytest.FixtureRequest) -> None:
    request.node.stash[DRIVER].step()


def _end(request: pytest.FixtureRequest) -> None:
    request.node.stash[DRIVER].end()


def module_for(file: FeatureFile, scenarios: Iterable[tuple[str, str]]) -> ModuleType:
    """Return a module with a test for each (test name, scenario name) of a checked file.

    pytest-bdd reads a clean copy. Its path is new each time, so pytest-bdd's cache of files can be
    neither stale nor shared with the project's tests. Reports show only its last two parts.
    """
    module = ModuleType(file.path.stem)
    module.__file__ = str(file.path)
    # What ``import *`` gives, which is how pytest-bdd shares steps between modules.
    vars(module).update({name: each for name, each in globals().items() if name[0] != "_"})
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch, file.path.parent.name)
        folder.mkdir(exist_ok=True)
        (folder / file.path.name).write_text(_plain_gherkin(file.lines), "utf-8")
        for test, name in scenarios:
            bind = pytest_bdd.scenario(file.path.name, name, features_base_dir=str(folder))
            setattr(module, test, bind(_end))
    return module


def _plain_gherkin(lines: Sequence[str]) -> str:
    """Name the language, and drop the tags: pytest-bdd would obey one such as ``@usefixtures``."""
    kept = [
        "" if LANGUAGE.fullmatch(line) or line.lstrip().startswith("@") else line for line in lines
    ]
    if "" in kept[:3]:
        kept.remove("")  # makes room, so that the scenarios keep their line numbers
    return "\n".join(["# language: de", *kept, ""])
