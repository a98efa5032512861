"""A network's heat load, with its temperatures if the file has them."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ... import german, units
from ...errors import InputError, located, suggestion
from ...figures import fact
from ...heat import HeatLoad
from ...heat.site import PlantError
from ...timeline import Floats
from .. import labels
from ..cells.containers import PathLike
from ..cells.shapes import quoted
from ..columns import Columns, ValueColumn, read_columns
from ..options import ReadOptions
from ..phrases import plain

TEMPERATURES = ("flow_temperature", "return_temperature")

_UNITS = (*labels.POWER_UNITS, *labels.ENERGY_UNITS)
_HEADERS = {
    "flow_temperature": re.compile(r"vorlauf|\bvl\b|\b(flow|supply) temp|\bt (flow|supply)"),
    "return_temperature": re.compile(r"ruecklauf|\brl\b|\breturn temp|\bt return"),
}
_TEMPERATURE = re.compile(r"temp|\bt\b|grad ?c")
_WATER = (0, 200)  # °C


def _column(label: str, of: str) -> Any:
    return fact(label, f"Überschrift der Spalte mit der {of}.", default=None)


@dataclass(frozen=True, kw_only=True)
class LoadOptions(ReadOptions):
    """Overrides for reading a heat load. Whatever is `None` is inferred from the file."""

    load_column: str | None = _column("die Lastspalte", "Wärmelast")
    flow_temperature_column: str | None = _column("die Vorlaufspalte", "Vorlauftemperatur")
    return_temperature_column: str | None = _column("die Rücklaufspalte", "Rücklauftemperatur")


LOAD_KEYS = (
    *("load_column", "flow_temperature_column", "return_temperature_column"),
    *("time_column", "unit", "stamps", "timezone", "date_order", "decimal"),
)
"""The options that apply to a heat load."""


def read_heat_load(
    path: PathLike,
    options: LoadOptions | None = None,
    *,
    temperatures: Collection[str] = TEMPERATURES,
) -> HeatLoad:
    """Read times with a power or an energy. Missing slices count as zero, with a warning.

    Args:
        path: A file in any layout that the common reader understands.
        options: With several columns of power, `load_column` must name one.
        temperatures: Which of the network's temperatures to look for.
    """
    options = options or LoadOptions()
    table = read_columns(path, options)
    with located(path):
        warnings = [*table.warnings]
        column = _load_column(table, options)
        unit = _unit(table, column, options, warnings)
        power = _power(table, column, unit, warnings)
        used = [f"Wärmelast aus {_shown(column)} in {unit}"]
        found: dict[str, Any] = {}
        for key in temperatures:
            if (other := _temperature_column(table, key, options)) is not None:
                found[key] = _temperatures(table, other, warnings)
                used.append(
                    f"{'Vor' if key == TEMPERATURES[0] else 'Rück'}lauf aus {_shown(other)}"
                )
        note = f"{table.note} {', '.join(used)}."
        return HeatLoad(table.timeline, power, **found, notes=(note,), warnings=tuple(warnings))


def _load_column(table: Columns, options: LoadOptions) -> ValueColumn:
    if options.load_column is not None:
        return _named(table, str(options.load_column), "load_column")
    fitting = [each for each in table.columns if each.unit in _UNITS] or [
        each for each in table.columns if each.unit is None and not _is_temperature(each)
    ]
    if not fitting:
        raise InputError(f"Keine Spalte enthält eine Leistung. Es gibt {_listed(table.columns)}.")
    if len(fitting) > 1:
        raise PlantError(
            f"Mehrere Spalten kommen als Wärmelast in Frage: {_listed(fitting)}. "
            "Nennen Sie eine mit load_column.",
            "load_column",
        )
    return fitting[0]


def _named(table: Columns, name: str, key: str) -> ValueColumn:
    """Find a column by its header, or by a part of it that only one header has."""
    headers = [each.name for each in table.columns]
    found = [table.columns[n] for n in labels.matching(name.strip(), [(-1, h) for h in headers])]
    if len(found) == 1:
        return found[0]
    if found:
        raise PlantError(f"{key}: {quoted(name)} passt zu mehreren Spalten: {_listed(found)}.", key)
    raise PlantError(
        f"{key}: Eine Spalte {quoted(name)} gibt es nicht.{suggestion(name, headers)} "
        f"Es gibt {_listed(table.columns)}.",
        key,
    )


def _unit(table: Columns, column: ValueColumn, options: LoadOptions, warnings: list[str]) -> str:
    unit = options.unit or column.unit
    if unit is None:
        warnings.append(
            f"{table.path.name}: Die Spalte nennt keine Einheit; gelesen wurden kW. "
            "Anders geht es mit unit."
        )
    elif unit not in _UNITS:
        raise PlantError(
            f"Die Spalte {_shown(column)} enthält {unit}, also keine Wärmelast.", "load_column"
        )
    return unit or "kW"


def _power(table: Columns, column: ValueColumn, unit: str, warnings: list[str]) -> Floats:
    values = column.values
    if (doubt := column.written.doubt) is not None:
        reading = "Tausender" if column.written.grouped else "Nachkommastellen"
        warnings.append(
            f"{table.path.name}: In Zahlen wie {quoted(doubt)} wurden {reading} gelesen. "
            "Anders geht es mit decimal."
        )
    _refuse(table, column, values < 0, "ist negativ")
    if gaps := _gaps(table, column):
        warnings.append(f"{gaps}; dort gilt keine Wärmelast.")
    per_slice = unit in labels.ENERGY_UNITS
    if per_slice and len(values) > 24 and (np.diff(values[~np.isnan(values)]) >= 0).all():
        _warn_of_counter(table, column, warnings)
    factor = units.factor(unit, "kWh") / table.timeline.hours if per_slice else None
    return np.nan_to_num(values) * (factor or units.factor(unit, "kW"))


def _warn_of_counter(table: Columns, column: ValueColumn, warnings: list[str]) -> None:
    if np.nanmax(column.values) > np.nanmin(column.values):
        warnings.append(
            f"{table.path.name}: Die Werte in {_shown(column)} steigen immer. Gelesen wurden sie "
            "als Wärme je Intervall; Zählerstände ergäben viel zu viel."
        )


def _temperature_column(table: Columns, key: str, options: LoadOptions) -> ValueColumn | None:
    option = f"{key}_column"
    if (name := getattr(options, option)) is not None:
        column = _named(table, str(name), option)
        if column.unit is not None and not _is_temperature(column):
            raise PlantError(f"Die Spalte {_shown(column)} enthält keine °C.", option)
        return column
    fitting = [
        c for c in table.columns if _HEADERS[key].search(plain(c.name)) and _is_temperature(c)
    ]
    if len(fitting) > 1:
        raise PlantError(
            f"Mehrere Spalten kommen in Frage: {_listed(fitting)}. Nennen Sie eine mit {option}.",
            option,
        )
    return fitting[0] if fitting else None


def _is_temperature(column: ValueColumn) -> bool:
    if column.unit is not None:
        return column.unit.replace(" ", "").upper() in ("°C", "°")
    return any(pattern.search(plain(column.name)) for pattern in (_TEMPERATURE, *_HEADERS.values()))


def _temperatures(table: Columns, column: ValueColumn, warnings: list[str]) -> Floats:
    values = column.values
    wrong = (values <= _WATER[0]) | (values > _WATER[1])
    _refuse(table, column, wrong, "ist keine Temperatur eines Wärmenetzes in °C")
    if gaps := _gaps(table, column):
        warnings.append(f"{gaps}; dort wurde die Temperatur interpoliert.")
    known = np.flatnonzero(~np.isnan(values))
    return np.interp(np.arange(len(values)), known, values[known])


def _gaps(table: Columns, column: ValueColumn) -> str | None:
    missing = np.isnan(column.values)
    if missing.all():
        raise InputError(f"Die Spalte {_shown(column)} enthält keine einzige Zahl.")
    if not missing.any():
        return None
    count = german.count(int(missing.sum()), "Intervall", "Intervalle")
    first = german.moment(table.timeline.at(int(missing.argmax())))
    return f"{table.path.name}: {_shown(column)} hat Lücken ({count}, zuerst {first})"


def _refuse(table: Columns, column: ValueColumn, wrong: np.ndarray[Any, Any], fault: str) -> None:
    if wrong.any():
        first = int(wrong.argmax())
        cause = f"{german.number(column.values[first])} in der Spalte {_shown(column)} {fault}."
        raise InputError(cause, line=int(table.lines[first]) or None)


def _shown(column: ValueColumn) -> str:
    return f"„{column.name}“" if column.name else "ohne Überschrift"


def _listed(columns: Sequence[ValueColumn]) -> str:
    return german.listing([*map(_shown, columns[:12]), *["weitere"] * (len(columns) > 12)])
