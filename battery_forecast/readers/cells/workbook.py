"""Workbooks (xlsx, xls, ods) to grids."""

from __future__ import annotations

import io
import json
import re
import subprocess
import sys
import zipfile

from ...errors import InputError
from . import typed
from .delimited import unwrapped
from .grid import Grid

_MOST_CELLS = 100_000_000
_LAST_ROW = re.compile(rb'<(?:\w+:)?row [^>]*?\br="(\d{1,9})"')
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d')


def read_sheets(data: bytes, most_bytes: int) -> list[Grid]:
    """Return the sheets that hold anything."""
    try:
        zipped = data.startswith(b"PK")
        sheets = typed.sheets_of(_repacked(data, most_bytes)) if zipped else _sheets_apart(data)
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic of the Rust parser is no `Exception`
        raise InputError(
            "Die Arbeitsmappe ist beschädigt, unvollständig oder mit einem Kennwort geschützt."
        ) from error
    several = len(sheets) > 1
    return [unwrapped(Grid.of(rows, name=name * several)) for name, rows in sheets.items()]


def _sheets_apart(data: bytes) -> typed.Sheets:
    """Read the old binary format in a process of its own: it has no checksums to show damage."""
    program, seconds = [sys.executable, "-P", typed.__file__], 20 + len(data) / 1e6
    ran = subprocess.run(program, input=data, capture_output=True, check=True, timeout=seconds)
    sheets: typed.Sheets = json.loads(ran.stdout)
    return sheets


def _repacked(data: bytes, most_bytes: int) -> bytes:
    """Check the size, and write the archive anew: calamine rejects headers that disagree."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(packed, "w") as target:
        if sum(member.file_size for member in source.infolist()) > most_bytes:
            raise InputError(
                f"Die Arbeitsmappe ist entpackt größer als {most_bytes // 10**6} MB und damit "
                "zu groß."
            )
        names = dict.fromkeys(source.namelist())
        if not any(name.startswith("xl") or name == "content.xml" for name in names):
            raise InputError("Das ist ein Archiv, keine Arbeitsmappe. Entpacken Sie es zuerst.")
        for name in names:
            content = source.read(name)
            if "worksheets/" in name:
                _check_extent(content)
            target.writestr(name, content)
    return packed.getvalue()


def _check_extent(sheet: bytes) -> None:
    """Refuse a sheet with a stray far cell: calamine would allocate all cells up to it."""
    rows = max(map(int, _LAST_ROW.findall(sheet)), default=0)
    letters = max(_FAR_COLUMN.findall(sheet), key=lambda name: (len(name), name), default=b"Z")
    columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    if rows * columns > _MOST_CELLS:
        raise InputError(
            f"Ein Blatt reicht bis zur Zelle {letters.decode()}{rows} und ist damit zu groß. "
            "Löschen Sie, was weit außerhalb der Tabelle steht."
        )
