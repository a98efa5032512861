"""The sixteen points of the compass, in degrees clockwise from north."""

from __future__ import annotations

import re

_POINTS = "n nno no ono o oso so sso s ssw sw wsw w wnw nw nnw".split()  # noqa: SIM905
_STEP = 360 / len(_POINTS)
_SPELLED = {"n": "nord", "o": "ost", "s": "süd", "w": "west"}
_WORD = re.compile("(?P<n>nord|north)|(?P<o>ost|east|e)|(?P<s>s(?:ü|ue|u)d|south)|(?P<w>west)")
_FILLER = re.compile(r"^(?:nach|gen|richtung)\b|(?:en|lich)$|[\s\-\"„“]")


def degrees_of(word: str) -> float | None:
    """Read ``Süd``, ``nach Südwesten``, ``SSO`` or ``south-east``; `None` for any other word."""
    bare = _FILLER.sub("", word.strip().casefold())
    letters = _WORD.sub(lambda found: found.lastgroup or "", bare)
    return _STEP * _POINTS.index(letters) if letters in _POINTS else None


def name_of(degrees: float) -> str:
    """Return the German name of the nearest point."""
    point = _POINTS[round(degrees / _STEP) % len(_POINTS)]
    return "".join(_SPELLED[letter] for letter in point).capitalize()
