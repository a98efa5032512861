"""Reads one meter file: draw, feed-in and generation from whatever it holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from ... import german
from ...errors import InputError
from .. import labels, words
from ..labels import Part, Role
from ..options import ReadOptions
from ..origin import bidding_zone, peak_power
from ..reading import ColumnUse, Reading, warn_of_padding
from ..remedies import FILE_FLAGS, UnsettledError
from ..tables.channels import Channel, listed
from ..tables.contents import Contents
from ..times.track import Track, merged
from .balance import KEYS, balanced, netted
from .choice import claims_in, named_by_user
from .directions import Claims
from .echoes import without_echoes, without_feed_in
from .energy import Flow, FlowReader
from .parts import Gatherer, Strand, Strands, sum_of
from .signs import by_sign, is_signed, unsigned

_ORDER = (Role.GRID, *KEYS)


def read_meter_file(
    path: Path, contents: Contents, options: ReadOptions, forced: Role | None
) -> Reading:
    """Read a file's series as a meter's, perhaps all in the one direction `forced`."""
    named = named_by_user(contents, options)
    claims = claims_in(contents, named, forced)
    named = {role: each for role, each in named.items() if forced in (None, role)}
    strands = _strands(named, claims, contents, str(path))
    strands = strands if forced or named else without_echoes(strands, contents)
    flows = {role: [f for strand in each for f in strand.flows] for role, each in strands.items()}
    tracks = {role: _added(each, contents) for role, each in strands.items()}
    first = next(iter(flows.values()))[0]
    if first.measure != "counter":
        warn_of_padding(first.axis, tracks.values())
    series = _directed(tracks, strands, forced, contents)
    used = [flow.channel for each in flows.values() for flow in each]
    if not (forced or named):
        _doubt_labels(strands)
    _warn_of_unread(contents, used, series)
    return Reading(
        path,
        "meter",
        first.channel.rows.table.time_name,
        "moment" if first.measure == "counter" else first.axis.side or "moment",
        tuple(_use(flow, role) for role in sorted(flows, key=_ORDER.index) for flow in flows[role]),
        series,
        contents.all_warnings(used),
        unused=contents.unused(used),
        counts={
            KEYS[role]: each[0].counts
            for role, each in flows.items()
            if each[0].counts and series.get(KEYS.get(role, "")) is each[0].track
        },
        skipped_hour=first.axis.skipped_hour,
        bidding_zone=bidding_zone(contents),
        peak_kwp=peak_power(contents),
        part=_part_of(strands, path),
        is_directed=bool(forced or named),
        on_change=first.channel.rows.are_states,
    )


def _use(flow: Flow, role: Role) -> ColumnUse:
    return ColumnUse(flow.channel.full_title, role.name.lower(), flow.unit, flow.measure)


def _strands(named: Claims, claims: Claims, contents: Contents, file: str) -> Strands:
    """Read the flows. Generation beside a measured feed-in is an extra, and may fail."""
    roles = sorted({*named, *claims}, key=_ORDER.index)
    measured = {*roles} & {Role.EXPORT, Role.GRID} and Role.CONSUMPTION not in roles
    extra = Role.GENERATION if measured and Role.GENERATION not in named else None
    every = named | claims
    reader = FlowReader(
        [c for role in roles if role is not extra for c in every[role]], contents, file
    )
    strands: dict[Role, list[Strand]] = {}
    for role in roles:
        try:
            flows = reader.read_all(every[role])
            if role is Role.GENERATION and role not in named and Role.EXPORT in strands:
                flows = without_feed_in(flows, strands[Role.EXPORT], contents)
            strands[role] = (
                _as_named(flows) if role in named else Gatherer(role, contents).gather(flows)
            )
        except InputError as error:
            if role is not extra:
                raise
            hint = " Eine Spalte wählt --generation-column." * isinstance(error, UnsettledError)
            contents.pass_over(every[role], "als Erzeugung nicht lesbar")
            contents.warnings.append(f"Die Erzeugung wurde nicht gelesen. {error}{hint}")
    if not any(strands.values()):
        raise every[roles[0]][0].refusal("enthält zu wenige Werte.")
    return {role: each for role, each in strands.items() if each}


def _as_named(flows: Sequence[Flow]) -> list[Strand]:
    """Each column that the user names is a strand, with its continuations in other tables."""
    columns: dict[object, list[Flow]] = {}
    for flow in flows:
        beside = sum(other.channel.rows is flow.channel.rows for other in flows) > 1
        if len(flow.track):
            place = (flow.channel.label, flow.channel.column.number * beside)
            columns.setdefault(place, []).append(flow)
    return [Strand(tuple(each), merged([f.track for f in each])) for each in columns.values()]


def _added(strands: Sequence[Strand], contents: Contents) -> Track:
    total = sum_of(strands)
    if len(strands) > 1:
        contents.warnings.append(
            f"{german.number(len(strands))} Spalten wurden addiert: "
            f"{listed([each.channel for each in strands])}. Einzelne wählen --import-column, "
            "--export-column und --generation-column."
        )
    # Tariffs take turns, but parts that run at the same time must all be there.
    shares = [each.track.lengths.sum() / max(total.lengths.sum(), 1) for each in strands]
    if sum(shares) > 1.5 and min(shares) < 1:
        contents.warnings.append(
            "Von den addierten Spalten hat nicht jede in jedem Intervall einen Wert; in solchen "
            "Lücken gilt für sie null."
        )
    return total


def _directed(
    tracks: Mapping[Role, Track], strands: Strands, forced: Role | None, contents: Contents
) -> dict[str, Track]:
    """Return draw, feed-in and generation, none of them negative."""
    found: dict[Role, Track] = {}
    at_grid = [role for role in tracks if role is not Role.GENERATION]
    for role, track in tracks.items():
        channel = strands[role][0].channel
        alone = at_grid == [role] and not (role is Role.CONSUMPTION and Role.GENERATION in tracks)
        if role is not Role.GRID and not (alone and is_signed(track, channel)):
            found[role] = unsigned(track, channel, role)
        elif forced and channel.role is Role.GRID:
            found[forced] = by_sign(track, channel, Role.GRID, contents.channels)[forced]
        else:
            found |= by_sign(track, channel, role, contents.channels)
    headers = " ".join(each[0].channel.label for each in strands.values())
    series = balanced(found, headers, contents.warnings)
    channels = [each.channel for role in at_grid for each in strands[role]]
    parts = [each.part or labels.part_in(each.column.above) for each in channels]
    if len(parts) > len(at_grid) > 1 and all(part and part.kind == "phase" for part in parts):
        series = netted(series, contents.warnings)
    return series


def _part_of(strands: Strands, path: Path) -> Part | None:
    """Return the one phase, tariff or inverter that the file holds, to be added to other files'."""
    if any(len(each) > 1 for each in strands.values()):
        return None
    parts = {each[0].part for each in strands.values()}
    part = parts.pop() if len(parts) == 1 else None
    by_name = labels.part_in(path.stem)
    if part is None and strands.keys() == {Role.GENERATION}:
        channel = strands[Role.GENERATION][0].channel
        part = Part("device", channel.key) if channel.is_sensor else None
    return part or (by_name if by_name and by_name.kind in ("phase", "tariff") else None)


def _doubt_labels(strands: Strands) -> None:
    """Warn where a label was followed although it may not mean what the meter measures."""
    for role, (strand, *_) in strands.items():
        if strand.channel.is_remainder:
            strand.channel.warn(
                "enthält vielleicht nur, was eine Energiegemeinschaft übrig lässt; der gemessene "
                "Gesamtwert steht nicht in der Datei."
            )
        at_home = words.HOUSE.found_in(strand.channel.label) and Role.GENERATION not in strands
        if role is Role.CONSUMPTION and at_home and Role.EXPORT in strands:
            strand.channel.warn(
                "wurde als Netzbezug gelesen, enthält aber vielleicht auch den selbst genutzten "
                "Solarstrom. Eine andere wählt --import-column."
            )


def _warn_of_unread(
    contents: Contents, used: Sequence[Channel], series: Mapping[str, Track]
) -> None:
    """Name a battery, energy that is unexplained, and what might hold a direction that lacks."""
    if contents.battery:
        contents.warnings.append(
            f"Die Spalte {contents.battery.shown} zeigt, dass dieses Haus schon eine Batterie hat. "
            "Netzbezug und Einspeisung am Zähler sind nur, was diese übrig lässt; eine gerechnete "
            "Batterie käme zu ihr hinzu."
        )
    lacking = {role for role in FILE_FLAGS if KEYS[role] not in series}
    unread = [each for each in contents.channels if each not in used]
    for role in (role for role in _ORDER if role in lacking - {Role.GENERATION}):
        named = (c for c in unread if labels.flow_in(c.label) is role)
        if each := next((c for c in named if c.stated_unit in labels.UNITS), None):
            way_out = f" Anders geht es mit {FILE_FLAGS[role]}-column." * bool(each.column.sample)
            reason = contents.reason(each)
            contents.warnings.append(f"Nicht gelesen: {each.shown} ({reason}).{way_out}")
    unexplained = [
        each for each in unread if not contents.explains(each) and each.looks_like_energy
    ]
    if unexplained:
        flags = [f"{flag}-column" for flag in FILE_FLAGS.values()]
        contents.warnings.append(
            f"Nicht gelesen, obwohl es Energie sein kann: {listed(unexplained)}. Anders geht es "
            f"mit {german.listing(flags, 'oder')}."
        )
