"""Rechnen: a study's form beside its answer, which follows every change."""

from __future__ import annotations

import json
from functools import partial
from pathlib import PurePosixPath

from nicegui import ui

from battery_forecast.errors import InputError
from battery_forecast.studies import Study

from ..bench import Bench
from ..sheet import Sheet
from ..work import answers
from ..work.flags import keys_by_flag
from ..work.paper import Page
from .components import Paper
from .exports import Exports
from .form import Form
from .notice import Notice
from .parts import Activity, box, button, inform, reporting, text
from .shelf import Shelf
from .start import ordered_studies

_TYPING_PAUSE = 0.12  # seconds


class StudyPage:
    """Keeps the sheet, the controls and the answer in step."""

    def __init__(self, bench: Bench, study: Study) -> None:
        self.bench, self.sheet = bench, _remembered_sheet(bench, study)
        self._activity = Activity(on_stop=self._stopped)
        with box("tabs", "nav").props('aria-label="Fragen"'):
            for each in ordered_studies():
                link = ui.link(each.title, f"/rechnen/{each.name}")
                link.props["title"] = each.question
                link.props("aria-current=page" if each is study else "")
        with box("study"):
            with box("inputs", "aside").props('aria-label="Angaben"'):
                self._situation = box()
                self.shelf = Shelf(bench, self.sheet, self._changed, self._take)
                self._form = Form(self.sheet, partial(self._changed, _TYPING_PAUSE))
                button("Alles zurücksetzen", self._reset, icon="restart_alt").props("flat")
            with box("answer", "section").props('aria-label="Antwort"'):
                with box("toolbar"):
                    text("h1", study.question)
                    self._exports = Exports(bench, self.sheet)
                with box("scrolling").props("tabindex=-1"):
                    self._notice, self._paper = Notice(self), Paper(self._follow_link)
        self._show_situation()
        self._exports.offer(False)
        ui.timer(0, self._changed, once=True)

    def choose(self, situation: str) -> None:
        """Change the answer to "Was haben Sie?"."""
        if situation == self.sheet.situation.key:
            return
        self.sheet.chosen = situation
        self.refresh()
        if self.sheet.lacking:
            self._form.controls[self.sheet.lacking[0].key].focus()

    def refresh(self) -> None:
        """Show the sheet as it is now, and answer it."""
        self._show_situation()
        self.shelf.rebuild()
        self._form.rebuild()
        self._changed()

    def _show_situation(self) -> None:
        situations, current = self.sheet.study.situations, self.sheet.situation
        if situations and not self._situation.default_slot.children:
            with self._situation:
                text("h2", "Was haben Sie?")
                self._choice = ui.select({each.key: each.title for each in situations})
                self._choice.props('dense outlined aria-label="Was haben Sie?"').classes("wrapping")
                self._choice.on_value_change(lambda event: self.choose(event.value))
                self._meaning = text("p", "", "soft")
        if situations:
            self._choice.value, self._meaning.text = current.key, current.meaning

    def _changed(self, delay: float = 0) -> None:
        name, notes = self.sheet.study.name, self.bench.notes
        notes.put(f"form:{name}", self.sheet.note)
        notes.put("last", {**notes.get("last"), "study": name})
        self.shelf.watch({})
        self._paper.outdate()
        self._exports.offer(False)
        self._activity.start("Ich rechne", self._answer, delay)

    async def _answer(self) -> None:
        sheet = self.sheet
        if sheet.lacks_files or sheet.lacking:
            self._paper.hear(Page(""))
            self._form.complain(None)
            return self._notice.ask_for_inputs()
        try:
            await self.bench.studies.call(partial(answers.answer, sheet.question()), self._hear)
        except InputError as error:
            key = keys_by_flag(sheet.study).get(error.file or "")
            cause = sheet.study.in_words(error.cause)
            self._form.complain(key, cause.partition(": ")[2] or cause)
            if key is not None:  # it may be half typed, so the last answer stays, faded
                return self._notice.say("Bitte prüfen Sie diese Angabe", cause)
            self._paper.hear(Page(""))
            await self._notice.refuse(error)
        return None

    def _hear(self, news: object) -> None:
        self._activity.hear(news)
        self._paper.hear(news)
        if isinstance(news, answers.Read):
            self.shelf.watch(news.stamps)
        elif isinstance(news, Page):
            self._notice.clear()
            self._form.complain(None)
            self._exports.offer(True)

    def _stopped(self) -> None:
        self._notice.say("Angehalten", "Die Berechnung wurde nicht beendet.", self._changed)

    async def _take(self, names: list[str]) -> None:
        """Use files. One that holds saved settings fills the whole form instead."""
        sheet, situations = self.sheet, self.sheet.study.situations
        if situations and not (sheet.situation.files or sheet.situation.needs):
            sheet.chosen = situations[0].key  # there is something now
        for name in sorted(names, key=lambda name: name.lower().endswith(".toml")):
            with reporting():
                self.bench.folder.path(name)
                config = partial(answers.stored, sheet.study.name, name)
                if name.lower().endswith(".toml") and (
                    kept := await self.bench.studies.call(config)
                ):
                    sheet.adopt(kept)
                    inform(f"Die Einstellungen aus {PurePosixPath(name).name} sind übernommen.")
                elif not _accompanies(name, sheet):
                    sheet.use(name)
        self.refresh()

    def _follow_link(self, link: dict[str, str]) -> None:
        hint = [(key, value) for key, value in json.loads(link["hint"])]
        only_file = next(iter(self.sheet.files)) if len(self.sheet.files) == 1 else None
        self.sheet.follow(hint, only_file)
        self.refresh()
        if control := self._form.controls.get(hint[0][0]):
            control.focus()
        elif hint[0][0] not in self.sheet.study.fields and only_file is None:
            inform("Das Auge neben einer Datei zeigt sie, und lässt Sie wählen, was sie enthält.")

    def _reset(self) -> None:
        self.sheet.chosen = ""
        self.sheet.texts.clear()
        self.sheet.selections.clear()
        self.refresh()


def _remembered_sheet(bench: Bench, study: Study) -> Sheet:
    """Return the study's own sheet. A new one starts as the last did, if that was of its kind."""
    last = next(
        (s for s in ordered_studies() if s.name == bench.notes.get("last").get("study")), study
    )
    akin = last if study.situations and last.situations == study.situations else study
    own = bench.notes.get(f"form:{study.name}")
    sheet = Sheet.of(study, own or bench.notes.get(f"form:{akin.name}"))
    if not own:
        same = {key for key in sheet.texts if akin.fields[key].default == study.fields[key].default}
        sheet.texts = {key: sheet.texts[key] for key in same}
    return sheet


def _accompanies(name: str, sheet: Sheet) -> bool:
    """Tell whether a file is of another kind than the only one in use, which may refer to it."""
    wanted = sheet.study.files[0]
    suffix = PurePosixPath(wanted.placeholder).suffix
    return not wanted.many and bool(sheet.files) and not name.lower().endswith(suffix)
