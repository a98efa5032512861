"""Runs the folder's saved feature files as ``check`` does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from battery_forecast.readers.access import Stamp, stamp, unchanged, watching

from ...runner import page
from ...runner.execution import Settings
from ...runner.results import FileResult, Status, Verdict
from ...runner.session import run_files
from ...runner.strays import stray_warnings
from ...runner.summary import headline
from ..folder import Folder
from ..worker import Progress, Tell
from .checks import TASK, lasting
from .marks import status_of
from .sentences import load_sentences


@dataclass(frozen=True)
class Checked:
    """News of one saved file."""

    name: str
    status: Status
    headline: str


@dataclass(frozen=True)
class _Known:
    result: FileResult
    stamps: Mapping[Path, Stamp]
    data_files: Sequence[str]  # a file that was missing may have come since


_known: dict[Path, _Known] = {}


def survey(data: Path | None, tell: Tell) -> str:
    """Tell how each file was `Checked`, and return the verdict. Only what has changed runs."""
    folder = Folder(Path.cwd())
    names, data_files = folder.scenarios(), folder.data_files()
    results = []
    for done, name in enumerate(names):
        known = _known.get(path := folder.path(name))
        if not (known and known.data_files == data_files and unchanged(known.stamps)):
            progress, before = Progress("Dateien prüfen", done, len(names)), stamp(path)
            load_sentences(path.parent)
            with watching() as opened:
                (result,) = run_files([path], Settings(data), progress=lambda *_: tell(progress))  # noqa: B023
            known = _known[path] = _Known(result, {**lasting(opened), path: before}, data_files)
        tell(Checked(name, status_of(known.result), headline(Verdict([known.result]))))
        results.append(known.result)
    verdict = [headline(Verdict(results))] if results else []
    return "\n".join([*verdict, *_strays()])


def report(data: Path | None, tell: Tell) -> bytes:
    """Return the report of the saved files."""
    folder = Folder(Path.cwd())
    files = [*map(folder.path, folder.scenarios())]
    for file in files:
        load_sentences(file.parent)
    settings = Settings(data, keep_outcomes=True)
    results = run_files(files, settings, progress=lambda *state: tell(Progress(TASK, *state)))
    return page.render(Verdict(results, _strays()))


def _strays() -> list[str]:
    return stray_warnings([Path.cwd()])
