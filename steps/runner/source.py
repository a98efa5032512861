"""A feature file's text, however it was saved. Line numbers stay as they are."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from battery_forecast.errors import InputError, located
from battery_forecast.readers.text import decode

MOST_BYTES = 2_000_000
LONGEST_LINE = 2_000
LANGUAGE = re.compile(r"\s*#\s*language\s*:\s*(\S*)\s*", re.IGNORECASE)
LIST_MARK = r"(?:[-*–—·•‣⁃▪■□●○◦➢➤►→✓§\uf000-\uf0ff]\s*|(?:o|[a-z][.)]|\(?\d[\d.]*[.)])\s+)"
"""A bullet or a number, as a word processor copies it. Word's own lie in a private code range."""

_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\x0b\x0c\x85\u2028\u2029"
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\x1a"
_CLEANED = str.maketrans({**dict.fromkeys(_SPACES, " "), **dict.fromkeys(_INVISIBLE, "")})
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
# "Angenommen, es gibt" is the better German, and a tab after a keyword looks like a space.
_AFTER_KEYWORD = re.compile(r"^([ \t]*(?:Angenommen|Wenn|Dann|Und|Aber))(?:, |\t)", re.MULTILINE)
_GIVEN = re.compile(r"^([ \t]*)Gegeben (?:ist|sind) ", re.MULTILINE)
_TAKES_TABLE = re.compile(r"(?:Angenommen|Gegeben seie?n?|Wenn|Dann|Und|Aber|\*) |Beispiele:")
_STARTS_OTHERWISE = re.compile(rf"{_TAKES_TABLE.pattern}|[|#@]|Szenario|Regel:|Grundlage:")


def read_lines(path: Path, content: bytes | None = None) -> list[str]:
    """Return the lines of a file or of its unsaved `content`, if that is text and not too much."""
    with located(path):
        if content is None and path.exists() and not path.is_file():
            raise InputError("Das ist keine gewöhnliche Datei.")
        if (path.stat().st_size if content is None else len(content)) > MOST_BYTES:
            raise InputError("Die Datei ist größer als 2 MB. Teilen Sie sie auf.")
        lines = lines_of(path.read_bytes() if content is None else content)
        for number, line in enumerate(lines, start=1):
            if _CONTROL.search(line):
                raise InputError("Das ist keine Textdatei. Speichern Sie als Text.", line=number)
            if len(line) > LONGEST_LINE:
                raise InputError(f"Die Zeile ist länger als {LONGEST_LINE} Zeichen.", line=number)
        return lines


def lines_of(data: bytes) -> list[str]:
    """Decode, compose umlauts, and drop what is invisible."""
    text = unicodedata.normalize("NFC", decode(data)).translate(_CLEANED)
    text = _AFTER_KEYWORD.sub(r"\1 ", re.sub(r"\r*\n|\r", "\n", text))
    return [*_with_bars(_GIVEN.sub(r"\1Gegeben sei ", text).split("\n"))]


def _with_bars(lines: list[str]) -> Iterator[str]:
    """Turn cells pasted from a spreadsheet, under a step or "Beispiele:", into a table."""
    width, may_start, fence = 0, False, None
    for line in lines:
        text = line.strip()
        if text.startswith(fence or ('"""', "```")):
            fence = None if fence else text[:3]
        is_row = not fence and not _STARTS_OTHERWISE.match(text) and (width or may_start)
        if is_row and "\t" in (line.lstrip() if width else text):
            cells = [cell.strip() for cell in line.strip(" ").lstrip("\t ").split("\t")]
            while len(cells) > width and not cells[-1]:
                cells.pop()
            width = width or len(cells)
            escaped = (cell.replace("\\", "\\\\").replace("|", "\\|") for cell in cells)
            yield f"| {' | '.join([*escaped, *[''] * (width - len(cells))])} |"
            continue
        if text:
            width, may_start = 0, _TAKES_TABLE.match(text) is not None
        yield line
