"""Negative values: a column that holds both directions, or one that is written negative."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...timeline import Floats
from .. import labels
from ..labels import Role
from ..remedies import Remedy
from ..tables.channels import Channel
from ..times.track import Track
from .balance import split
from .sun import DAYLIGHT, NIGHT, NOISE, has_both_signs, height, hours_of
from .together import positive_side

_SOLAR = 0.85  # of a feed-in flows in daylight, and less of any draw


def is_signed(track: Track, channel: Channel) -> bool:
    """Tell whether a column that is read as one direction holds the other as negative values."""
    if not has_both_signs(track.values):
        return False
    if channel.role in (Role.GRID, Role.UNKNOWN):
        return True
    dark = np.isin(hours_of(track), NIGHT)
    night, day = track.values[dark], track.values[~dark]
    if channel.role is Role.EXPORT:
        return bool((track.values < 0).sum() > 1 and not (night > 0).any())
    return bool((day < 0).sum() > 1 and not (night < 0).any())


def by_sign(
    track: Track, channel: Channel, role: Role, file: Sequence[Channel]
) -> dict[Role, Track]:
    """Split a signed flow. Positive is the draw, unless its name or the values say otherwise."""
    options = channel.rows.options
    stated = bool(options.import_column or options.export_column)
    if not stated and (positive := labels.positive_flow(channel.label)):
        role, stated = positive, True
    if role is Role.GRID and not stated:
        role = positive_side(channel, file) or _by_daylight(track)
    flipped = role is Role.EXPORT
    if not stated:
        name, other = ("Einspeisung", "import") if flipped else ("Netzbezug", "export")
        channel.warn(
            f"enthält beide Richtungen; positive Werte wurden als {name} gelesen, negative als "
            f"das Gegenteil. Umgekehrt geht es mit --{other}-column."
        )
    roles = (Role.EXPORT, Role.IMPORT) if flipped else (Role.IMPORT, Role.EXPORT)
    return dict(zip(roles, split(track), strict=True))


def _by_daylight(track: Track) -> Role:
    """Return the direction of the positive values: the feed-in lies more in daylight."""
    hours = hours_of(track)
    if not np.isin(hours, NIGHT).any():
        return Role.IMPORT
    light, top = np.isin(hours, DAYLIGHT), height(track.values)

    def share(sizes: Floats) -> float:
        enough = sizes.sum() > NOISE * abs(track.values).sum()
        return float(sizes[light].sum() / sizes.sum()) if enough else _SOLAR

    positive, negative = (share((sign * track.values).clip(0, top)) for sign in (1, -1))
    return Role.EXPORT if positive > negative else Role.IMPORT


def unsigned(track: Track, channel: Channel, role: Role) -> Track:
    """Turn a flow that is written negative throughout; refuse negative values in any other."""
    values = track.values
    negative, positive = int((values < 0).sum()), int((values > 0).sum())
    if not negative:
        return track
    if values.max() <= NOISE * -values.min() and (negative >= positive or role is Role.GENERATION):
        channel.warn("ist negativ; gelesen wurde ihr Betrag.")
        values = -values
    if role is not Role.GENERATION:  # an inverter draws a little at night
        if (wrong := values < -NOISE * values.max()).any():
            raise channel.unsettled(
                f"ist am {track.when(wrong.argmax())} negativ.",
                "Enthält sie beide Richtungen, hilft",
                [Remedy({"import_column": channel.typed, "export_column": channel.typed})],
                track.lines[wrong.argmax()],
            )
        if (values < 0).any():
            channel.warn("hat kleine negative Werte; sie zählen als null.")
    return track.holding(np.maximum(values, 0))
