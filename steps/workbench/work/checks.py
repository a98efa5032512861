"""Runs the text in the editor as ``check`` would run its file."""

from __future__ import annotations

import time
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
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

_last: dict[Hashable, tuple[CaseResult, dict[Path, Stamp]]] = {}
"""The results of the text that was checked last, each with the files that it rests on."""


@dataclass(frozen=True)
class Typed:
    """The editor's text, where its file is, and the line of the cursor."""

    path: Path
    text: str
    line: int
    data: Path | None


def check(typed: Typed, tell: Tell) -> None:
    """Tell the `Marks` and the page of the scenario under the cursor, and then those of the rest.

    Only scenarios whose steps or files have changed since the last call run again.
    """
    load_sentences(typed.path.parent)
    settings = Settings(typed.data, keep_outcomes=True)
    loaded = _loaded(typed.path, typed.text, settings)
    file, span = loaded.file, cases.span_at(loaded.file, typed.line)
    keys = {case: _key(file, case) for case in ([] if loaded.problems else file.cases)}
    wanted = {*keys.values()}
    for key, (result, stamps) in [*_last.items()]:
        # A refusal may be about a file that was not there.
        if key not in wanted or result.status is Status.REFUSED or not unchanged(stamps):
            del _last[key]

    def run(case: Case) -> None:
        if keys[case] not in _last:
            tell(Progress(TASK, len(_last), len(keys)))
            with watching() as opened:
                result = ScenarioRun(file, case, settings).finish()
            _last[keys[case]] = result, lasting(opened)

    def so_far() -> FileResult:
        done = [replace(_last[key][0], case=case) for case, key in keys.items() if key in _last]
        return loaded if loaded.problems else FileResult(file, cases=done)

    def tell_marks() -> float:
        stamps = {path: then for _, each in _last.values() for path, then in each.items()}
        tell(marks_of(so_far(), span, stamps))
        return time.monotonic()

    for case in (case for case in keys if case.line in span):
        run(case)
    told = tell_marks()
    cases.show(so_far(), span, tell)
    for case in [case for case, key in keys.items() if key not in _last]:
        run(case)
        if time.monotonic() > told + _UPDATE_SECONDS or len(_last) == len(keys):
            told = tell_marks()


def lasting(stamps: Mapping[Path, Stamp]) -> dict[Path, Stamp]:
    """Leave out the files that a scenario has written for itself, and which are gone again."""
    return {path: then for path, then in stamps.items() if path.exists()}


@lru_cache(maxsize=1)
def _loaded(path: Path, text: str, settings: Settings) -> FileResult:
    return load(path, path.name, settings, text.encode(errors="replace"))


def _key(file: FeatureFile, case: Case) -> Hashable:
    """Return all that a case's result depends on, apart from the files that it reads."""
    return file.path, file.decimal_point, case.tags, case.background, case.scenario, case.line
