"""Tables in HTML or in Excel's old XML, which some portals deliver under the name xls."""

from __future__ import annotations

from html.parser import HTMLParser

from ...errors import InputError
from .grid import Grid

_ROWS = ("tr", "row")
_CELLS = ("td", "th", "cell")
_MOST_COLUMNS = 1000


def read_markup(text: str) -> list[Grid]:
    """Return a grid for each table."""
    parser = _Tables()
    try:
        parser.feed(text)
    except AssertionError:  # how the parser reports a broken declaration
        parser.tables.clear()
    grids = [
        Grid.of([[" ".join(cell.split()) for cell in row] for _, row in rows], [n for n, _ in rows])
        for rows in parser.tables
        if len(rows) > 1
    ]
    if not grids:
        raise InputError(
            "Das ist eine Webseite oder XML ohne Tabelle. Laden Sie die Werte als CSV oder "
            "Excel-Datei herunter."
        )
    return grids


class _Tables(HTMLParser):
    """Collects each table's rows with their lines."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[tuple[int, list[str]]]] = [[]]
        self._row: list[str] = []
        self._open: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        counts = {
            name: min(int(value), _MOST_COLUMNS)
            for name, value in attrs
            if value and value.isdecimal() and len(value) < 6
        }
        if tag == "table":
            self.tables.append([])
        elif tag in _ROWS:
            self._row, self._open = [], None
            self.tables[-1].append((self.getpos()[0], self._row))
        elif tag in _CELLS:
            self._open = max(len(self._row), counts.get("ss:index", 0) - 1)
            width = max(counts.get("colspan", 1), 1) + counts.get("ss:mergeacross", 0)
            self._row += [""] * (self._open + width - len(self._row))
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in _CELLS:
            self._open = None

    def handle_data(self, data: str) -> None:
        if self._open is not None:
            self._row[self._open] += data
