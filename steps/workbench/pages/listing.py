"""Beside the editor: the folder's feature files with their status, and the built-in ones."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path, PurePosixPath
from typing import Any

from nicegui import ui

from ...runner.results import Status
from ..bench import Bench
from ..documents import BUILT_IN, built_in_files, unsaved_key
from ..folder import read_text
from ..work import survey
from .parts import Activity, box, button, text

_ICONS = {Status.PASSED: "check_circle", Status.OPEN: "help", Status.NOT_RUN: "remove_circle"}
_REPORT = "Szenarien.html"


class Listing:
    """Shows the saved files' verdicts, and follows the folder."""

    def __init__(self, bench: Bench, on_open: Callable[[str], Any]) -> None:
        self._bench, self._on_open = bench, on_open
        self._surveying, self._reporting = Activity(on_stop=self._pause), Activity()
        self._paused = False
        self._checked: dict[str, survey.Checked] = {}
        self._rows: dict[str, ui.element] = {}
        self._icons: dict[str, ui.icon] = {}
        self._current = ""
        self.names: list[str] = []
        with box("scrolling"):
            self._own = box("own")
            self._verdict = text("p", "", "soft").props("role=status")
            self._verdict.style("white-space: pre-line")
            self._download = button("Bericht herunterladen", self._report, icon="download")
            self._download.props("flat no-wrap")
            text("h2", "Mitgelieferte Spezifikation")
            for topic, names in itertools.groupby(built_in_files(), key=_topic):
                with box("fold", "details"):
                    text("summary", topic)
                    for name in names:
                        with self._row(name):
                            text("span", _feature_title(built_in_files()[name]))

    def refresh(self, names: list[str], *, resume: bool = False) -> None:
        """List these files, and check those that have changed."""
        if names != self.names:
            self.names, self._verdict.text = names, ""
            self._rebuild()
        self._download.visible = bool(names)
        self._paused &= not resume
        if not names:
            self._verdict.text = "Dieser Ordner hat noch kein Szenario."
        elif not self._paused and (resume or not self._surveying.running):
            self._surveying.start("Dateien prüfen", self._survey)

    def point_at(self, current: str) -> None:
        """Mark the open file, and those with unsaved text."""
        self._current = current
        for name, row in self._rows.items():
            unsaved = name in self._icons and bool(self._bench.notes.get(unsaved_key(name)))
            marks = {"aria-current": str(name == current).lower(), "data-unsaved": str(unsaved)}
            if any(row.props.get(key) != value for key, value in marks.items()):
                row.props.update(marks)

    def _rebuild(self) -> None:
        self._rows = {name: row for name, row in self._rows.items() if name.startswith(BUILT_IN)}
        self._icons.clear()
        home = self._bench.folder.home
        with self._own.clear():
            for name in self.names:
                path = PurePosixPath(name)
                short = str(path.relative_to(home) if path.is_relative_to(home) else path)
                with self._row(name):
                    self._icons[name] = ui.icon("pending").classes("unknown")
                    text("span", short.removesuffix(".feature"), "name")
        for checked in [*self._checked.values()]:
            self._show(checked)
        self.point_at(self._current)

    def _row(self, name: str) -> ui.element:
        self._rows[name] = box("file", "button").on("click", partial(self._on_open, name))
        return self._rows[name]

    async def _survey(self) -> None:
        def hear(news: object) -> None:
            self._surveying.hear(news)
            if isinstance(news, survey.Checked) and news != self._checked.get(news.name):
                self._show(news)

        self._paused = True  # and it stays so if this fails, lest the message repeat
        self._verdict.text = await self._bench.survey.call(
            partial(survey.survey, self._bench.data), hear
        )
        self._paused = False

    def _show(self, checked: survey.Checked) -> None:
        self._checked[checked.name] = checked
        if icon := self._icons.get(checked.name):
            icon.name = _ICONS.get(checked.status, "cancel")
            icon.classes(replace=checked.status.value)
            label = f"{PurePosixPath(checked.name).name}, {checked.headline}"
            self._rows[checked.name].props.update({"title": label, "aria-label": label})

    def _pause(self) -> None:
        self._paused = True
        self._verdict.text = "Die Prüfung ist bis zum nächsten Speichern angehalten."

    def _report(self) -> None:
        async def job() -> None:
            work = partial(survey.report, self._bench.data)
            page = await self._bench.survey.call(work, self._reporting.hear)
            ui.download.content(page, _REPORT)
            if any(self._bench.notes.get(unsaved_key(name)) for name in self.names):
                ui.notify("Ungespeicherte Änderungen stehen nicht im Bericht.", type="warning")

        self._reporting.start("Ich schreibe den Bericht", job)


def _topic(name: str) -> str:
    folder = PurePosixPath(name.removeprefix(BUILT_IN)).parent.name
    return re.sub("(?<![aeq])([aou])e", lambda found: found[1] + "\u0308", folder).capitalize()


@cache
def _feature_title(path: Path) -> str:
    found = re.search(r"^\s*Funktionalität:(.+)", read_text(path).text, re.MULTILINE)
    return found[1].strip() if found else path.stem
