"""What a scenario expects of a value, and whether the value meets it.

A plain expected value may be off by half its last written digit, and never by more than 0.005 of
the figure's display unit: ``0,35 €`` accepts 0.348, but ``1 kWh`` rejects 1.4. ``etwa`` rounds to
just the digits written. Bounds are exact. A country's GW count as MW where less than one is
expected, since the same figures serve a single site. A coarse unit never hides a small result:
``0 t`` rejects 4 kg.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from battery_forecast import german, units
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure
from battery_forecast.notation import NUMBER

from .template import AMOUNT
from .vocabulary import COMPARISONS, PLUS_MINUS, any_of

_MOST_SLACK = 0.005  # of the display unit
_FINER = {"GW": "MW", "GWh": "MWh", "TWh": "MWh"}
_SMALLEST = {"t": "kg", "MWh": "kWh", "GWh": "kWh", "TWh": "kWh"}
_SMALL = 100  # of the smallest unit
_NOISE = 1e-12  # relative; what float arithmetic may be off by
_ABSENT = ("–", "-", "entfällt")
_WORDS = {"=": "", "≈": "etwa ", "≥": "mindestens ", "≤": "höchstens "}
_WORDS |= {">": "mehr als ", "<": "weniger als "}

_SYMBOLS = {word.casefold(): symbol for word, symbol in COMPARISONS.items()}
_BETWEEN = re.compile(rf"zwischen ({AMOUNT}) und ({AMOUNT})", re.IGNORECASE)
_SINGLE = re.compile(
    rf"(?:(?P<word>{any_of(COMPARISONS)}) )?(?P<value>.+?)(?:{PLUS_MINUS}(?P<slack>{AMOUNT}))?",
    re.IGNORECASE,
)
_SHIFTED = re.compile(r"um (?P<size>.+?) (?P<way>höher|niedriger) als (?P<other>.+)", re.IGNORECASE)
_BARE = re.compile(NUMBER)


@dataclass(frozen=True)
class Expectation:
    """A range of values, in the unit that the scenario wrote.

    Attributes:
        low: The lower end, perhaps minus infinity.
        high: The upper end, perhaps infinity.
        text: How a message states it.
        target: The value that the deviation is measured from, if there is a single one.
        open_ends: Whether the lower and the upper end are themselves excluded.
        is_plain: Whether the range comes from the written digits alone.
        advice: What a failure adds.
    """

    figure: Figure
    unit: str
    low: float
    high: float
    digits: int
    text: str
    target: float | None = None
    open_ends: tuple[bool, bool] = (False, False)
    is_plain: bool = False
    advice: str = ""

    def judge(self, value: Any) -> tuple[str, str | None]:
        """Return the computed value as text and, unless it is as expected, the failure."""
        computed = _in_unit(value, self.unit)
        noise = _NOISE * max(abs(computed), _display_unit(self.figure, self.unit))
        low_margin, high_margin = (noise if is_open else -noise for is_open in self.open_ends)
        is_inside = self.low + low_margin < computed < self.high - high_margin
        if is_inside and not self._hides(computed):
            return german.measure(computed, self.unit, self.digits), None
        nearest = self.low if computed <= self.low else self.high
        deviation = computed - (nearest if self.target is None else self.target)
        digits = self.digits
        while digits < 9 and noise < abs(deviation) < 10.0**-digits - noise:
            digits += 1
        shown = german.measure(computed, self.unit, digits)
        sign = "+" if deviation > noise else ""
        off = f"Abweichung {sign}{german.measure(deviation, self.unit, digits)}"
        return shown, f"erwartet {self.text}, berechnet {shown} ({off}){self.advice}"

    def _hides(self, computed: float) -> bool:
        """Tell whether the range is wider than the unit in which so small a result is shown."""
        smallest = _SMALLEST.get(self.figure.unit or "")
        if not self.is_plain or smallest is None or self.target is None:
            return False
        step = units.factor(smallest, self.unit)
        slack = step * (0.5 if self.target else _MOST_SLACK)
        return abs(computed) < _SMALL * step and abs(computed - self.target) > slack * (1 + _NOISE)


@dataclass(frozen=True)
class Reader:
    """Reads expectations of one figure.

    Attributes:
        figure: The figure.
        decimal_point: Whether the file uses decimal points.
        other: Returns the value that words such as ``im Modus 100`` stand for.
    """

    figure: Figure
    decimal_point: bool
    other: Callable[[str], Any]

    def judge(self, text: str, value: Any) -> tuple[str, str | None]:
        """Return the computed value as text and, unless it meets `text`, the failure."""
        if text[:6].casefold() == "nicht ":
            return self._denied(text[6:], value)
        if shifted := _SHIFTED.fullmatch(text):
            return self._shifted(shifted, value)
        if isinstance(plain := self.figure.plain(value), float) and not math.isfinite(plain):
            return "keine Zahl", f"erwartet {text}, aber das Ergebnis ist keine Zahl"
        shown = self.figure.show(value)
        if text.casefold() in _ABSENT:
            return shown, None if value is None else f"erwartet kein Wert, berechnet {shown}"
        if self.figure.unit is None:
            return shown, None if self._is(text, value) else f"erwartet {text}, berechnet {shown}"
        expectation = self.read(text)
        if value is None:
            return shown, f"erwartet {text}, aber es gibt keinen Wert. {self.figure.absent}".strip()
        return expectation.judge(value)

    def _denied(self, text: str, value: Any) -> tuple[str, str | None]:
        shown, failure = self.judge(text, value)
        is_number = self.figure.unit is None or (value is not None and shown != "keine Zahl")
        if failure and (is_number or text.casefold() in _ABSENT):
            return shown, None
        return shown, failure or f"erwartet nicht {text}, berechnet {shown}"

    def _shifted(self, found: re.Match[str], value: Any) -> tuple[str, str | None]:
        """Judge ``um 3 kWh niedriger als zuvor``. Percent is relative, or points for a share."""
        figure, unit = self.figure, self.figure.unit or ""
        other = _in_unit(self.other(found["other"]), unit)
        own = other if value is None else _in_unit(value, unit)
        change = (own - other) * (1 if found["way"].casefold() == "höher" else -1)
        if found["size"].endswith(("%", "Prozent")) and unit != "%":
            figure, change = (
                replace(figure, unit="%", implied=()),
                100 * change / (abs(other) or math.nan),
            )
        measured = units.amount(change, figure.unit) if figure.unit else change
        shown, failure = replace(self, figure=figure).judge(found["size"], measured)
        both = (
            f"{self.figure.show(value)} gegenüber {german.measure(other, unit, self.figure.digits)}"
        )
        if failure or change < 0 or value is None:
            return both, f"erwartet {found[0]}, berechnet {both} ({shown} {found['way']})"
        return both, None

    def read(self, text: str) -> Expectation:
        """Read an expectation of a figure that is a number."""
        if between := _BETWEEN.fullmatch(text):
            return self._between(between[1], between[2])
        parts = _SINGLE.fullmatch(text)
        if parts is None:
            raise InputError("Der erwartete Wert fehlt.")
        symbol = _SYMBOLS[(parts["word"] or "genau").casefold()]
        target, unit, decimals = self._value(parts["value"], unit_from=parts["slack"])
        digits = max(self.figure.digits, decimals or 0)
        shown = _WORDS[symbol] + german.measure(target, unit, digits)
        if parts["slack"] and symbol not in "=≈":
            raise InputError(f"Zu „{parts['word']}“ passt keine Toleranz mit ±.")
        if symbol in "≥>≤<":
            low, high = (target, math.inf) if symbol in "≥>" else (-math.inf, target)
            ends = (symbol == ">", symbol == "<")
            return Expectation(self.figure, unit, low, high, digits, shown, target, ends)
        slack = _most_slack(self.figure, target, unit)
        exact = Expectation(
            self.figure, unit, target - slack, target + slack, digits, shown, target
        )
        if parts["slack"]:
            slack, shown = self._slack(parts["slack"], target, unit), f"{shown} ± {parts['slack']}"
            return replace(exact, low=target - slack, high=target + slack, text=shown)
        if decimals is None:
            return exact
        half = 0.5 * 10.0**-decimals
        if symbol == "=":
            slack = min(slack, half)
            return replace(exact, low=target - slack, high=target + slack, is_plain=True)
        written = german.measure(target, unit, decimals)
        span = f"{german.number(target - half)} bis {german.measure(target + half, unit)}"
        return replace(
            exact,
            low=target - half,
            high=target + half,
            text=f"etwa {written}",
            open_ends=(target <= 0, target >= 0),  # halves round up
            advice=f"\n„etwa“ nimmt {span} an. Mehr Spielraum gibt „{written} ± 1 %“.",
        )

    def _between(self, first: str, second: str) -> Expectation:
        high, unit, decimals = self._value(second)
        low, low_unit, low_decimals = self._value(first, unit_from=second)
        low = _in_unit(units.amount(low, low_unit), unit)
        if low > high:
            raise InputError("Bei „zwischen“ kommt zuerst der kleinere Wert.")
        digits = max(self.figure.digits, decimals or 0, low_decimals or 0)
        return Expectation(self.figure, unit, low, high, digits, f"zwischen {first} und {second}")

    def _value(self, text: str, unit_from: str | None = None) -> tuple[float, str, int | None]:
        """Return a value, its unit and its written decimals; another result's value has none."""
        if not _BARE.match(text):
            unit = self.figure.unit or ""
            return _in_unit(self.other(text), unit), unit, None
        if unit_from and _BARE.fullmatch(text) and self.figure.unit:
            shared = self._written(unit_from).unit  # "zwischen 1 und 2 kWh"
            text = f"{text} {shared}" if shared != "%" or self.figure.unit == "%" else text
        self._measure(text)
        written = self._written(text)
        unit = "K" if self.figure.difference else written.unit
        return float(written.number), unit, _decimals(written.number)

    def _slack(self, text: str, target: float, unit: str) -> float:
        """Read a tolerance. Percent is relative, but points for a figure that is in percent."""
        written = self._written(text)
        if written.number < 0:
            raise InputError("Die Toleranz darf nicht negativ sein.")
        if units.unit(written.unit) == units.unit("%") and self.figure.unit != "%":
            return abs(target) * float(written.number) / 100
        self._measure(text)
        return float(written.number) * units.factor(written.unit, unit)

    def _is(self, text: str, value: Any) -> bool:
        expected = text.strip('"')
        if self.figure.choices is not None:
            return bool(self.figure.read(expected) == value)
        if isinstance(value, datetime):
            written = [int(number) for number in re.findall(r"\d+", expected)]
            return written == [value.day, value.month, value.year, value.hour, value.minute]
        return value is not None and expected.casefold() == str(value).casefold()

    def _written(self, text: str) -> units.Written:
        written = units.parse_amount(text, decimal_point=self.decimal_point)
        if self.figure.implied and self.figure.implies(written.quantity):
            return units.Written(written.number, self.figure.unit or "")
        return written

    def _measure(self, text: str) -> None:
        try:
            self.figure.measure(text, decimal_point=self.decimal_point)
        except InputError as error:
            raise InputError(f"{self.figure.title}: {error.cause}") from None


def _in_unit(value: Any, unit: str) -> float:
    return units.magnitude(value, unit) if units.is_quantity(value) else float(value)


def _most_slack(figure: Figure, target: float, unit: str) -> float:
    step = _display_unit(figure, unit)
    if figure.unit in _FINER and abs(target) < step:
        step = units.factor(_FINER[figure.unit], unit)
    return _MOST_SLACK * step


def _display_unit(figure: Figure, unit: str) -> float:
    return units.factor(figure.unit or "", unit)


def _decimals(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)
