"""The home's balance, which gives what a file does not measure.

use + feed-in = generation + draw
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .. import words
from ..labels import Role
from ..times.track import Track, side_by_side, summed
from .sun import is_brief, stops_when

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
    positive = np.where(values > 0, values, 0)
    return track.holding(positive), track.holding(np.subtract(positive, values, out=values))


def netted(series: Mapping[str, Track], warnings: list[str]) -> dict[str, Track]:
    """Set the phases' draw against their feed-in in each slice, as a billing meter does."""
    if not series.keys() >= {"draw", "feed_in"}:
        return {**series}
    draw, feed_in = split(summed([(1, series["draw"]), (-1, series["feed_in"])]))
    warnings.append("Die Phasen wurden je Intervall saldiert, wie es ein Stromzähler tut.")
    return {**series, "draw": draw, "feed_in": feed_in}


def balanced(tracks: Mapping[Role, Track], headers: str, warnings: list[str]) -> dict[str, Track]:
    """Return draw, feed-in and generation, as far as they are measured or follow.

    Args:
        tracks: What was read.
        headers: Their headers, which may show that they come from an inverter.
        warnings: Gets a line for what was derived.
    """
    found = dict(tracks)
    if Role.CONSUMPTION in found and Role.GENERATION in found:
        use = found.pop(Role.CONSUMPTION)
        warnings += _derive(found, use, headers)
    return {key: found[role] for role, key in KEYS.items() if role in found}


def _derive(found: dict[Role, Track], use: Track, headers: str) -> list[str]:
    """Complete `found`, and say how. A grid operator's "Verbrauch" is already the draw."""
    generation = found[Role.GENERATION]
    terms, at_home = [(1.0, use), (-1.0, generation)], words.HOME.found_in(headers)
    if Role.IMPORT in found:
        found[Role.EXPORT] = split(summed([*terms, (-1, found[Role.IMPORT])], where_first=True))[1]
        derived = "Die Einspeisung wurde aus Erzeugung, Verbrauch und Netzbezug"
    elif Role.EXPORT in found:
        draw, impossible = split(summed([*terms, (1, found[Role.EXPORT])], where_first=True))
        made = generation.values.sum()
        # The use is less than the home took of its generation, or that is less than its feed-in.
        if (not at_home and impossible.values.sum() > 0.005 * made) or made < found[
            Role.EXPORT
        ].values.sum() / 2:
            found[Role.IMPORT] = use
            return []
        found[Role.IMPORT] = draw
        derived = "Der Netzbezug wurde aus Verbrauch, Erzeugung und Einspeisung"
    elif not at_home and _is_at_grid(use, generation, headers):
        found[Role.IMPORT] = use
        if words.PLANT.found_in(headers):
            return []
        found[Role.EXPORT] = found.pop(Role.GENERATION)
        return [AS_FEED_IN]
    else:
        found[Role.IMPORT], found[Role.EXPORT] = split(summed(terms, where_first=True))
        derived = "Netzbezug und Einspeisung wurden aus Verbrauch und Erzeugung"
    return [
        f"{derived} je Intervall berechnet. Sind die Werte schon am Netzanschluss gemessen, nennen "
        "Sie die Spalten mit --import-column und --export-column, oder die Dateien mit --import "
        "und --export."
    ]


def _is_at_grid(use: Track, generation: Track, headers: str) -> bool:
    """Tell whether the use stops in the sun, or the generation is as brief as only a surplus is."""
    surplus = not words.PLANT.found_in(headers) and is_brief(generation)
    return surplus or bool(stops_when(*side_by_side([use, generation])))
