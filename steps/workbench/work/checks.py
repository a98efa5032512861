"""Runs the text in the editor as ``check`` would run its file."""

from __future__ import annotations

import itertools
import time
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from battery_forecast.readers.access import Stamp, unchanged, watching

from ...runner.document import Case, FeatureFile
from ...runner.execution import ScenarioRun, Settings
from ...runner.loading import load
from ...runner.results import CaseResult, FileResult, Status
from ..worker import Progress, Tell
from . import cases
from .marks import marks_of
from .sentences import load_sentences

TASK = "Szenarien prüfen"
_UPDATE_SECONDS = 0.3
_SLOW_SECONDS = 0.3
_QUIET_TICKS, _TICK_SECONDS = 60, 0.02

_last: dict[Hashable, tuple[CaseResult, dict[Path, Stamp]]] = {}
"""The results of the text that was checked last, each with the files that it rests on."""

_seconds: dict[str, float] = {}
"""How long the cases took when they last ran, by name."""


@dataclass(frozen=True)
class Typed:
    """The editor's text, where its file is, and the line of the cursor."""

    path: Path
    text: str
    line: int
    data: Path | None


def check(typed: Typed, tell: Tell) -> None:
    """Tell the `Marks` and the page of the scenario under the cursor, and then those of the rest.

    Only scenarios whose steps or files have changed since the last call run again. Slow ones come
    last, after a pause: they cannot be interrupted, and would hold up the next key's answer.
    """
    load_sentences(typed.path.parent)
    run = _Run(typed, tell)
    span = cases.span_at(run.file, typed.line)
    for case in (case for case in run.pending() if case.line in span):
        run.case(case)
    told = run.tell_marks(span)
    cases.show(run.result(), span, tell)
    for is_slow, group in itertools.groupby(sorted(run.pending(), key=_is_slow), key=_is_slow):
        for _ in range(_QUIET_TICKS * is_slow):
            time.sleep(_TICK_SECONDS)
            tell(None)
        for case in group:
            run.case(case)
            if time.monotonic() > told + _UPDATE_SECONDS:
                told = run.tell_marks(span)
        told = run.tell_marks(span)


class _Run:
    """The cases of a text, of which `_last` keeps the results that are still good."""

    def __init__(self, typed: Typed, tell: Tell) -> None:
        self._tell, self._settings = tell, Settings(typed.data, keep_outcomes=True)
        self._loaded = _loaded(typed.path, typed.text, self._settings)
        self.file = self._loaded.file
        runnable = [] if self._loaded.problems else self.file.cases
        self._keys = {case: _key(self.file, case) for case in runnable}
        wanted = {*self._keys.values()}
        for key, (result, stamps) in [*_last.items()]:
            # A refusal may be about a file that was not there.
            if key not in wanted or result.status is Status.REFUSED or not unchanged(stamps):
                del _last[key]

    def pending(self) -> list[Case]:
        return [case for case, key in self._keys.items() if key not in _last]

    def case(self, case: Case) -> None:
        self._tell(Progress(TASK, len(_last), len(self._keys)))
        with watching() as opened:
            result = ScenarioRun(self.file, case, self._settings).finish()
        _last[self._keys[case]] = result, lasting(opened)
        _seconds[case.name] = result.seconds

    def result(self) -> FileResult:
        done = [_last[key][0] for key in self._keys.values() if key in _last]
        return self._loaded if self._loaded.problems else FileResult(self.file, cases=done)

    def tell_marks(self, span: range) -> float:
        stamps = {path: then for _, each in _last.values() for path, then in each.items()}
        self._tell(marks_of(self.result(), span, stamps))
        return time.monotonic()


def lasting(stamps: Mapping[Path, Stamp]) -> dict[Path, Stamp]:
    """Leave out the files that a scenario has written for itself, and which are gone again."""
    return {path: then for path, then in stamps.items() if path.exists()}


@lru_cache(maxsize=1)
def _loaded(path: Path, text: str, settings: Settings) -> FileResult:
    return load(path, path.name, settings, text.encode(errors="replace"))


def _is_slow(case: Case) -> bool:
    said = (each.binding.sentence for step in case.understood for each in step.statements)
    return _seconds.get(case.name, 0) > _SLOW_SECONDS or any(each.random for each in said)


def _key(file: FeatureFile, case: Case) -> Hashable:
    """Return all that a case's result depends on, apart from the files that it reads."""
    return file.path, file.decimal_point, case.tags, case.background, case.scenario, case.line
