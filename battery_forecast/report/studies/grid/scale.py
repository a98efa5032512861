"""Units that suit the grid at hand: a factory's 40 kW must not be shown as 0,00 GW."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from .... import german, units
from ....figures import Figure, figures_of
from ....grid import GridSeries
from ....grid.series import columns
from ...document import Block, Facts, Table

_SITE = {"MWh": "kWh", "MW": "kW", "GW": "kW"}
_REGION = {"GW": "MW"}
_SITE_BELOW, _REGION_BELOW = 5, 5000  # MW at the peak


@dataclass(frozen=True)
class Scale:
    """Which units replace the declared ones."""

    replacements: Mapping[str, str]

    @classmethod
    def of(cls, grid: GridSeries) -> Self:
        """Choose by the highest power in any column."""
        most = max(np.abs(values).max() for values in columns(grid, figures_of(grid)).values())
        peak = most / grid.timeline.hours
        return cls(_SITE if peak < _SITE_BELOW else _REGION if peak < _REGION_BELOW else {})

    def fit(self, block: Block) -> Block:
        """Return a block of results in these units; a country's table needs no decimals."""
        if isinstance(block, Facts) and not block.exact:
            values = [(self._figure(each), value) for each, value in block.values]
            return dataclasses.replace(block, values=values)
        if not isinstance(block, Table):
            return block
        shown, frame = [], block.frame.copy()
        for declared in block.columns:
            fitted = self._figure(declared)
            if fitted is not declared:
                factor = units.factor(declared.unit or "", fitted.unit or "")
                frame[fitted.column] = frame[declared.column].astype(float) * factor
            whole = not self.replacements and declared.unit in ("MWh", "MW")
            shown.append(dataclasses.replace(fitted, digits=0) if whole else fitted)
        return dataclasses.replace(block, frame=frame, columns=shown)

    def _figure(self, declared: Figure) -> Figure:
        unit = self.replacements.get(declared.unit or "")
        return declared if unit is None else dataclasses.replace(declared, unit=unit)


def prefixed(largest: float) -> tuple[float, str]:
    """Return the divisor and the prefix that suit a value in MW or MWh."""
    fitting = ((1e6, "T"), (1e3, "G"), (1.0, "M"))
    return next((each for each in fitting if largest >= each[0]), (1e-3, "k"))


def brief(mega: float, unit: str) -> str:
    """Write MW or MWh for a sentence: ``119,4 GWh``. `unit` is ``W`` or ``Wh``."""
    divisor, prefix = prefixed(mega)
    return german.measure(float(german.rounded(mega / divisor, 2)), prefix + unit)
