"""How much storage does a grid need?"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

from ..errors import InputError, located
from ..figures import YES_NO, Inputs, choice, fact, figures_of
from ..grid import (
    Expansion,
    GridSeries,
    LoadClasses,
    Storage,
    StorageSizing,
    describe_grid,
    example_grid,
    size_storage,
)
from ..grid.inputs import DEFAULT_SIZES, TYPICAL, shares_of
from ..grid.series import SOURCES, columns
from ..readers.files import files_in
from ..readers.grid import read_grid_data
from ..readers.options import ReadOptions
from ..report.document import Document
from ..report.studies.grid.document import describe, describe_generation
from ..units import amount, magnitude
from .batteries import EFFICIENCIES, cases_of
from .fields import FileField, flag_of
from .job import Job, Period
from .study import Study


@dataclass(frozen=True)
class _Study(Inputs):
    sizes: str = fact(
        "die relativen Größen",
        "Anteile der vollen Größe, die verglichen werden, etwa 100%,20%,4% oder 1,0.2,0.04.",
        default=",".join(f"{share:.0%}" for share in DEFAULT_SIZES),
    )
    biomass_following: bool = choice(
        "die Lastfolge der Biomasse",
        YES_NO,
        "Ihr Gas wird gespeichert und nur verstromt, wenn die übrigen Erneuerbaren nicht reichen.",
        default=False,
    )


@dataclass(frozen=True)
class _Selection(Inputs):
    load_column: str | None = fact(
        "die Lastspalte", "Überschrift der Spalte mit der Last.", default=None
    )


def answer(job: Job) -> Document:
    """Size the storage, or only describe the generation if there is no load."""
    storage, expansion, chosen = job.build(Storage), job.build(Expansion), job.build(_Study)
    with located("--sizes"):
        sizes = shares_of(str(chosen.sizes))
    grid, classes = _grid(job), job.build(LoadClasses)
    if grid.load is None and grid.remaining_load is None:
        _refuse_sizing_flags(job)
        return describe_generation(describe_grid(grid, classes))
    size = partial(
        size_storage,
        grid,
        expansion=expansion,
        biomass_following=chosen.biomass_following,
        sizes=sizes,
    )
    sizing, rated = size(storage), storage.ratings
    typical = size(TYPICAL) if rated.charge_efficiency == rated.discharge_efficiency == 1 else None
    cases = cases_of(job, sizing, typical)
    _weigh(job, sizing)
    description = describe_grid(grid, classes) if columns(grid, SOURCES) else None
    if description is None or description.sources["load_class"].isna().all():
        job.ignore("ohne die installierte Leistung der Quellen", *figures_of(classes))
    return describe(cases, description, expansion)


def _weigh(job: Job, sizing: StorageSizing) -> None:
    """Try whether the surplus can cover the deficit. The answer leads with the usual losses."""
    surplus, deficit = (magnitude(each, "kWh") for each in (sizing.surplus, sizing.deficit))
    stated, usual = job.given.keys() & EFFICIENCIES, TYPICAL.ratings
    whole = usual.charge_efficiency * usual.discharge_efficiency
    assumed = {"round_trip_efficiency": amount(100 * whole, "%")}
    if stated:
        one_way = ("charge_efficiency", "discharge_efficiency")
        assumed = dict.fromkeys(one_way * stated.isdisjoint(assumed), amount(100, "%"))

    def spare(trial: Job) -> float:
        rated = trial.build(Storage, **assumed).ratings
        return surplus * rated.charge_efficiency * rated.discharge_efficiency - deficit

    job.build(Storage, **assumed)
    job.weigh(spare, yes="deckt ein Speicher die ganze Last", no="bleibt immer ein Defizit")


def _grid(job: Job) -> GridSeries:
    if job.uses_example:
        return example_grid() if job.year is None else example_grid().year(job.year)
    job.inputs += files_in(job.files)
    selection = job.build(_Selection)
    overrides: dict[str, Any] = vars(job.build(ReadOptions))
    return read_grid_data(*job.files, year=job.year, **vars(selection), **overrides)


def _refuse_sizing_flags(job: Job) -> None:
    """Refuse what has no effect without a load. A saved config's defaults ask for nothing."""
    for record in (Storage, Expansion, _Study):
        for key in figures_of(record):
            if job.given.get(key, getattr(record(), key)) != getattr(record(), key):
                raise InputError(
                    f"Für {flag_of(key)} fehlt die Last. Geben Sie auch die Datei mit dem "
                    "Stromverbrauch an."
                )


STUDY = Study(
    name="grid",
    title="Speicherbedarf eines Netzes",
    question="Wie viel Speicher braucht ein Land oder ein Standort?",
    summary="Rechnet aus, wie viel Speicher ein Land oder ein Standort braucht.",
    remarks="Werte tragen ihre Einheit: 90%, 215GW.",
    files=[
        FileField(
            "files",
            "Erzeugung und Verbrauch",
            "Erzeugung, Stromverbrauch und installierte Leistung, etwa von SMARD oder APG, in "
            "beliebiger Reihenfolge oder als Ordner. Erzeugung allein wird nur beschrieben.",
        )
    ],
    sections={
        "Speicher": [Storage, _Study],
        "Ausbau": [Expansion],
        "Beschreibung": [LoadClasses],
        "Zeitraum": [Period],
        "Einlesen": [_Selection, ReadOptions],
    },
    main=("scenario", "round_trip_efficiency", "biomass_following"),
    figures={
        "round_trip_efficiency": {"plausible": (25, 100)},  # down to hydrogen's
        "charge_efficiency": {"plausible": (40, 100)},
        "discharge_efficiency": {"plausible": (40, 100)},
    },
    omit=(
        "import_column",
        "export_column",
        "generation_column",
        "readings",
        "price_column",
        "price_gaps",
        "zone",
    ),
    answer=answer,
)
