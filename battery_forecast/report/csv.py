"""A table as CSV in the German dialect: semicolons, decimal commas, UTF-8 with a BOM."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ..figures import Figure
from .document import Table

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def render(table: Table) -> bytes:
    """Write moments in ISO form with their offset, so that the repeated hour is unambiguous."""
    columns = [_column(each, table.frame[each.column]) for each in table.columns]
    if table.index:
        columns.insert(0, table.frame.index.to_series().map(_text))
    frame = pd.concat([column.reset_index(drop=True) for column in columns], axis="columns")
    text = frame.to_csv(
        sep=";",
        decimal=",",
        float_format="%.6f",
        header=[_text(heading) for heading in table.headings],
        index=False,
        lineterminator="\n",
    )
    return text.encode("utf-8-sig")


def _column(declared: Figure, values: pd.Series[Any]) -> pd.Series[Any]:
    if declared.unit is not None:
        return pd.to_numeric(values)
    if declared.choices is not None:
        values = values.map(declared.choices)
    return values.map(_text, na_action="ignore")


def _text(value: object) -> str:
    """Keep text from becoming a formula when a spreadsheet opens the file."""
    if isinstance(value, pd.Timestamp):
        return value.isoformat()
    return f"'{value}" if str(value).startswith(_FORMULA_STARTS) else str(value)
