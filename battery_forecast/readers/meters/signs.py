"""Negative values: a column that holds both directions, or one that is written negative."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import words
from ..tables.channels import Channel
from ..times.track import Track
from ..words import Role
from .balance import split
from .nights import night_and_day

_NOISE = 0.01  # of the largest value: what a sensor shows on the wrong side of zero


def is_signed(track: Track, channels: Sequence[Channel]) -> bool:
    """Tell whether a column that is read as one direction holds the other as negative values."""
    values = track.values
    if min(-values.min(), values.max()) <= _NOISE * abs(values).max():
        return False
    if channels[0].role in (Role.GRID, Role.UNKNOWN):
        return True
    night, day = night_and_day(channels)
    if channels[0].role is Role.EXPORT:
        return bool((values < 0).sum() > 1 and not (night > 0).any())
    return bool((day < 0).sum() > 1 and not (night < 0).any())


def by_sign(track: Track, channels: Sequence[Channel], role: Role) -> dict[Role, Track]:
    """Split a signed flow. Positive is the draw, unless its name or the nights say otherwise."""
    options = channels[0].rows.options
    stated = options.import_column or options.export_column
    if not stated and (positive := words.positive_flow(channels[0].label)):
        role, stated = positive, channels[0].label
    night, day = night_and_day(channels)
    draws_negative = night.sum() < 0 and (not len(day) or day.mean() > night.mean())
    flipped = role is Role.EXPORT or (role is Role.GRID and not stated and bool(draws_negative))
    if not stated:
        name, other = ("Einspeisung", "import") if flipped else ("Netzbezug", "export")
        channels[0].warn(
            f"enthält beide Richtungen; positive Werte wurden als {name} gelesen, negative als "
            f"das Gegenteil. Umgekehrt geht es mit --{other}-column."
        )
    roles = (Role.EXPORT, Role.IMPORT) if flipped else (Role.IMPORT, Role.EXPORT)
    return dict(zip(roles, split(track), strict=True))


def unsigned(track: Track, channel: Channel, role: Role) -> Track:
    """Turn a flow that is written negative throughout; refuse negative values in any other."""
    values = track.values
    negative, positive = int((values < 0).sum()), int((values > 0).sum())
    if not negative:
        return track
    if values.max() <= _NOISE * -values.min() and negative >= positive:
        channel.warn("ist negativ; gelesen wurde ihr Betrag.")
        values = -values
    if role is not Role.GENERATION:  # an inverter draws a little at night
        if (wrong := values < -_NOISE * values.max()).any():
            raise channel.refusal(
                f"ist am {track.when(wrong.argmax())} negativ. Enthält sie beide Richtungen, "
                "nennen Sie sie bei --import-column und bei --export-column.",
                track.lines[wrong.argmax()],
            )
        if (values < 0).any():
            channel.warn("hat kleine negative Werte; sie zählen als null.")
    return track.holding(np.maximum(values, 0))
