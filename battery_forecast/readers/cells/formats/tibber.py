"""The prices that Tibber's API answers with."""

from __future__ import annotations

from ..grid import Grid

_TOP = 20
_SIGNS = {"startsAt", "total"}, {"startsAt", "energy"}
_HEADERS = {"energy": "Börsenpreis", "total": "Bruttopreis"}


def spelled_out(grid: Grid) -> Grid:
    """Give a table of Tibber's prices plain headers; return any other as it is.

    Its ``energy`` is the exchange's price and its ``total`` the customer's, both for a kWh.
    """
    at = next((row for row in range(min(len(grid), _TOP)) if _heads(grid, row)), None)
    if at is None:
        return grid
    header = grid.row(at)
    named = grid.columns[header.index("currency")][at + 1 :] if "currency" in header else ()
    currency = next(filter(None, named), "EUR")
    names = [f"{_HEADERS[name]} ({currency}/kWh)" if name in _HEADERS else name for name in header]
    return grid.with_row(at, names)


def _heads(grid: Grid, row: int) -> bool:
    return any(signs <= {*grid.row(row)} for signs in _SIGNS)
