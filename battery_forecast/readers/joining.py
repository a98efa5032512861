"""Joins what several files gave into one meter series and one price series."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise
from typing import Generic, TypeVar

import numpy as np

from .. import german
from ..errors import InputError
from ..series import MeterSeries, PriceSeries, Series
from ..timeline import Floats, Timeline
from .balance import balanced
from .reading import Reading
from .shapes import Bools
from .track import Track, gap_text, gaps_in, merged, placed, timeline_of
from .words import Role

_Series = TypeVar("_Series", bound=Series)
_DIRECTIONS = {"draw": ("Netzbezug", "import"), "feed_in": ("Einspeisung", "export")}


@dataclass(frozen=True, eq=False)
class Joined(Generic[_Series]):
    """A series, the slices for which its files had no value, and the columns that they had."""

    series: _Series
    missing: Bools
    held: frozenset[str]


def join_meter(readings: Sequence[Reading]) -> Joined[MeterSeries]:
    """Join meter files. Draw and feed-in from different files count where both are known."""
    warnings = _warnings(readings)
    tracks = _with_generation(_merged(readings), readings, warnings)
    timeline = _shared_period(tracks, readings, warnings)
    missing, columns = np.zeros(timeline.length, dtype=np.bool_), {}
    gaps: dict[str, list[str]] = {}
    for key, (name, flag) in _DIRECTIONS.items():
        if key not in tracks:
            columns[key] = np.zeros(timeline.length)
            warnings.append(
                f"Keine Datei enthält {name}; dafür gilt null. Eine solche Datei lässt sich mit --{flag} angeben."
            )
            continue
        values = placed(tracks[key], timeline)
        if (lacking := np.isnan(values)).any():
            gaps.setdefault(gap_text(lacking, timeline), []).append(name)
        missing |= lacking
        columns[key] = np.nan_to_num(values).clip(min=0)
    warnings += [
        f"{german.listing(names)}: {text}; dort gilt null." for text, names in gaps.items()
    ]
    generation = _generation(tracks.get("generation"), timeline, warnings)
    series = MeterSeries(
        timeline,
        columns["draw"],
        columns["feed_in"],
        generation,
        notes=_notes(readings),
        warnings=tuple(warnings),
    )
    return Joined(series, missing, frozenset(tracks))


def join_prices(readings: Sequence[Reading]) -> Joined[PriceSeries]:
    """Join price files. Gaps of up to an hour are interpolated, and longer ones refused."""
    warnings, tracks = _warnings(readings), _merged(readings)
    timeline = timeline_of([tracks["net"]])
    net = placed(tracks["net"], timeline)
    missing = np.isnan(net)
    for gap in gaps_in(missing):
        if (gap.stop - gap.start) * timeline.step > timedelta(hours=1):
            raise _long_gap(timeline.part(gap), readings)
    if missing.any():
        warnings.append(f"Preise: {gap_text(missing, timeline)}; dort wurde linear interpoliert.")
    gross = placed(tracks["gross"], timeline) if "gross" in tracks else None
    if gross is not None and (np.isnan(gross) & ~missing).any():
        warnings.append("Die Bruttopreise haben Lücken und wurden nicht gelesen.")
        gross = None
    series = PriceSeries(
        timeline,
        _interpolated(net),
        None if gross is None else _interpolated(gross),
        notes=_notes(readings),
        warnings=tuple(warnings),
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
    return [
        f"{german.listing(names) if len(names) < 3 else f'{names[0]} und {len(names) - 1} weitere Dateien'}: {warning}"
        for warning, names in files.items()
    ]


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
    if not alone or "feed_in" in tracks:
        return tracks
    if "draw" in tracks and all(each.may_be_use for each in readings if "draw" in each.tracks):
        use, generation = tracks["draw"], tracks["generation"]
        timeline = _shared_period({"draw": use, "feed_in": generation}, readings, warnings)
        used, made = (np.nan_to_num(placed(track, timeline)) for track in (use, generation))
        if (
            (used[made > np.median(made[made > 0])] > 0).mean() > 0.9
            if np.ptp(made[made > 0] if made.any() else made)
            else used[made > 0].all()
        ):
            first, last = (int(moment.timestamp()) for moment in (timeline.start, timeline.end))
            use = use.take((use.starts >= first) & (use.ends <= last))
            return balanced(
                {Role.CONSUMPTION: use, Role.GENERATION: generation}, warnings, home=True
            )
        warnings.append(
            f"{alone[0].path.name}: Die Erzeugung wurde als Einspeisung gelesen, weil der Verbrauch "
            "bei viel Sonne null ist, wie an einem Netzanschluss. Bestätigen lässt sich das mit --export."
        )
        return {"draw": use, "feed_in": generation}
    raise InputError(
        "Die Datei enthält nur die Erzeugung. Ist damit die Einspeisung gemeint, geben Sie die "
        "Datei mit --export an; sonst fehlt der Verbrauch des Hauses oder die Einspeisung.",
        file=alone[0].path,
    )


def _shared_period(
    tracks: Mapping[str, Track], readings: Sequence[Reading], warnings: list[str]
) -> Timeline:
    """Return the slices that the files of both directions cover."""
    present = {key: tracks[key] for key in _DIRECTIONS if key in tracks}
    if not present:
        raise InputError("Keine Datei enthält Netzbezug oder Einspeisung.")
    if (
        len(present) == 1
        or all(
            each.tracks.keys() >= present.keys()
            for each in readings
            if each.tracks.keys() & present.keys()
        )
        and not any(each.tracks.keys() == {"generation"} for each in readings)
    ):
        return timeline_of([*present.values()])
    draw, feed_in = (timeline_of([track]) for track in present.values())
    shared = draw.overlap(feed_in)
    periods = f"Der Netzbezug reicht von {draw}, die Einspeisung von {feed_in}"
    if shared is None:
        raise InputError(f"{periods}. Die Dateien haben keinen gemeinsamen Zeitraum.")
    if (draw.start, draw.end) != (feed_in.start, feed_in.end):
        warnings.append(
            f"{periods}. Gerechnet wird nur der gemeinsame Zeitraum, in dem sie sich überschneiden: {shared}."
        )
    return shared


def _generation(track: Track | None, timeline: Timeline, warnings: list[str]) -> Floats | None:
    if track is None:
        return None
    values = placed(track, timeline)
    if (lacking := np.isnan(values)).any():
        warnings.append(f"Erzeugung: {gap_text(lacking, timeline)}; dort gilt null.")
    return np.nan_to_num(values).clip(min=0)


def _long_gap(gap: Timeline, readings: Sequence[Reading]) -> InputError:
    end = int(gap.end.timestamp())
    after = min(
        (each for each in readings if each.tracks["net"].ends[-1] > end),
        key=lambda each: each.tracks["net"].starts[0],
    )
    track = after.tracks["net"]
    return InputError(
        f"Die Preise fehlen von {gap}. Eine Lücke von mehr als einer Stunde lässt sich nicht "
        "interpolieren; laden Sie den Zeitraum vollständig herunter.",
        file=after.path,
        line=int(track.lines[np.searchsorted(track.ends, end, side="right")]) or None,
    )


def _interpolated(values: Floats) -> Floats:
    known = np.flatnonzero(~np.isnan(values))
    return (
        values
        if len(known) == len(values)
        else np.interp(np.arange(len(values)), known, values[known])
    )
