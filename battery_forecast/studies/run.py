"""A study that has run: its document, and every file that can be made of it."""

from __future__ import annotations

import logging
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import located
from ..report import csv, json
from ..report.document import Document
from ..report.files import check_targets, write_all
from .job import Progress
from .settings import Request, dump_config

_log = logging.getLogger(__name__)


class Format(NamedTuple):
    """A kind of file that a run can be written as."""

    title: str
    suffix: str
    meaning: str


FORMATS = {
    "report": Format("Bericht", ".html", "Schreibt den Bericht als eine Seite mit Diagrammen."),
    "excel": Format("Arbeitsmappe", ".xlsx", "Schreibt Kennzahlen und Tabellen als Arbeitsmappe."),
    "csv": Format("Intervalle", ".csv", "Schreibt eine Zeile je Intervall."),
    "config": Format(
        "Einstellungen", ".toml", "Speichert die Einstellungen, die diesen Lauf wiederholen."
    ),
}


@dataclass(frozen=True, kw_only=True)
class Run:
    """A study's answer to one request.

    Attributes:
        study: The study's name.
        document: The answer.
        in_words: Frees a line of flag names, for the report and the workbook.
        request: What was asked.
        settings: Every value that repeats the run, defaults too, as it would be typed.
        assumed: The keys of those that the user did not choose.
        inputs: The files that were read.
        outputs: The content of the further files that the request asked for.
        folders: Folders to make for them.
    """

    study: str
    document: Document
    in_words: Callable[[str], str]
    request: Request
    settings: Mapping[str, Any]
    assumed: Sequence[str]
    inputs: Sequence[Path]
    outputs: Mapping[Path, bytes]
    folders: Sequence[Path]

    def json(self) -> str:
        """Return the answer as one JSON object."""
        return json.dumps(self.document.data, self.document.warnings)

    def render(self, kind: str, target: Path, progress: Progress = lambda *_: None) -> bytes:
        """Return the content of one of the `FORMATS`. A config names files relative to `target`."""
        if kind == "config":
            return dump_config(target, self.study, self.settings, self.assumed, self.request.files)
        if kind == "csv":
            return csv.render(self.document.slices())
        document = self.document.reworded(self.in_words)
        if kind == "excel":
            from ..report import excel  # each format's library is slow to import

            return excel.render(document, partial(progress, FORMATS[kind].title))
        from ..report import html

        return html.render(document)

    def write(self, targets: Mapping[str, Path], progress: Progress = lambda *_: None) -> None:
        """Write the `outputs` and a file for each format: all or none, and never over an input."""
        for folder in self.folders:
            with located(folder):
                folder.mkdir(parents=True, exist_ok=True)
        check_targets([*targets.values(), *self.outputs], self.inputs)
        contents = {path: self.render(kind, path, progress) for kind, path in targets.items()}
        write_all({**contents, **self.outputs}, self.inputs)
        _log.info("wrote %s", [*map(str, [*contents, *self.outputs])])
