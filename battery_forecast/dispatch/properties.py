"""What every ledger must obey, whatever the strategy. Each law names its first breach in German."""

from __future__ import annotations

import numpy as np

from .. import german
from ..figures import figures_of
from ..timeline import Floats
from .ledger import Ledger

_ROUNDING = 1e-9  # relative to the largest energy involved


def energy_is_conserved(ledger: Ledger) -> str | None:
    """Check import − export = draw − feed-in + curtailed + losses + standby + change of level."""
    from_grid = ledger.grid_import - ledger.grid_export
    used = ledger.draw - ledger.feed_in + ledger.loss + ledger.standby + ledger.level_change
    gap = from_grid - used - ledger.curtailed
    return _breach(ledger, "Die Energiebilanz geht nicht auf", np.abs(gap)) or _breach(
        ledger, "Die Energiebilanz geht in der Summe nicht auf", np.abs(gap.cumsum()) / len(gap)
    )


def level_keeps_its_limits(ledger: Ledger) -> str | None:
    """Check that the level stays between the lowest and the highest."""
    battery = ledger.battery
    return _breach(
        ledger, "Der Ladestand ist zu niedrig", battery.lowest - ledger.level
    ) or _breach(ledger, "Der Ladestand ist zu hoch", ledger.level - battery.highest)


def no_flow_is_negative(ledger: Ledger) -> str | None:
    """Check every flow of every slice."""
    breaches = (
        _breach(ledger, f"{declared.title}: Der Wert ist negativ", -getattr(ledger, key))
        for key, declared in figures_of(ledger).items()
    )
    return next(filter(None, breaches), None)


def power_keeps_its_limits(ledger: Ledger) -> str | None:
    """Check that no slice charges or discharges more than the power allows."""
    battery, hours = ledger.battery, ledger.timeline.hours
    over_charge = ledger.charge - battery.charge_power * hours
    over_discharge = ledger.discharge - battery.discharge_power * hours
    return _breach(ledger, "Die Ladeleistung wird überschritten", over_charge) or _breach(
        ledger, "Die Entladeleistung wird überschritten", over_discharge
    )


def export_keeps_its_limit(ledger: Ledger) -> str | None:
    """Check that no slice exports more than the limit, and that none curtails below it."""
    over = ledger.grid_export - ledger.limit * ledger.timeline.hours
    return _breach(ledger, "Die Einspeisegrenze wird überschritten", over) or _breach(
        ledger, "Unter der Einspeisegrenze wird abgeregelt", np.minimum(ledger.curtailed, -over)
    )


def flows_are_equal(ledger: Ledger, **expected: Floats | float) -> str | None:
    """Check flows, given by their keys, against what they should be."""
    breaches = (
        _breach(
            ledger,
            f"{figures_of(ledger)[key].title}: Der Wert weicht ab",
            np.abs(getattr(ledger, key) - values),
        )
        for key, values in expected.items()
    )
    return next(filter(None, breaches), None)


LAWS = (
    energy_is_conserved,
    level_keeps_its_limits,
    no_flow_is_negative,
    power_keeps_its_limits,
    export_keeps_its_limit,
)


def _breach(ledger: Ledger, fault: str, excess: Floats) -> str | None:
    scale = max(1.0, ledger.battery.capacity, ledger.draw.max(), ledger.feed_in.max())
    broken = ~(excess <= _ROUNDING * scale)  # so that NaN is a breach too
    if not broken.any():
        return None
    first = int(broken.argmax())
    size = f", um {german.measure(excess[first], 'kWh')}" if np.isfinite(excess[first]) else ""
    return f"{fault}{size} ({german.moment(ledger.timeline.at(first))})."
