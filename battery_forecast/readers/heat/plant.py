"""A plant file: the generators, prices and files of a heat study, in TOML."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass, field, replace
from pathlib import Path
from typing import Any

from ...errors import InputError, suggestion
from ...figures import YES_NO, Figure, figures_of, title_of
from ...heat import CopTable, Generator, HeatLoad, Network, Plant, Weather
from ...heat.example import example_load, example_weather
from ...heat.inputs import GENERATORS
from ...heat.pumps import Pump
from ...heat.site import PlantError
from ...notation import NUMBER, uses_decimal_point
from ..cells.containers import PathLike
from ..toml import TomlFile
from .cop import read_cop_table
from .load import LOAD_KEYS, TEMPERATURES, LoadOptions, read_heat_load
from .section import Section, hint, normal
from .vocabulary import (
    FORMAT,
    GENERATOR_ADVICE,
    KEY_ALIASES,
    SECTION_ALIASES,
    SECTIONS,
    TOP_ALIASES,
    TYPE_ALIASES,
)
from .weather import read_weather

_TOP_KEYS = (
    *("format", "load", "weather", "example", "cop_table"),
    *(*TEMPERATURES, *LOAD_KEYS, *SECTIONS, "generator"),
)
_AT_TOP = dict.fromkeys(_TOP_KEYS, "Er gehört an den Anfang der Datei, vor den ersten [Abschnitt].")
_BELOW = {
    key: "Er gehört zu einem Erzeuger, unter [[generator]]."
    for kind in GENERATORS.values()
    for key in ("type", *figures_of(kind))
} | {key: f"Er gehört unter [{name}]." for name, s in SECTIONS.items() for key in figures_of(s[1])}
_GENERATOR_HEADER = re.compile(r"""\s*\[+\s*["']?generators?["']?\s*\]""", re.IGNORECASE)
_INLINE_TYPE = re.compile(r"[^#]*\btype\s*=")
_AMOUNT = re.compile(rf"\s*{NUMBER}\s*(?![0-9.,])(?!.*\.[A-Za-z])[^°]*(°C)?\s*")
_EXAMPLE = Figure("das Beispiel", None, "Synthetische Last und Wetter.", choices=YES_NO)


@dataclass(frozen=True)
class PlantFile:
    """A plant, with the files that it runs on.

    Attributes:
        load: The file of the heat load; `None` stands for the synthetic load and weather.
        weather: A test reference year, if one is named.
        options: How the load is read.
        cop_tables: The file of each COP table that a heat pump uses.
        warnings: Doubts about how the plant file was read.
        stated: The keys that it holds, by their table: a name, or a generator's position.
    """

    plant: Plant
    load: Path | None = None
    _: KW_ONLY
    weather: Path | None = None
    options: LoadOptions = field(default_factory=LoadOptions)
    cop_tables: Mapping[CopTable, Path] = field(default_factory=dict)
    warnings: tuple[str, ...] = field(default=(), compare=False)
    stated: Mapping[str | int, Collection[str]] = field(default_factory=dict, compare=False)
    _sections: tuple[Section, ...] = field(default=(), compare=False, repr=False)

    @property
    def paths(self) -> list[Path]:
        """Every file that it names."""
        read = self._sections[0].paths if self._sections else []
        named = [self.load, self.weather, *self.cop_tables.values(), *read]
        return [*dict.fromkeys(filter(None, named))]

    def read_load(self) -> HeatLoad:
        """Read the load, with those of its temperatures that the plant does not state."""
        if self.load is None:
            return example_load()
        wanted = [key for key in TEMPERATURES if getattr(self.plant.network, key) is None]
        with self.located():
            load = read_heat_load(self.load, self.options, temperatures=wanted)
        return replace(load, warnings=self.warnings + load.warnings)

    def read_weather(self) -> Weather | None:
        """Read the weather, if there is any."""
        if self.weather is not None:
            return read_weather(self.weather)
        return example_weather() if self.load is None else None

    @contextmanager
    def located(self) -> Iterator[None]:
        """Give a refusal of the plant inside the block, such as by a simulation, its line."""
        try:
            yield
        except PlantError as error:
            if not self._sections:
                raise
            top, *generators = self._sections
            section = next((s for n, s in enumerate(generators) if n == error.position), top)
            line = section.line(error.key) or top.line("load")
            raise InputError(str(error), file=top.file.path, line=line) from None


def read_plant(path: PathLike, *, allow: Callable[[Path], object] | None = None) -> PlantFile:
    """Read a plant file and its COP tables. File names in it are relative to its folder.

    Args:
        path: The plant file.
        allow: Is shown each file that it names, and may refuse one with an `InputError`.

    Raises:
        InputError: With the line and the place of the mistake.
    """
    return plant_in(TomlFile.read(Path(path)), allow)


def plant_in(file: TomlFile, allow: Callable[[Path], object] | None) -> PlantFile:
    """Return the plant of a parsed file."""
    file.check_format(FORMAT)
    top = Section(file, "", file.data, decimal_point=_has_decimal_point(file.data), allow=allow)
    top.expect(_TOP_KEYS, TOP_ALIASES, figures_of(Network), _BELOW)
    named = {name: _section(top, name) for name in SECTIONS}
    records: dict[str, Any] = {
        attribute: named[name].build(record) for name, (attribute, record) in SECTIONS.items()
    }
    tables: dict[CopTable, Path] = {}
    common = _cop_table(top, "cop_table", tables) if "cop_table" in top.values else None
    sections = _generator_sections(top)
    generators = [_generator(section, common, tables) for section in sections]
    placed = PlantFile(
        Plant(generators[:1]),
        _load_path(top),
        weather=_path(top, "weather") if "weather" in top.values else None,
        options=_load_options(top),
        cop_tables=tables,
        _sections=(top, *sections),
    )
    network = top.build(Network)
    with placed.located():
        plant = Plant(generators, network=network, **records)
    every: list[tuple[str | int, Section]] = [("", top), *named.items(), *enumerate(sections)]
    stated = {table: {*section.values} for table, section in every}
    return replace(placed, plant=plant, warnings=tuple(top.warnings), stated=stated)


def _has_decimal_point(value: object) -> bool:
    """Tell whether any amount below a value has one; names and angles do not count."""
    if isinstance(value, dict):
        return any(_has_decimal_point(each) for key, each in value.items() if key != "name")
    if isinstance(value, list):
        return any(map(_has_decimal_point, value))
    return isinstance(value, str) and bool(_AMOUNT.fullmatch(value)) and uses_decimal_point(value)


def _section(top: Section, name: str) -> Section:
    data, record = top.values.get(name, {}), SECTIONS[name][1]
    if not isinstance(data, dict):
        with top.refusing(name):
            raise InputError(f"Das ist ein Abschnitt. Er beginnt mit der Zeile [{name}].")
    section = replace(top, title=f"[{name}]", data=data, start=top.line(name) or 0)
    section.expect(figures_of(record), SECTION_ALIASES, figures_of(record), _BELOW | _AT_TOP)
    return section


def _load_options(top: Section) -> LoadOptions:
    for key in filter(top.values.__contains__, LOAD_KEYS):
        with top.refusing(key):
            LoadOptions(**{key: top.values[key]})  # alone, so that a refusal has its line
            constant = key.removesuffix("_column")
            if constant in TEMPERATURES and constant in top.values:
                raise InputError(f"Nennen Sie entweder die Spalte oder {constant}.")
    return top.build(LoadOptions)


def _generator_sections(top: Section) -> list[Section]:
    tables = top.values.get("generator", [])
    tables = [tables] if isinstance(tables, dict) else tables
    if not tables or not isinstance(tables, list) or not all(isinstance(t, dict) for t in tables):
        raise InputError(
            'Die Anlage hat keinen Erzeuger. Jeder beginnt mit [[generator]] und type = "…".',
            file=top.file.path,
            line=top.line("generator"),
        )
    starts = [top.line("generator") or 0] * len(tables)
    for pattern in (_INLINE_TYPE, _GENERATOR_HEADER):
        found = [n for n, line in enumerate(top.file.lines, start=1) if pattern.match(line)]
        starts = found if len(found) == len(tables) else starts
    ends = [*starts[1:], None]
    return [
        replace(top, title=f"Erzeuger {n + 1}", data=table, start=starts[n], end=ends[n])
        for n, table in enumerate(tables)
    ]


def _generator(
    section: Section, common: CopTable | None, tables: dict[CopTable, Path]
) -> Generator:
    kind = _kind(section)
    section.title += f" ({kind.kind})"
    figures, is_pump = figures_of(kind), issubclass(kind, Pump)
    known = ["type", *figures, *["cop_table"] * is_pump, *(f"{k}_bounds" for k in kind.sizes)]
    section.expect(known, KEY_ALIASES, figures, _AT_TOP | GENERATOR_ADVICE)
    values = section.values
    others: dict[str, Any] = {
        "bounds": {
            key: _bounds(section, kind, key) for key in kind.sizes if f"{key}_bounds" in values
        }
    }
    if "cop_table" in values:
        others["cop_table"] = _cop_table(section, "cop_table", tables)
    elif isinstance(values.get("cop"), str) and re.search("[A-Za-z]", values["cop"]):
        others["cop_table"] = _cop_table(section, "cop", tables)
        del values["cop"]
    elif is_pump and not {"cop", "carnot_share"} & {*values}:
        others["cop_table"] = common
    return section.build(kind, **others)


def _kind(section: Section) -> type[Generator]:
    key = next((key for key in section.data if normal(key) == "type"), None)
    if key is None:
        close = next((key for key in section.data if suggestion(key, ["type"])), None)
        with section.refusing(close):
            advice = " Meinten Sie „type“?" if close else hint("", GENERATORS, {})
            raise InputError(f"Es fehlt der Typ (type).{advice}")
    written = str(section.data[key])
    if (name := TYPE_ALIASES.get(normal(written), normal(written))) not in GENERATORS:
        titles = {title_of(each.label): each.kind for each in GENERATORS.values()}
        advice = hint(written, GENERATORS, titles | TYPE_ALIASES)
        with section.refusing(key):
            raise InputError(f"Den Typ „{written}“ gibt es nicht.{advice}")
    return GENERATORS[name]


def _bounds(section: Section, kind: type[Generator], size: str) -> object:
    key = f"{size}_bounds"
    pair = section.values[key]
    with section.refusing(key):
        if isinstance(pair, list):
            pair = [section.amount(figures_of(kind)[size], each, key) for each in pair]
        return kind.read_bounds(size, pair)


def _cop_table(section: Section, key: str, tables: dict[CopTable, Path]) -> CopTable:
    path = _path(section, key)
    table = read_cop_table(path)
    tables.setdefault(table, path)
    return table


def _load_path(top: Section) -> Path | None:
    with top.refusing("example"):
        example = top.amount(_EXAMPLE, top.values.get("example", False), "example")
        if example and "load" in top.values:
            raise InputError("Nennen Sie entweder eine Wärmelast (load) oder das Beispiel.")
    if not example and "load" not in top.values:
        cause = 'Es fehlt die Wärmelast. Schreiben Sie an den Anfang load = "last.csv".'
        raise InputError(cause, file=top.file.path, line=1)
    return None if example else _path(top, "load")


def _path(section: Section, key: str) -> Path:
    """Find a file that a key names, however its umlauts are composed."""
    name = section.values[key]
    with section.refusing(key):
        if not isinstance(name, str) or not name.strip() or re.search("[\0-\x1f]", name):
            raise InputError('Hier steht ein Dateiname wie "daten/last.csv", mit / statt \\.')
        folder, name = section.file.path.parent, name.strip().replace("\\", "/")
        places = [folder / unicodedata.normalize(form, name) for form in ("NFC", "NFD")]
        if section.allow is not None:
            section.allow(places[0])
        if found := next((place for place in places if os.path.isfile(place)), None):  # noqa: PTH113
            section.paths.append(found)
            return found
        beside = next(os.walk(places[0].parent), ("", [], []))[2]
        raise InputError(
            f"Die Datei „{name}“ gibt es nicht.{suggestion(places[0].name, beside)} "
            "Namen gelten vom Ordner der Anlagendatei aus."
        )
