"""Reads the files of a home whose meter series must be estimated."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Unpack

from ..errors import InputError
from ..home.estimate.measurements import Measurements
from .cells.containers import PathLike
from .files import Overrides, Sources, read_files
from .joining import join_meter
from .options import ReadOptions


def read_measurements(
    *paths: PathLike,
    import_files: Iterable[PathLike] = (),
    export_files: Iterable[PathLike] = (),
    generation_files: Iterable[PathLike] = (),
    **overrides: Unpack[Overrides],
) -> Measurements:
    """Read files for `estimate_meter`: as `read_meter` does, but also totals and PVGIS."""
    options = ReadOptions(**overrides)
    sources = read_files(
        paths,
        options,
        import_files=import_files,
        export_files=export_files,
        generation_files=generation_files,
        totals=True,
    )
    if (measured := measurements_of(sources)) is None:
        raise InputError("Die Datei enthält Preise, keine Zählerwerte.", file=sources.paths[0])
    return measured


def measurements_of(sources: Sources, *, totals: bool = True) -> Measurements | None:
    """Return what files hold of a home. A simulation keeps its own years, apart from the rest.

    Without `totals`, sums amid finer values count as spread evenly, and are not estimated.
    """
    if sources.meter is None:
        return None
    readings = [reading for reading in sources.readings if reading.kind == "meter"]
    simulated = [reading for reading in readings if reading.peak_kwp]
    if not simulated:
        return Measurements(sources.meter, totals=sources.totals if totals else {})
    if len({reading.peak_kwp for reading in simulated}) > 1:
        raise InputError(
            "Die Dateien von PVGIS gelten für verschieden große Anlagen; geben Sie nur eine an.",
            file=simulated[-1].path,
        )
    if simulated == readings:
        return Measurements(sources.meter, peak_kwp=sources.peak_kwp)
    home = join_meter([each for each in readings if not each.peak_kwp])
    return Measurements(
        home.series,
        totals=home.totals if totals else {},
        simulation=join_meter(simulated).series,
        peak_kwp=sources.peak_kwp,
    )
