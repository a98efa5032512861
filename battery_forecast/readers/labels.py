"""What one header or cell says by itself: its unit, its role, its part of a flow."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import Literal, NamedTuple

from . import words
from .phrases import plain, repaired

ENERGY_UNITS = ("Wh", "kWh", "MWh", "GWh", "Ws")
POWER_UNITS = ("W", "kW", "MW", "GW")
PRICE_UNITS = ("€/MWh", "ct/kWh", "€/kWh")
FLOW_UNITS = ENERGY_UNITS + POWER_UNITS
UNITS = FLOW_UNITS + PRICE_UNITS


class Role(Enum):
    """What a column measures."""

    IMPORT = auto()
    EXPORT = auto()
    GRID = auto()  # both directions, told apart by the sign
    CONSUMPTION = auto()  # the draw in a meter's file, the home's use in an inverter's
    GENERATION = auto()
    BATTERY = auto()
    PRICE = auto()
    OTHER = auto()
    UNKNOWN = auto()


FLOWS = (Role.IMPORT, Role.EXPORT, Role.GRID, Role.CONSUMPTION, Role.GENERATION)


class Part(NamedTuple):
    """One of the series that add up to a flow: ``Part("tariff", "ht")``."""

    kind: Literal["tariff", "route", "device", "phase"]
    name: str


_PRICE_UNIT = re.compile(
    r"([€?£$]|(?<![a-z])(?:euro?|ct|(?:euro)?cent|chf|rp|gbp|pence|usd|aud|cad|nzd|dkk|sek|nok|kr"
    r"|[öø]re|pln|czk|huf))\.?\s*(?:/|pro|per|je|_per_|_)\s*([km]wh)",
    re.IGNORECASE,
)
_AMOUNT_UNIT = re.compile(
    r"(?<![^\W_\d])(k ?|[mg]?)(?:w|watts?)[ _-]?(h|hours?|stunden?)?(?![^\W_])"
)
_WORD_UNITS = {"kilowatt": "kw", "megawatt": "mw"}
_FOREIGN_UNIT = re.compile(
    r"(?:^|[\[(_]|\bin )\s*(%|°\s?[cf]?|k?va(?:rh?|h)?|v|a|hz|€|euro?|ct|chf|m3|bar|kg/s|kg|t)"
    r"\s*(?:[\])]|$)",
    re.IGNORECASE,
)
# 10 kW; a rating or a calendar week with its number behind it; a lone W, which may be anything.
_NOT_THE_TABLES = re.compile(
    r"\d\s*[kmg]?wh?p?\b|\b[kmg]?w[\])]?:? ?\d{1,3}(?:[.,]\d+)?(?![\d.:])"
    r"|(?<![\[(])(?<!\bin )(?<!einheit )(?<!unit )(?<!: )\bw\b",
    re.IGNORECASE,
)
_OBIS = re.compile(r"(?<!\d)(?<!\d\.)([246]?[12]|16)\.(?:[45789]|10|29)\.\d(?:\.255)?(?!\.?\d)")
_OFFSET = re.compile(r"(?:utc|gmt)(?: ?[+-] ?(?:0?\d|1[0-4])(?::?[0-5]\d)?(?!\d))?(?![a-z])")
_REGION = re.compile(r"\b(?:Europe|America|Asia|Africa|Australia|Atlantic|Pacific)/[A-Za-z_]+")
_METERING_POINT = re.compile(r"\b(?:AT|DE|CH)\d[\dA-Z]{2,}")
_RATING = re.compile(r"(?:(?<![\d.])\d+[.,]\d+|max\.? ?\d+) ?kwp?\b", re.IGNORECASE)
_BOTH = re.compile(r"/|\b(und|and|oder|bzw)\b", re.IGNORECASE)
_CURRENCIES = {"?": "€", "eur": "€", "euro": "€", "cent": "ct", "eurocent": "ct"}
_PLACES = {
    Role.BATTERY: words.BATTERY,
    Role.GRID: words.GRID,
    Role.GENERATION: words.PLANT,
    Role.CONSUMPTION: words.CONSUMPTION,
}


def matching(name: str, columns: Sequence[tuple[int, str]]) -> list[int]:
    """Return which of some (number, header) a user means: by header, number or part of a header."""
    wanted = plain(name)
    tests: tuple[Callable[[int, str], bool], ...] = (
        lambda _, header: header == name and not name.isdecimal(),
        lambda number, _: str(number) == name,
        lambda _, header: plain(header) == wanted,
        lambda _, header: not name.isdecimal() and f" {wanted} " in f" {plain(header)} ",
        lambda _, header: not name.isdecimal() and wanted in plain(header),
    )
    for test in tests if wanted else ():
        if found := [position for position, column in enumerate(columns) if test(*column)]:
            return found
    return []


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str | None:
    """Return the unit that a header or a cell names, in the project's spelling."""
    text = _RATING.sub("", repaired(text))
    if price := _PRICE_UNIT.search(text):
        currency = _CURRENCIES.get(price[1].lower(), price[1].lower())
        return f"{currency}/{'kWh' if price[2].lower() == 'kwh' else 'MWh'}"
    lowered = text.lower()
    for word, symbol in _WORD_UNITS.items():
        lowered = lowered.replace(word, symbol)
    lowered = re.sub(r"wh ?/ ?h\b", "w", lowered)
    if re.search(r"wh?\s*/\s*(k?wp|m2)", lowered):
        return "%"  # a specific yield or an irradiance: no flow of the home
    if "[ws]" in lowered or "(ws)" in lowered:
        return "Ws"
    if found := [*_AMOUNT_UNIT.finditer(lowered)]:
        bracketed = [each for each in found if lowered[: each.start()].endswith(("(", "["))]
        prefix, hours = (bracketed or found)[-1].groups()
        return f"{'k' if 'k' in prefix else prefix.upper()}W{'h' if hours else ''}"
    foreign = _FOREIGN_UNIT.search(text)
    if foreign and foreign[0].lower() == "_ct" and not words.PRICE.found_in(text):
        return None  # a current transformer
    return foreign[1].replace("m3", "m³") if foreign else None


def unit_in_title(text: str) -> str | None:
    """Return the unit that a title gives for its table; that of ``10 kW`` is not meant."""
    unit = unit_in(_NOT_THE_TABLES.sub("", text))
    return unit if unit in UNITS else None


def bare_unit(text: str) -> str | None:
    """Return the unit if the text is nothing else: ``[kWh]``, ``EUR / MWh``."""
    rest = _PRICE_UNIT.sub("", text).strip("[]() ")
    return unit_in(text) if re.fullmatch(r"(in )?[^\s\d]{0,5}|m3", rest) else None


def obis_role(text: str) -> Role | None:
    """Return the direction that an OBIS code such as ``1-1:2.8.0`` gives."""
    roles = {"1": Role.IMPORT, "2": Role.EXPORT, "6": Role.GRID}
    found = {roles[code[-1]] for code in _OBIS.findall(repaired(text))}
    return found.pop() if len(found) == 1 else None


def proper(text: str) -> str:
    """Return a header without the customer's own name for the meter, which precedes its number."""
    point = _METERING_POINT.search(text)
    return text[point.end() :] if point and flow_in(text[point.end() :]) in FLOWS else text


@lru_cache(maxsize=4096)
def role_of(text: str) -> Role:
    """Return what a header says that its column measures."""
    text = proper(text)
    unit = unit_in(text)
    each_kwh = words.PER_ENERGY.found_in(text) or ("/" in text and flow_in(text) is Role.UNKNOWN)
    priced = words.PRICE.found_in(text) and (unit not in UNITS or each_kwh)
    if priced or (unit and "Wh" in unit and "/" in unit):
        return Role.PRICE
    if words.BATTERY.found_in(text):
        return Role.BATTERY
    return Role.OTHER if why_other(text) else flow_in(text)


def why_other(text: str) -> str | None:
    """Say in German why a header names no flow of the home, if it does not."""
    text = proper(text)
    for reason, terms in (words.NO_FLOW | words.OTHER_USE).items():
        if terms.found_in(text):
            return reason
    if words.SOCKET.found_in(text) and not words.PLANT.found_in(text):
        return "ein einzelnes Gerät"
    unit = unit_in(text)
    return None if unit is None or unit in UNITS else f"Einheit {unit}"


def flow_in(text: str) -> Role:
    """Return the flow that an OBIS code or some words name."""
    return obis_role(text) or direction_in(text)


def flow_in_title(text: str) -> Role:
    """Return the flow that a title names. There, "Export" is mostly what produced the file."""
    if role := obis_role(text):
        return role
    if words.DOWNLOAD.found_in(text) and not words.DIRECTION.found_in(text):
        text = words.DOWNLOAD.removed_from(text)
    role = direction_in(text)
    vague = role is Role.GRID or (role is Role.GENERATION and not words.GENERATION.found_in(text))
    return Role.UNKNOWN if vague else role


def direction_in(text: str) -> Role:
    """Return the flow that some words name, whatever else they say."""
    drawn, fed, used = (
        each.found_in(text) for each in (words.IMPORT, words.EXPORT, words.CONSUMPTION)
    )
    if fed and (drawn or (used and _BOTH.search(text))):
        return Role.GRID
    if drawn or fed or used:
        return Role.IMPORT if drawn else Role.EXPORT if fed else Role.CONSUMPTION
    if words.EITHER_WAY.found_in(text):
        return Role.UNKNOWN
    if words.GENERATION.found_in(text):
        return Role.GENERATION
    if words.GRID.found_in(text):
        return Role.GRID
    return Role.GENERATION if words.PLANT.found_in(text) else Role.UNKNOWN


def route_in(text: str) -> tuple[Role, Role] | None:
    """Return from where to where a header such as ``PV to grid`` leads."""
    towards = words.TOWARDS.search(text)
    if towards is None or why_other(text):
        return None
    sides = plain(text)[: towards.start()], plain(text)[towards.end() :]
    source, sink = (
        next((role for role, terms in _PLACES.items() if terms.found_in(side)), None)
        for side in sides
    )
    sink = sink or (Role.CONSUMPTION if words.HOME.found_in(sides[1]) else None)
    return (source, sink) if source and sink and source not in (sink, Role.CONSUMPTION) else None


@lru_cache(maxsize=4096)
def part_in(text: str) -> Part | None:
    """Return the tariff, route, device or phase to which a header confines its flow."""
    text = proper(text)
    if route := route_in(text):
        return Part("route", f"{route[0].name} {route[1].name}")
    if found := words.TARIFF.all_in(text):
        return Part("tariff", " ".join(found))
    if phase := words.PHASE.search(text):
        return Part("phase", phase[0])
    return Part("device", " ".join(found)) if (found := words.DEVICE.all_in(text)) else None


def stem_of(text: str) -> str:
    """Return a header without its part, its numbers and its single letters."""
    for terms in (words.TARIFF, words.PHASE, words.DEVICE):
        text = terms.removed_from(text)
    return " ".join(word for word in text.split() if len(word) > 1 and word.isalpha())


def device_in(text: str) -> str:
    """Return a sensor's name without the words for what it measures."""
    kinds = (
        words.ASPECT,
        words.POWER,
        words.ENERGY,
        words.GENERATION,
        words.AGGREGATE,
        words.TOTAL,
    )
    for terms in kinds:
        text = terms.removed_from(text)
    return text


def without_flow(text: str) -> str:
    """Return a header without its word for draw, use or generation."""
    for terms in (words.IMPORT, words.CONSUMPTION, words.GENERATION):
        text = terms.removed_from(text)
    return text


def positive_flow(text: str) -> Role | None:
    """Return the direction that a header such as ``Einspeisung (+) / Bezug (-)`` calls positive."""
    signs = re.findall(r"\+|(?<!\w)[-−]|[-−](?!\w)", text)
    drawn, fed = words.IMPORT.search(text), words.EXPORT.search(text)
    if len(signs) != 2 or signs.count("+") != 1 or not drawn or not fed:
        return None
    return Role.IMPORT if (drawn.start() < fed.start()) == (signs[0] == "+") else Role.EXPORT


def zone_in(text: str) -> str | None:
    """Return the bidding zone that a header names."""
    text = _PRICE_UNIT.sub("", text)
    if words.NEIGHBOURS.found_in(text):
        return None
    return next((zone for zone, terms in words.ZONES.items() if terms.found_in(text)), None)


def side_in(text: str) -> Literal["start", "end"] | None:
    """Return which of a slice's sides a header names first."""
    start, end = words.START.search(text), words.END.search(text)
    if start and (not end or start.start() < end.start()):
        return "start"
    return "end" if end else None


def clock_in(text: str) -> str | None:
    """Return ``Europe/Athens``, ``utc`` or ``gmt+1`` if a header names such a zone."""
    if region := _REGION.search(text):
        return region[0]
    found = _OFFSET.search(text.lower().replace("_", " "))
    return found[0].replace(" ", "") if found and not words.LOCAL_TIME.found_in(text) else None


def is_format(text: str) -> bool:
    """Tell whether a cell shows how times are written: ``[dd.MM.yyyy HH:mm]``, or their zone."""
    pattern = re.fullmatch(r"(?:(?:dd?|tt|mm?|yy|jj|hh?|ss|t) ?){3,}", plain(text))
    return bool(pattern or _REGION.match(text))
