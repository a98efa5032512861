"""What a meter file tells beside its values: who wrote it, where, and the size of the plant."""

from __future__ import annotations

import re

from . import labels, words
from .tables.contents import Contents

_METERING_POINT = re.compile(r"\b(AT|DE|CH) ?[\dX]{2}[\dA-Z ]{20,}")
_PEAK = re.compile(r"nominal power.*\(kWp\):?\s*(\d+(?:\.\d+)?)", re.IGNORECASE)
_ZONES = {"AT": "AT", "CH": "CH", "DE": "DE-LU"}


def bidding_zone(contents: Contents) -> str | None:
    """Return the zone of the metering point's number, or else of the operator's own words."""
    zones = {_ZONES[found[1]] for found in map(_METERING_POINT.search, contents.texts) if found}
    zones = zones or {
        zone for zone, terms in words.OPERATORS.items() if any(map(terms.found_in, contents.texts))
    }
    return zones.pop() if len(zones) == 1 else None


def is_operators(contents: Contents) -> bool:
    """Tell whether a file names a metering point or its direction, as a grid operator's does."""
    return any(_METERING_POINT.search(t) or words.DECLARATION.found_in(t) for t in contents.texts)


def is_inverters(contents: Contents, *, by_words: bool = False) -> bool:
    """Tell whether a file is an inverter's log: by its words, or else its name or its fine step."""
    if bidding_zone(contents) or labels.flow_in_title(contents.name) is labels.Role.EXPORT:
        return False
    logged = any(c.is_sensor or c.rows.is_logged for c in contents.channels)
    hinted = not by_words and (logged or words.INVERTER_LOG.found_in(contents.name))
    return hinted or any(map(words.INVERTER_LOG.found_in, contents.texts))


def names_energy(contents: Contents) -> bool:
    """Tell whether a file is named after a flow or a power, and not after prices."""
    flow = labels.flow_in_title(contents.name) in labels.FLOWS
    return (flow or words.POWER.found_in(contents.name)) and not words.PRICE.found_in(contents.name)


def peak_power(contents: Contents) -> float | None:
    """Return the plant's nominal power in kWp, if a title states it."""
    return next((float(found[1]) for found in map(_PEAK.search, contents.texts) if found), None)
