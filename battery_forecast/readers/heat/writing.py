"""A plant as the text of a plant file."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import tomli_w

from ... import units
from ...errors import InputError
from ...figures import Figure, figures_of
from ...heat import Generator
from ...heat.pumps import Pump
from ..cells.containers import PathLike
from ..toml import relative_name
from .load import LOAD_KEYS
from .plant import PlantFile
from .vocabulary import FORMAT, SECTIONS


def plant_to_toml(file: PlantFile, target: PathLike) -> str:
    """Return the text that `read_plant` reads back as the same plant once it is saved at `target`.

    File names become relative to the target's folder. Values that are the default are left out.
    """
    plant, target = file.plant, Path(target)
    top: dict[str, Any] = {"format": FORMAT}
    top |= {"example": True} if file.load is None else {"load": relative_name(file.load, target)}
    if file.weather is not None:
        top["weather"] = relative_name(file.weather, target)
    tables = [("", top | _stated(file.options, LOAD_KEYS) | _stated(plant.network))]
    tables += [(f"[{name}]\n", _stated(getattr(plant, SECTIONS[name][0]))) for name in SECTIONS]
    tables += [("[[generator]]\n", _generator(each, file, target)) for each in plant.generators]
    return "\n".join(header + tomli_w.dumps(table) for header, table in tables if table)


def _generator(generator: Generator, file: PlantFile, target: Path) -> dict[str, Any]:
    stated = _stated(generator)
    first = {key: stated[key] for key in ("name", *generator.sizes) if key in stated}
    table = {"type": generator.kind} | first | stated
    if isinstance(generator, Pump) and generator.cop_table is not None:
        if generator.cop_table not in file.cop_tables:
            raise InputError(f"{generator.title}: Zur COP-Tabelle fehlt die Datei (cop_tables).")
        table["cop_table"] = relative_name(file.cop_tables[generator.cop_table], target)
    for key, pair in generator.bounds.items():
        table[f"{key}_bounds"] = [_written(figures_of(generator)[key], each) for each in pair]
    return table


def _stated(record: Any, keys: Collection[str] | None = None) -> dict[str, Any]:
    """Return the figures that differ from their defaults, as they are typed."""
    defaults = {item.name: item.default for item in dataclasses.fields(record)}
    stated = {}
    for key, declared in figures_of(record).items():
        value, default = getattr(record, key), defaults[key]
        usual = None if default in (None, dataclasses.MISSING) else declared.read(default)
        if value is not None and value != usual and (keys is None or key in keys):
            stated[key] = _written(declared, value)
    return stated


def _written(declared: Figure, value: Any) -> Any:
    """Write an amount with all its digits and, where that can be spelt, in its own unit."""
    if not units.is_quantity(value):
        return value
    spelling, size = declared.unit_of(value), declared.plain(value)
    own = f"{value.units:~P}".replace("EUR", "€")
    with suppress(InputError):
        if units.unit(spelling) != value.units == units.unit(own):
            spelling, size = own, value.magnitude
    digits = np.format_float_positional(float(size), precision=25, trim="-")
    return f"{digits.replace('.', ',')} {spelling}"
