"""Conversion losses: how energy on the house side relates to energy in the cells.

With typical losses the converter loses ``a·x² + b·x + c`` watts per kW of rated power, where x
is the house-side power over the rated power, and the cells return 95 % of what they take. These
are the figures of the generic AC-coupled system in bslib (HTW Berlin's PerMod data, CC BY 4.0).
"""

from __future__ import annotations

import dataclasses
import math
from typing import TypeAlias

import numpy as np

from ..battery import Ratings
from ..timeline import Floats

_CHARGING = (35.6, -3.2, 18.3)
_DISCHARGING = (37.5, -3.4, 19.2)
_CELLS_ONE_WAY = math.sqrt(0.95)

Parabola: TypeAlias = tuple[float, float, float]
"""A slice's kWh at the cells as ``(a·e + b)·e + c``, where e > 0 is its kWh on the house side."""


def charging(battery: Ratings, hours: float) -> Parabola:
    """Return what reaches the cells for the energy taken in; it is negative for a trickle."""
    if not battery.typical_losses:
        return 0.0, battery.charge_efficiency, 0.0
    a, b, c = _converter_loss(battery.charge_power * hours, _CHARGING)
    return -a * _CELLS_ONE_WAY, (1 - b) * _CELLS_ONE_WAY, -c * _CELLS_ONE_WAY


def discharging(battery: Ratings, hours: float) -> Parabola:
    """Return what leaves the cells for the energy delivered."""
    if not battery.typical_losses:
        return 0.0, 1 / battery.discharge_efficiency, 0.0
    a, b, c = _converter_loss(battery.discharge_power * hours, _DISCHARGING)
    return a / _CELLS_ONE_WAY, (1 + b) / _CELLS_ONE_WAY, c / _CELLS_ONE_WAY


def stored(taken_in: Floats, battery: Ratings, hours: float) -> Floats:
    """Return what reaches the cells, in kWh; nothing where the energy does not beat the loss."""
    a, b, c = charging(battery, hours)
    return np.maximum((a * taken_in + b) * taken_in + c, 0.0)


def taken_out(delivered: Floats, battery: Ratings, hours: float) -> Floats:
    """Return what must leave the cells, in kWh, to deliver the given energy."""
    a, b, c = discharging(battery, hours)
    return np.where(delivered > 0, (a * delivered + b) * delivered + c, 0.0)


def at_best(battery: Ratings) -> Ratings:
    """Replace typical losses with constant efficiencies: those of the converter's best power.

    The loss per energy, ``a·x + b + c/x``, is least at ``x = √(c/a)``.
    """
    if not battery.typical_losses:
        return battery
    into, out = ((2 * math.sqrt(a * c) + b) / 1000 for a, b, c in (_CHARGING, _DISCHARGING))
    return dataclasses.replace(
        battery,
        charge_efficiency=(1 - into) * _CELLS_ONE_WAY,
        discharge_efficiency=_CELLS_ONE_WAY / (1 + out),
        typical_losses=False,
    )


def _converter_loss(at_rated: float, curve: tuple[float, float, float]) -> Parabola:
    """Return the curve's loss in a slice whose energy at rated power is `at_rated`."""
    a, b, c = curve
    return a / at_rated / 1000, b / 1000, c * at_rated / 1000
