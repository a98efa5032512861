"""Saving, creating, renaming and removing feature files, with the questions that these raise."""

from __future__ import annotations

from pathlib import PurePosixPath

from nicegui import ui

from ..bench import Bench
from ..documents import Document, unsaved_key
from ..folder import ChangedOnDiskError
from ..work import phrasebook
from .parts import ask, box, button, dialog, inform, text

_COPY, _OVERWRITE, _DISCARD = "Als Kopie speichern", "Überschreiben", "Meinen Text verwerfen"
_EMPTY = "Leeres Szenario"
_SKELETON = "# language: de\nFunktionalität: {}\n\n  Szenario: Ohne Namen\n    Angenommen "


async def save(bench: Bench, document: Document) -> str:
    """Save, asking first if the file has changed. Return the name of the file to go on with."""
    try:
        document.save()
    except ChangedOnDiskError:
        document.follow_disk()
        answer = await ask(
            "Die Datei wurde inzwischen geändert",
            f"Ein anderes Programm oder Fenster hat {document.title} gespeichert, während Sie "
            "daran gearbeitet haben. Eine Kopie behält beide Fassungen.",
            *(_COPY, _OVERWRITE, _DISCARD),
        )
        if answer == _OVERWRITE:
            document.save(overwrite=True)
        elif answer == _COPY:
            name = bench.folder.free_name(PurePosixPath(document.name))
            bench.folder.save(name, document.text, over="")
            document.revert()
            return name
        elif answer == _DISCARD:
            document.revert()
    return document.name


async def create(bench: Bench) -> str | None:
    """Ask for a name and a topic, and write the new file."""
    starters = await bench.editor.call(phrasebook.starters)
    with dialog("Neue Szenariodatei") as opened:
        title = ui.input("Name", placeholder="zum Beispiel: Mein Haus")
        title.props("outlined stack-label autofocus").on(
            "keydown.enter", lambda: opened.submit(True)
        )
        text("p", "Womit möchten Sie beginnen? Jede Vorlage läuft, so wie sie ist.")
        options = [*starters, _EMPTY]
        topic = ui.radio(options, value=options[0]).props("dense").classes("topics")
        with box("buttons"):
            button("Anlegen", lambda: opened.submit(True), main=True)
            button("Abbrechen", opened.close)
    if not await opened:
        return None
    name = (title.value or "").strip() or str(topic.value)
    return bench.folder.create(name, starters.get(str(topic.value)) or _SKELETON.format(name))


def copy(bench: Bench, document: Document) -> str:
    """Copy a file into the folder; a built-in one with the data files that it names."""
    folder, waiting = bench.folder, [document.text]
    beside = [path for path in document.path.parent.iterdir() if path.is_file()]
    while document.read_only and waiting:
        naming = waiting.pop()
        for path in (path for path in beside if f'"{path.name}"' in naming):
            if not folder.path(name := str(folder.home / path.name)).exists():
                folder.write(name, path.read_bytes())
                waiting.append(path.read_text("utf-8", "replace"))
    if document.read_only:
        return folder.create(document.title, document.text)
    name = folder.free_name(PurePosixPath(document.name))
    folder.save(name, document.text, over="")
    return name


async def rename(bench: Bench, document: Document) -> str | None:
    """Ask for another name. Unsaved text goes with the file."""
    with dialog("Datei umbenennen") as opened:
        title = ui.input("Name", value=document.title.removesuffix(".feature"))
        title.props("outlined autofocus").on("keydown.enter", lambda: opened.submit(True))
        with box("buttons"):
            button("Umbenennen", lambda: opened.submit(True), main=True)
            button("Abbrechen", opened.close)
    if not await opened:
        return None
    name, note = bench.folder.rename(document.name, title.value or ""), unsaved_key(document.name)
    unsaved = bench.notes.get(note)
    bench.notes.put(note, {})
    bench.notes.put(unsaved_key(name), unsaved)
    return name


async def remove(bench: Bench, document: Document) -> bool:
    """Ask, and move the file to the hidden folder. Unsaved text is put there too."""
    if not await ask("Datei entfernen?", f"{document.title} kommt in den Papierkorb.", "Entfernen"):
        return False
    place = bench.folder.remove(document.name)
    if document.unsaved:
        bench.folder.save(bench.folder.free_name(PurePosixPath(place)), document.text, over="")
    bench.notes.put(unsaved_key(document.name), {})
    inform(f"Die Datei liegt jetzt in {place}.")
    return True


async def discard(document: Document) -> None:
    """Ask, and go back to the saved text."""
    if await ask("Änderungen verwerfen?", "Es gilt wieder der gespeicherte Text.", "Verwerfen"):
        document.revert()
