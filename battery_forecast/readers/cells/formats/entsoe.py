"""The price documents of ENTSO-E's transparency platform (IEC 62325-451-3)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import timedelta

from .... import german
from ....errors import InputError
from ....timeline import MOST_SLICES
from ..grid import Grid
from .plain import Row, plain_grid
from .xml import Element, parse

SIGN = re.compile(r"<(\w+:)?\w+_MarketDocument\b")

_RESOLUTION = re.compile(r"PT(\d{1,2})([MH])")
_REPEATING = "A03"  # the type of curve in which a point holds until the next
_INTRADAY = "A07"
_MOST_REPEATS = 1000  # of each listed point, on average
_ZONES = {
    "10Y1001A1001A82H": "DE-LU",
    "10Y1001A1001A63L": "DE-AT-LU",
    "10YAT-APG------L": "AT",
    "10YCH-SWISSGRIDZ": "CH",
    "10YBE----------2": "BE",
    "10YDK-1--------W": "DK1",
    "10YDK-2--------M": "DK2",
    "10YFR-RTE------C": "FR",
    "10YNL----------L": "NL",
    "10YNO-2--------T": "NO2",
    "10YPL-AREA-----S": "PL",
    "10Y1001A1001A47J": "SE4",
    "10YCZ-CEPS-----N": "CZ",
    "10Y1001A1001A73I": "IT-NORTH",
    "10YSI-ELES-----O": "SI",
    "10YHU-MAVIR----U": "HU",
}


def read(text: str) -> list[Grid]:
    """Return a table for each zone and auction."""
    root = parse(text)
    auctions: dict[str, dict[timedelta, list[Row]]] = {}
    for series in root.all("TimeSeries"):
        for period in series.all("Period") if any(series.all("price.amount")) else ():
            repeats = series.text_of("curveType") == _REPEATING
            steps = auctions.setdefault(_header(series), {})
            steps.setdefault(step := _step(period), []).extend(_rows(period, step, repeats))
    if not auctions:
        reason = f" ENTSO-E meldet: {said[:200]}" if (said := root.text_of("text")) else ""
        raise InputError(f"Dieses Dokument von ENTSO-E enthält keine Preise.{reason}")
    return [plain_grid([], header, _coarsest(steps)) for header, steps in auctions.items()]


def _header(series: Element) -> str:
    code = series.text_of("in_Domain.mRID")
    market = "Intraday" if series.text_of("contract_MarketAgreement.type") == _INTRADAY else ""
    sequence = series.text_of("classificationSequence_AttributeInstanceComponent.position")
    currency, per = (series.text_of(f"{name}_Unit.name") for name in ("currency", "price_Measure"))
    auction = f"{market or 'Day-Ahead'}{f' Sequence {sequence}' * (sequence not in ('', '1'))}"
    return f"{auction} [{currency or 'EUR'}/{per or 'MWh'}] BZN {_ZONES.get(code, code)}"


def _coarsest(steps: dict[timedelta, list[Row]]) -> Iterator[Row]:
    """Where a day is listed in hours and in quarter hours, the hours are the coupled auction."""
    covered = set()
    for step in sorted(steps, reverse=True):
        yield from (row for row in steps[step] if row.start.replace(minute=0) not in covered)
        covered |= {row.start.replace(minute=0) for row in steps[step]}


def _step(period: Element) -> timedelta:
    resolution = period.first("resolution")
    found = _RESOLUTION.fullmatch(resolution.text)
    if not found or not int(found[1]):
        raise resolution.refusal("ist keine Intervalllänge in Minuten oder Stunden")
    return timedelta(minutes=int(found[1]) * (60 if found[2] == "H" else 1))


def _rows(period: Element, step: timedelta, repeats: bool) -> Iterator[Row]:
    start, end = period.first("start").moment, period.first("end").moment
    points = {point.first("position").count: point for point in period.all("Point")}
    length = int((end.timestamp() - start.timestamp()) // step.total_seconds())
    if not max(points, default=0) <= length <= min(MOST_SLICES, _MOST_REPEATS * len(points)):
        listed = german.count(len(points), "Punkt", "Punkten")
        raise InputError(f"Der Zeitraum passt nicht zu seinen {listed}.", line=period.line)
    point = None
    for at in range(length):
        if point := points.get(at + 1, point if repeats else None):
            price = point.first("price.amount")
            yield Row(start + at * step, start + (at + 1) * step, "", price.text, price.line)
