"""Units at the edge: a small pint registry, and the parser for amounts such as ``0,30 €/kWh``.

A user's text never reaches pint, which would read ``1,5 kWh`` as 15 kWh and ``30 ct`` as carat.
It is looked up in a list of allowed spellings instead.
"""

from __future__ import annotations

import copyreg
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard, cast

from .errors import InputError
from .lazy import deferred
from .notation import NUMBER, parse_number

with deferred("scipy"):  # pint wants it for one method, which we never call
    import pint
    from pint.util import UnitsContainer, to_units_container

# The names are those of pint's default registry, so that a caller's own quantities convert.
_DEFINITIONS = """
kilo- = 1e3 = k-
mega- = 1e6 = M-
giga- = 1e9 = G-
tera- = 1e12 = T-
hour = [time] = h
minute = hour / 60 = min
second = hour / 3600 = s
day = 24 * hour = d
year = 365 * day = a
month = year / 12
watt = [power] = W
watt_hour = watt * hour = Wh
joule = watt * second = J
meter = [length] = m
liter = meter ** 3 / 1000 = l
hectare = 10000 * meter ** 2 = ha
gram = [mass] = g
metric_ton = 1e6 * gram = t = tonne
kelvin = [temperature] = K
degree_Celsius = kelvin; offset: 273.15 = °C = degC = celsius
degree = [angle] = deg
euro = [currency] = EUR
cent = euro / 100 = ct
percent = 0.01 = %
c_rate = [c_rate] = C
"""

registry: pint.UnitRegistry[Any] = pint.UnitRegistry(
    None, preprocessors=[lambda text: text.replace("€", "EUR")]
)
registry.load_definitions(_DEFINITIONS.strip().splitlines())


class _OfAnyRegistry(type):
    """Lets `Quantity` recognise the quantities of any registry, and make those of ours."""

    def __instancecheck__(cls, value: object) -> bool:
        return is_quantity(value)

    def __call__(cls, value: Any, units: Any = None) -> Any:
        if isinstance(value, str) and units is None and "," in value:
            return quantity(value)
        try:
            return registry.Quantity(value, units)
        except pint.UndefinedUnitError:
            return pint.Quantity(value, units)


if TYPE_CHECKING:
    Quantity: TypeAlias = pint.facets.plain.PlainQuantity[Any]
else:

    class Quantity(pint.Quantity, metaclass=_OfAnyRegistry):
        """A pint quantity: ``Quantity(5, "kWh")`` can be added to a result.

        A unit that no study knows, such as the inch, is left to pint's application registry.
        """


def _restored(value: Any, name: str) -> Any:
    return registry.Unit(name) if value is None else registry.Quantity(value, name)


# pint would unpickle into its application registry, which is the caller's and knows no money.
copyreg.pickle(registry.Quantity, lambda each: (_restored, (each.magnitude, f"{each.units:D}")))
copyreg.pickle(registry.Unit, lambda each: (_restored, (None, f"{each:D}")))

# The spellings that code uses, each with pint's name.
_SYMBOLS = {
    **{prefix + base: prefix + base for prefix in ("", *"kMGT") for base in ("W", "Wh")},
    "Ws": "J",
    **{name: name for name in ("ct", "%", "min", "h", "d", "a", "m", "l", "ha", "g", "kg", "t")},
    **{name: name for name in ("K", "C", "EUR")},
    **dict.fromkeys(("Jahr", "Jahre"), "a"),
    **dict.fromkeys(("Tag", "Tage"), "d"),
    **dict.fromkeys(("Monat", "Monate"), "month"),
    **{f"{prefix}Wp": f"{prefix}W" for prefix in ("", *"kM")},  # a PV plant's peak power
    "€": "EUR",
    "°C": "degC",
    "°": "deg",
    "m²": "m**2",
    "m³": "m**3",
}
# What else people write, in any case. "mwh" is not among them, since mWh is not MWh.
_WORDS = {
    word: symbol
    for symbol, words in {
        "Wh": "wh wattstunde wattstunden",
        "kWh": "kwh kilowattstunde kilowattstunden",
        "MWh": "megawattstunde megawattstunden",
        "GWh": "gwh",
        "TWh": "twh",
        "W": "w watt",
        "kW": "kw kilowatt",
        "kWp": "kwp kwpeak kilowattpeak",
        "MW": "megawatt",
        "GW": "gw",
        "€": "eur euro",
        "ct": "ct cent",
        "%": "prozent",
        "min": "min minute minuten",
        "h": "std stunde stunden",
        "Tage": "tag tage tagen",
        "Jahre": "jahr jahre jahren",
        "Monate": "monat monate monaten",
        "°C": "°c ℃",
        "K": "kelvin",
        "°": "grad",
        "m": "meter",
        "m²": "m2 qm",
        "m³": "m3",
        "l": "liter",
        "kg": "kg",
        "t": "tonne tonnen",
    }.items()
    for word in words.split()
}

_KINDS = {
    "kWh": "eine Energie",
    "kW": "eine Leistung",
    "€": "ein Geldbetrag",
    "€/kWh": "ein Preis je Energie",
    "€/kW": "ein Preis je Leistung",
    "€/Jahr": "ein Geldbetrag je Zeit",
    "%": "ein Prozentwert",
    "h": "eine Dauer",
    "°C": "eine Temperatur",
    "°": "ein Winkel",
    "m": "eine Länge",
    "m²": "eine Fläche",
    "m³": "ein Volumen",
    "t": "eine Masse",
    "C": "eine C-Rate",
}
_AMOUNT = re.compile(rf"(?P<number>{NUMBER}) ?(?P<unit>[^0-9.,].*)?")
_PER = re.compile(r" ?/ ?| pro | je ", re.IGNORECASE)


@dataclass(frozen=True)
class Written:
    """An amount as written: its digits, and its unit in the usual spelling ("" for none)."""

    number: Decimal
    unit: str

    @property
    def quantity(self) -> Quantity:
        """The amount as a quantity."""
        return amount(float(self.number), self.unit)


@lru_cache(maxsize=512)
def parse_amount(text: str, *, decimal_point: bool = False) -> Written:
    """Split text such as ``0,30 €/kWh`` into its number and its unit."""
    match = _AMOUNT.fullmatch(" ".join(text.split()))
    if match is None:
        raise InputError(f"„{text}“ ist keine Zahl mit Einheit wie zum Beispiel „2,5 kWh“.")
    return Written(
        parse_number(match["number"], decimal_point=decimal_point),
        _usual_spelling(match["unit"] or ""),
    )


@lru_cache(maxsize=512)
def _usual_spelling(written: str) -> str:
    """Respell ``Cent pro kwh`` as ``ct/kWh``. What is unknown stays as it is."""
    parts = _PER.split(written.replace("MWH", "MWh"))
    return "/".join(part if part in _SYMBOLS else _WORDS.get(part.lower(), part) for part in parts)


def quantity(text: str) -> Quantity:
    """Read German text such as ``"5 kWh"`` or ``"0,30 €/kWh"`` as a pint quantity.

    Raises:
        InputError: The text is no number, or its unit is missing or unknown.
    """
    written = parse_amount(text)
    if not written.unit:
        raise InputError(f"Bei „{text}“ fehlt die Einheit.")
    return written.quantity


def amount(value: float, spelling: str) -> Quantity:
    """Attach a unit to a number that leaves a calculation: ``amount(0.88, "€")``."""
    return cast("Quantity", registry.Quantity(float(value), _container(spelling)))


def percent(part: float, whole: float | None) -> Quantity | None:
    """Return a share, or `None` if the whole is zero or not known."""
    return amount(100 * part / whole, "%") if whole else None


def magnitude(value: Quantity, spelling: str) -> float:
    """Strip the unit from a quantity that enters a calculation; ``""`` turns 95 % into 0.95."""
    factor, offset = _conversion(to_units_container(value), spelling)
    return float(value.magnitude) * factor + offset


def factor(source: str, target: str) -> float:
    """Return how many `target` make one `source`. For temperatures this converts a difference."""
    return _conversion(_container(source), target)[0]


def fits(value: Quantity, spelling: str) -> bool:
    """Tell whether a quantity has the dimension of the given unit."""
    return _same_dimension(to_units_container(value), spelling)


def kind(spelling: str) -> str:
    """Name what a unit measures, for a message: ``eine Energie``."""
    dimension = unit(spelling).dimensionality
    names = (name for known, name in _KINDS.items() if unit(known).dimensionality == dimension)
    return next(names, "eine Größe")


def is_quantity(value: object) -> TypeGuard[Quantity]:
    """Tell whether a value is a quantity of any pint registry."""
    return isinstance(value, pint.Quantity)


def adopt(value: Quantity) -> Quantity:
    """Move a quantity, perhaps from the caller's own pint registry, into this one."""
    if isinstance(value, registry.Quantity):
        return value
    try:
        return cast("Quantity", registry.Quantity(value.magnitude, format(value.units, "D")))
    except pint.PintError as error:
        raise InputError(f"Die Einheit „{value.units}“ kenne ich nicht.") from error


@lru_cache(maxsize=512)
def unit(spelling: str) -> pint.facets.plain.PlainUnit:
    """Look up a unit by its usual spelling, or a quotient of them such as ``ct/kWh``."""
    if spelling == "":
        return registry.Unit("")
    names = [_SYMBOLS.get(part) for part in spelling.split("/")]
    if None in names or (len(names) > 1 and "degC" in names):
        similar = [symbol for symbol in _SYMBOLS if symbol.lower() == spelling.lower()]
        hint = f" Meinten Sie „{similar[0]}“?" if similar else ""
        raise InputError(f"Die Einheit „{spelling}“ kenne ich nicht.{hint}")
    return registry.Unit("/".join(f"({name})" for name in names))


@lru_cache(maxsize=512)
def _container(spelling: str) -> UnitsContainer:
    """Return a unit in the form from which pint builds a quantity fastest."""
    return to_units_container(unit(spelling))


@cache
def _same_dimension(source: UnitsContainer, target: str) -> bool:
    return bool(registry.get_dimensionality(source) == unit(target).dimensionality)


@cache
def _conversion(source: UnitsContainer, target: str) -> tuple[float, float]:
    """Return factor and offset from one unit to another; pint is too slow to ask each time."""
    zero, one = (float(registry.Quantity(x, source).m_as(unit(target))) for x in (0.0, 1.0))
    return (1.0 if zero else float(f"{one:.15g}")), zero
