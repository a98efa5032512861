"""Heat maps: at which hours of which weekdays and months the battery trades and earns."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .... import german
from ....trading import Trading
from ....trading.accounts import WEEKDAYS
from ...document import Chart

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas


class _Layer(NamedTuple):
    column: str
    name: str
    colours: str
    signed: bool = False


_ACTIVITY = (
    _Layer("bought_mwh", "Kauf (MWh je Stunde)", "Blues"),
    _Layer("sold_mwh", "Verkauf (MWh je Stunde)", "Oranges"),
)
_PROFIT = (_Layer("realised_profit_eur", "Realisierter Gewinn (€ je Stunde)", "PiYG", True),)


def heat_maps(trading: Trading) -> list[Chart]:
    """Return the maps of activity and of profit, each by weekday and by month."""
    return [
        Chart(
            "Aktivität nach Uhrzeit",
            "Wie viel die Batterie in einer mittleren Stunde kauft und verkauft, links nach "
            "Wochentag, rechts nach Monat. Für graue Felder gibt es keine Daten.",
            partial(_draw, trading, _ACTIVITY),
            height=5.6,
        ),
        Chart(
            "Gewinn nach Uhrzeit",
            "Der realisierte Gewinn einer mittleren Stunde, links nach Wochentag, rechts nach "
            "Monat. Er fällt beim Verkauf an.",
            partial(_draw, trading, _PROFIT),
            height=3.2,
        ),
    ]


def _draw(trading: Trading, layers: Sequence[_Layer], canvas: Canvas) -> None:
    """Draw a row of two maps for each layer, on one colour scale."""
    tables = [trading.by_hour("weekday"), trading.by_hour("month")]
    months = [german.month_name(month, short=True) for month in range(1, 13)]
    names = [[day[:2] for day in WEEKDAYS], months]
    for row, layer in zip(canvas.subplots(len(layers), 2, squeeze=False), layers, strict=True):
        most = max(table[layer.column].abs().max() for table in tables) or 1.0
        scale = {"cmap": layer.colours, "vmin": -most * layer.signed, "vmax": most}
        for axes, table, labels in zip(row, tables, names, strict=True):
            cells = table[layer.column].to_numpy().reshape(len(labels), 24)
            mesh = axes.pcolormesh(cells, antialiased=False, **scale)
            axes.set(xlabel="Uhrzeit", xticks=range(0, 25, 3), facecolor="#c9ced4")
            axes.set_yticks(np.arange(len(labels)) + 0.5, labels)
            axes.invert_yaxis()
            axes.grid(visible=False)
        canvas.colorbar(mesh, ax=row, label=layer.name, pad=0.02)
