"""Opens a file and tells by its content what it is: a workbook, a message, JSON or a table."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

from ...errors import InputError, located
from ..access import read_bytes
from ..text import decode
from .delimited import split_text
from .formats import read_message, spelled_out
from .grid import Grid
from .records import read_records
from .shapes import quoted

PathLike: TypeAlias = str | os.PathLike[str]

MOST_BYTES = 500_000_000

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_UNREADABLE = {
    b"%PDF": "Das ist ein PDF. Laden Sie die Werte als CSV oder Excel-Datei herunter.",
    b"\x1f\x8b": "Das ist ein Archiv. Entpacken Sie es zuerst.",
}
_JSON = re.compile(r'\s*(\{\s*["}]|\[\s*[\[{\]])')
_MARKUP = re.compile(r"\s*<[?!a-zA-Z][^;\n]*>\s*(<|$)", re.MULTILINE)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


class NoValuesError(InputError):
    """A file has nothing to tell, like the export of a day on which nothing was logged."""


def read_grids(path: PathLike) -> list[Grid]:
    """Return a file's cells: one grid, or one for each sheet or JSON table."""
    with located(path):
        data = _content(Path(path))
        if data.startswith(_WORKBOOKS):
            from .workbook import read_sheets

            grids = read_sheets(data, MOST_BYTES)
        else:
            grids = _text_grids(decode(data))
        grids = [grid for grid in grids if any(map(any, grid.columns))]
        if not grids:
            raise NoValuesError("Die Datei ist leer: Sie enthält keine Tabelle.")
        return [*map(spelled_out, grids)]


def read_grid(path: PathLike) -> Grid:
    """Return a file's cells; of several sheets, the longest."""
    return max(read_grids(path), key=len)


@contextmanager
def naming_sheet(sheets: Sequence[Grid], read: Callable[[Grid], object]) -> Iterator[None]:
    """Add the sheet to a refusal: it is the one that `read` refuses alike when given it alone."""
    try:
        yield
    except InputError as error:
        if error.line is None or error.file is not None:
            raise
        for sheet in (sheet for sheet in sheets if sheet.name):
            try:
                read(sheet)
            except InputError as own:
                if (own.cause, own.line) == (error.cause, error.line):
                    error.cause = f"Blatt {quoted(sheet.name)}: {error.cause}"
                    break
        raise


def _content(path: Path) -> bytes:
    if "\0" in str(path):
        raise InputError("Das ist kein gültiger Dateiname.")
    if path.exists() and not path.is_file() and not path.is_dir():
        raise InputError("Das ist keine gewöhnliche Datei.")
    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"Die Datei ist zu groß; möglich sind {MOST_BYTES // 10**6} MB.")
    data = read_bytes(path)
    for start, cause in _UNREADABLE.items():
        if data.startswith(start):
            raise InputError(cause)
    return data


def _text_grids(text: str) -> list[Grid]:
    text = text.rstrip("\0")
    start = text[:4000]
    if len(_CONTROL.findall(start)) > len(start) / 20:
        raise InputError("Das ist weder Text noch eine Arbeitsmappe. Möglich sind CSV, xlsx, xls.")
    if (tables := read_message(text)) is not None:
        return tables
    if _JSON.match(start):
        return read_records(text)
    if _MARKUP.match(start):
        from .markup import read_markup

        return read_markup(text)
    return [split_text(text)]
