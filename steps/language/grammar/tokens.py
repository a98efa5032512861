"""Cutting a text into amounts, dates, times, quoted texts, words and signs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from battery_forecast import units
from battery_forecast.errors import InputError
from battery_forecast.notation import DASHES, NUMBER


class Kind(Enum):
    """The kinds of tokens, and of the words made from them."""

    WORD = auto()
    UNKNOWN = auto()
    AMOUNT = auto()
    UNIT = auto()  # one that stands apart from any number
    TEXT = auto()
    NAME = auto()  # an unknown word after "in", such as a town
    DAY = auto()
    TIME = auto()
    MONTH = auto()
    YEAR = auto()
    BREAK = auto()
    SLOT = auto()


@dataclass(frozen=True)
class Token:
    """A piece of text. `joined` says that a hyphen ties it to the piece before."""

    kind: Kind
    text: str
    joined: bool = False


_DASH = f"[{re.escape(DASHES)}]"
_LETTER = r"[^\W\d_]"
_UNIT = rf"(?:° ?C|Grad Celsius|[€%°℃]|m[23](?!\d)|{_LETTER}+[²³]?)"
_PER_TIME = {"a": "jährlich", "Jahr": "jährlich", "Monat": "monatlich", "Tag": "täglich"}
_PER_TIME |= {"d": "täglich", "h": "stündlich"}
_RESPELT = {"grad celsius": "°C", "° c": "°C", "prozentpunkte": "%", "prozentpunkt": "%"}
_RESPELT |= {"prozentpunkten": "%", "cents": "Cent", "kubikmeter": "m³", "quadratmeter": "m²"}
_RESPELT |= {"quadratmetern": "m²", "kubikmetern": "m³", "metern": "m", "litern": "l"}
_RESPELT |= {"kilogramm": "kg", "kilo": "kg", "gigawatt": "GW", "gigawattstunden": "GWh"}
_RESPELT |= {"terawattstunden": "TWh", "kwth": "kW"}
_TOKEN = re.compile(
    rf"""(?P<TEXT>"[^"]*"|(?<!\w)'[^']+'(?!\w))
    |(?P<SLOT>\{{[^{{}} ]*\}})
    |(?P<DAY>\d{{1,2}}\.\d{{1,2}}\.(?:\d{{4}}|\d\d(?![\d:]|[ ]?Uhr))?(?!\d)
        |\d{{4}}-\d\d-\d\d(?:T(?=\d))?
        |\d{{1,2}}\.(?=[ ]?{_LETTER}))
    |(?P<TIME>\d{{1,2}}(?::\d\d(?::00)?(?:[ ]?(?:Uhr|h)\b)?|(?:\.\d\d)?[ ]?Uhr\b))
    |(?![ ])(?P<AMOUNT>(?:(?:€|EUR)[ ]?)?(?:minus[ ])?{NUMBER.replace(" ", "[ ]")})
    |(?P<WORD>CO[2₂]|{_LETTER}+|\+/?-|[<>=]=|[±+&<>=≤≥≈~])
    |(?P<UNIT>[€%])
    |(?P<BREAK>[,;:()/\[\]→]|->|{_DASH}(?!\w))
    |(?P<UNKNOWN>[^\s.!?])""",
    re.VERBOSE | re.IGNORECASE,
)
_RANGE = re.compile(
    rf"(?<![\d-]\d\d\d)(?<!-\d\d)(?<=\d) ?{_DASH} ?(?=\d)|(?<=Uhr) ?{_DASH} ?(?=\d)"
)
_NEXT_UNIT = re.compile(rf"[ -]?(?P<unit>{_UNIT})", re.IGNORECASE)
_NEXT_PER = re.compile(rf"(?: ?/ ?| pro | je | die | für jede )(?P<unit>{_UNIT})", re.IGNORECASE)
_MILLIONS = re.compile(r"(?<![\d.])(\d{1,9})(?:,(\d{1,6}))? ?(?:Mio\.?|Millionen|Million)(?!\w)")


def tokens(text: str) -> Iterator[Token]:
    """Yield a text's tokens. An amount comes with its unit, in the usual spelling."""
    text = _RANGE.sub(" bis ", text)
    text = _MILLIONS.sub(lambda found: str(int(found[1] + (found[2] or "").ljust(6, "0"))), text)
    position = 0
    while found := _TOKEN.search(text, position):
        kind, piece, position = Kind[found.lastgroup or ""], found[0], found.end()
        if piece == "-" and text[found.start() - 1 : found.start()].strip():
            continue  # as in "Lade- und Entladeleistung" and "10-kWh-Akku"
        joined = text[: found.start()].endswith("-")
        is_loose = kind is Kind.UNIT or (kind is Kind.WORD and is_unit(piece))
        if kind is Kind.AMOUNT or is_loose:
            unit, per_time, position = _unit_at(text, found.start() if is_loose else position)
            yield Token(Kind.UNIT, unit) if is_loose else Token(kind, _amount(piece, unit))
            if per_time:
                yield Token(Kind.WORD, per_time)
        else:
            yield Token(kind, f'"{piece[1:-1]}"' if kind is Kind.TEXT else piece, joined)


def _unit_at(text: str, position: int) -> tuple[str, str, int]:
    """Return the unit that starts here, the word for a time that divides it, and where both end."""
    parts: list[str] = []
    while found := (_NEXT_PER if parts else _NEXT_UNIT).match(text, position):
        if parts and "/" in found[0] and found["unit"] in _PER_TIME:
            return "/".join(parts), _PER_TIME[found["unit"]], found.end()
        unit = unit_named(found["unit"])
        if unit is None or (parts and is_duration(unit)):
            break
        parts.append("Cent" if not parts and found["unit"].lower().startswith("cent") else unit)
        position = found.end()
    return "/".join(parts), "", position


@lru_cache(maxsize=4096)
def unit_named(word: str) -> str | None:
    """Return the usual spelling of the unit that a word names, if it names one."""
    try:
        spelling = units.parse_amount(f"1 {_RESPELT.get(word.lower(), word)}").unit
        units.unit(spelling)
    except InputError:
        return None
    return spelling


def is_duration(unit: str) -> bool:
    """Tell whether a known unit measures time."""
    return units.fits(units.amount(1, unit), "h")


@lru_cache(maxsize=4096)
def is_unit(word: str) -> bool:
    """Tell whether a word is a unit even without a number: ``Tag`` and ``Grad`` are plain nouns."""
    unit = unit_named(word)
    return unit is not None and any(
        units.fits(units.amount(1, unit), each) for each in ("kWh", "kW", "€", "%")
    )


def _amount(number: str, unit: str) -> str:
    number, count = re.subn(r"^(?:€|EUR) ?", "", number.strip(), flags=re.IGNORECASE)
    number = re.sub("^minus ", "−", number, flags=re.IGNORECASE)
    return f"{number} {unit or '€' * count}".rstrip()
