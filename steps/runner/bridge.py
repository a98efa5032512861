"""The bridge to pytest-bdd, which makes a test of each scenario and drives its steps.

One step definition takes every sentence and hands it to the scenario's run. pytest-bdd tries each
definition on each step, so one is much faster than hundreds. It is placed only in the modules made
for feature files, so no step leaks into a project's own tests.
"""

from __future__ import annotations

import codecs
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any

import pytest
import pytest_bdd
from pytest_bdd.feature import features

from .execution import ScenarioRun
from .results import CaseResult
from .source import LANGUAGE, lines_of

DRIVER = pytest.StashKey["Driver"]()

_CODEC = "battery_forecast_gherkin"


class Driver:
    """Ends a test as soon as its scenario cannot pass, so that pytest-bdd blames the right step."""

    def __init__(
        self, start: Callable[[], ScenarioRun], conclude: Callable[[CaseResult], None]
    ) -> None:
        self._start, self._conclude = start, conclude
        self._run: ScenarioRun | None = None

    def step(self) -> None:
        """Run the next step."""
        self._run = self._run or self._start()
        if not self._run.advance():
            self.end()

    def end(self) -> None:
        """Judge the scenario, and let go of its data. This raises unless it has passed."""
        run, self._run = self._run or self._start(), None
        self._conclude(run.finish())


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


_STEP_FIXTURES = {name: value for name, value in globals().items() if name.startswith("pytestbdd_")}


def test_module(path: Path, scenarios: Iterable[tuple[str, str]]) -> ModuleType:
    """Return a module with a test for each (test name, scenario name) of a checked file."""
    module = ModuleType(path.stem)
    module.__file__ = str(path)
    vars(module).update(_STEP_FIXTURES)
    with _own_parse(path):
        for test, name in scenarios:
            bind = pytest_bdd.scenario(path.name, name, _CODEC, features_base_dir=str(path.parent))
            setattr(module, test, bind(_end))
    return module


@contextmanager
def _own_parse(path: Path) -> Iterator[None]:
    """Keep out of pytest-bdd's cache of files, which may be stale or belong to the project."""
    theirs = features.pop(str(path), None)
    try:
        yield
    finally:
        features.pop(str(path), None)
        if theirs is not None:
            features[str(path)] = theirs


def _decode(data: Any, errors: str = "strict") -> tuple[str, int]:
    """Give pytest-bdd clean German Gherkin without tags, each of which it would make a mark."""
    lines = [
        "" if LANGUAGE.fullmatch(line) or line.lstrip().startswith("@") else line
        for line in lines_of(bytes(data))
    ]
    if "" in lines[:3]:
        lines.remove("")  # makes room, so that the scenarios keep their line numbers
    return "\n".join(["# language: de", *lines, ""]), len(data)


class _Decoder(codecs.BufferedIncrementalDecoder):
    def _buffer_decode(self, input: Any, errors: str, final: bool) -> tuple[str, int]:
        return _decode(input) if final and input else ("", 0)


_CODEC_INFO = codecs.CodecInfo(
    codecs.utf_8_encode, _decode, incrementaldecoder=_Decoder, name=_CODEC
)
codecs.register(lambda name: _CODEC_INFO if name == _CODEC else None)
