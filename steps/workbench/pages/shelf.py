"""The files of a study's form: those in use, the folder's others, and a look into each."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from nicegui import ui

from battery_forecast.errors import InputError
from battery_forecast.readers.access import Stamp, stamp, unchanged

from ..bench import Bench
from ..sheet import Sheet
from ..work import answers
from .components import Drop
from .parts import box, button, dialog, icon_button, reporting, text

_POLL_SECONDS = 2
_RECOGNISED = "am Inhalt erkennen"


class Shelf:
    """Follows the folder, so that files which are copied into it or saved anew count too."""

    def __init__(
        self,
        bench: Bench,
        sheet: Sheet,
        on_change: Callable[[], object],
        on_files: Callable[[list[str]], Any],
    ) -> None:
        self._bench, self._sheet, self._on_change, self._on_files = (
            bench,
            sheet,
            on_change,
            on_files,
        )
        self._known = bench.folder.data_files()
        self._stamps: dict[Path, Stamp] = {}
        self._title, self._meaning = text("h2", ""), text("p", "", "soft")
        self._used = box("used", "ul")
        self.drop = Drop("Dateien ablegen oder auswählen", on_files)
        self._others = box()
        self.rebuild()
        ui.timer(_POLL_SECONDS, self._follow, immediate=False)

    def rebuild(self) -> None:
        """Show the sheet's files as they are now."""
        sheet, wanted = self._sheet, self._sheet.study.files[0]
        without_meter = sheet.study.situations and not sheet.situation.files
        self._title.text = "Weitere Dateien" if without_meter else wanted.title
        self._meaning.text = "" if without_meter else sheet.situation.files or wanted.meaning
        with self._used.clear():
            for name in sheet.files:
                self._row(name)
        others = [name for name in self._known if name not in sheet.files]
        with self._others.clear():
            if others:
                with (
                    button("Aus dem Ordner wählen", None, icon="folder_open").props("flat"),
                    ui.menu(),
                ):
                    for name in others:
                        ui.menu_item(name, partial(self._on_files, [name])).props("dense")

    def watch(self, others: Mapping[Path, Stamp]) -> None:
        """Follow the files in use from now on, and `others` that these have named."""
        paths = map(self._bench.folder.root.joinpath, self._sheet.files)
        self._stamps = {**{path: stamp(path) for path in paths}, **others}

    def role_select(self, name: str, on_change: Callable[[str], object]) -> None:
        """Add the choice of what a file is read as."""
        first, *named = self._sheet.study.files
        options = {first.key: _RECOGNISED} | {each.key: f"als {each.title}" for each in named}
        select = ui.select(options, value=self._sheet.files[name]).props(
            "dense outlined options-dense"
        )
        select.props["aria-label"] = f"{PurePosixPath(name).name} lesen"
        select.on_value_change(lambda event: on_change(event.value))

    def _row(self, name: str) -> None:
        roles = {each.key: each.title for each in self._sheet.study.files[1:]}
        short = PurePosixPath(name).name
        with ui.element("li"):
            ui.icon("description")
            text("span", short, "name", hint=name)
            text("span", roles.get(self._sheet.files[name], ""), "count")
            icon_button(f"{short} ansehen", partial(self._look_into, name), "visibility")
            icon_button(f"{short} nicht verwenden", partial(self._set_role, name, None), "close")

    def _set_role(self, name: str, role: str | None) -> None:
        if role is None:
            self._sheet.files.pop(name, None)
        else:
            self._sheet.files[name] = role
        self.rebuild()
        self._on_change()

    async def _look_into(self, name: str) -> None:
        with dialog(PurePosixPath(name).name, "wide") as opened:
            rows = box()
            with box("buttons"):
                if len(self._sheet.study.files) > 1:
                    self.role_select(name, partial(self._set_role, name))
                button("Schließen", opened.close, main=True).props("autofocus")
        try:
            found = await self._bench.editor.call(partial(answers.preview, name))  # it is idle
        except InputError as error:
            with rows:
                text("p", error.cause)
        else:
            with rows:
                show_rows(found)

    async def _follow(self) -> None:
        with reporting():
            known = await asyncio.to_thread(self._bench.folder.data_files)
            changed = not unchanged(self._stamps)
            if known != self._known:
                self._known = known
                self.rebuild()
            if changed:
                self._stamps = {}
                self._on_change()


def show_rows(preview: answers.Preview, marked: int | None = None) -> None:
    """Add the first rows of a file, as a spreadsheet shows them."""
    with (
        box("cells").props('tabindex=0 aria-label="Die ersten Zeilen der Datei"'),
        box("", "table"),
    ):
        with ui.element("tr"):
            for number in range(len(preview.rows[0][1]) + 1):
                text("th", str(number or ""))
        for line, cells in preview.rows:
            with box("marked" if line == marked else "", "tr"):
                text("th", str(line))
                for cell in cells:
                    text("td", cell)
