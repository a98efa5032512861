"""Where a home stands: a larger town, or latitude and longitude."""

from __future__ import annotations

import csv
import difflib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from ... import german
from ...errors import InputError

TOWNS = files(__package__) / "towns.csv"

_DEGREES = r"([-−]?\d{1,3}(?:[.,]\d+)?) ?°?"
_COORDINATES = re.compile(rf"{_DEGREES} ?(?:N|Nord)?[ ,;/]+{_DEGREES} ?(?:E|O|Ost)?", re.IGNORECASE)
_LONE_DECIMAL = re.compile(r"\d+,\d+")
_FILLERS = frozenset({"a", "am", "an", "bei", "d", "der", "i", "im", "in"})
_SHORT = {"st": "sankt", "m": "main"}
_UMLAUTS = str.maketrans("äöü", "aou")
_HOW = "Nennen Sie die nächste größere Stadt, oder Breite und Länge wie „51,3 9,5“."


@dataclass(frozen=True)
class Place:
    """A named point, in degrees north and east."""

    name: str
    latitude: float
    longitude: float


def find_place(text: str) -> Place:
    """Read ``Kassel``, ``34117 Kassel``, ``Muenchen`` or ``51,3 9,5``.

    Raises:
        InputError: The town is unknown or ambiguous; the message suggests some.
    """
    written = " ".join(text.split())
    if (found := _COORDINATES.fullmatch(written)) and not _LONE_DECIMAL.fullmatch(written):
        north, east = (float(part.replace(",", ".").replace("−", "-")) for part in found.groups())
        return Place(f"{german.number(north)}° N, {german.number(east)}° O", north, east)
    key = _key(written)
    if key in towns():
        return towns()[key]
    longer = [town for known, town in towns().items() if known.startswith(f"{key} ")]
    if len(longer) == 1 and _has_addition(longer[0], key):
        return longer[0]
    alike = difflib.get_close_matches(key, towns(), n=3, cutoff=0.65)
    names = [f"„{town.name}“" for town in longer or [towns()[known] for known in alike]]
    hint = f" Meinten Sie {german.listing(names, 'oder')}?" if names else ""
    raise InputError(f"„{written}“ kenne ich nicht.{hint} {_HOW}")


@cache
def towns() -> Mapping[str, Place]:
    """Return the larger towns of Germany, Austria and Switzerland, by their plainest spelling."""
    rows = TOWNS.read_text(encoding="utf-8").splitlines()
    return {
        _key(row["town"]): Place(row["town"], float(row["latitude"]), float(row["longitude"]))
        for row in csv.DictReader(rows)
    }


def _key(name: str) -> str:
    """Spell ``Mülheim a. d. Ruhr`` as ``mulheim ruhr``, and Muelheim too. A postcode is dropped."""
    words = re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", name).casefold())
    kept = (_SHORT.get(word, word) for word in words if word not in _FILLERS)
    return re.sub("(?<=[aou])e", "", " ".join(kept).translate(_UMLAUTS))


def _has_addition(town: Place, key: str) -> bool:
    """Tell whether people call the town by its first word: Freiburg, but not Bergisch."""
    short = re.split(r"-| \(| [a-z]", town.name)[0]
    return _key(short) == key and key not in ("neu", "neustadt")
