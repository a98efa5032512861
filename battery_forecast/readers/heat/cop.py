"""A COP table: flow temperatures along the top, source temperatures down the side."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError, located
from ...heat import CopTable
from ...heat.cop import check_cops
from ..cells.containers import PathLike, read_grid
from ..cells.numbers import is_missing, is_number, read_numbers

_LAYOUT = (
    "Erwartet wird eine COP-Tabelle: in der ersten Zeile die Vorlauftemperaturen, in der ersten "
    "Spalte die Quelltemperaturen."
)
_DEGREES = re.compile(r"\s*(°\s?C?|℃)$")


def read_cop_table(path: PathLike) -> CopTable:
    """Read a table from CSV or a workbook. A 0 or a dash means that the pump cannot run."""
    grid = read_grid(path)
    used = [column for column in grid.columns if any(column)]
    rows = [
        (int(line), [_DEGREES.sub("", cell) for cell in cells])
        for line, *cells in zip(grid.lines, *used, strict=True)
        if any(cells)
    ]
    with located(path):
        top = next((n for n, (_, cells) in enumerate(rows) if any(map(is_number, cells[1:]))), None)
        if top is None or top + 1 == len(rows):
            raise InputError(_LAYOUT)
        flows = _numbers(rows[top][1][1:], rows[top][0])
        sources, values = [], []
        for line, cells in rows[top + 1 :]:
            sources += _numbers(cells[:1], line)
            values.append(_numbers(["0" if c and is_missing(c) else c for c in cells[1:]], line))
            with located(path, line):
                check_cops(values[-1])
        if max(flows) <= max(sources):
            raise InputError(f"Sind Zeilen und Spalten vertauscht? {_LAYOUT}", line=rows[top][0])
        return CopTable(sources, flows, values)


def _numbers(cells: Sequence[str], line: int) -> list[float]:
    if any(map(is_missing, cells)):
        raise InputError(
            "In dieser Zeile fehlt ein Wert. Wo die Wärmepumpe nicht läuft, steht 0.", line=line
        )
    pointed = [cell.replace(",", ".") for cell in cells]  # nothing here reaches a thousand
    return [*map(float, read_numbers(pointed, [line] * len(cells), decimal=".").values)]
