"""The planes of a roof as people describe them: ``35° Süd`` or ``30° Ost 60 %, 30° West 40 %``."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ... import compass, german
from ...errors import InputError, suggestion

USUAL_TILT = 35.0

_TOKEN = re.compile(
    r"(?P<number>[-−]?\d+(?:[.,]\d{1,2}(?!\d))?) ?(?:(?P<percent>%|prozent)|°|grad|deg)?"
    r"|(?P<word>[^\W\d_]+(?:-[^\W\d_]+)*)|(?P<next>[;+])"
)
_EAST_WEST = re.compile(r"\b(?:(?:ost|east|o)[-/]?(?:west|w)|west[-/]ost)\b")
_FILLERS = frozenset({"nach", "mit", "zu", "neigung", "geneigt", "richtung", "dach", "je"})
_HOW = "Schreiben Sie zum Beispiel „35° Süd“ oder „30° Ost 60 %, 30° West 40 %“."
_SHARE_SLACK = 1.0  # points; three thirds are written as 33 % each


@dataclass(frozen=True)
class Plane:
    """A part of the plant.

    Attributes:
        tilt: Degrees from the horizontal.
        azimuth: Degrees on the compass: 90 is east, 180 south.
        share: Its fraction of the plant's nominal power.
    """

    tilt: float
    azimuth: float
    share: float = 1.0

    def __str__(self) -> str:
        direction = compass.name_of(self.azimuth)
        slope = f"{german.number(self.tilt)}° {direction}" if self.tilt else "flach"
        return slope if self.share == 1 else f"{slope} ({german.number(100 * self.share, 0)} %)"

    @property
    def faces_north(self) -> bool:
        """Whether it slopes towards anything from north-west to north-east."""
        return self.tilt > 0 and min(self.azimuth, 360 - self.azimuth) <= 45


def read_roof(text: str) -> tuple[Plane, ...]:
    """Read the planes of a roof.

    Each has a tilt, a direction in words or compass degrees, and a share. Without a tilt it has
    that of the plane before, or 35°. Those without a share divide what the others leave.
    """
    planes, tilt = _grouped(text), USUAL_TILT
    for plane in planes:
        tilt = plane.setdefault("tilt", tilt)
        if not 0 <= tilt <= 90:
            raise InputError(f"Die Neigung muss zwischen 0° und 90° liegen. {_HOW}")
        if tilt and "azimuth" not in plane:
            raise InputError(f"Bei „{text}“ fehlt die Himmelsrichtung. {_HOW}")
        if not 0 <= plane.setdefault("azimuth", 180) <= 360:
            raise InputError(f"Die Richtung zählt wie am Kompass: 90° ist Ost, 180° Süd. {_HOW}")
    shares = _shares([plane.get("share") for plane in planes])
    return tuple(
        Plane(plane["tilt"], plane["azimuth"], share)
        for plane, share in zip(planes, shares, strict=True)
    )


def _grouped(text: str) -> list[dict[str, float]]:
    """Gather the details into planes. One that its plane already has begins the next."""
    planes: list[dict[str, float]] = [{}]
    for kind, value in _details(text):
        if kind == "angle":
            kind = "azimuth" if planes[-1].keys() & {"tilt", "azimuth"} == {"tilt"} else "tilt"
        if kind == "next" or kind in planes[-1]:
            planes.append({})
        if kind != "next":
            planes[-1][kind] = value
    if not any(planes):
        raise InputError(f"„{text}“ beschreibt kein Dach. {_HOW}")
    return [half for plane in planes if plane for half in _halves(plane)]


def _halves(plane: dict[str, float]) -> list[dict[str, float]]:
    """Split an east-west roof into its two planes."""
    if "opposite" not in plane:
        return [plane]
    if "share" in plane:
        plane["share"] /= 2
    return [plane, plane | {"azimuth": plane["opposite"]}]


def _details(text: str) -> Iterator[tuple[str, float]]:
    for token in _TOKEN.finditer(_EAST_WEST.sub("ow", text.casefold())):
        word = token["word"]
        if token["number"]:
            number = float(token["number"].replace(",", ".").replace("−", "-"))
            yield "share" if token["percent"] else "angle", number
        elif token["next"] or word == "und":
            yield "next", 0
        elif word in ("flach", "flachdach", "flat"):
            yield from (("tilt", 0), ("azimuth", 180))
        elif word == "ow":
            yield from (("azimuth", 90), ("opposite", 270))
        elif word not in _FILLERS:
            yield "azimuth", _azimuth(word)


def _azimuth(word: str) -> float:
    if (degrees := compass.degrees_of(word)) is None:
        known = map(compass.name_of, range(0, 360, 45))
        raise InputError(f"„{word}“ ist keine Himmelsrichtung.{suggestion(word, known)} {_HOW}")
    return degrees


def _shares(stated: list[float | None]) -> list[float]:
    total, unstated = math.fsum(filter(None, stated)), stated.count(None)
    shares = [(100 - total) / unstated if share is None else share for share in stated]
    if min(shares) <= 0 or abs(math.fsum(shares) - 100) > _SHARE_SLACK:
        raise InputError(
            "Jede Fläche braucht einen Anteil über 0 %, und alle zusammen müssen 100 % ergeben; "
            f"genannt sind {german.measure(total, '%')}."
        )
    return [share / math.fsum(shares) for share in shares]
