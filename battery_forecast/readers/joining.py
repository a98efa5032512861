"""Joins what several files gave into one meter series and one price series."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise
from typing import Any, Generic, TypeVar

import numpy as np

from .. import german
from ..errors import InputError
from ..series import MeterSeries, PriceSeries, Series
from ..timeline import Floats, Timeline
from . import words
from .cells.shapes import Bools
from .labels import Role, flow_in, flow_in_title
from .meters.balance import AS_FEED_IN, balanced, netted
from .reading import Reading
from .times.spacing import LONGEST_SLICE
from .times.stamps import DAY
from .times.track import Track, completed, gap_text, gaps_in, merged, placed, summed, timeline_of

_Series = TypeVar("_Series", bound=Series)
_DIRECTIONS = {"draw": "--import", "feed_in": "--export"}
_ESTIMATES = {
    "draw": "Aus dem Jahresverbrauch schätzt ihn --consumption 4000kWh.",
    "feed_in": "Für eine geplante Anlage schätzt sie --pv 8kWp.",
}
_PHASES = 3
_NAMES = {"draw": "Netzbezug", "feed_in": "Einspeisung", "generation": "Erzeugung"}


@dataclass(frozen=True, eq=False)
class Joined(Generic[_Series]):
    """A series, and what its files gave.

    Attributes:
        series: The series.
        missing: The slices for which they had no value.
        held: The columns that they had.
        totals: For each column the spans of slices of which only the sum is known.
    """

    series: _Series
    missing: Bools
    held: frozenset[str]
    totals: Mapping[str, tuple[slice, ...]] = dataclasses.field(default_factory=dict)


def join_meter(readings: Sequence[Reading], remarks: Sequence[str] = ()) -> Joined[MeterSeries]:
    """Join meter files. Draw and feed-in from different files count where both are known."""
    warnings = [*remarks, *_warnings(readings)]
    tracks = _with_generation(_added(readings, warnings), readings, warnings)
    main = [key for key in _DIRECTIONS if key in tracks] or ["generation"]
    present = [tracks[key] for key in main]
    apart = any(len(each.tracks.keys() & _DIRECTIONS.keys()) == 1 for each in readings)
    apart &= len(present) == 2
    timeline = _shared(present, readings, warnings) if apart else timeline_of(present)
    columns = {key: placed(track, timeline) for key, track in tracks.items()}
    missing = np.any([np.isnan(columns[key]) for key in main], axis=0)
    warnings += _gap_warnings(columns, timeline)
    lacks = [key for key in _DIRECTIONS if key not in columns]
    columns |= {key: np.zeros(timeline.length) for key in lacks}
    warnings += [_lack_warning(lacks)] if lacks else []
    filled: dict[str, Any] = {key: np.nan_to_num(each).clip(min=0) for key, each in columns.items()}
    series = MeterSeries(
        timeline,
        **filled,
        missing=np.asarray(missing),
        notes=_notes(readings),
        warnings=tuple(warnings),
        bidding_zone=_bidding_zone(readings),
        lacks=frozenset(lacks),
    )
    totals = {key: spans for key, track in tracks.items() if (spans := _sums(track, timeline))}
    return Joined(series, np.asarray(missing), frozenset(tracks), totals)


def _lack_warning(lacks: Collection[str]) -> str:
    """Return the warning that a series gets for the directions that it lacks."""
    if len(lacks) > 1:
        return (
            "Die Dateien enthalten nur die Erzeugung; für Netzbezug und Einspeisung gilt null. Ist "
            "die Einspeisung gemeint, geben Sie die Datei mit --export an. Den Verbrauch dazu "
            "schätzt --consumption 4000kWh."
        )
    (key,) = lacks
    return (
        f"Keine Datei enthält {_NAMES[key]}; dafür gilt null. Eine solche Datei lässt sich mit "
        f"{_DIRECTIONS[key]} angeben, eine übersehene Spalte mit {_DIRECTIONS[key]}-column. "
        f"{_ESTIMATES[key]}"
    )


def _sums(track: Track, timeline: Timeline) -> tuple[slice, ...]:
    long = track.take(track.lengths > LONGEST_SLICE)
    edges = np.array([long.starts, long.ends]) - timeline.start.timestamp()
    firsts, stops = (edges / timeline.step.total_seconds()).round().clip(0, len(timeline))
    return tuple(slice(int(a), int(b)) for a, b in zip(firsts, stops, strict=True) if a < b)


def _bidding_zone(readings: Sequence[Reading]) -> str | None:
    zones = {each.bidding_zone for each in readings} - {None}
    return zones.pop() if len(zones) == 1 else None


def _gap_warnings(columns: Mapping[str, Floats], timeline: Timeline) -> list[str]:
    names: dict[str, list[str]] = {}
    for key, name in _NAMES.items():
        if key in columns and (lacking := np.isnan(columns[key])).any():
            names.setdefault(gap_text(lacking, timeline), []).append(name)
    return [f"{german.listing(each)}: {text}; dort gilt null." for text, each in names.items()]


def join_prices(
    readings: Sequence[Reading], remarks: Sequence[str] = (), *, keep_gaps: bool = False
) -> Joined[PriceSeries]:
    """Join price files. Gaps of up to an hour are interpolated, and longer ones refused.

    With `keep_gaps` the longer ones are interpolated too, and marked as the series' `missing`.
    """
    warnings, tracks = [*remarks, *_warnings(readings)], _merged(readings)
    timeline = timeline_of([tracks["net"]])
    net = placed(tracks["net"], timeline)
    missing = np.isnan(net)
    unknown = np.zeros_like(missing)
    for gap in gaps_in(missing):
        unknown[gap] = (gap.stop - gap.start) * timeline.step > timedelta(hours=1)
        if unknown[gap.start] and not keep_gaps:
            raise _long_gap(timeline.part(gap), readings)
    for gaps, remedy in (
        (missing & ~unknown, "dort wurde linear interpoliert"),
        (unknown, "dort ruht der Handel, und für ein Haus gelten geschätzte Zwischenwerte"),
    ):
        if gaps.any():
            warnings.append(f"Preise: {gap_text(gaps, timeline)}; {remedy}.")
    gross = placed(tracks["gross"], timeline) if "gross" in tracks else None
    if gross is not None and (np.isnan(gross) & ~missing).any():
        warnings.append("Die Bruttopreise haben Lücken und wurden nicht gelesen.")
        gross = None
    series = PriceSeries(
        timeline,
        interpolated(net),
        None if gross is None else interpolated(gross),
        missing=unknown if unknown.any() else None,
        notes=_notes(readings),
        warnings=tuple(warnings),
        bidding_zone=_bidding_zone(readings),
    )
    return Joined(series, missing, frozenset(tracks))


def _notes(readings: Sequence[Reading]) -> tuple[str, ...]:
    return tuple(reading.note for reading in readings)


def _warnings(readings: Sequence[Reading]) -> list[str]:
    """Name each warning once, with the files that it concerns."""
    files: dict[str, list[str]] = {}
    for reading in readings:
        for warning in reading.warnings:
            files.setdefault(warning, []).append(reading.path.name)

    def named(names: list[str]) -> str:
        return german.listing(names if len(names) < 3 else [names[0], f"{len(names) - 1} weitere"])

    return [f"{named(names)}: {warning}" for warning, names in files.items()]


def _added(readings: Sequence[Reading], warnings: list[str]) -> dict[str, Track]:
    """Add up the files that hold one phase, tariff or inverter each. A whole beats its parts."""
    parts = [*dict.fromkeys(each.part for each in readings if each.part)]
    phases = [part for part in parts if part.kind == "phase"]
    wholes = [each for each in readings if each.part is None]
    if 0 < len(phases) < _PHASES and not wholes:
        warnings.append(
            f"Die Dateien enthalten nur {german.count(len(phases), 'Phase', 'Phasen')} von drei."
        )
    if len(parts) < 2:
        return _merged(readings)
    each_part = [_merged([each for each in readings if each.part == part]) for part in parts]
    tracks: dict[str, Track] = {}
    for key in dict.fromkeys(key for each in each_part for key in each):
        holding = {p: each[key] for p, each in zip(parts, each_part, strict=True) if key in each}
        kind = next(iter(holding)).kind  # tariffs and phases are two ways to divide one flow
        summands = [(1.0, track) for part, track in holding.items() if part.kind == kind]
        tracks[key] = summed(summands)
        if len(summands) > 1:
            warnings.append(f"{_NAMES[key]}: {len(summands)} Teile aus eigenen Dateien addiert.")
    if len(phases) > 1:
        tracks = netted(tracks, warnings)
    for key, whole in _merged(wholes).items():
        tracks[key] = completed(whole, tracks[key]) if key in tracks else whole
    return tracks


def _merged(readings: Sequence[Reading]) -> dict[str, Track]:
    keys = dict.fromkeys(key for reading in readings for key in reading.tracks)
    holding = {key: [each for each in readings if key in each.tracks] for key in keys}
    return {
        key: merged([*(each.tracks[key] for each in files), *_bridges(files, key)])
        for key, files in holding.items()
    }


def _bridges(readings: Sequence[Reading], key: str) -> list[Track]:
    """Return the energy between one counter log's last reading and the next one's first."""
    bridges = []
    for before, after in pairwise(sorted(readings, key=lambda each: each.tracks[key].starts[0])):
        if key in before.counts and key in after.counts:
            start, end = before.tracks[key].ends[-1:], after.tracks[key].starts[:1]
            rise = after.counts[key][0] - before.counts[key][1]
            highest = max(each.tracks[key].values.max() for each in (before, after))
            if 0 < end[0] - start[0] <= 2 * after.tracks[key].step and 0 <= rise <= 10 * highest:
                first = after.tracks[key].take(np.array([0]))
                bridges.append(
                    dataclasses.replace(first, starts=start, ends=end, values=np.array([rise]))
                )
    return bridges


def _with_generation(
    tracks: dict[str, Track], readings: Sequence[Reading], warnings: list[str]
) -> dict[str, Track]:
    """Make sense of a file with nothing but generation, if no file has the feed-in."""
    alone = [each for each in readings if each.tracks.keys() == {"generation"}]
    if not alone or "feed_in" in tracks or alone[0].peak_kwp:  # the estimate nets a simulation
        return tracks
    uses = [use for each in readings for use in each.columns]
    headers, generation = " ".join(use.name for use in uses), tracks["generation"]
    if {*map(_role_beside_plant, readings)} == {"consumption", "generation"}:
        headers = " ".join([headers, *words.PLANT.all_in(alone[0].path.stem)])
        use, period = tracks["draw"], _shared([tracks["draw"], generation], readings, warnings)
        use = use.take(
            (use.ends > period.start.timestamp()) & (use.starts < period.end.timestamp())
        )
        if len(use):
            return balanced({Role.CONSUMPTION: use, Role.GENERATION: generation}, headers, warnings)
    if words.PLANT.found_in(headers) or "draw" not in tracks or alone[0].is_directed:
        return tracks
    warnings.append(f"{alone[0].path.name}: {AS_FEED_IN}")
    return {"feed_in" if key == "generation" else key: track for key, track in tracks.items()}


def _role_beside_plant(reading: Reading) -> str | None:
    """Return a file's one role. A draw that only its values show is the use, if so named."""
    roles = {use.role for use in reading.columns}
    unnamed = all(flow_in(use.name) is Role.UNKNOWN for use in reading.columns)
    named_so = flow_in_title(reading.path.stem) is Role.CONSUMPTION and not reading.is_directed
    if roles == {"import"} and unnamed and named_so:
        return "consumption"
    return roles.pop() if len(roles) == 1 else None


def _shared(tracks: Sequence[Track], readings: Sequence[Reading], warnings: list[str]) -> Timeline:
    """Return the slices that the files of both directions cover.

    A sensor that is logged on change may be silent for the first and the last night.
    """
    edges = np.array([(each.starts[0], each.ends[-1]) for each in tracks])
    if all(each.on_change for each in readings) and (np.ptp(edges, axis=0) < DAY).all():
        return timeline_of(tracks)
    drawn, fed = (timeline_of([track]) for track in tracks)
    shared = drawn.overlap(fed)
    periods = f"Der Bezug reicht von {drawn}, die Einspeisung von {fed}"
    if shared is None:
        raise InputError(f"{periods}. Die Dateien haben keinen gemeinsamen Zeitraum.")
    if (drawn.start, drawn.end) != (fed.start, fed.end):
        warnings.append(
            f"{periods}. Gerechnet wird nur der gemeinsame Zeitraum, in dem sie sich "
            f"überschneiden: {shared}."
        )
    return shared


def _long_gap(gap: Timeline, readings: Sequence[Reading]) -> InputError:
    end = int(gap.end.timestamp())
    after = min(
        (each for each in readings if each.tracks["net"].ends[-1] > end),
        key=lambda each: each.tracks["net"].starts[0],
    )
    track = after.tracks["net"]
    return InputError(
        f"Die Preise fehlen von {gap}. Eine Lücke von mehr als einer Stunde lässt sich nicht "
        "interpolieren. Laden Sie den Zeitraum vollständig herunter, oder rechnen Sie mit "
        "--price-gaps rest.",
        file=after.path,
        line=int(track.lines[np.searchsorted(track.ends, end, side="right")]) or None,
    )


def interpolated(values: Floats) -> Floats:
    """Fill the gaps (NaN) with straight lines."""
    known = np.flatnonzero(~np.isnan(values))
    return (
        values
        if len(known) == len(values)
        else np.interp(np.arange(len(values)), known, values[known])
    )
