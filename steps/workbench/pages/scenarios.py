"""Szenarien: the files, the editor, and the scenario under the cursor."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from functools import partial
from urllib.parse import quote

from nicegui import ui

from battery_forecast.errors import InputError

from ...runner.names import SUFFIXES
from ..bench import Bench
from ..documents import Document, built_in_files
from ..work import drafts
from . import filing
from .components import Drop, Editor, Paper
from .listing import Listing
from .parts import Activity, box, button, icon_button, reporting, text
from .phrases import Phrases
from .writing import Writing

_POLL_SECONDS = 1.5
_RESULT, _PHRASES = "Ergebnis", "Was lässt sich sagen?"
_NOTICES = {
    "read_only": "Diese Datei ist mitgeliefert. Markieren und kopieren Sie, was Sie brauchen.",
    "conflicting": "Die Datei wurde von außen geändert. Beim Speichern werden Sie gefragt.",
}


class ScenariosPage:
    """Lays the parts out, and knows which file is open."""

    def __init__(self, bench: Bench, wanted: str) -> None:
        self._bench, self._reading = bench, Activity()
        with box("scenarios"):
            with box("files", "aside").props('aria-label="Dateien"'):
                with box("toolbar"):
                    text("h1", "Ihre Dateien")
                    button("Neu", self._create, icon="add", main=True)
                self._listing = Listing(bench, self._open)
                Drop("Zählerdatei ablegen", self._take)
            with box("welcome notice") as self._welcome:
                self._greet()
            with box("middle", "section").props('aria-label="Editor"') as self._middle:
                self._toolbar()
                self._notice = text("p", "", "banner").props("role=status")
                editor = Editor().on("save", self._save)
                with box("statusbar"):
                    self._verdict = text("span", "", "verdict").props("role=status")
                    text("span", "Strg+Leertaste: Vorschläge", "soft")
            with box("beside", "aside").props('aria-label="Ergebnis und Sätze"') as self._beside:
                paper = self._panes()
        self._writing = Writing(bench, editor, paper, self._show_state)
        self._welcome.visible = self._middle.visible = self._beside.visible = False
        ui.timer(0, partial(self._begin, wanted), once=True)
        ui.timer(_POLL_SECONDS, self._follow, immediate=False)

    def _greet(self) -> None:
        text("h2", "Ein Szenario hält fest, was herauskommen muss")
        text("p", "Es ist ein Beispiel in deutschen Sätzen, und wird schon beim Tippen geprüft:")
        text(
            "pre",
            "Angenommen eine Batterie mit 5 kWh Kapazität\n…\nWenn die Prognose berechnet wird\n"
            "Dann beträgt die Ersparnis 0,88 €",
        )
        button("Erstes Szenario anlegen", self._create, icon="add", main=True)
        text("p", "Oder ziehen Sie Ihre Zählerdateien in dieses Fenster.", "soft")

    def _toolbar(self) -> None:
        with box("toolbar"):
            self._title = text("h1", "", "name")
            self._copy = button("In meinen Ordner kopieren", self._duplicate, icon="content_copy")
            self._saving = button("Speichern", self._save, icon="save", main=True)
            self._saving.props["title"] = "Strg+S"
            with icon_button("Weitere Befehle", None, "more_vert") as self._more, ui.menu():
                ui.menu_item("Umbenennen …", partial(self._file, filing.rename))
                ui.menu_item("Kopie anlegen", self._duplicate)
                ui.menu_item("Änderungen verwerfen …", self._discard)
                ui.menu_item("Entfernen …", self._remove)

    def _panes(self) -> Paper:
        def switch() -> None:
            result.visible, sayable.visible = tabs.value != _PHRASES, tabs.value == _PHRASES
            if sayable.visible:
                phrases.search()

        with ui.tabs().props("no-caps align=left") as tabs:
            tabs.value = ui.tab(_RESULT)
            ui.tab(_PHRASES)
        tabs.on_value_change(switch)
        with box("scrolling") as result:
            paper = Paper(lambda action: self._writing.act(action))
        with box("scrolling") as sayable:
            phrases = Phrases(self._bench, lambda phrase: self._writing.insert(phrase))
        sayable.visible = False
        return paper

    def _begin(self, wanted: str) -> None:
        self._listing.refresh(self._bench.folder.scenarios())
        known = [*self._listing.names, *built_in_files()]
        last = self._bench.notes.get("last").get("scenario")
        self._open(next((name for name in (wanted, last) if name in known), None))
        self._writing.load_completions()

    def _open(self, name: str | None) -> None:
        """Open a file; without a name the first, if there is one."""
        bench, name = self._bench, name or next(iter(self._listing.names), None)
        with reporting():
            self._writing.open(Document(bench.folder, bench.notes, name) if name else None)
            bench.notes.put("last", {**bench.notes.get("last"), "scenario": name})
            ui.navigate.history.replace("/szenarien" + (f"?datei={quote(name)}" if name else ""))
        self._middle.visible = self._beside.visible = self._writing.document is not None
        self._welcome.visible = self._writing.document is None
        self._show_state()

    def _show_state(self, verdict: str = "", status: str = "") -> None:
        if verdict:
            self._verdict.text = verdict
            self._verdict.classes(replace=f"verdict {status}")
        if document := self._writing.document:
            self._title.text = document.title
            self._copy.visible = document.read_only
            self._saving.visible = self._more.visible = not document.read_only
            self._saving.enabled = document.unsaved
            self._saving.text = "Speichern" if document.unsaved else "Gespeichert"
            notices = (words for state, words in _NOTICES.items() if getattr(document, state))
            self._notice.text = next(notices, "")
            self._listing.point_at(document.name)

    async def _follow(self) -> None:
        self._listing.refresh(await asyncio.to_thread(self._bench.folder.scenarios))
        with suppress(InputError):  # an editor may remove a file for a moment as it saves
            if (document := self._writing.document) and document.follow_disk():
                self._writing.open(document, focus=False)
            self._writing.follow_files()
            self._show_state()

    def _go_on_with(self, name: str | None) -> None:
        self._listing.refresh(self._bench.folder.scenarios(), resume=True)
        self._open(name)

    async def _save(self) -> None:
        document = self._writing.document
        if document is None or document.read_only:
            return
        with reporting():
            typed = document.text
            name = await filing.save(self._bench, document)
            if name != document.name:
                self._go_on_with(name)
            elif document.text != typed:
                self._writing.open(document)
            self._listing.refresh(self._bench.folder.scenarios(), resume=True)
        self._show_state()

    async def _file(self, change: Callable[[Bench, Document], Awaitable[str | None]]) -> None:
        with reporting():
            if (document := self._writing.document) and (
                name := await change(self._bench, document)
            ):
                self._go_on_with(name)

    async def _create(self) -> None:
        with reporting():
            if name := await filing.create(self._bench):
                self._go_on_with(name)

    def _duplicate(self) -> None:
        with reporting():
            if document := self._writing.document:
                self._go_on_with(filing.copy(self._bench, document))

    async def _discard(self) -> None:
        with reporting():
            if document := self._writing.document:
                await filing.discard(document)
                self._writing.open(document)

    async def _remove(self) -> None:
        with reporting():
            if (document := self._writing.document) and await filing.remove(self._bench, document):
                self._go_on_with(None)

    def _take(self, names: list[str]) -> None:
        """Open a dropped feature file. Data files become steps, if need be of a new scenario."""
        scenarios = [name for name in names if name.lower().endswith(SUFFIXES)]
        document = self._writing.document
        if scenarios:
            self._go_on_with(scenarios[0])
        else:
            has_file = document is not None and not document.read_only
            use = self._writing.insert_files if has_file else self._draft
            self._reading.start("Ich lese die Dateien", partial(use, names))

    async def _draft(self, names: Sequence[str]) -> None:
        folder = self._bench.folder
        work = partial(drafts.for_files, names, str(folder.home))
        draft = await self._bench.editor.call(work, self._reading.hear)
        self._go_on_with(folder.create("Meine Daten", draft))
