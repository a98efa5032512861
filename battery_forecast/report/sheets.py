"""Fills a workbook's sheets with rows, which xlsxwriter does cell by cell and ten times slower.

xlsxwriter makes the workbook, and ends each sheet that is to be filled with one row of empty cells
in the columns' formats. The rows take its place in the sheet's XML (ECMA-376, SpreadsheetML).
"""

from __future__ import annotations

import io
import math
import re
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime
from html import escape
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd

_BATCH = 8192  # rows
_MANY_CELLS = 20_000_000  # might pass 2 GB, which needs an extension of the zip format
_LONGEST_TEXT = 32_767
_DAY_ZERO = pd.Timestamp("1899-12-30")
_PATTERN_ROW = re.compile(r'<row r="2".*</row>')
_PATTERN_CELL = re.compile(r'<c r="([A-Z]+)2"( s="\d+")?/>')
_LAST_ROW = re.compile(r'(<dimension ref="A1:[A-Z]+)2')
# What XML cannot hold, and an underscore that would be taken for the start of such an escape.
_ESCAPED = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")
_NO_CHARACTER = re.compile("[\ud800-\udfff\ufffe\uffff]")


def fill(
    workbook: bytes, frames: Mapping[int, pd.DataFrame], progress: Callable[[int, int], None]
) -> bytes:
    """Return the workbook with each frame below the heading of its sheet, counted from 1."""
    parts = {f"xl/worksheets/sheet{n}.xml": frame for n, frame in frames.items() if frame.size}
    done, total = 0, sum(map(len, parts.values()))
    output = io.BytesIO()
    with (
        ZipFile(io.BytesIO(workbook)) as source,
        ZipFile(output, "w", ZIP_DEFLATED, compresslevel=2) as target,
    ):
        for name in source.namelist():
            if name not in parts:
                target.writestr(name, source.read(name))
                continue
            with target.open(name, "w", force_zip64=parts[name].size > _MANY_CELLS) as part:
                for rows, xml in _sheet(source.read(name).decode(), parts[name]):
                    part.write(xml.encode())
                    progress(done := done + rows, total)
    return output.getvalue()


def storable(text: str) -> str:
    """Replace what is no character, such as a byte of a file's name in another encoding."""
    return _NO_CHARACTER.sub("\ufffd", text)[:_LONGEST_TEXT]


def _sheet(empty: str, frame: pd.DataFrame) -> Iterator[tuple[int, str]]:
    """Yield a sheet's XML in pieces, each with the number of the frame's rows in it."""
    before, after = _PATTERN_ROW.split(empty)
    cells = enumerate(_PATTERN_CELL.findall(empty), start=1)
    pattern = "".join(f'<c r="{column}{{0}}"{style}{{{n}}}' for n, (column, style) in cells)
    row = f'<row r="{{0}}">{pattern}</row>'.format
    yield 0, _LAST_ROW.sub(rf"\g<1>{len(frame) + 1}", before)
    for start in range(0, len(frame), _BATCH):
        batch = frame.iloc[start : start + _BATCH]
        numbers = map(str, range(start + 2, start + 2 + len(batch)))
        yield len(batch), "".join(map(row, numbers, *(_cells(each) for _, each in batch.items())))
    yield 0, after


def _cells(values: pd.Series[Any]) -> list[str]:
    """Write the end of each value's cell, and of equal values only once."""
    if values.dtype.kind == "M":
        values = (values.dt.tz_localize(None) - _DAY_ZERO) / pd.Timedelta(days=1)
    places, distinct = pd.factorize(values)  # an absent value gets the place -1
    return [*np.array([*map(_cell, distinct.tolist()), "/>"], dtype=object)[places]]


def _cell(value: Any) -> str:
    if isinstance(value, str):
        text = _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(storable(value), False))
        return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    if isinstance(value, datetime):
        value = (value.replace(tzinfo=None) - _DAY_ZERO) / pd.Timedelta(days=1)
    return f"><v>{value:.16G}</v></c>" if math.isfinite(value) else "/>"
