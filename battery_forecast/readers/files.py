"""Reads files and folders, and tells meter files from price files by their content."""

from __future__ import annotations

import dataclasses
import logging
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict, Unpack

from ..errors import InputError, located
from ..series import MeterSeries, PriceSeries
from .access import remembered
from .batch import Batch, Kind, Request
from .cells.containers import PathLike
from .cells.shapes import quoted
from .joining import Joined, join_meter, join_prices
from .labels import Role
from .options import INFER, Names, ReadOptions
from .reading import Reading
from .remedies import FILE_FLAGS
from .tables.axis import WINTER_TIME
from .times.track import ConflictError

_log = logging.getLogger(__name__)

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".json", ".xml", ".edi")
_FOR_PRICES = ("zone", "unit", "price_column", "price_gaps")  # these reach prices beside a meter
_IF_NEEDED = ("time_column", "date_order", "decimal")


class Overrides(TypedDict, total=False):
    """The fields of `ReadOptions`, as keyword arguments."""

    time_column: str | None
    import_column: Names
    export_column: Names
    generation_column: Names
    price_column: str | None
    unit: str | None
    readings: str | None
    stamps: str | None
    timezone: str | None
    date_order: str | None
    decimal: str | None
    zone: str | None
    price_gaps: str | None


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
    generation_files: Iterable[PathLike] = (),
    totals: bool = False,
) -> Sources:
    """Read meter files, price files and folders of them, in any order.

    Args:
        paths: Files that are recognised by their content.
        options: Overrides. With both kinds of file, those for the time concern the meter's only.
        import_files: Files to read as the draw, whatever they say.
        export_files: Files to read as the feed-in.
        generation_files: Files to read as the PV generation.
        totals: Whether a meter file may hold nothing but daily or monthly totals.
    """
    requests = _requests(paths, import_files, export_files, generation_files)
    return _read(requests, options, None, totals=totals)


def read_meter(
    *paths: PathLike,
    import_files: Iterable[PathLike] = (),
    export_files: Iterable[PathLike] = (),
    generation_files: Iterable[PathLike] = (),
    **overrides: Unpack[Overrides],
) -> MeterSeries:
    """Read draw and feed-in from meter files or folders, as operators and portals export them.

    The series' `notes` say how each file was read, and its `warnings` what was assumed or missing.

    Args:
        *paths: Files that are recognised by their content.
        import_files: Files to read as the draw, whatever they say.
        export_files: Files to read as the feed-in.
        generation_files: Files to read as the PV generation.
        **overrides: ``time_column``, ``unit``, ``readings``, ``stamps``, ``timezone``,
            ``date_order`` and ``decimal``; ``import_column``, ``export_column`` and
            ``generation_column``, each one name or several that are added.

    Raises:
        InputError: With file, line and cause, for what cannot be settled.
    """
    requests = _requests(paths, import_files, export_files, generation_files)
    sources = _read(requests, ReadOptions(**overrides), "meter")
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
    sources = _read(_requests(paths, (), (), ()), ReadOptions(**overrides), "prices")
    if sources.prices is None:
        raise InputError("Die Datei enthält Zählerwerte, keine Preise.", file=sources.paths[0])
    return sources.prices


def _requests(paths: Iterable[PathLike], *directed: Iterable[PathLike]) -> list[Request]:
    """List each file once, with the direction that the user has given it."""
    plain, *groups = ({f.resolve(): f for f in files_in(each)} for each in (paths, *directed))
    requests = [
        Request(file) for place, file in plain.items() if not any(place in each for each in groups)
    ]
    for role, group in zip(FILE_FLAGS, groups, strict=True):
        requests += [Request(file, role) for file in group.values()]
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
        if file.suffix.lower() in SUFFIXES
        and not file.name.startswith((".", "~$"))
        and file.is_file()
    )
    if not files:
        raise InputError("Der Ordner enthält keine CSV-, Excel- oder JSON-Datei.")
    return files


@remembered
def _read(
    requests: Sequence[Request], options: ReadOptions, wanted: Kind | None, *, totals: bool = False
) -> Sources:
    batch = Batch(wanted, several=len(requests) > 1, totals=totals)
    found = batch.meters(requests, options)
    if any(reading.skipped_hour == "filled" for reading in filter(None, found.values())):
        # Feed-in is zero at night, so only its companion can show a clock without summer time.
        winter = dataclasses.replace(options, timezone=WINTER_TIME)
        unsure = [key for key, each in found.items() if each and each.skipped_hour == "empty"]
        found |= {request: batch.meter(request, winter) for request in unsure}
    meters = {request: reading for request, reading in found.items() if reading}
    prices = [
        _beside_meter(batch, request.path, options)
        if meters
        else batch.prices(request.path, options)
        for request in found
        if request not in meters
    ]
    batch.check_names(options)
    for reading in (*meters.values(), *prices):
        _log.info("%s", reading.note)
    left_out = [f"{path.name} enthält keine Werte und zählt nicht mit." for path in batch.empty]
    keep_gaps = options.price_gaps == "rest"
    return Sources(
        (*meters.values(), *prices),
        _joined(meters, left_out, lambda each: batch.meter(each, options)) if meters else None,
        join_prices(prices, [] if meters else left_out, keep_gaps=keep_gaps) if prices else None,
    )


def _beside_meter(batch: Batch, path: Path, options: ReadOptions) -> Reading:
    """Read prices without the flags that a meter file may need, unless they are refused so."""
    own = {key: getattr(options, key) for key in _FOR_PRICES}
    try:
        return batch.prices(path, ReadOptions(**own))
    except InputError:
        shared = {key: getattr(options, key) for key in _IF_NEEDED}
        if not any(shared.values()):
            raise
        return batch.prices(path, ReadOptions(**own, **shared))


def _joined(
    meters: Mapping[Request, Reading],
    warnings: Sequence[str],
    read: Callable[[Request], Reading | None],
) -> Joined[MeterSeries]:
    """Join meter files. If two clash, see whether giving one the other direction would help."""
    try:
        return join_meter([*meters.values()], warnings)
    except ConflictError as error:
        request = next((each for each in meters if str(each.path) == error.file), None)
        if request is None or request.direction or len(meters[request].tracks) > 1:
            raise
        role = Role.EXPORT if "draw" in meters[request].tracks else Role.IMPORT
        try:
            turned = {**meters, request: read(Request(request.path, role))}
            join_meter([*filter(None, turned.values())])
        except InputError:
            raise error from None
        advice = f"Gehört diese Datei zur anderen Richtung, hilft {FILE_FLAGS[role]} DATEI."
        raise InputError(f"{error.cause} {advice}", file=error.file, line=error.line) from None
