"""Declare a figure once.

Each input and each result is a field of a frozen dataclass, declared with `figure`, `choice` or
`fact`. Sentences, flags, configs, the terminal, JSON, HTML, Excel and the glossary read that
declaration, so a new figure is one edit.
"""

from __future__ import annotations

import dataclasses
import math
import numbers
from collections.abc import Callable, Hashable, Mapping
from dataclasses import MISSING, dataclass, field
from datetime import datetime
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from . import german, units
from .errors import InputError
from .units import Quantity

if TYPE_CHECKING:

    class Amount:
        """The type of an input field: given as a quantity or as text, read as a quantity."""

        def __get__(self, instance: object, owner: object) -> Quantity: ...
        def __set__(self, instance: object, value: Quantity | str) -> None: ...

    class OptionalAmount:
        """The type of an input field that may be left out."""

        def __get__(self, instance: object, owner: object) -> Quantity | None: ...
        def __set__(self, instance: object, value: Quantity | str | None) -> None: ...

else:
    Amount = Quantity | str
    OptionalAmount = Quantity | str | None

YES_NO: Mapping[Hashable, str] = {True: "ja", False: "nein"}
"""The choices of a switch."""

_LARGEST = 1e15  # in the display unit; beyond it sums lose whole units and soon overflow
_SUFFIXES = {"€": "eur", "%": "percent", "/": "_per_", "°C": "celsius", "°": "degrees"}
_SUFFIXES |= {"²": "2", "³": "3", "Jahre": "years", "Jahr": "year", "Tage": "days"}


class Span(NamedTuple):
    """A range of values in one unit."""

    low: float
    high: float
    unit: str

    def holds(self, size: float) -> bool:
        """Tell whether a value lies in the range, but for rounding."""
        return self.low <= round(size, 9) <= self.high


@dataclass(frozen=True, eq=False)
class Figure:
    """The declaration of one input or result.

    Attributes:
        label: The German name with its article: ``der Netzbezug``.
        unit: The display unit; ``""`` for a plain number, `None` for what is no number.
        meaning: One German line that says what it is.
        key: The English name of the field, the flag and the config key.
        digits: Decimals shown. A plain number with none is a whole number.
        low: The smallest valid value, in the display unit.
        above: A value that a valid one exceeds.
        high: The largest valid value.
        plausible: The least and the most that is usual for an input, in the display unit. A study
            warns of a value outside, and tries its verdict against all of it where the user
            states none.
        also: A unit of another dimension that is valid too, such as a C-rate for a power.
        plausible_also: What is usual in that unit.
        needs: The key of an input of the same record without which this one has no effect.
        implied: Units that can only mean the display unit: ``€`` for a cost per kWh, ``€/Jahr``
            for an annuity in €, ``""`` for a number of years.
        difference: Whether a temperature is a difference, so that 5 °C means 5 K.
        aliases: Other names, each with its article, that sentences accept.
        phrases: Further ways to speak of it, mostly with verbs: ``[aus dem Netz] beziehen``. The
            notation is that of the sentences' grammar.
        formula: How a result follows from others, by their keys: ``{draw} − {from_battery}``.
        choices: The valid values of a choice, each with its German word.
        many: Whether a fact is any number of texts. Its flag can be repeated.
        check: Refuses a fact that is malformed.
        absent: Why a result can be `None`, or what holds where an input is left out.
    """

    label: str
    unit: str | None
    meaning: str
    key: str = ""
    digits: int = 2
    low: float | None = None
    above: float | None = None
    high: float | None = None
    plausible: tuple[float, float] | None = None
    also: str | None = None
    plausible_also: tuple[float, float] | None = None
    needs: str | None = None
    implied: tuple[str, ...] = ()
    difference: bool = False
    aliases: tuple[str, ...] = ()
    phrases: tuple[str, ...] = ()
    formula: str = ""
    choices: Mapping[Hashable, str] | None = None
    many: bool = False
    check: Callable[[Any], object] | None = None
    absent: str = ""

    @cached_property
    def title(self) -> str:
        """The name without its article, for a heading: ``Niedrigster Ladestand``."""
        return title_of(self.label)

    @cached_property
    def heading(self) -> str:
        """The title with the display unit, for a table: ``Netzbezug (kWh)``."""
        return f"{self.title} ({self.unit})" if self.unit else self.title

    @cached_property
    def column(self) -> str:
        """The key with the display unit, for JSON and data frames: ``grid_import_kwh``."""
        suffix = self.unit or ""
        for spelling, word in _SUFFIXES.items():
            suffix = suffix.replace(spelling, word)
        return self.key if suffix.lower() in ("", self.key) else f"{self.key}_{suffix.lower()}"

    def read(self, value: object, *, decimal_point: bool = False) -> Any:
        """Check a caller's value or a user's text, and return it as the field holds it."""
        try:
            if self.choices is not None:
                return self._choose(value, self.choices)
            if self.unit is None:
                return self._read_fact(value)
            measured = self.measure(value, decimal_point=decimal_point)
            self._check_range(measured)
            return measured if self.unit else self._count(float(measured.magnitude))
        except InputError as error:
            raise InputError(f"{self.title}: {error.cause}") from None

    def measure(self, value: object, *, decimal_point: bool = False) -> Quantity:
        """Turn a value into a quantity of this figure's dimension, whatever its size."""
        if isinstance(value, str):
            written = units.parse_amount(value, decimal_point=decimal_point)
            measured, bare = written.quantity, not written.unit
        elif units.is_quantity(value) and isinstance(value.magnitude, numbers.Real):
            measured = units.adopt(value)
            bare = measured.units == units.unit("")
        elif isinstance(value, numbers.Real) and not isinstance(value, bool):
            measured, bare = units.amount(float(value), ""), True
        else:
            raise InputError(f"„{value}“ ist kein einzelner Wert. {self._expected}")
        if self.implies(measured):
            return units.amount(measured.magnitude, self.unit or "")
        if bare and self.unit:
            raise InputError(f"Bei „{_as_written(value)}“ fehlt die Einheit. {self._expected}")
        allowed = [spelling for spelling in (self.unit, self.also) if spelling]
        if not bare and not any(units.fits(measured, spelling) for spelling in allowed):
            raise InputError(f"„{_as_written(value)}“ hat die falsche Einheit. {self._expected}")
        if self.difference and measured.units == units.unit("°C"):
            return units.amount(measured.magnitude, "K")
        return measured

    def implies(self, value: Quantity) -> bool:
        """Tell whether a quantity's unit stands for the display unit."""
        return any(value.units == units.unit(spelling) for spelling in self.implied)

    def plain(self, value: Any) -> Any:
        """Return a field's value without its unit: a quantity as a float in the display unit."""
        if units.is_quantity(value):
            return units.magnitude(value, self.unit_of(value))
        return value

    def show(self, value: Any, *, exact: bool = False) -> str:
        """Write a value in German: rounded for a result, `exact` for an input."""
        if value is None:
            return "–"
        if self.choices is not None:
            return self.choices[value]
        if self.many:
            return "; ".join(map(str, value))
        if self.unit is None:
            return german.moment(value) if isinstance(value, datetime) else str(value)
        spelling = self.unit_of(value) if units.is_quantity(value) else self.unit
        return german.measure(self.plain(value), spelling, None if exact else self.digits)

    def unit_of(self, value: Quantity) -> str:
        """Return the unit in which a value is shown: the display unit, or the other valid one."""
        return self.also if self.also and units.fits(value, self.also) else self.unit or ""

    def span_of(self, value: Any) -> Span | None:
        """Return the plausible range in the unit in which a value is shown, if there is one."""
        spelling = self.unit_of(value) if units.is_quantity(value) else self.unit or ""
        ends = self.plausible if spelling == self.unit else self.plausible_also
        return None if ends is None or value is None else Span(*ends, spelling)

    def doubt(self, value: Any) -> str | None:
        """Say why a value is implausible. Zero is not, where it is the lowest and so means none."""
        span, size = self.span_of(value), self.plain(value)
        if span is None or span.holds(size) or size == self.low == 0:
            return None
        return (
            f"{self.show(value, exact=True)} ist ungewöhnlich "
            f"{'hoch' if size > span.high else 'niedrig'}; üblich sind {german.number(span.low)} "
            f"bis {german.measure(span.high, span.unit)}."
        )

    @property
    def _expected(self) -> str:
        if not self.unit:
            return "Erwartet wird eine Zahl ohne Einheit."
        other = f", oder {units.kind(self.also)} ({self.also})" if self.also else ""
        return f"Erwartet wird {units.kind(self.unit)}, zum Beispiel in {self.unit}{other}."

    def _read_fact(self, value: object) -> object:
        items = (*value,) if self.many and isinstance(value, list | tuple) else (value,)
        if self.check:
            for item in items:
                self.check(item)
        return items if self.many else value

    def _check_range(self, value: Quantity) -> None:
        size, spelling = self.plain(value), self.unit_of(value)
        if not math.isfinite(size) or abs(size) > _LARGEST:
            raise InputError(f"{size:g} {spelling} liegt außerhalb jedes sinnvollen Bereichs.")
        if self.low is not None and size < self.low:
            rule, bound = "mindestens", self.low
        elif self.above is not None and size <= self.above:
            rule, bound = "mehr als", self.above
        elif self.high is not None and spelling == self.unit and size > self.high:
            rule, bound = "höchstens", self.high
        else:
            return
        fault = "negativ" if size < 0 <= bound else "zu groß" if size > bound else "zu klein"
        raise InputError(
            f"{german.measure(size, spelling)} ist {fault}. "
            f"Erlaubt sind {rule} {german.measure(bound, spelling)}."
        )

    def _count(self, size: float) -> float:
        if self.digits:
            return size
        if not size.is_integer():
            raise InputError(f"{german.number(size)} ist keine ganze Zahl.")
        return int(size)

    @staticmethod
    def _choose(value: object, choices: Mapping[Hashable, str]) -> Hashable:
        for key, word in choices.items():
            if str(value).strip().casefold() in (str(key).casefold(), word.casefold()):
                return key
        known = german.listing(
            (word if word == str(key) else f"{key} ({word})" for key, word in choices.items()),
            "oder",
        )
        raise InputError(f"„{value}“ gibt es nicht. Möglich ist {known}.")


def _as_written(value: object) -> str:
    return f"{value:~P}" if units.is_quantity(value) else str(value).strip()


def title_of(label: str) -> str:
    """Drop a name's article and decline its adjectives to match."""
    article, *words = label.split()
    for position, word in enumerate(words):
        if not word[0].islower():
            break
        if word.endswith("e"):
            words[position] += {"der": "r", "das": "s"}.get(article, "")
        elif word.endswith("en"):
            words[position] = word[:-1]
    text = " ".join(words)
    return text[0].upper() + text[1:]


def figure(
    label: str, unit: str, meaning: str, *, default: object = MISSING, **details: Any
) -> Any:
    """Declare a field that holds a quantity, or a plain number if `unit` is empty.

    `details` are further attributes of `Figure`.
    """
    return field(default=default, metadata={"figure": Figure(label, unit, meaning, **details)})


def choice(
    label: str,
    choices: Mapping[Any, str],
    meaning: str,
    *,
    default: object = MISSING,
    **details: Any,
) -> Any:
    """Declare a field that holds one of a few values; `YES_NO` makes it a switch."""
    declared = Figure(label, None, meaning, choices=choices, **details)
    return field(default=default, metadata={"figure": declared})


def fact(label: str, meaning: str, *, default: object = MISSING, **details: Any) -> Any:
    """Declare a field that holds a text or a moment."""
    return field(default=default, metadata={"figure": Figure(label, None, meaning, **details)})


def same_as(record: type, key: str, *, default: object = MISSING) -> Any:
    """Declare a field that holds a figure which another record has declared."""
    return field(default=default, metadata={"figure": figures_of(record)[key]})


@cache
def _declared(record: Any) -> Mapping[str, Figure]:
    return {
        item.name: dataclasses.replace(item.metadata["figure"], key=item.name)
        for item in dataclasses.fields(record)
        if "figure" in item.metadata
    }


def figures_of(record: object) -> Mapping[str, Figure]:
    """Return the figures that a dataclass, or an instance of one, declares, by key."""
    return _declared(record if isinstance(record, type) else type(record))


def required_keys(record: Any) -> list[str]:
    """Return the keys of the figures that have no default."""
    lacking = {item.name for item in dataclasses.fields(record) if item.default is MISSING}
    return [key for key in figures_of(record) if key in lacking]


def plain_values(record: object) -> dict[str, Any]:
    """Return a record's figures as JSON and data frames hold them: ``{"savings_eur": 0.88}``."""
    return {
        declared.column: declared.plain(getattr(record, key))
        for key, declared in figures_of(record).items()
    }


@dataclass(frozen=True)
class Inputs:
    """Base of every set of inputs: reads and checks each declared field on construction."""

    def __post_init__(self) -> None:
        for item in dataclasses.fields(self):
            value = getattr(self, item.name)
            if "figure" in item.metadata and not (value is None and item.default is None):
                object.__setattr__(self, item.name, figures_of(self)[item.name].read(value))
        self._check()

    def _check(self) -> None:
        """Refuse values that are valid alone but not together."""
