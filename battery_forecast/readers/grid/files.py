"""Reads a grid's generation, consumption and installed capacity, from files in any order."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any, Unpack

import numpy as np

from ... import german
from ...errors import InputError
from ...grid.series import NAMED_RENEWABLES, SOURCES, GridSeries, title
from ...timeline import Floats, Timeline
from ..access import remembered
from ..cells.containers import PathLike
from ..cells.shapes import quoted
from ..files import Overrides, files_in
from ..joining import interpolated
from ..options import ReadOptions
from ..times.track import Track, gap_text, gaps_in, merged, placed, timeline_of
from .file import GridFile, read_grid_file
from .installed import Installed, installed_for, note_on

_LOADS = ("load", "remaining_load")
_SMARD = ("biomass", "hydro", "wind_offshore", "wind_onshore", "pv", "other_renewables")
_ONLY_APG = ("run_of_river", "reservoir", "geothermal")
_APG = ("wind_onshore", "pv", "biomass", *_ONLY_APG, "other_renewables")


def read_grid_data(
    *paths: PathLike,
    load_column: str | None = None,
    year: int | None = None,
    **overrides: Unpack[Overrides],
) -> GridSeries:
    """Read SMARD's or APG's files, or any with columns for load and generation.

    The series' `notes` say how each file was read, and its `warnings` what was missing.

    Args:
        *paths: Files, or folders of them, which are recognised by their content.
        load_column: The header of the load, where it is not recognised or not the only one.
        year: Use only this calendar year.
        **overrides: ``time_column``, ``unit``, ``stamps``, ``timezone``, ``date_order`` and
            ``decimal``, as for `read_meter`.

    Raises:
        InputError: With file, line and cause, for what cannot be settled.
    """
    options = ReadOptions(**overrides)
    distinct = {file.resolve(): file for file in files_in(paths)}.values()
    read = [remembered(read_grid_file)(path, options, load_column) for path in distinct]
    files = [each for each in read if isinstance(each, GridFile)]
    if not files:
        raise InputError("Es fehlen die Dateien mit der Erzeugung und dem Stromverbrauch.")
    if load_column is not None and not any(each.names_load for each in files):
        raise InputError(f"--load-column: Keine der Dateien hat eine Spalte {quoted(load_column)}.")
    notes = [each.note if isinstance(each, GridFile) else note_on(each) for each in read]
    installed = [one for each in read if not isinstance(each, GridFile) for one in each]
    return _with_installed(_joined(files, year, notes), installed)


def _joined(files: Sequence[GridFile], year: int | None, notes: Sequence[str]) -> GridSeries:
    warnings = [text for each in files for text in each.warnings]
    keys = dict.fromkeys(key for each in files for key in each.tracks)
    tracks = {key: merged([x.tracks[key] for x in files if key in x.tracks]) for key in keys}
    timeline = _period(tracks, warnings)
    if year is not None:
        timeline = timeline.part(timeline.year(year))
    megawatts = {key: placed(track, timeline) for key, track in tracks.items()}
    missing = np.any([np.isnan(power) for power in megawatts.values()], axis=0)
    for key in megawatts.keys() & _LOADS:
        megawatts[key] = _bridged(key, megawatts[key], timeline, tracks[key], warnings)
    warnings += [*_gap_warnings(megawatts, timeline), *_missing_sources(keys)]
    energies: dict[str, Any] = {
        key: np.nan_to_num(power) * timeline.hours for key, power in megawatts.items()
    }
    return GridSeries(
        timeline,
        **energies,
        missing=np.asarray(missing),
        notes=tuple(notes),
        warnings=tuple(warnings),
    )


def _with_installed(grid: GridSeries, found: Sequence[Installed]) -> GridSeries:
    if not found:
        return grid
    installed, warnings = installed_for(found, grid.timeline)
    return dataclasses.replace(grid, installed=installed, warnings=(*grid.warnings, *warnings))


def _period(tracks: Mapping[str, Track], warnings: list[str]) -> Timeline:
    """Return the slices that have both generation and load, on the finest step."""
    sources = [track for key, track in tracks.items() if key in SOURCES]
    loads = [track for key, track in tracks.items() if key in _LOADS]
    if not sources or not loads:
        return timeline_of(sources or [*tracks.values()])
    generated, consumed = timeline_of(sources), timeline_of(loads)
    shared = generated.overlap(consumed)
    periods = f"Die Erzeugung reicht von {generated}, die Last von {consumed}"
    if shared is None:
        raise InputError(f"{periods}. Die Dateien haben keinen gemeinsamen Zeitraum.")
    if (generated.start, generated.end) != (consumed.start, consumed.end):
        warnings.append(f"{periods}. Gerechnet wird nur der gemeinsame Zeitraum: {shared}.")
    return shared


def _bridged(
    key: str, power: Floats, timeline: Timeline, track: Track, warnings: list[str]
) -> Floats:
    """Interpolate the load over short gaps. Zero would pass for a surplus, and inflate the size."""
    missing = np.isnan(power)
    for gap in map(timeline.part, gaps_in(missing)):
        if gap.end - gap.start > timedelta(hours=1) or gap == timeline:
            after = min(int(np.searchsorted(track.starts, gap.end.timestamp())), len(track) - 1)
            raise InputError(
                f"Die {title(key)} fehlt von {gap}. Eine Lücke von mehr als einer Stunde lässt "
                "sich nicht interpolieren; ergänzen Sie die Werte, oder kürzen Sie den Zeitraum.",
                file=track.file,
                line=int(track.lines[after]) or None if track.file else None,
            )
    if missing.any():
        gaps = gap_text(missing, timeline)
        warnings.append(f"{title(key)}: {gaps}; dort wurde linear interpoliert.")
    return interpolated(power)


def _gap_warnings(megawatts: Mapping[str, Floats], timeline: Timeline) -> list[str]:
    names: dict[str, list[str]] = {}
    for key, power in megawatts.items():
        if (missing := np.isnan(power)).any():
            names.setdefault(gap_text(missing, timeline), []).append(title(key))
    return [f"{german.listing(each)}: {text}; dort gilt null." for text, each in names.items()]


def _missing_sources(keys: Iterable[str]) -> list[str]:
    """Name the renewables that a complete download would have had."""
    found = set(keys)
    expected = _APG if found & {*_ONLY_APG} else _SMARD
    missing = [title(key) for key in expected if key not in found]
    if not missing or not found & {*NAMED_RENEWABLES}:
        return []
    verb = "fehlt die Quelle" if len(missing) == 1 else "fehlen die Quellen"
    return [f"In der Erzeugung {verb} {german.listing(missing)}; dafür gilt null."]
