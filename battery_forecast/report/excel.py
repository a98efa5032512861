"""A document as an Excel workbook: real numbers and dates, and text that stays text."""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from datetime import datetime
from functools import cache
from typing import Any

import pandas as pd
import xlsxwriter

from .. import german, units
from ..errors import InputError
from ..figures import Figure
from . import sheets
from .document import Document, Facts, Table, Text

_MOST_ROWS = 1_048_575  # Excel's limit, less the heading
_LONGEST_SHEET_NAME = 28  # Excel's 31, less room for a number
_DATES = {"moment": "dd.mm.yyyy hh:mm", "day": "dd.mm.yyyy", "month": "mmmm yyyy"}


def render(document: Document, progress: Callable[[int, int], None] = lambda *_: None) -> bytes:
    """Write one sheet of figures and texts, and one for each table. `progress` counts rows."""
    tables = [block for block in document.blocks if isinstance(block, Table)] + [document.slices()]
    if max(len(table.frame) for table in tables) > _MOST_ROWS:
        raise InputError(
            f"Excel fasst höchstens {german.number(_MOST_ROWS)} Zeilen. Nehmen Sie --csv."
        )
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        writer = _Writer(workbook)
        writer.overview(document)
        rows = {number: writer.table(table) for number, table in enumerate(tables, start=2)}
    return sheets.fill(output.getvalue(), rows, progress)


class _Writer:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._style = cache(lambda **properties: workbook.add_format(properties))

    def overview(self, document: Document) -> None:
        sheet = self._sheet("Kennzahlen")
        for column, width in enumerate((40, 18, 10, 80)):
            sheet.set_column(column, column, width)
        _write(sheet, 0, 0, document.title, self._style(bold=True, font_size=14))
        _write(sheet, 1, 0, document.answer)
        row = 2
        sources = (Text("Daten", document.notes), Text("Warnungen", document.warnings))
        premises = [f"{each.title}: {each.value} ({each.remark})" for each in document.premises]
        for block in (*document.blocks, Text("Worauf das beruht", premises), *sources):
            if isinstance(block, Facts) or (isinstance(block, Text) and block.paragraphs):
                _write(sheet, row + 1, 0, block.title, self._style(bold=True))
                row = self._lines(sheet, row + 2, block)

    def table(self, table: Table) -> pd.DataFrame:
        """Make a table's sheet with its heading and formats, and return the cells to fill in."""
        sheet = self._sheet(table.title)
        sheet.freeze_panes(1, 1)
        for column, heading in enumerate(table.headings):
            sheet.set_column(column, column, max(17, len(heading) + 2))
            _write(sheet, 0, column, heading, self._style(bold=True, bottom=1))
        columns = [self._prepared(each, table.frame[each.column]) for each in table.columns]
        if table.index:
            columns.insert(0, (table.frame.index.to_series(), _DATES.get(table.index_kind, "@")))
        for column, (_, pattern) in enumerate(columns if len(table.frame) else ()):
            sheet.write_blank(1, column, None, self._style(num_format=pattern))
        return pd.DataFrame({n: values.array for n, (values, _) in enumerate(columns)})

    def _lines(self, sheet: Any, row: int, block: Facts | Text) -> int:
        """Write a block from `row` on, and return the next free row."""
        if isinstance(block, Text):
            for offset, paragraph in enumerate(block.paragraphs):
                _write(sheet, row + offset, 0, paragraph)
            return row + len(block.paragraphs)
        for line, (each, value) in enumerate(block.values, start=row):
            cell = each.show(value) if each.many and value else each.plain(value)
            (plain,), pattern = self._prepared(each, pd.Series([cell]))
            style = self._style(num_format="General" if block.exact else pattern, align="right")
            unit = each.unit_of(value) if units.is_quantity(value) else ""
            _write(sheet, line, 0, each.title)
            _write(sheet, line, 1, plain, style)
            _write(sheet, line, 2, unit)
            _write(sheet, line, 3, each.absent if value is None else each.meaning)
        return row + len(block.values)

    @staticmethod
    def _prepared(declared: Figure, values: pd.Series[Any]) -> tuple[pd.Series[Any], str]:
        """Return a column's cell values and their number format."""
        if declared.choices is not None:
            return values.map(declared.choices), "@"
        if declared.unit is not None:
            return values, f"#,##0.{'0' * declared.digits}".rstrip(".")
        return values, _DATES["moment"] if values.dtype.kind == "M" else "General"

    def _sheet(self, title: str) -> Any:
        stem = re.sub(r"[\[\]:*?/\\']", " ", sheets.storable(title))[:_LONGEST_SHEET_NAME].strip()
        taken = {sheet.name.lower() for sheet in self._workbook.worksheets()}
        return self._workbook.add_worksheet(
            f"{stem} {len(taken)}" if stem.lower() in taken else stem
        )


def _write(sheet: Any, row: int, column: int, value: Any, style: Any = None) -> None:
    if isinstance(value, str):
        text = sheets.storable(value)  # xlsxwriter takes "<r>…</r>" for its own markup
        sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)
    elif pd.isna(value):
        sheet.write_blank(row, column, None, style)
    elif isinstance(value, datetime):
        sheet.write_datetime(row, column, value.replace(tzinfo=None), style)
    else:
        sheet.write_number(row, column, value, style)
