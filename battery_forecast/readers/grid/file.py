"""One file of a grid: which of its columns are the load and the sources, as mean power."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import tzinfo
from pathlib import Path
from typing import cast

import numpy as np

from ... import german, units
from ...errors import InputError, located
from ...grid.series import SOURCES, title
from ...timeline import Floats
from .. import labels
from ..cells.numbers import MARKS
from ..cells.shapes import quoted
from ..columns import Columns, ValueColumn, read_columns
from ..options import INFER, ReadOptions
from ..times.track import Track
from .headers import DERIVED, keys_of, refuse_twins
from .installed import Installed, ambiguous, by_year, read_installed

_SIGNED = ("remaining_load", "pumped_storage")
_OWN_USE = 0.05  # of a source's output: more than this below zero is no idle plant's consumption
_LEAST_LOAD = 0.1  # of its peak: a grid's load never falls lower, but wind and sun do
_SOURCES_OF_A_HOME = 2
_AMOUNT_UNITS = (*labels.ENERGY_UNITS, *labels.POWER_UNITS)


@dataclass(frozen=True, eq=False)
class GridFile:
    """A file as it was read. It keeps none of the file's cells.

    Attributes:
        tracks: Mean power in MW, by the keys of a `GridSeries`.
        names_load: Whether it has the column that the user named as the load.
    """

    tracks: dict[str, Track]
    names_load: bool
    note: str
    warnings: list[str]


def read_grid_file(
    path: Path, options: ReadOptions, load_column: str | None
) -> GridFile | list[Installed]:
    """Read generation and load, or else installed capacities."""
    with located(path):
        try:
            table = read_columns(path, options)
        except InputError:
            if installed := read_installed(path, options):
                return installed
            raise
        warnings: list[str] = []
        named = labels.matching(load_column or "", [(0, each.name) for each in table.columns])
        columns = _recognised(table, named, warnings)
        if proven := _needed_mark([*columns.values()]):
            return read_grid_file(path, replace(options, decimal=proven), load_column)
        megawatts = {key: _megawatts(each, table, options) for key, each in columns.items()}
        if _may_be_installed(table, megawatts):
            years = table.timeline.index.year.to_numpy(np.int64)
            if installed := by_year(path, years, megawatts):
                return installed
        tracks = {
            key: _track(table, _not_negative(key, values, table, warnings))
            for key, values in megawatts.items()
            if not np.isnan(values).all()
        }
        if not tracks:
            raise InputError("Die Datei enthält keinen einzigen Wert.")
    if empty := [title(key) for key in columns if key not in tracks]:
        warnings.append(f"Ohne einen einzigen Wert: {german.listing(empty)}.")
    _warn_of_padding(table, tracks, warnings)
    warnings = [*table.warnings, *(f"{path.name}: {text}" for text in warnings)]
    note = _note(table, {key: columns[key] for key in tracks}, options)
    return GridFile(tracks, bool(named), note, warnings)


def holds_power_plants(path: Path) -> bool:
    """Tell whether a file has the output or the capacity of more kinds of plants than a home."""
    try:
        found = read_grid_file(path, INFER, None)
    except InputError:
        return False
    keys = found.tracks if isinstance(found, GridFile) else found[0].megawatts
    return len(keys.keys() & {*SOURCES}) > _SOURCES_OF_A_HOME


def _recognised(table: Columns, named: list[int], warnings: list[str]) -> dict[str, ValueColumn]:
    """Return the columns by key; `named` are the positions that fit the user's load column."""
    names = [column.name for column in table.columns]
    keys = [
        key if column.unit in (None, *_AMOUNT_UNITS) else None
        for key, column in zip(keys_of(names), table.columns, strict=True)
    ]
    if named:
        keys = [DERIVED if key in ("load", "remaining_load") else key for key in keys]
        keys = ["load" if position in named else key for position, key in enumerate(keys)]
    elif keys == [None] and _looks_like_load(table.columns[0]):
        keys = ["load"]
        warnings.append(
            f"Die einzige Spalte {quoted(names[0])} gilt als Last, weil sie nie gegen null geht. "
            "Mit --load-column bestätigen Sie das."
        )
    refuse_twins(names, keys)
    found = {k: c for k, c in zip(keys, table.columns, strict=True) if k and k != DERIVED}
    unknown = german.listing(quoted(n) for n, key in zip(names, keys, strict=True) if key is None)
    if not found:
        raise InputError(
            "Ich erkenne weder Last noch Erzeugung. Erwartet werden Spalten wie „Netzlast [MWh]“ "
            f"oder „Photovoltaik [MW]“; es gibt {german.listing(map(quoted, names[:8]))}. Die "
            "Last lässt sich mit --load-column angeben."
        )
    if unknown:
        warnings.append(f"Nicht gelesen, weil weder Last noch eine bekannte Quelle: {unknown}.")
    return found


def _looks_like_load(column: ValueColumn) -> bool:
    """APG's load file calls its only column "Leistung [MW]"."""
    if column.unit not in labels.POWER_UNITS:
        return False
    known = column.values[~np.isnan(column.values)]
    return bool(len(known) and known.min() > _LEAST_LOAD * known.max())


def _needed_mark(columns: list[ValueColumn]) -> str | None:
    """Return the file's decimal mark if a column such as ``1.095``, ``1.100`` needs to be told.

    A steady source rarely shows the mark itself. Its neighbours may, by their decimals or by
    thousands that are beyond doubt. A guess could be off a thousandfold, so there is none.
    """
    cell = next(filter(None, (each.written.doubt for each in columns)), None)
    if cell is None:
        return None
    marks = {each.decimal_mark for each in columns} - {None}
    if not marks and any(each.written.grouped and not each.written.doubt for each in columns):
        marks = {mark for mark in ",." if mark not in cell}
    if len(marks) != 1:
        raise ambiguous(cell)
    return next(name for name, mark in MARKS.items() if mark in marks)


def _megawatts(column: ValueColumn, table: Columns, options: ReadOptions) -> Floats:
    unit = options.unit or column.unit
    if unit is None or unit not in _AMOUNT_UNITS:
        raise InputError(
            f"Der Spalte {quoted(column.name)} fehlt die Einheit einer Energie oder Leistung. "
            "Nennen Sie sie mit --unit, etwa MWh oder MW."
        )
    if unit in labels.POWER_UNITS:
        return column.values * units.factor(unit, "MW")
    return column.values * units.factor(unit, "MWh") / table.timeline.hours


def _may_be_installed(table: Columns, megawatts: dict[str, Floats]) -> bool:
    """Tell whether these may be capacities, listed for every slice: PV that outlasts a night."""
    powers = all(column.unit in labels.POWER_UNITS for column in table.columns)
    alone = "pv" in megawatts and megawatts.keys() <= {*SOURCES}
    return powers and alone and table.timeline.days > 1 and bool((megawatts["pv"] > 0).all())


def _not_negative(key: str, values: Floats, table: Columns, warnings: list[str]) -> Floats:
    """Drop what an idle plant consumes, and refuse any other negative value."""
    negative = values < 0
    if key in _SIGNED or not negative.any():
        return values
    below = -values[negative].sum()
    if key not in SOURCES or below > _OWN_USE * values[values > 0].sum():
        first = int(negative.argmax())
        raise InputError(
            f"{title(key)}: Der Wert für {german.moment(table.timeline.at(first))} ist negativ.",
            line=int(table.lines[first]) or None,
        )
    count = german.count(int(negative.sum()), "Wert ist", "Werte sind")
    energy = german.measure(below * table.timeline.hours, "MWh")
    warnings.append(f"{title(key)}: {count} negativ ({energy} Eigenbedarf); dort gilt null.")
    return np.maximum(values, 0)


def _track(table: Columns, megawatts: Floats) -> Track:
    timeline = table.timeline
    step = int(timeline.step.total_seconds())
    starts = int(timeline.start.timestamp()) + step * np.arange(len(timeline))
    zone = cast("tzinfo", timeline.start.tzinfo)
    whole = Track(
        starts, starts + step, megawatts, table.lines, step, zone, "rate", str(table.path)
    )
    return whole.take(~np.isnan(megawatts))


def _warn_of_padding(table: Columns, tracks: dict[str, Track], warnings: list[str]) -> None:
    first = min(track.starts[0] for track in tracks.values())
    last = max(track.ends[-1] for track in tracks.values())
    if empty := len(table.timeline) - int((last - first) // table.timeline.step.total_seconds()):
        slices = german.count(empty, "Intervall", "Intervallen")
        warnings.append(
            f"Am Anfang oder Ende fehlen die Werte in {slices}; der Zeitraum ist um diese Lücke "
            "kürzer."
        )


def _note(table: Columns, columns: dict[str, ValueColumn], options: ReadOptions) -> str:
    what = german.listing(map(title, columns))
    if len(columns) > 4 and (sources := columns.keys() & {*SOURCES}):
        others = [title(key) for key in columns if key not in sources]
        what = german.listing([*others, f"Erzeugung aus {len(sources)} Quellen"])
    unit = german.listing(dict.fromkeys(options.unit or str(x.unit) for x in columns.values()))
    name = table.path.name
    return f"{name}: {what} in {unit};{table.note.removeprefix(f'{name}:')}"
