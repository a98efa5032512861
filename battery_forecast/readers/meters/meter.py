"""Reads one meter file: draw and feed-in from whatever it holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from ... import german
from ...errors import InputError
from .. import words
from ..options import ReadOptions
from ..origin import bidding_zone, peak_power
from ..reading import ColumnUse, Reading, warn_of_padding
from ..tables.channels import Channel, listed
from ..times.stamps import DAY
from ..times.track import Track, merged, summed
from ..words import Role
from .balance import KEYS, balanced
from .directions import choose
from .energy import Flow, FlowReader
from .nights import looks_like
from .rivals import Choice, is_part, is_remainder
from .signs import by_sign, is_signed, unsigned

_AT_GRID = (Role.IMPORT, Role.CONSUMPTION, Role.EXPORT)
_ORDER = (Role.GRID, *KEYS)


def read_meter_file(
    path: Path, channels: Sequence[Channel], options: ReadOptions, forced: Role | None
) -> Reading:
    """Read a file's series as a meter's, perhaps all in the one direction `forced`."""
    choice, warnings = choose(channels, options, forced), channels[0].rows.warnings
    flows = _flows(choice, str(path))
    tracks = {role: _joined(each) for role, each in flows.items()}
    tracks = {role: track for role, track in tracks.items() if len(track)}
    if not tracks:
        raise next(iter(choice.values()))[0].refusal("enthält zu wenige Werte.")
    first = flows[next(iter(tracks))][0]
    if first.measure != "counter":
        warn_of_padding(first.axis, tracks.values())
    _warn_of_battery(channels)
    if not (forced or options.import_column or options.export_column):
        _doubt_labels(choice)
        _doubt_direction(choice)
    series = _directed(tracks, choice, forced)
    tables = [*dict.fromkeys(channel.rows.table for channel in channels)]
    return Reading(
        path,
        "meter",
        first.channel.rows.table.time_name,
        "moment" if first.measure == "counter" else first.axis.side or "moment",
        tuple(
            ColumnUse(flow.channel.title, role.name.lower(), flow.unit, flow.measure)
            for role in sorted(tracks, key=_ORDER.index)
            for flow in flows[role]
        ),
        series,
        tuple(dict.fromkeys(warnings)),
        counts={
            KEYS[role]: each[0].counts
            for role, each in flows.items()
            if each[0].counts and role in tracks and series.get(KEYS.get(role, "")) is each[0].track
        },
        skipped_hour=first.axis.skipped_hour,
        bidding_zone=bidding_zone(tables),
        peak_kwp=peak_power(tables),
    )


def _flows(choice: Choice, file: str) -> dict[Role, list[Flow]]:
    """Read the chosen series. Generation beside a measured feed-in is an extra, and may fail."""
    needed = dict(choice)
    measured = choice.keys() & {Role.EXPORT, Role.GRID} and Role.CONSUMPTION not in choice
    extra = needed.pop(Role.GENERATION, None) if measured else None
    reader = FlowReader([channel for each in needed.values() for channel in each], file)
    flows = {role: [*map(reader.read, each)] for role, each in needed.items()}
    if extra:
        try:
            flows[Role.GENERATION] = [*map(reader.read, extra)]
        except InputError as error:
            extra[0].warn(f"wurde nicht gelesen. {error}")
    return flows


def _joined(flows: Sequence[Flow]) -> Track:
    """Add up tariffs, phases and columns side by side; string periods together."""
    channels = [flow.channel for flow in flows]
    parts: dict[object, list[Track]] = {}
    for channel, flow in zip(channels, flows, strict=True):
        beside = sum(other.rows is channel.rows for other in channels) > 1
        part = channel.column.number if beside else channel.label if is_part(channel) else None
        parts.setdefault(part, []).append(flow.track)
    if len(parts) > 1:
        channels[0].rows.warnings.append(
            f"{german.number(len(parts))} Spalten wurden addiert: {listed(channels)}. Eine "
            "einzelne wählen --import-column und --export-column."
        )
    tracks = [merged(each) for each in parts.values()]
    total = summed([(1, track) for track in tracks])
    # Tariffs take turns, but parts that run at the same time must all be there.
    shares = [track.lengths.sum() / max(total.lengths.sum(), 1) for track in tracks]
    if sum(shares) > 1.5 and min(shares) < 1:
        channels[0].rows.warnings.append(
            "Von den addierten Spalten hat nicht jede in jedem Intervall einen Wert; in solchen "
            "Lücken gilt für sie null."
        )
    return total


def _directed(
    tracks: Mapping[Role, Track], choice: Choice, forced: Role | None
) -> dict[str, Track]:
    """Return draw, feed-in and generation, none of them negative."""
    found: dict[Role, Track] = {}
    at_grid = [role for role in tracks if role is not Role.GENERATION]
    for role, track in tracks.items():
        channels = choice[role]
        alone = at_grid == [role] and not (role is Role.CONSUMPTION and Role.GENERATION in tracks)
        if role is not Role.GRID and not (alone and is_signed(track, channels)):
            found[role] = unsigned(track, channels[0], role)
        elif forced and channels[0].role is Role.GRID:
            found[forced] = by_sign(track, channels, Role.GRID)[forced]
        else:
            found |= by_sign(track, channels, role)
    labels = " ".join(choice[role][0].label for role in tracks)
    return balanced(found, labels, channels[0].rows.warnings)


def _warn_of_battery(channels: Sequence[Channel]) -> None:
    if battery := next((each for each in channels if each.role is Role.BATTERY), None):
        battery.warn(
            "zeigt, dass dieses Haus schon eine Batterie hat. Netzbezug und Einspeisung am Zähler "
            "sind nur, was diese übrig lässt; eine gerechnete Batterie käme zu ihr hinzu."
        )


def _doubt_labels(choice: Choice) -> None:
    """Warn where a label was followed although it may not mean what the meter measures."""
    for role, (channel, *_) in choice.items():
        if is_remainder(channel):
            channel.warn(
                "enthält vielleicht nur, was eine Energiegemeinschaft übrig lässt; der gemessene "
                "Gesamtwert steht nicht in der Datei."
            )
        at_home = words.says(words.HOUSE, channel.label) and Role.GENERATION not in choice
        if role is Role.CONSUMPTION and at_home and Role.EXPORT in choice:
            channel.warn(
                "wurde als Netzbezug gelesen, enthält aber vielleicht auch den selbst genutzten "
                "Solarstrom. Eine andere wählt --import-column."
            )


def _doubt_direction(choice: Choice) -> None:
    """Warn where the nights contradict the labels."""
    looks = {role: looks_like(each) for role, each in choice.items() if role in _AT_GRID}
    for role, (channel, *_) in choice.items():
        if np.ptp(channel.rows.stamps.wall) < DAY / 2:
            continue
        alone = len(choice) == 1
        swapped = alone or looks.get(Role.EXPORT) is Role.IMPORT
        if role is not Role.EXPORT and looks.get(role) is Role.EXPORT and swapped:
            channel.warn(
                "wurde als Netzbezug gelesen, ist aber nachts null wie eine Einspeisung. Anders "
                "geht es mit --export DATEI oder --export-column."
            )
        titled = words.role_of(channel.label) is not role
        if role is Role.EXPORT and looks[role] is Role.IMPORT and alone and titled:
            channel.warn(
                "wurde nach dem Titel als Einspeisung gelesen, ist aber nachts nicht null. Anders "
                "geht es mit --import DATEI."
            )
