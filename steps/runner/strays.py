"""Scenarios that lie among the features but never run, since their file has another ending."""

from __future__ import annotations

import os
import re
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from battery_forecast.errors import InputError

from .discovery import display_name, files_below
from .names import SUFFIXES
from .source import LIST_MARK, lines_of

_ENOUGH = 400_000  # bytes to look at; a .txt may as well be years of meter readings
_SIGNS = [
    re.compile(rf"\s*(?:{LIST_MARK})?(?:{start})\b")
    for start in ("Szenario|Angenommen|Gegeben", "Dann")
]


def stray_warnings(paths: Sequence[Path]) -> list[str]:
    """Name each text or Word file in these folders that holds a scenario and is not among them."""
    named = {path.resolve() for path in paths}
    found: set[Path] = set()
    for folder in filter(Path.is_dir, named):
        with suppress(InputError):  # whoever collects the features reports an unreadable folder
            files = files_below(folder, (".txt", ".docx"))
            # Nobody asked for these files, so a link that leads elsewhere is not followed.
            found.update(f for f in files if Path(os.path.realpath(f)).is_relative_to(folder))
    others = {file for file in found if not file.name.lower().endswith(SUFFIXES)}
    return [
        f"„{display_name(file, Path.cwd())}“ enthält ein Szenario, wurde aber nicht geprüft. "
        "Speichern Sie es als reinen Text mit der Endung „.feature“."
        for file in sorted(others - named)
        if file.is_file() and _holds_scenario(file)
    ]


def _holds_scenario(path: Path) -> bool:
    try:
        lines = lines_of(_word_text(path) if path.suffix.lower() == ".docx" else _start(path))
    except (OSError, EOFError, KeyError, RuntimeError, InputError, zipfile.BadZipFile, zlib.error):
        return False
    return all(any(map(sign.match, lines)) for sign in _SIGNS)


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_ENOUGH)


def _word_text(path: Path) -> bytes:
    with zipfile.ZipFile(path) as archive, archive.open("word/document.xml") as part:
        markup = part.read(_ENOUGH)
    return re.sub(rb"<[^<>]*>", b"", re.sub(rb"</w:p>|<w:br\b[^<>]*>", b"\n", markup))
