"""Reads files and folders, and tells meter files from price files by their content."""

from __future__ import annotations

import dataclasses
import logging
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias, TypedDict, Unpack

from ..errors import InputError, located
from ..series import MeterSeries, PriceSeries
from . import words
from .cells.containers import PathLike, naming_sheet, read_grids
from .cells.grid import Grid
from .cells.shapes import quoted
from .joining import Joined, join_meter, join_prices
from .meters.meter import read_meter_file
from .options import COLUMN_KEYS, INFER, ReadOptions
from .prices import holds_prices, read_price_file
from .reading import Reading
from .tables.axis import WINTER_TIME
from .tables.channels import Channel, find_channels, matching, too_coarse
from .tables.layout import column_named
from .times.spacing import LONGEST_SLICE
from .words import Role

_log = logging.getLogger(__name__)

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".json")
_FOR_PRICES = ("zone", "unit", "price_column")  # the overrides that reach prices beside a meter
_Kind: TypeAlias = Literal["meter", "prices"]
_Request: TypeAlias = tuple[Path, Role | None]
_Found: TypeAlias = tuple[list[Channel], ReadOptions]


class Overrides(TypedDict, total=False):
    """The fields of `ReadOptions`, as keyword arguments."""

    time_column: str | None
    import_column: str | None
    export_column: str | None
    price_column: str | None
    unit: str | None
    readings: str | None
    stamps: str | None
    timezone: str | None
    date_order: str | None
    decimal: str | None
    zone: str | None


@dataclass(frozen=True, eq=False)
class Sources:
    """What some files hold.

    Attributes:
        readings: How each file was read.
        joined_meter: The meter series with its gaps, if there was a meter file.
        joined_prices: The price series with its gaps, if there was a price file.
    """

    readings: tuple[Reading, ...]
    joined_meter: Joined[MeterSeries] | None
    joined_prices: Joined[PriceSeries] | None

    @property
    def meter(self) -> MeterSeries | None:
        """The meter files as one series."""
        return self.joined_meter.series if self.joined_meter else None

    @property
    def prices(self) -> PriceSeries | None:
        """The price files as one series."""
        return self.joined_prices.series if self.joined_prices else None

    @property
    def totals(self) -> Mapping[str, tuple[slice, ...]]:
        """For each column of the meter, the spans over which a sum was spread evenly."""
        return self.joined_meter.totals if self.joined_meter else {}

    @property
    def peak_kwp(self) -> float | None:
        """The PV plant's nominal power, if the files state it."""
        return next(filter(None, (reading.peak_kwp for reading in self.readings)), None)

    @property
    def warnings(self) -> list[str]:
        """The warnings of both series."""
        return [text for each in (self.meter, self.prices) if each for text in each.warnings]

    @property
    def paths(self) -> list[Path]:
        """Every file that was read."""
        return [*dict.fromkeys(reading.path for reading in self.readings)]


def read_files(
    paths: Iterable[PathLike],
    options: ReadOptions = INFER,
    *,
    import_files: Iterable[PathLike] = (),
    export_files: Iterable[PathLike] = (),
    totals: bool = False,
) -> Sources:
    """Read meter files, price files and folders of them, in any order.

    Args:
        paths: Files that are recognised by their content.
        options: Overrides. With both kinds of file, those for the time concern the meter's only.
        import_files: Files to read as the draw, whatever they say.
        export_files: Files to read as the feed-in.
        totals: Whether a meter file may hold nothing but daily or monthly totals.
    """
    return _read(_requests(paths, import_files, export_files), options, None, totals=totals)


def read_meter(
    *paths: PathLike,
    import_files: Iterable[PathLike] = (),
    export_files: Iterable[PathLike] = (),
    **overrides: Unpack[Overrides],
) -> MeterSeries:
    """Read draw and feed-in from meter files or folders, as operators and portals export them.

    The series' `notes` say how each file was read, and its `warnings` what was assumed or missing.

    Args:
        *paths: Files that are recognised by their content.
        import_files: Files to read as the draw, whatever they say.
        export_files: Files to read as the feed-in.
        **overrides: ``time_column``, ``import_column``, ``export_column``, ``unit``,
            ``readings``, ``stamps``, ``timezone``, ``date_order`` and ``decimal``.

    Raises:
        InputError: With file, line and cause, for what cannot be settled.
    """
    sources = _read(_requests(paths, import_files, export_files), ReadOptions(**overrides), "meter")
    if sources.meter is None:
        raise InputError("Die Datei enthält Preise, keine Zählerwerte.", file=sources.paths[0])
    return sources.meter


def read_prices(*paths: PathLike, **overrides: Unpack[Overrides]) -> PriceSeries:
    """Read day-ahead prices from files or folders, as market sites export them.

    Args:
        *paths: The files.
        **overrides: ``zone`` (the bidding zone, by default DE-LU), ``price_column``,
            ``time_column``, ``unit``, ``stamps``, ``timezone``, ``date_order`` and ``decimal``.

    Raises:
        InputError: With file, line and cause, for what cannot be settled.
    """
    sources = _read(_requests(paths, (), ()), ReadOptions(**overrides), "prices")
    if sources.prices is None:
        raise InputError("Die Datei enthält Zählerwerte, keine Preise.", file=sources.paths[0])
    return sources.prices


def _requests(*groups: Iterable[PathLike]) -> list[_Request]:
    """List each file once, with the direction that the user has given it."""
    plain, imports, exports = ({file.resolve(): file for file in files_in(each)} for each in groups)
    requests: list[_Request] = [
        (file, None) for place, file in plain.items() if place not in imports | exports
    ]
    requests += [(file, Role.IMPORT) for file in imports.values()]
    requests += [(file, Role.EXPORT) for file in exports.values()]
    if not requests:
        raise InputError("Es ist keine Datei angegeben.")
    return requests


def files_in(paths: Iterable[PathLike] | PathLike) -> list[Path]:
    """Return the named files, and the tables in the named folders."""
    files = []
    for given in [paths] if isinstance(paths, str | os.PathLike) else paths:
        if not isinstance(given, str | os.PathLike) or "\0" in str(given):
            raise InputError(f"Erwartet wird der Pfad einer Datei, nicht {quoted(repr(given))}.")
        with located(given):
            path = Path(given)
            found = _folder(path) if path.is_dir() else [path]
            files += [file for file in found if file.stat()]
    return files


def _folder(folder: Path) -> list[Path]:
    """Return the tables in a folder, without hidden files and spreadsheets' lock files."""
    files = sorted(
        file
        for file in folder.iterdir()
        if file.suffix.lower() in _SUFFIXES
        and not file.name.startswith((".", "~$"))
        and file.is_file()
    )
    if not files:
        raise InputError("Der Ordner enthält keine CSV-, Excel- oder JSON-Datei.")
    return files


def _read(
    requests: Sequence[_Request],
    options: ReadOptions,
    wanted: _Kind | None,
    *,
    totals: bool = False,
) -> Sources:
    batch = _Batch(wanted, several=len(requests) > 1, totals=totals)
    found = {request: batch.meter(request, options) for request in requests}
    if any(reading.skipped_hour == "filled" for reading in filter(None, found.values())):
        # Feed-in is zero at night, so only its companion can show a clock without summer time.
        winter = dataclasses.replace(options, timezone=WINTER_TIME)
        unsure = [key for key, each in found.items() if each and each.skipped_hour == "empty"]
        found |= {request: batch.meter(request, winter) for request in unsure}
    meters = [*filter(None, found.values())]
    for_prices = ReadOptions(**{key: getattr(options, key) for key in _FOR_PRICES})
    prices = [
        batch.prices(path, for_prices if meters else options)
        for (path, _), reading in found.items()
        if reading is None
    ]
    batch.check_names(options)
    for reading in (*meters, *prices):
        _log.info("%s", reading.note)
    return Sources(
        (*meters, *prices),
        join_meter(meters) if meters else None,
        join_prices(prices) if prices else None,
    )


@dataclass
class _Batch:
    """Reads the files of one call. Of several, each takes only the column names that it has."""

    wanted: _Kind | None
    several: bool
    totals: bool
    _used: set[str] = field(default_factory=set)
    _waiting: dict[tuple[Path, ReadOptions], _Found] = field(default_factory=dict)

    def meter(self, request: _Request, options: ReadOptions) -> Reading | None:
        """Read a meter file; return `None` for a price file."""
        path, forced = request

        def read(grids: list[Grid]) -> Reading | None:
            channels, own = self._channels(grids, options)
            if forced is None and self._is_price_file(channels, own):
                self._waiting[path, options] = channels, own
                return None
            reading = read_meter_file(path, channels, own, forced)
            finest = min(reading.tracks.values(), key=lambda track: track.lengths.min())
            if not self.totals and finest.lengths.min() > LONGEST_SLICE:
                raise too_coarse(int(finest.lengths.min()), int(finest.lines[0]) or None)
            return reading

        with located(path), naming_sheet(path, read):
            return read(read_grids(path))

    def prices(self, path: Path, options: ReadOptions) -> Reading:
        """Read a price file."""

        def read(grids: list[Grid]) -> Reading:
            return read_price_file(path, *self._channels(grids, options))

        with located(path), naming_sheet(path, read):
            found = self._waiting.pop((path, options), None)
            return read_price_file(path, *found) if found else read(read_grids(path))

    def check_names(self, options: ReadOptions) -> None:
        """Refuse the name of a column that no file had."""
        for key in COLUMN_KEYS:
            if (name := getattr(options, key)) is not None and key not in self._used:
                flag = f"--{key.replace('_', '-')}"
                raise InputError(f"{flag}: Keine der Dateien hat eine Spalte {quoted(name)}.")

    def _is_price_file(self, channels: Sequence[Channel], options: ReadOptions) -> bool:
        """Go by the content, unless the user has said what the only file is."""
        roles = {channel.role for channel in channels}
        if options.price_column and not (self.several and roles & {*words.FLOWS}):
            return True
        if not self.several and (options.import_column or options.export_column):
            return False
        with_unit = any(channel.stated_unit in words.UNITS for channel in channels)
        unnamed = roles <= {Role.UNKNOWN, Role.OTHER} and not with_unit
        if self.wanted == "prices":
            return Role.PRICE in roles or unnamed
        return holds_prices(channels) or (unnamed and options.unit in words.PRICE_UNITS)

    def _channels(self, grids: Sequence[Grid], options: ReadOptions) -> _Found:
        name = options.time_column
        if self.several and name and all(column_named(grid, name) is None for grid in grids):
            options = dataclasses.replace(options, time_column=None)
        channels = find_channels(grids, options, totals=self.totals)
        for key in COLUMN_KEYS[1:]:
            if self.several and not matching(channels, getattr(options, key) or ""):
                options = dataclasses.replace(options, **{key: None})
        self._used |= {key for key in COLUMN_KEYS if getattr(options, key) is not None}
        return channels, options
