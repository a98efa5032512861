"""From a path to a checked feature file, with all of its mistakes at once."""

from __future__ import annotations

from pathlib import Path

from battery_forecast.errors import InputError

from . import lint
from .document import FeatureFile, Problem
from .execution import Settings, rehearse
from .parsing import MOST_PROBLEMS, parse
from .results import CaseResult, FileResult, Status
from .source import read_lines


def load(path: Path, name: str, settings: Settings, content: bytes | None = None) -> FileResult:
    """Read and check a file. If it is refused, each of its scenarios has its result already.

    `content` stands in for what is on the disk: an editor's text that is not saved yet.
    """
    try:
        lines = read_lines(path, content)
    except InputError as error:
        return FileResult(FeatureFile(path, name), [Problem(error.line or 1, "", error.cause)])
    feature, problems = parse(lines)
    file = FeatureFile(path, name, lines, feature)
    if feature is None:
        empty = Problem(1, "", "Die Datei enthält keine Funktionalität und kein Szenario.")
        return FileResult(file, _ordered(problems) or [empty])
    if cause := lint.beyond_limits(file):
        return FileResult(FeatureFile(path, name), [file.problem(feature.line, cause)])
    problems += [file.problem(*finding) for finding in lint.findings(file, feature)]
    if not problems:
        return FileResult(file)
    for case in file.cases:
        if len(problems) < MOST_PROBLEMS:
            problems += rehearse(file, case, settings)
    refused = [
        CaseResult(each, Status.REFUSED, [Status.NOT_RUN] * len(each.steps)) for each in file.cases
    ]
    return FileResult(file, _ordered(problems), refused)


def _ordered(problems: list[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda problem: problem.line)[:MOST_PROBLEMS]
