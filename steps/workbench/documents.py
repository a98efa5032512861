"""A feature file in the editor: its text, and the version on disk that it came from."""

from __future__ import annotations

from functools import cache
from pathlib import Path, PurePosixPath

from battery_forecast.errors import InputError

from ..runner.discovery import builtin_folders, feature_files
from .folder import Folder, Stored, read_text
from .notes import Notes

BUILT_IN = "mitgeliefert:"
"""Stands before the names of the built-in specification's files."""


@cache
def built_in_files() -> dict[str, Path]:
    """Return the files of the built-in specification by their names."""
    return {
        BUILT_IN + file.relative_to(root.resolve()).as_posix(): file
        for root in builtin_folders()
        for file in feature_files([root])
    }


class Document:
    """Keeps unsaved text in the notes, so that it is there again after a reload or a restart.

    Attributes:
        text: What the editor holds.
        base: The version on disk that the text is a change of.
    """

    def __init__(self, folder: Folder, notes: Notes, name: str) -> None:
        self._folder, self._notes, self.name = folder, notes, name
        self.read_only = name in built_in_files()
        self.path = built_in_files()[name] if self.read_only else folder.path(name)
        self._disk, note = self._read(), notes.get(unsaved_key(name))
        if not self._disk.version and not note:
            raise InputError("Diese Datei gibt es nicht.", file=name)
        self.text = str(note.get("text", self._disk.text))
        self.base = str(note["base"]) if self.unsaved and "base" in note else self._disk.version

    @property
    def title(self) -> str:
        """The file's name without its folder."""
        return PurePosixPath(self.name).name

    @property
    def unsaved(self) -> bool:
        """Whether the text differs from the file."""
        return self.text != self._disk.text

    @property
    def conflicting(self) -> bool:
        """Whether the file has changed under unsaved text."""
        return self.unsaved and self._disk.version not in (self.base, "")

    def change(self, text: str, base: str | None = None) -> None:
        """Take the editor's text. One that a browser has kept brings its own `base`."""
        if not self.read_only:
            self.text = text
            self.base = base if base is not None and self.unsaved else self.base
            note = {"text": text, "base": self.base} if self.unsaved else {}
            self._notes.put(unsaved_key(self.name), note)

    def follow_disk(self) -> bool:
        """Look at the file again. Tell whether the text was replaced, as it is if it was saved."""
        was_saved, before, self._disk = not self.unsaved, self._disk, self._read()
        if self._disk == before:
            return False
        if self._disk.version and (was_saved or not self.unsaved):
            self.revert()
            return was_saved
        self.change(self.text)
        return False

    def revert(self) -> None:
        """Give the text up for the file's."""
        self._disk = self._read()
        self.base = self._disk.version
        self.change(self._disk.text)

    def save(self, *, overwrite: bool = False) -> None:
        """Write the text. Only `overwrite` replaces the changed version that was last seen."""
        over = self._disk.version if overwrite else self.base
        self._disk = self._folder.save(self.name, self.text, over)
        self.base = self._disk.version
        self.change(self.text)

    def _read(self) -> Stored:
        return read_text(self.path) if self.read_only else self._folder.read(self.name)


def unsaved_key(name: str) -> str:
    """Return the key of the note with a file's unsaved text."""
    return f"text:{name}"
