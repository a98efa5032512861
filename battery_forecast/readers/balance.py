"""The home's balance, which gives what a file does not measure.

use + feed-in = generation + draw
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .track import Track, summed
from .words import Role

_KEYS = {Role.IMPORT: "draw", Role.EXPORT: "feed_in", Role.GENERATION: "generation"}


def split(track: Track) -> tuple[Track, Track]:
    """Return the positive and the negative part of a signed flow, both as positive values."""
    values = track.values.round(12)
    return track.holding(np.maximum(values, 0) + 0.0), track.holding(np.maximum(-values, 0) + 0.0)


def balanced(tracks: Mapping[Role, Track], warnings: list[str], *, home: bool) -> dict[str, Track]:
    """Return draw, feed-in and generation, as far as they are measured or follow.

    Args:
        tracks: What was read.
        warnings: Gets a line for what was derived.
        home: Whether the consumption is called the home's, so that it cannot be the draw.
    """
    found = dict(tracks)
    use, generation = found.pop(Role.CONSUMPTION, None), found.get(Role.GENERATION)
    if use is not None and generation is not None:
        _derive(found, use, generation, warnings, home)
    elif use is not None:
        found.setdefault(Role.IMPORT, use)
    return {key: found[role] for role, key in _KEYS.items() if role in found}


def _derive(
    found: dict[Role, Track], use: Track, generation: Track, warnings: list[str], home: bool
) -> None:
    terms = [(1.0, use), (-1.0, generation)]
    if Role.IMPORT in found:
        found[Role.EXPORT] = split(summed([*terms, (-1, found[Role.IMPORT])], where_first=True))[1]
        derived = "Die Einspeisung wurde aus Erzeugung, Verbrauch und Netzbezug"
    elif Role.EXPORT in found:
        draw, impossible = split(summed([*terms, (1, found[Role.EXPORT])], where_first=True))
        if not home and impossible.values.sum() > 0.005 * generation.values.sum():
            found[Role.IMPORT] = use  # it is less than the home used of its own generation
            return
        found[Role.IMPORT] = draw
        derived = "Der Netzbezug wurde aus Verbrauch, Erzeugung und Einspeisung"
    else:
        found[Role.IMPORT], found[Role.EXPORT] = split(summed(terms, where_first=True))
        derived = "Netzbezug und Einspeisung wurden aus Verbrauch und Erzeugung"
    warnings.append(
        f"{derived} je Intervall berechnet. Sind die Spalten schon am Netzanschluss gemessen, "
        "nennen Sie sie mit --import-column und --export-column, oder Dateien mit --import und --export."
    )
