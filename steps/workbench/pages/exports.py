"""What can be taken away from an answer: its formats, further files, and a draft scenario."""

from __future__ import annotations

import dataclasses
from functools import partial
from pathlib import PurePosixPath
from urllib.parse import quote

from nicegui import ui

from battery_forecast import german
from battery_forecast.errors import InputError
from battery_forecast.studies.run import FORMATS

from ..bench import Bench
from ..sheet import Sheet
from ..work import answers, drafts
from .form import Control
from .parts import Activity, box, button, dialog, inform, text


class Exports:
    """The buttons above an answer."""

    def __init__(self, bench: Bench, sheet: Sheet) -> None:
        self._bench, self._sheet, self._activity = bench, sheet, Activity()
        study, self._buttons = sheet.study, []
        if study.formats:
            with button("Herunterladen", None, icon="download") as menu_button, ui.menu():
                for kind in study.formats:
                    label = f"{FORMATS[kind].title} ({FORMATS[kind].suffix})"
                    ui.menu_item(label, partial(self._download, kind))
                if study.outputs:
                    ui.menu_item("Weitere Dateien …", self._ask_for_outputs)
            self._buttons.append(menu_button)
        if drafts.can_draft(study.name):
            self._buttons.append(button("Als Szenario übernehmen", self._draft, icon="fact_check"))

    def offer(self, offered: bool) -> None:
        """Let the buttons work only while the answer belongs to the inputs."""
        for each in self._buttons:
            each.enabled = offered

    def _download(self, kind: str) -> None:
        name = self._sheet.study.title + FORMATS[kind].suffix
        work = partial(answers.render, self._sheet.question(), kind, name)

        async def job() -> None:
            ui.download.content(await self._bench.studies.call(work, self._activity.hear), name)

        self._activity.start(f"Ich schreibe {name}", job)

    def _draft(self) -> None:
        folder = self._bench.folder
        work = partial(drafts.draft, self._sheet.question(), str(folder.home))

        async def job() -> None:
            draft = await self._bench.studies.call(work, self._activity.hear)
            name = folder.create(self._sheet.study.title, draft)
            ui.navigate.to(f"/szenarien?datei={quote(name)}")

        self._activity.start("Ich schreibe das Szenario", job)

    def _ask_for_outputs(self) -> None:
        study = self._sheet.study
        texts: dict[str, str] = {}

        def write() -> None:
            opened.close()
            self._activity.start("Ich schreibe die Dateien", partial(self._write_outputs, texts))

        with dialog("Weitere Dateien") as opened:
            text("p", "Sie entstehen im Ordner der Werkbank. Keine vorhandene Datei wird ersetzt.")
            for key, each in study.fields.items():
                if each.output:
                    Control(study, each, "", partial(texts.__setitem__, key))
            with box("buttons"):
                button("Schreiben", write, main=True)
                button("Abbrechen", opened.close)

    async def _write_outputs(self, texts: dict[str, str]) -> None:
        folder, question = self._bench.folder, self._sheet.question()
        stated = {key: entered.strip() for key, entered in texts.items() if entered.strip()}
        question = dataclasses.replace(question, values={**question.values, **stated})
        work = partial(answers.outputs, question)
        contents = await self._bench.studies.call(work, self._activity.hear)
        if not contents:
            raise InputError(
                "Es wurde nichts geschrieben: Nennen Sie eine Datei oder einen Ordner."
            )
        names = {folder.free_name(PurePosixPath(name)): data for name, data in contents.items()}
        for name, content in names.items():
            folder.write(name, content)
        inform(f"Geschrieben: {german.listing(names)}")
