"""The home's balance, which gives what a file does not measure.

use + feed-in = generation + draw
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .. import words
from ..times.track import Track, summed
from ..words import Role

KEYS = {
    Role.IMPORT: "draw",
    Role.CONSUMPTION: "draw",
    Role.EXPORT: "feed_in",
    Role.GENERATION: "generation",
}
"""The field of a meter series that each role fills."""

AS_FEED_IN = (
    "Die Erzeugung wurde als Einspeisung gelesen, wie Netzbetreiber das Wort gebrauchen. "
    "Bestätigen lässt sich das mit --export oder --export-column."
)


def split(track: Track) -> tuple[Track, Track]:
    """Return the positive and the negative part of a signed flow, both as positive values."""
    values = track.values.round(12)
    return track.holding(np.maximum(values, 0) + 0.0), track.holding(np.maximum(-values, 0) + 0.0)


def balanced(tracks: Mapping[Role, Track], labels: str, warnings: list[str]) -> dict[str, Track]:
    """Return draw, feed-in and generation, as far as they are measured or follow.

    Args:
        tracks: What was read.
        labels: Their headers, which may show that they come from an inverter.
        warnings: Gets a line for what was derived.
    """
    found = dict(tracks)
    if Role.CONSUMPTION in found and Role.GENERATION in found:
        use = found.pop(Role.CONSUMPTION)
        warnings += _derive(found, use, labels)
    return {key: found[role] for role, key in KEYS.items() if role in found}


def _derive(found: dict[Role, Track], use: Track, labels: str) -> list[str]:
    """Complete `found`, and say how. A grid operator's "Verbrauch" is already the draw."""
    generation = found[Role.GENERATION]
    terms, at_home = [(1.0, use), (-1.0, generation)], words.says(words.HOME, labels)
    if Role.IMPORT in found:
        found[Role.EXPORT] = split(summed([*terms, (-1, found[Role.IMPORT])], where_first=True))[1]
        derived = "Die Einspeisung wurde aus Erzeugung, Verbrauch und Netzbezug"
    elif Role.EXPORT in found:
        draw, impossible = split(summed([*terms, (1, found[Role.EXPORT])], where_first=True))
        if not at_home and impossible.values.sum() > 0.005 * generation.values.sum():
            found[Role.IMPORT] = use  # it is less than the home used of its own generation
            return []
        found[Role.IMPORT] = draw
        derived = "Der Netzbezug wurde aus Verbrauch, Erzeugung und Einspeisung"
    elif not at_home and not words.says(words.PLANT, labels) and _stops_in_sun(use, generation):
        found |= {Role.IMPORT: use, Role.EXPORT: found.pop(Role.GENERATION)}
        return [AS_FEED_IN]
    else:
        found[Role.IMPORT], found[Role.EXPORT] = split(summed(terms, where_first=True))
        derived = "Netzbezug und Einspeisung wurden aus Verbrauch und Erzeugung"
    return [
        f"{derived} je Intervall berechnet. Sind die Werte schon am Netzanschluss gemessen, nennen "
        "Sie die Spalten mit --import-column und --export-column, oder die Dateien mit --import "
        "und --export."
    ]


def _stops_in_sun(use: Track, generation: Track) -> bool:
    """Tell whether the use is mostly zero while there is generation: a draw is, a home's is not."""
    edges = np.append(use.starts, use.ends[-1])
    sunny = np.nan_to_num(generation.between(edges)) > 0
    return bool(sunny.sum() >= 8 and (use.values[sunny] == 0).mean() > 0.5)
