"""The unit of a meter's series: stated by the user or the file, or borne out by the values."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import words
from ..cells.numbers import unit_of
from ..cells.shapes import quoted
from ..tables.channels import Channel
from ..times.stamps import HOUR

_HOME_KW = (0.05, 30)  # the mean power of a home lies between these


def given_unit(channel: Channel) -> str | None:
    """Return the user's unit, or else the file's."""
    forced = channel.rows.options.unit
    return forced if forced and forced not in words.PRICE_UNITS else channel.stated_unit


def settle_unit(channel: Channel, peers: Sequence[Channel], *, counter: bool) -> str:
    """Return a series' unit, with a warning if it is assumed. `peers` are read beside it."""
    unit, stated = given_unit(channel), channel.stated_unit
    if unit is None:
        shared = {each.stated_unit for each in peers} - {None}
        unit = (shared.pop() if len(shared) == 1 else None) or _likely(channel, peers, counter)
        channel.warn(f"nennt keine Einheit; angenommen wurde {unit}. Anders geht es mit --unit.")
    elif stated not in (None, unit):
        channel.warn(f"nennt {stated}; gelesen wurde {unit} (--unit).")
    elif channel.unit_beside not in (None, unit) and unit != channel.rows.options.unit:
        channel.warn(
            f"wurde in {unit} gelesen, obwohl die Spalte der Einheiten {channel.unit_beside} "
            "nennt. Anders geht es mit --unit."
        )
    if unit not in words.ENERGY_UNITS + words.POWER_UNITS:
        raise channel.refusal(
            f"hat die Einheit {unit}, also weder Energie noch Leistung. Die richtige lässt sich "
            "mit --unit angeben."
        )
    check_marks(channel, thousands_likely=unit in ("W", "Wh"))
    return unit


def check_marks(channel: Channel, *, thousands_likely: bool) -> None:
    """Warn of ``1.234`` that nothing settles; refuse it where both readings are likely."""
    numbers = channel.numbers
    if numbers.doubt is None:
        return
    if thousands_likely and not numbers.grouped and unit_of(numbers.doubt) in (None, "W", "Wh"):
        raise channel.refusal(
            f"ist mehrdeutig: Hat {quoted(numbers.doubt)} Tausender oder Nachkommastellen? Geben "
            "Sie das Dezimalzeichen mit --decimal comma oder --decimal point an.",
            channel.rows.table.lines[channel.column.cells.index(numbers.doubt)],
        )
    reading = "Tausender" if numbers.grouped else "Nachkommastellen"
    channel.warn(
        f"hat Zahlen wie {quoted(numbers.doubt)}; gelesen wurden {reading}. Anders geht es mit "
        "--decimal."
    )


def _likely(channel: Channel, peers: Sequence[Channel], counter: bool) -> str:
    """Return the one unit in which the values are those of a home."""
    power = words.says(words.POWER, channel.label) and not counter
    mean = max(_usual_size(each, counter) for each in peers)
    kilo = mean if power else mean * HOUR / channel.rows.distance
    whole = bool((np.nan_to_num(channel.values) % 1 == 0).all())
    if kilo <= _HOME_KW[1] / (3 if whole else 1):
        return "kW" if power else "kWh"
    # Large numbers are W or Wh, and only the header can tell which.
    told = power or counter or words.says(words.ENERGY, channel.label)
    if told and _HOME_KW[0] <= kilo / 1000 <= _HOME_KW[1] and (whole or kilo > 200):
        return "W" if power else "Wh"
    raise channel.refusal(
        "nennt keine Einheit, und ihre Werte lassen mehrere zu. Geben Sie sie mit --unit an: "
        "Wh, kWh, W oder kW."
    )


def _usual_size(channel: Channel, counter: bool) -> float:
    """Return the mean size of the values per slice, unmoved by a few wild ones."""
    values = channel.ordered[1]
    sizes = np.diff(values).clip(min=0) if counter else abs(values)
    return float(np.minimum(sizes, np.quantile(sizes, 0.98)).mean()) if len(sizes) else 0.0
