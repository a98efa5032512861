"""Reads one meter file: draw and feed-in from whatever it holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from .. import german
from ..errors import InputError
from . import words
from .balance import balanced, split
from .channels import Channel, listed
from .directions import Choice, by_night, choose, is_part, looks_like
from .energy import Flow, read_flow
from .options import ReadOptions
from .reading import ColumnUse, Reading, padding_warning
from .stamps import DAY
from .track import Track, merged, summed
from .words import Role

_MEANINGS = {
    Role.IMPORT: "Netzbezug",
    Role.EXPORT: "Einspeisung",
    Role.GRID: "Netzbezug und Einspeisung",
    Role.CONSUMPTION: "Verbrauch",
    Role.GENERATION: "Erzeugung",
}
_KEYS = {Role.IMPORT: "draw", Role.CONSUMPTION: "draw", Role.EXPORT: "feed_in"}
_NOISE = 0.01  # of the largest value: what a sensor shows on the wrong side of zero


def read_meter_file(
    path: Path, channels: Sequence[Channel], options: ReadOptions, forced: Role | None
) -> Reading:
    """Read a file's series as a meter's, perhaps all in the one direction `forced`."""
    choice, warnings = choose(channels, options, forced), channels[0].rows.warnings
    flows = _flows(choice, str(path))
    tracks = {role: _joined(each, warnings) for role, each in flows.items()}
    tracks = {role: track for role, track in tracks.items() if len(track)}
    if not tracks:
        raise InputError(f"Die Spalte {listed(choice.all)} enthält zu wenige Werte.")
    first = flows[next(iter(tracks))][0]
    if first.measure != "counter":
        warnings += padding_warning(first.axis, tracks.values())
    warnings += _remarks(channels, choice)
    series = _directed(tracks, choice, forced, warnings)
    return Reading(
        path,
        "meter",
        first.channel.rows.table.time_name,
        "moment" if first.measure == "counter" else first.axis.side or "moment",
        tuple(
            ColumnUse(flow.channel.shown, _MEANINGS[role], flow.unit, flow.measure)
            for role in tracks
            for flow in flows[role]
        ),
        series,
        tuple(dict.fromkeys(warnings)),
        counts={
            _KEYS[role]: each[0].counts
            for role, each in flows.items()
            if role in _KEYS
            and len(each) == 1
            and each[0].counts
            and series.get(_KEYS[role]) is tracks[role]
        },
        may_be_use=tracks.keys() == {Role.CONSUMPTION},
    )


def _flows(choice: Choice, file: str) -> dict[Role, list[Flow]]:
    """Read the chosen series. Generation beside a measured feed-in is an extra and may fail."""
    extra = (
        {Role.GENERATION}
        if choice.channels.keys() & {Role.EXPORT, Role.GRID}
        and Role.CONSUMPTION not in choice.channels
        else set()
    )
    needed = [
        channel for role, each in choice.channels.items() if role not in extra for channel in each
    ]
    flows = {}
    for role, channels in choice.channels.items():
        try:
            peers = needed + channels * (role in extra)
            flows[role] = [read_flow(channel, peers, file) for channel in channels]
        except InputError as error:
            if role not in extra:
                raise
            channels[0].rows.warnings.append(f"Die Erzeugung wurde nicht gelesen. {error}")
    return flows


def _joined(flows: Sequence[Flow], warnings: list[str]) -> Track:
    """Add up tariffs, phases and columns side by side; string periods together."""
    parts: dict[object, list[Track]] = {}
    for flow in flows:
        channel = flow.channel
        beside = sum(other.channel.rows is channel.rows for other in flows) > 1
        part = (
            (channel.label, channel.column.number * beside) if beside or is_part(channel) else None
        )
        parts.setdefault(part, []).append(flow.track)
    if len(parts) > 1:
        warnings.append(
            f"{german.number(len(parts))} Spalten wurden addiert: {listed([flow.channel for flow in flows])}. "
            "Eine einzelne wählen --import-column und --export-column."
        )
    return (
        summed([(1, merged(each)) for each in parts.values()])
        if len(parts) > 1
        else merged(*parts.values())
    )


def _directed(
    tracks: Mapping[Role, Track], choice: Choice, forced: Role | None, warnings: list[str]
) -> dict[str, Track]:
    """Return draw, feed-in and generation, none of them negative."""
    found, grid = {}, [role for role in tracks if role is not Role.GENERATION]
    for role, track in tracks.items():
        channels = choice.channels[role]
        alone = grid == [role] and not (role is Role.CONSUMPTION and Role.GENERATION in tracks)
        if role is Role.GRID or (alone and _is_signed(track, channels[0], role)):
            draw, feed_in = _by_sign(track, channels, role, warnings)
            both = {Role.IMPORT: draw, Role.EXPORT: feed_in}
            found |= {forced: both[forced]} if forced and channels[0].role is Role.GRID else both
        else:
            found[role] = _unsigned(track, channels, role, warnings)
    home = Role.CONSUMPTION in found and words.says(
        words.HOME, choice.channels[Role.CONSUMPTION][0].label
    )
    return balanced(found, warnings, home=home)


def _is_signed(track: Track, channel: Channel, role: Role) -> bool:
    """Tell whether a column named for one direction holds the other as negative values."""
    values = track.values
    if min(-values.min(), values.max()) <= _NOISE * abs(values).max():
        return False
    levels, dark = by_night(channel)
    return (
        channel.role in (Role.GRID, Role.UNKNOWN)
        or role is Role.EXPORT
        or ((levels < 0).sum() > 1 and not (levels[dark] < 0).any())
    )


def _by_sign(
    track: Track, channels: Sequence[Channel], role: Role, warnings: list[str]
) -> tuple[Track, Track]:
    """Split a signed flow. Positive is the draw, unless the nights say otherwise."""
    values, dark = by_night(channels[0])
    options = channels[0].rows.options
    stated = options.import_column or options.export_column
    nights = values[dark].sum() < 0 and (dark.all() or values[~dark].mean() > values[dark].mean())
    flipped = role is Role.EXPORT or (role is Role.GRID and not stated and bool(nights))
    if not stated:
        positive, flag = ("Einspeisung", "import") if flipped else ("Netzbezug", "export")
        warnings.append(
            f"Die Spalte {listed(channels)} enthält beide Richtungen; positive Werte wurden als "
            f"{positive} gelesen, negative als das Gegenteil. Umgekehrt geht es mit --{flag}-column."
        )
    positive_part, negative_part = split(track)
    return (negative_part, positive_part) if flipped else (positive_part, negative_part)


def _unsigned(track: Track, channels: Sequence[Channel], role: Role, warnings: list[str]) -> Track:
    """Turn a flow that is written negative throughout; refuse negative values in any other."""
    values = track.values
    if values.min() >= 0:
        return track
    if values.max() <= _NOISE * -values.min() and ((values < 0).sum() >= (values > 0).sum()):
        warnings.append(f"Die Spalte {listed(channels)} ist negativ; gelesen wurde ihr Betrag.")
        values = -values
    wrong = values < -_NOISE * values.max()
    if wrong.any() and role is not Role.GENERATION:
        raise InputError(
            f"Der Wert für {track.when(wrong.argmax())} in der Spalte {listed(channels)} ist "
            "negativ. Enthält sie beide Richtungen, nennen Sie sie bei --import-column und bei "
            "--export-column.",
            line=int(track.lines[wrong.argmax()]) or None,
        )
    if (values < 0).any() and role is not Role.GENERATION:
        warnings.append(f"Kleine negative Werte in der Spalte {listed(channels)} zählen als null.")
    return track.holding(np.maximum(values, 0))


def _remarks(channels: Sequence[Channel], choice: Choice) -> list[str]:
    """Return warnings about what the columns say of the home."""
    remarks = []
    if batteries := [channel for channel in channels if channel.role is Role.BATTERY]:
        remarks.append(
            f"Dieses Haus hat schon eine Batterie (Spalte {batteries[0].shown}). Netzbezug und "
            "Einspeisung zeigen nur, was sie übrig lässt; gerechnet wird eine zusätzliche."
        )
    if rests := [
        each for each in choice.all if words.says(words.REMAINDER, each.label) and not choice.stated
    ]:
        remarks.append(
            f"Die Spalte {listed(rests)} enthält vielleicht nur, was eine Energiegemeinschaft "
            "übrig lässt; der gemessene Gesamtwert steht nicht in der Datei."
        )
    for role in (Role.IMPORT, Role.CONSUMPTION):
        for channel in choice.channels.get(role, ()) if len(choice.channels) == 1 else ():
            long = np.ptp(channel.rows.stamps.wall) > DAY / 2
            if long and not choice.stated and looks_like(channel) is Role.EXPORT:
                remarks.append(
                    f"Die Spalte {channel.shown} wurde als Netzbezug gelesen, ist aber nachts null "
                    "wie eine Einspeisung. Anders geht es mit --export DATEI."
                )
    return remarks
