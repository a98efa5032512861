"""One run of a study: what the user asked for, and what was read and is to be written."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from ..errors import InputError
from ..figures import Inputs, figure, figures_of, required_keys
from ..home.example import example_meter, example_prices
from ..readers.files import Sources, read_files
from ..readers.options import ReadOptions
from ..series import MeterSeries, PriceSeries
from .settings import flag_of

_Record = TypeVar("_Record", bound=Inputs)


@dataclass(frozen=True)
class Period(Inputs):
    """The calendar year to which a command for a home can be confined."""

    year: int | None = figure(
        "das Jahr", "", "Rechnet nur dieses Kalenderjahr.", default=None, digits=0
    )


@dataclass
class Job:
    """What a study's command works with.

    Attributes:
        paths: The files named, under ``files``, ``import`` and ``export``.
        given: The checked values of the flags and the config, by key.
        defaults: The command's own defaults, as text.
        written: Every setting in effect as it would be typed; the saved config.
        inputs: Files that must not be overwritten. A study adds those that it finds itself.
        outputs: Further files that the study wants written with the usual ones.
    """

    paths: Mapping[str, list[Path]]
    given: Mapping[str, Any]
    defaults: Mapping[str, Any]
    written: dict[str, Any]
    inputs: list[Path]
    outputs: dict[Path, bytes] = field(default_factory=dict)

    @property
    def files(self) -> list[Path]:
        """The positional files."""
        return self.paths["files"]

    @property
    def uses_example(self) -> bool:
        """Whether no file was named, so that the study runs on synthetic data."""
        return not any(self.paths.values())

    def build(self, record: type[_Record], **defaults: Any) -> _Record:
        """Make a set of inputs from the user's values, else `defaults`, else the command's."""
        defaults, values = {**self.defaults, **defaults}, {}
        own = {item.name: item.default for item in dataclasses.fields(record)}
        for key, declared in figures_of(record).items():
            if key in self.given:
                values[key] = self.given[key]
                continue
            if key in required_keys(record) and key not in defaults:
                raise InputError(f"Es fehlt {flag_of(key)} ({declared.title}).")
            value = values[key] = defaults.get(key, own[key])
            if isinstance(value, str | int | float):
                self.written[key] = value
        return record(**values)

    @property
    def year(self) -> int | None:
        """The calendar year that was asked for, where the command has a `Period`."""
        return self.build(Period).year

    def leave_unsaved(self, *keys: str) -> None:
        """Keep outputs out of the config."""
        for key in keys:
            self.written.pop(key, None)

    def leave_defaults_unsaved(self, *keys: str) -> None:
        """Keep out of the config defaults that would mean something else if they were stated."""
        self.leave_unsaved(*(key for key in keys if key not in self.given))

    @cached_property
    def sources(self) -> Sources:
        """The meter and price files, recognised by their content."""
        sources = read_sources(self.paths, self.build(ReadOptions))
        self.inputs += sources.paths
        return sources

    def meter(self) -> MeterSeries:
        """Return the files' meter series, or the synthetic home if no file was named."""
        if self.uses_example:
            return example_meter()
        if self.sources.meter is None:
            raise InputError("Es fehlt eine Datei mit Zählerwerten (Bezug und Einspeisung).")
        return self.sources.meter

    def prices(self) -> PriceSeries:
        """Return the files' prices, or synthetic ones if no file was named."""
        if self.uses_example:
            return example_prices()
        if self.sources.prices is None:
            raise InputError("Es fehlt eine Datei mit Börsenpreisen.")
        return self.sources.prices


def read_sources(paths: Mapping[str, Sequence[Path]], options: ReadOptions) -> Sources:
    """Read meter and price files. A grid's file is refused with the command that reads it."""
    try:
        return read_files(
            paths["files"],
            options,
            import_files=paths.get("import", ()),
            export_files=paths.get("export", ()),
        )
    except InputError as error:
        from ..readers.grid.file import holds_power_plants

        if error.file is None or error.line is None or not holds_power_plants(Path(error.file)):
            raise
        hint = "Die Spalten nennen Kraftwerke. Solche Dateien liest „battery-forecast grid“."
        raise InputError(f"{error.cause}\n{hint}", file=error.file, line=error.line) from error
