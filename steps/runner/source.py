"""A feature file's text, however it was saved. Line numbers stay as they are."""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path

from battery_forecast.errors import InputError, located
from battery_forecast.readers.text import decode

MOST_BYTES = 2_000_000
LONGEST_LINE = 2_000
LANGUAGE = re.compile(r"\s*#\s*language\s*:\s*(\S*)\s*", re.IGNORECASE)

_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\x0b\x0c\x85\u2028\u2029"
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\x1a"
_CLEANED = str.maketrans({**dict.fromkeys(_SPACES, " "), **dict.fromkeys(_INVISIBLE, "")})
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
# "Angenommen, es gibt" is the better German, and a tab after a keyword looks like a space.
_AFTER_KEYWORD = re.compile(r"^([ \t]*(?:Angenommen|Wenn|Dann|Und|Aber))(?:, |\t)", re.MULTILINE)


def read_lines(path: Path) -> list[str]:
    """Return the file's lines, or refuse a file that is no text or is beyond the limits."""
    with located(path):
        if path.exists() and not path.is_file():
            raise InputError("Das ist keine gewöhnliche Datei.")
        if path.stat().st_size > MOST_BYTES:
            raise InputError("Die Datei ist größer als 2 MB. Teilen Sie sie auf.")
        lines = lines_of(path.read_bytes())
        for number, line in enumerate(lines, start=1):
            if _CONTROL.search(line):
                raise InputError("Das ist keine Textdatei. Speichern Sie als Text.", line=number)
            if len(line) > LONGEST_LINE:
                raise InputError(f"Die Zeile ist länger als {LONGEST_LINE} Zeichen.", line=number)
        return lines


def lines_of(data: bytes) -> list[str]:
    """Decode, compose umlauts, and drop what is invisible."""
    text = unicodedata.normalize("NFC", decode(data)).translate(_CLEANED)
    return _AFTER_KEYWORD.sub(r"\1 ", re.sub(r"\r*\n|\r", "\n", text)).split("\n")
