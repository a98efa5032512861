"""Runs a study for its form, and makes the files of that run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from battery_forecast import studies
from battery_forecast.errors import InputError
from battery_forecast.readers.access import Stamp, unchanged, watching
from battery_forecast.readers.cells.containers import read_grids
from battery_forecast.readers.labels import UNITS
from battery_forecast.readers.options import COLUMN_KEYS, INFER
from battery_forecast.readers.tables.contents import find_contents
from battery_forecast.readers.toml import TomlFile
from battery_forecast.report import html
from battery_forecast.studies import Request, Run

from ..worker import Progress, Tell
from .flags import linked
from .paper import Gallery, Page

_PREVIEW = 12, 14, 60  # rows, columns, and characters of a cell


@dataclass(frozen=True)
class Question:
    """A study's form, filled in: values as they would be typed, and file names by their field."""

    study: str
    values: Mapping[str, Any] = field(default_factory=dict)
    files: Mapping[str, Sequence[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Read:
    """News of the files that an answer rests on."""

    stamps: Mapping[Path, Stamp]


@dataclass(frozen=True)
class Preview:
    """The first rows of a file with their line numbers, and what the reader can be told of it."""

    rows: Sequence[tuple[int, Sequence[str]]]
    offers: Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class _Kept:
    question: Question
    stamps: Mapping[Path, Stamp]
    run: Run


_last: list[_Kept] = []


def run_of(question: Question, tell: Tell) -> Run:
    """Run a study exactly as its command does. The last run is kept for its downloads."""
    return _kept(question, tell).run


def _kept(question: Question, tell: Tell) -> _Kept:
    if not any(each.question == question and unchanged(each.stamps) for each in _last):
        files = {key: [*map(Path, names)] for key, names in question.files.items()}
        with watching() as opened:
            run = studies.load(question.study).run(
                Request.of(question.values, **files), progress=lambda *state: tell(Progress(*state))
            )
        _last[:] = [_Kept(question, {path.absolute(): opened[path] for path in opened}, run)]
    return _last[0]


def answer(question: Question, tell: Tell) -> None:
    """Tell what was `Read`, the run's report as a `Page`, and then its charts."""
    kept, gallery = _kept(question, tell), Gallery()
    tell(Read(kept.stamps))
    page = html.render(kept.run.document, picture=gallery.place).decode()
    tell(Page(linked(page, studies.load(question.study))))
    gallery.draw(tell)


def render(question: Question, kind: str, name: str, tell: Tell) -> bytes:
    """Return one of the run's formats, as if it were written to the folder under that name."""
    return run_of(question, tell).render(kind, Path(name), lambda *state: tell(Progress(*state)))


def outputs(question: Question, tell: Tell) -> dict[str, bytes]:
    """Return the further files that the question asks for."""
    return {path.as_posix(): content for path, content in run_of(question, tell).outputs.items()}


def stored(study: str, name: str, tell: Tell) -> Question | None:
    """Return the question that a config holds; `None` for a file that is no config."""
    try:
        if not name.lower().endswith(".toml") or "command" not in TomlFile.read(Path(name)).data:
            return None
    except InputError:  # the study will say what is wrong with it
        return None
    request = studies.load(study).read_config(Path(name))
    beside = Path(name).parent
    # A downloaded config names its files from the top of the folder, wherever it is dropped.
    files = {
        key: [_first_there(path, beside).as_posix() for path in paths]
        for key, paths in request.files.items()
    }
    chosen = {key: each.written for key, each in request.settings.items() if not each.assumed}
    return Question(study, chosen, files)


def readings(question: Question, tell: Tell) -> Sequence[str]:
    """Say how a question's files are read, although it has no answer; nothing if they are not."""
    reader = studies.load("inspect")
    values = {key: value for key, value in question.values.items() if key in reader.fields}
    with suppress(InputError):
        return run_of(Question(reader.name, values, question.files), tell).document.notes
    return ()


def preview(name: str, tell: Tell) -> Preview:
    """Look into a file, also one that the reader refuses."""
    grids = read_grids(Path(name))
    grid, (height, width, length) = max(grids, key=len), _PREVIEW
    rows = [
        (grid.line(n) or n + 1, [cell[:length] for cell in grid.row(n)[:width]])
        for n in range(min(len(grid), height))
    ]
    columns = [str(number + 1) for number in range(min(len(grid.columns), width))]
    with suppress(InputError):
        channels = find_contents(grids, INFER, Path(name).stem, totals=True).channels
        columns = [*dict.fromkeys(each.title for each in channels)]
    keys = [key for key in COLUMN_KEYS if key != "time_column"]
    return Preview(rows, {"unit": UNITS, **dict.fromkeys(keys, columns)})


def _first_there(path: Path, beside: Path) -> Path:
    places = [path, beside / path.name]
    if path.is_relative_to(beside):
        places.insert(1, path.relative_to(beside))
    return next(filter(Path.exists, places), path)
