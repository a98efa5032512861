"""TOML files as people save them, with the line of each key for messages."""

from __future__ import annotations

import os
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from ..errors import InputError, located
from .access import read_bytes
from .text import decode

_MOST_BYTES = 1_000_000
_AUTOCORRECTED = str.maketrans(dict.fromkeys("„“”", '"') | dict.fromkeys("\u00a0\u202f", " "))
_CAUSES = {
    "Cannot overwrite": "Dieser Schlüssel ist doppelt angegeben.",
    "Cannot declare": "Dieser Abschnitt ist doppelt angegeben.",
    "Unescaped '\\'": "Schreiben Sie in Pfaden / statt \\.",
    "Invalid hex": "Schreiben Sie in Pfaden / statt \\.",
}
_USUAL_CAUSE = 'Erwartet wird name = "Wert"; auch Zahlen mit Einheit stehen in Anführungszeichen.'


@dataclass(frozen=True)
class TomlFile:
    """A parsed file with its lines."""

    path: Path
    data: dict[str, Any]
    lines: list[str]

    @classmethod
    def read(cls, path: Path) -> Self:
        """Read a file in any usual encoding, or refuse it with its line and the cause."""
        with located(path):
            if path.exists() and not path.is_file():
                raise InputError("Das ist keine gewöhnliche Datei.")
            if path.stat().st_size > _MOST_BYTES:
                raise InputError("Für eine TOML-Datei ist das zu groß; möglich ist 1 MB.")
            return cls.parse(decode(read_bytes(path)), path)

    @classmethod
    def parse(cls, text: str, path: Path) -> Self:
        """Take a text as the content of a file, which need not exist."""
        with located(path):
            text = re.sub(r"\r*\n|\r", "\n", text)
            data = _parse(text)
            if not data:
                raise InputError("Die Datei enthält keine einzige Einstellung.")
            return cls(path, data, text.split("\n"))

    def line_of(self, key: str, after: int = 0) -> int | None:
        """Return the first line beyond line `after` that sets `key` or opens a table of it."""
        pattern = re.compile(rf"""\s*\[*\s*["']?{re.escape(key)}["']?\s*[=.\]]""")
        numbered = enumerate(self.lines[after:], start=after + 1)
        return next((number for number, line in numbered if pattern.match(line)), None)

    def check_format(self, newest: int) -> None:
        """Refuse a file of an unknown format version. One that states none is format 1."""
        stated = self.data.get("format", 1)
        if str(stated) not in map(str, range(1, newest + 1)):
            raise InputError(
                f"Das Format „{stated}“ kennt diese Version nicht; sie liest bis Format {newest}.",
                file=self.path,
                line=self.line_of("format"),
            )


def relative_name(file: Path, toml: Path) -> str:
    """Name a file so that it is found again when it moves together with a TOML file."""
    file, folder = file.parent.resolve() / file.name, toml.parent.resolve()
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # on another drive
        return file.as_posix()


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError("Das ist kein gültiges TOML: zu tief verschachtelt.") from None
    except ValueError as error:
        if (corrected := text.translate(_AUTOCORRECTED)) != text:
            return _parse(corrected)
        found = re.search(r"at line (\d+)", str(error))
        causes = (cause for start, cause in _CAUSES.items() if str(error).startswith(start))
        raise InputError(
            f"Das ist kein gültiges TOML. {next(causes, _USUAL_CAUSE)}",
            line=int(found[1]) if found else text.rstrip().count("\n") + 1,
        ) from None
