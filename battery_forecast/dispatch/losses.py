"""Conversion losses: how energy on the house side relates to energy in the cells.

With typical losses the converter loses ``a·x² + b·x + c`` watts per kW of rated power, where x
is the house-side power over the rated power, and the cells return 95 % of what they take. These
are the figures of the generic AC-coupled system in bslib (HTW Berlin's PerMod data, CC BY 4.0).
"""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from ..battery import Ratings
from ..timeline import Floats

_CHARGING = (35.6, -3.2, 18.3)
_DISCHARGING = (37.5, -3.4, 19.2)
_CELLS_ONE_WAY = math.sqrt(0.95)


def stored(taken_in: Floats, battery: Ratings, hours: float) -> Floats:
    """Return what reaches the cells, in kWh; nothing where the energy does not beat the loss."""
    if not battery.typical_losses:
        return taken_in * battery.charge_efficiency
    converted = taken_in - _converter_loss(taken_in, battery.charge_power * hours, _CHARGING)
    converted.clip(0.0, np.inf, out=converted)
    converted *= _CELLS_ONE_WAY
    return converted


def taken_out(delivered: Floats, battery: Ratings, hours: float) -> Floats:
    """Return what must leave the cells, in kWh, to deliver the given energy."""
    if not battery.typical_losses:
        return delivered / battery.discharge_efficiency
    needed = _converter_loss(delivered, battery.discharge_power * hours, _DISCHARGING)
    needed += delivered
    needed *= delivered > 0
    needed /= _CELLS_ONE_WAY
    return needed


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


def _converter_loss(energy: Floats, at_rated: float, curve: tuple[float, float, float]) -> Floats:
    """Return the curve's loss in kWh, where `at_rated` is a slice's energy at rated power."""
    a, b, c = curve
    loss = energy * (a / at_rated / 1000)
    loss += b / 1000
    loss *= energy
    loss += c * at_rated / 1000
    return loss
