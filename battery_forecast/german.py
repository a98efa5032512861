"""Numbers, dates and lists written out in German. Shown values round half up."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Context, Decimal

from babel import Locale
from babel.dates import get_month_names
from babel.numbers import format_decimal

from .errors import suggestion

_GERMAN = Locale("de", "DE")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)  # holds every float with its decimals
_WHOLE_EUROS = 10_000


def rounded(value: float, digits: int) -> Decimal:
    """Round half up. Float noise is dropped first, so that 1.005 becomes 1.01."""
    return _WIDE.quantize(Decimal(f"{value:.14g}"), Decimal(1).scaleb(-digits))


def number(value: float, digits: int | None = None) -> str:
    """Write ``1.234,50``: with `digits` decimals, or else with as many as it needs, up to six."""
    shown = rounded(value, 6 if digits is None else digits)
    decimals = "######" if digits is None else "0" * digits
    text = format_decimal(abs(shown), f"#,##0.{decimals}".rstrip("."), locale=_GERMAN)
    return f"−{text}" if shown < 0 else text


def measure(value: float, unit: str, digits: int | None = None) -> str:
    """Write a number with its unit: ``0,88 €``."""
    return f"{number(value, digits)} {unit}".rstrip()


def money(euros: float) -> str:
    """Write an amount for a sentence: ``256,46 €``, and from 10.000 € on without the cents."""
    return measure(euros, "€", 2 if abs(euros) < _WHOLE_EUROS else 0)


def count(value: int, one: str, many: str) -> str:
    """Write ``1 Szenario`` or ``2 Szenarien``."""
    return f"{number(value)} {one if value == 1 else many}"


def day(value: date) -> str:
    """Write ``31.12.2024``."""
    return f"{value:%d.%m.%Y}"


def moment(value: datetime) -> str:
    """Write ``31.12.2024 23:45``."""
    return f"{value:%d.%m.%Y %H:%M}"


def month(value: date) -> str:
    """Write ``März 2024``."""
    return f"{month_name(value.month)} {value.year}"


def month_name(value: int, *, short: bool = False) -> str:
    """Write ``Oktober``, or ``Okt`` for an axis."""
    return str(get_month_names("abbreviated" if short else "wide", "stand-alone", _GERMAN)[value])


def listing(items: Iterable[str], last: str = "und") -> str:
    """Write ``a, b und c``."""
    *head, tail = [*items] or [""]
    return f"{', '.join(head)} {last} {tail}" if head else tail


def hint(word: str, known: Collection[str]) -> str:
    """Return a sentence that suggests the known word closest to `word`, or else lists them all."""
    return suggestion(word, known) or f" Möglich ist {listing(known, 'oder')}."
