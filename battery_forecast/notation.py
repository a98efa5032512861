"""Numbers as people type them: ``1.234,5``, ``1 234,5``, ``0,5``, ``0.5`` and ``−5``."""

from __future__ import annotations

import re
from decimal import Decimal

from .errors import InputError

DASHES = "-‐‑‒–—―−﹣－"
"""Everything that is typed, or autocorrected, as a minus sign."""

NUMBER = rf"[+{re.escape(DASHES)}]? ?[0-9](?:[0-9.,'’]*[0-9])?(?: [0-9]{{3}}(?:[.,][0-9]+)?)*"
"""A pattern for what is meant as a number. `parse_number` decides whether it is one."""

_MOST_DIGITS = 30
_PLAIN = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_DOTTED = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_ONE_POINT = re.compile(r"(?<![0-9.,])[0-9]+\.[0-9]+(?![0-9]|[.,][0-9])")


def parse_number(text: str, *, decimal_point: bool = False) -> Decimal:
    """Read a number, keeping the digits that were written.

    Args:
        text: The number alone.
        decimal_point: Whether other numbers from the same source use a decimal point. ``4.500``
            is 4500 unless they do; then it is refused as ambiguous.
    """
    written = " ".join(text.split())
    sign = "-" if written[:1] and written[0] in DASHES else ""
    digits = written[1:].lstrip() if sign or written.startswith("+") else written
    if len(digits) > _MOST_DIGITS:
        raise InputError(f"Die Zahl „{digits[:_MOST_DIGITS]}…“ hat zu viele Stellen.")
    if _DOTTED.fullmatch(digits):
        if decimal_point and _ONE_POINT.fullmatch(digits):
            raise InputError(
                f"Die Zahl „{written}“ ist mehrdeutig, weil an anderer Stelle ein Dezimalpunkt "
                f"steht. Schreiben Sie {digits.replace('.', '')} oder {digits.replace('.', ',')}."
            )
        digits = digits.replace(".", "")
    elif _SPACED.fullmatch(digits):
        digits = re.sub(r"[ '’]", "", digits)
    elif not _PLAIN.fullmatch(digits):
        raise InputError(f"„{written}“ ist keine Zahl. Schreiben Sie zum Beispiel 1.234,5.")
    return Decimal(sign + digits.replace(",", "."))


def uses_decimal_point(text: str) -> bool:
    """Tell whether `text` holds a number whose point can only be a decimal point."""
    return any(not _DOTTED.fullmatch(number) for number in _ONE_POINT.findall(text))


def doubtful_thousands(text: str) -> list[str]:
    """Return the numbers in `text` such as ``5.120``, whose point is read as a thousands mark."""
    return [number for number in _ONE_POINT.findall(text) if _DOTTED.fullmatch(number)]
