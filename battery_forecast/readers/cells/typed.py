"""The typed cells of workbooks as text.

This module imports nothing of the package, so that it can also run as a short-lived program: a
damaged xls file can make calamine abort or hang, which must not take the caller with it.
"""

from __future__ import annotations

import contextlib
import io
import json
import sys
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time, timedelta
from typing import TypeAlias

Sheets: TypeAlias = Mapping[str, Sequence[Sequence[str]]]

_DAY_ONE = ((1900, 1, 1), (1904, 1, 2))  # in the two ways in which workbooks count days
_MOST_MEMORY = 2_000_000_000


def cell_text(value: object) -> str:
    """Write a typed value of a workbook or of JSON so that it reads back as itself."""
    if isinstance(value, float):
        text = repr(value).removesuffix(".0")
        return f"{text}0" if text[-4:-3] == "." and "e" not in text else text  # never 1.234
    if isinstance(value, str):
        return " ".join(value.split())
    if isinstance(value, date) and value.year <= 1904:  # a time of day, on a workbook's first days
        return "24:00" if (value.year, value.month, value.day) in _DAY_ONE else "00:00"
    if isinstance(value, datetime | time):
        return value.isoformat().replace("T", " ")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)


def sheets_of(data: bytes) -> Sheets:
    """Return the rows of each sheet that holds anything."""
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        sheet.name: [tuple(map(cell_text, row)) for row in sheet.to_python(skip_empty_area=False)]
        for sheet in map(book.get_sheet_by_name, book.sheet_names)
        if sheet.height
    }


def _main() -> None:
    """Turn a workbook on standard input into JSON on standard output."""
    with contextlib.suppress(ImportError, ValueError, OSError):  # not every system has limits
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    sys.stdout.write(json.dumps(sheets_of(sys.stdin.buffer.read())))


if __name__ == "__main__":
    _main()
