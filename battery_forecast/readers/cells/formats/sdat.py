"""Swiss metered data (SDAT-CH, document E66)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import timedelta

from ....errors import InputError
from ..grid import Grid
from .plain import Row, plain_grid
from .xml import Element, parse

SIGN = re.compile(r"<(\w+:)?ValidatedMeteredData")

_POINTS = {"ConsumptionMeteringPoint": "Netzbezug", "ProductionMeteringPoint": "Einspeisung"}
_PRODUCTS = {"2404050010123": "Gemeinschaft", "2404050010124": "Rest"}
_UNITS = {"KWH": "kWh", "KWT": "kW", "MWH": "MWh", "MAW": "MW", "K3": "kvarh", "KVR": "kvar"}
_PROVISIONAL = "21"
_MINUTES = {"MIN": 1, "HUR": 60, "DAY": 24 * 60}


def read(text: str) -> list[Grid]:
    """Return the table of all metering points."""
    rows = [row for block in parse(text).all("MeteringData") for row in _rows(block)]
    if not rows:
        raise InputError("Diese SDAT-Datei enthält keine Messwerte.")
    return [plain_grid(["SDAT"], "Menge", rows)]


def _rows(block: Element) -> Iterator[Row]:
    kind = next((name for name in _POINTS if any(block.all(name))), None)
    if kind is None:
        raise InputError(f"Die Messdaten nennen keinen {' oder '.join(_POINTS)}.", line=block.line)
    product, resolution = block.first("Product"), block.first("Resolution")
    share, unit = _PRODUCTS.get(product.text_of("ID"), ""), product.text_of("MeasureUnit")
    series = f"{block.text_of('VSENationalID')} {_POINTS[kind]} {share} ({_UNITS.get(unit, unit)})"
    if (per := resolution.first("Unit")).text not in _MINUTES:
        raise per.refusal("ist keine Einheit der Zeit")
    step = timedelta(minutes=resolution.first("Resolution").count * _MINUTES[per.text])
    start, end = (block.first(f"{side}DateTime").moment for side in ("Start", "End"))
    length = (end.timestamp() - start.timestamp()) / step.total_seconds()
    blank = _placeholders(block)
    for observation in block.all("Observation"):
        if (at := (position := observation.first("Sequence")).count) > length:
            raise position.refusal("liegt hinter dem Ende des Zeitraums")
        slot = start + (at - 1) * step, start + at * step
        volume = "" if observation in blank else observation.text_of("Volume")
        yield Row(*slot, " ".join(series.split()), volume, observation.line)


def _placeholders(block: Element) -> set[Element]:
    """Return the provisional values if all are zero: a later message brings the real ones."""
    found = [each for each in block.all("Observation") if each.text_of("Condition") == _PROVISIONAL]
    return set() if any(each.text_of("Volume").strip("0.") for each in found) else {*found}
