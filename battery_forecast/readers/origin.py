"""What a meter file tells beside its values: where it comes from, and the size of the plant."""

from __future__ import annotations

import re
from collections.abc import Sequence

from . import words
from .tables.table import Table

_METERING_POINT = re.compile(r"\b(AT|DE|CH) ?\d{2}[\dA-Z ]{20,}")
_PEAK = re.compile(r"nominal power.*\(kWp\):?\s*(\d+(?:\.\d+)?)", re.IGNORECASE)
_ZONES = {"AT": "AT", "CH": "CH", "DE": "DE-LU"}


def bidding_zone(tables: Sequence[Table]) -> str | None:
    """Return the zone of the metering point's number, or else of the operator's own words."""
    texts = [text for table in tables for text in _texts(table)]
    zones = {_ZONES[found[1]] for text in texts if (found := _METERING_POINT.search(text))}
    whole = " ".join(words.plain(text) for text in texts)
    zones = zones or {zone for zone, signs in words.OPERATORS.items() if signs.search(whole)}
    return zones.pop() if len(zones) == 1 else None


def peak_power(tables: Sequence[Table]) -> float | None:
    """Return the plant's nominal power in kWp, if a title states it."""
    stated = (_PEAK.search(line) for table in tables for line in table.title)
    return next((float(found[1]) for found in stated if found), None)


def _texts(table: Table) -> list[str]:
    names = [column.name for column in table.columns]
    cells = [cell for column in table.columns if not column.numeric for cell in column.sample[:1]]
    return [*table.title, table.time_name, *names, *cells]
