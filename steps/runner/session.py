"""Runs feature files for `check`: the same loading and execution as under pytest, less its cost."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from .discovery import display_name
from .execution import ScenarioRun, Settings
from .loading import load
from .results import FileResult
from .tags import selector


def run_files(
    files: Sequence[Path],
    settings: Settings,
    *,
    tags: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[FileResult]:
    """Run feature files.

    Args:
        files: Absolute paths.
        settings: How the scenarios run.
        tags: An expression that selects scenarios. A refused file is reported whatever it says.
        progress: Is told after each scenario how many have run, and how many there are.
    """
    selected = selector(tags)
    results = [load(file, display_name(file, Path.cwd()), settings) for file in files]
    sound = (result for result in results if not result.problems)
    cases = [
        (result, case) for result in sound for case in result.file.cases if selected(case.tags)
    ]
    for done, (result, case) in enumerate(cases, start=1):
        result.cases.append(ScenarioRun(result.file, case, settings).finish())
        progress(done, len(cases))
    return results
