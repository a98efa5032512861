"""Reads the files of one call one by one, as a meter's or as prices."""

from __future__ import annotations

import contextlib
import dataclasses
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

import numpy as np

from ..errors import InputError, located
from . import labels, words
from .cells.containers import NoValuesError, naming_sheet, read_grids
from .cells.grid import Grid
from .cells.shapes import quoted, shape_of
from .labels import Role
from .meters.meter import read_meter_file
from .options import COLUMN_KEYS, ReadOptions
from .prices import holds_prices, read_price_file
from .reading import Reading
from .remedies import COLUMN_OPTIONS, Remedy, UnsettledError
from .tables.channels import matching
from .tables.contents import Contents, find_contents, too_coarse
from .tables.layout import column_named
from .times.spacing import LONGEST_SLICE

Kind: TypeAlias = Literal["meter", "prices"]
_REGION = 500  # MW, or MWh in a slice
_Result = TypeVar("_Result")
_Found: TypeAlias = tuple[Contents, ReadOptions]


class Request(NamedTuple):
    """A file, with the direction that the user has given it."""

    path: Path
    direction: Role | None = None


@dataclass
class Batch:
    """The state of one call. Of several files, each takes only the column names that it has.

    Attributes:
        wanted: The kind of file that the caller expects.
        several: Whether there is more than one file.
        totals: Whether a meter file may hold nothing but sums.
        empty: The files that were left out because they hold no values.
    """

    wanted: Kind | None
    several: bool
    totals: bool
    empty: list[Path] = field(default_factory=list)
    _used: set[tuple[str, str]] = field(default_factory=set)
    _orders: dict[str, str] = field(default_factory=dict)
    _waiting: dict[tuple[Path, ReadOptions], _Found] = field(default_factory=dict)

    def meters(
        self, requests: Sequence[Request], options: ReadOptions
    ) -> dict[Request, Reading | None]:
        """Read each meter file; a price file gives `None`. An empty one stops nothing.

        A file of the 1st of June may not show whether its day or its month comes first. It is
        read again once the others have had the chance to.
        """
        found: dict[Request, Reading | None] = {}
        for request in requests:
            with contextlib.suppress(InputError) if self.several else contextlib.nullcontext():
                found[request] = self.meter(request, options)
        for request in (each for each in requests if each not in found):
            try:
                found[request] = self.meter(request, options)
            except NoValuesError:
                self.empty.append(request.path)
                if len(self.empty) == len(requests):
                    raise
        return {request: found[request] for request in requests if request in found}

    def meter(self, request: Request, options: ReadOptions) -> Reading | None:
        """Read a meter file; return `None` for a price file."""
        path = request.path

        def read(grids: Sequence[Grid], remedy: Remedy) -> Reading | None:
            forced, totals = remedy.direction or request.direction, remedy.totals or self.totals
            contents, own = self._contents(path, grids, options.with_remedy(remedy), totals=totals)
            if forced is None and self._is_price_file(contents, own):
                if remedy != Remedy() or not contents.channels[0].rows.is_fine:
                    return self._prices(path, grids, own)
                self._waiting[path, options] = contents, own
                return None
            if forced is None and not any(map(own.names, COLUMN_OPTIONS.values())):
                _refuse_region(contents)
            reading = read_meter_file(path, contents, own, forced)
            finest = min(reading.tracks.values(), key=lambda track: track.lengths.min())
            if not totals and finest.lengths.min() > LONGEST_SLICE:
                raise too_coarse(int(finest.lengths.min()), int(finest.lines[0]) or None)
            return reading

        return with_advice(path, read)

    def prices(self, path: Path, options: ReadOptions) -> Reading:
        """Read a price file."""
        if found := self._waiting.pop((path, options), None):
            with contextlib.suppress(InputError):  # it comes again below, with sheet and advice
                return read_price_file(path, *found)
        return with_advice(
            path, lambda grids, by: self._prices(path, grids, options.with_remedy(by))
        )

    def check_names(self, options: ReadOptions) -> None:
        """Refuse the name of a column that no file had."""
        for key in COLUMN_KEYS:
            for name in options.names(key):
                if (key, name) not in self._used:
                    flag = f"--{key.replace('_', '-')}"
                    raise InputError(f"{flag}: Keine der Dateien hat eine Spalte {quoted(name)}.")

    def _prices(self, path: Path, grids: Sequence[Grid], options: ReadOptions) -> Reading:
        return read_price_file(path, *self._contents(path, grids, options, totals=False))

    def _is_price_file(self, contents: Contents, options: ReadOptions) -> bool:
        """Go by the content, unless the user has said what the only file is."""
        channels = contents.channels
        roles = {channel.role for channel in channels}
        if options.price_column and not (self.several and roles & {*labels.FLOWS}):
            return True
        if not self.several and any(map(options.names, COLUMN_OPTIONS.values())):
            return False
        with_unit = any(channel.stated_unit in labels.UNITS for channel in channels)
        unnamed = roles <= {Role.UNKNOWN, Role.OTHER} and not with_unit
        if self.wanted == "prices":
            return Role.PRICE in roles or unnamed
        return holds_prices(contents) or (unnamed and options.unit in labels.PRICE_UNITS)

    def _contents(
        self, path: Path, grids: Sequence[Grid], options: ReadOptions, *, totals: bool
    ) -> _Found:
        name = options.time_column
        if self.several and name and all(column_named(grid, name) is None for grid in grids):
            options = dataclasses.replace(options, time_column=None)
        contents = self._in_known_order(path, grids, options, totals=totals)
        for key in COLUMN_KEYS[1:] if self.several else ():
            had = [name for name in options.names(key) if matching(contents.channels, name)]
            own: dict[str, Any] = {key: (had[0] if len(had) == 1 else had) or None}
            options = dataclasses.replace(options, **own)
        self._used |= {(key, name) for key in COLUMN_KEYS for name in options.names(key)}
        return contents, options

    def _in_known_order(
        self, path: Path, grids: Sequence[Grid], options: ReadOptions, *, totals: bool
    ) -> Contents:
        """Find a file's series. Files that begin alike have day and month in the same order."""
        make = shape_of(";".join(grids[0].row(0)))
        try:
            contents = find_contents(grids, options, path.stem, totals=totals)
        except UnsettledError:
            if options.date_order or make not in self._orders:
                raise
            options = dataclasses.replace(options, date_order=self._orders[make])
            return find_contents(grids, options, path.stem, totals=totals)
        if order := contents.channels[0].rows.stamps.order:
            self._orders[make] = order
        return contents


def _refuse_region(contents: Contents) -> None:
    """Send the load or the generation of a whole grid to the command that reads it."""
    national = any(map(words.POWER_STATIONS.found_in, contents.texts))
    for each in contents.channels:
        zoned = labels.zone_in(each.key) is not None and not each.is_sensor
        unit = each.given_unit or "MW" * (national or zoned)
        if unit in ("MW", "MWh", "GW", "GWh") and each.column.numeric:
            size = np.median(abs(each.ordered[1])) * (1000 if unit[0] == "G" else 1)
            if size > _REGION:
                raise InputError(
                    f"Die Spalte {each.shown} hat die Größe eines ganzen Stromnetzes, nicht die "
                    "eines Hauses. Solche Dateien liest „battery-forecast grid“."
                )


def with_advice(path: Path, read: Callable[[Sequence[Grid], Remedy], _Result]) -> _Result:
    """Read a file as it is. A refusal gets its place, and the flags that prove to help."""
    with located(path):
        grids = read_grids(path)
        try:
            with naming_sheet(grids, lambda sheet: read([sheet], Remedy())):
                return read(grids, Remedy())
        except UnsettledError as error:
            raise error.advised(lambda remedy: read(grids, remedy)) from None
