"""The grid study as a document: the storage's size, and the data that it rests on."""

from __future__ import annotations

from collections.abc import Iterable

import pandas as pd

from .... import german
from ....figures import Figure, figures_of, plain_values
from ....grid import Expansion, GridDescription, Operation, Storage, StorageSizing, describe_grid
from ....grid.description import COLUMNS
from ....grid.operation import Profile
from ....grid.series import years_of
from ....grid.statistics import Statistics
from ....units import amount, magnitude
from ...document import Block, Chart, Document, Facts, Overview, Reach, Table, Text, pick, values_of
from ...json import records
from ..losses import Cases
from . import answer, pictures, plants
from .scale import Scale, brief

_TWICE = "Die Reihe läuft zweimal; der Speicher beginnt leer und übernimmt seinen Ladestand."
_FOLLOWING = "Die Biomasse folgt der Last; ihr Gas wartet verlustfrei in einem Gasspeicher."
_BRIEF_SIZE = ("relative_size", "capacity", "cycles_year2", "renewable_share", "backup_peak")
_FULL_SIZE = (*_BRIEF_SIZE[:2], "stored", "lost", "cycles_year1", *_BRIEF_SIZE[2:])
_SOURCE = (
    *("energy", "share", "installed", "full_load_hours"),
    *("yearly_full_load_hours", "load_class", "last_running"),
)
_PUMPING = ("pumping_in_surplus", "pumping_marginal")
_SPREAD = ("minimum", "lower_quartile", "median", "mean", "upper_quartile", "maximum", "deviation")
_MONTH = ("load", "renewables", "wind", "pv", "conventional", "pumped_storage", "remaining_load")
_TYPICAL = Figure(
    "die Größe mit üblichen Verlusten",
    "MWh",
    "Volle Größe mit 90 % Wirkungsgrad beim Laden und 88 % beim Entladen.",
    key="capacity_with_typical_losses",
)


def describe(
    cases: Cases[StorageSizing], description: GridDescription | None, expansion: Expansion
) -> Document:
    """Describe a sizing. `description` is that of the data before any expansion."""
    sizing, typical = cases.own, cases.typical
    scale, levels = Scale.of(sizing.grid), pictures.levels(sizing)
    sizes = Table(
        "Kleinere Speicher", sizing.sizes, pick(Operation, *_FULL_SIZE), brief=_BRIEF_SIZE
    )
    grid, biomass = sizing.grid, [*filter(None, [sizing.biomass])]
    changed = description is not None and grid is not description.grid
    pumps = changed and sizing.pumping_in_surplus is not None
    blocks: list[Block] = [
        cases.reminder("--charge-efficiency 90% --discharge-efficiency 88%"),
        Facts.of("Ergebnis", sizing, omit=("relative_size", "lost", *_PUMPING * (not pumps))),
        *(Facts.of("Biomasse folgt der Last", each) for each in biomass),
        levels,
        sizes,
        *([pictures.against_size(sizing)] if sizing.capacity.magnitude else []),
    ]
    if changed:
        blocks.append(pictures.duration_curves(describe_grid(grid), "Dauerlinien der Auslegung"))
        blocks += plants.pumping_charts(grid, "Pumpstrom und Überschuss der Auslegung")
    if description is not None:
        blocks += _data_blocks(description, in_terminal=False)
    blocks += [
        Text("Modell", [answer.COPPER_PLATE, _TWICE, *[_FOLLOWING] * len(biomass)]),
        _assumptions(sizing, description, expansion),
    ]
    return Document(
        title="Speicherbedarf eines Netzes",
        headline=answer.headline(cases, expansion),
        remarks=[*answer.remarks(cases)],
        overview=Overview(
            answer.key_figures(cases),
            answer.chart(cases) or levels,
            [answer.table(cases)],
            answer.key_figures(cases.alone),
        ),
        blocks=[*map(scale.fit, blocks)],
        data={
            "start": grid.timeline.start,
            "end": grid.timeline.end,
            "scenario": expansion.scenario,
            **plain_values(sizing),
            _TYPICAL.column: typical and _TYPICAL.plain(typical.capacity),
            "sizes": records(sizing.sizes),
            "biomass": plain_values(biomass[0]) if biomass else None,
            "description": None if description is None else _data(description, sizing),
        },
        slices=lambda: _slices(sizing),
        notes=grid.notes,
        warnings=[*grid.warnings, *_short_period(sizing)],
    )


def describe_generation(description: GridDescription) -> Document:
    """Describe generation that has no load beside it. The keys of a sizing are null."""
    grid, total = description.grid, brief(magnitude(description.generation, "MWh"), "Wh")
    share = description.renewable_generation_share
    green = "" if share is None else f", davon {german.measure(share.magnitude, '%', 1)} erneuerbar"
    blocks = [
        *_data_blocks(description, in_terminal=True),
        Facts.of("Annahmen", description.classes),
    ]
    _, shares, sources, *_ = fitted = [*map(Scale.of(grid).fit, blocks)]
    figures = [
        answer.in_fitting_unit(figures_of(description)["generation"], description.generation),
        *values_of(description, "renewable_generation_share"),
    ]
    return Document(
        title="Erzeugung eines Netzes",
        headline=f"Erzeugt wurden {total}{green} ({grid.timeline.period}).",
        overview=Overview(figures, shares if isinstance(shares, Chart) else None, [sources]),
        blocks=fitted,
        data={
            "start": grid.timeline.start,
            "end": grid.timeline.end,
            "scenario": None,
            **dict.fromkeys(each.column for each in figures_of(StorageSizing).values()),
            _TYPICAL.column: None,
            "sizes": [],
            "biomass": None,
            "description": _data(description, description),
        },
        slices=lambda: Table.of_slices(
            description.slices, map(COLUMNS.__getitem__, description.columns)
        ),
        notes=grid.notes,
        warnings=[
            *grid.warnings,
            "Für die Auslegung eines Speichers fehlt die Last. Geben Sie dazu auch die Datei mit "
            "dem Stromverbrauch an.",
        ],
    )


def _data_blocks(description: GridDescription, *, in_terminal: bool) -> list[Block]:
    reach: Reach = "terminal" if in_terminal else "report"
    sources = description.sources.rename(lambda key: COLUMNS[key].title)
    known = [each for each in pick(Statistics, *_SOURCE) if sources[each.column].notna().any()]
    lacking = [key for key in figures_of(description) if getattr(description, key) is None]
    every = [COLUMNS[key] for key in description.columns]
    monthly = [each for each in every if each.key in _MONTH]
    years = description.years.rename(lambda start: str(start.year))
    return [
        Facts.of("Die Daten ohne Ausbau und Speicher", description, omit=lacking, reach=reach),
        pictures.shares(description),
        Table("Quellen", sources, known, index="Reihe", brief=_SOURCE[:4], reach=reach),
        pictures.duration_curves(description, "Dauerlinien"),
        Table("Leistungen", sources, pick(Statistics, *_SPREAD), index="Reihe", reach="report"),
        pictures.months(description),
        *plants.plant_charts(description),
        *plants.pumping_charts(description.grid),
        Table(
            "Monate", description.months, monthly, index="Monat", index_kind="month", reach="report"
        ),
        Table("Jahre", years, every, index="Jahr", reach="excel"),
        Table("Tage", description.days, every, index="Tag", index_kind="day", reach="excel"),
    ]


def _assumptions(
    sizing: StorageSizing, description: GridDescription | None, expansion: Expansion
) -> Facts:
    classes = [] if description is None else [description.classes]
    each_way = Storage(
        charge_efficiency=amount(100 * sizing.duty.charge_efficiency, "%"),
        discharge_efficiency=amount(100 * sizing.duty.discharge_efficiency, "%"),
    )
    return Facts.of("Annahmen", each_way, expansion, *classes)


def _data(description: GridDescription, run: StorageSizing | GridDescription) -> dict[str, object]:
    """Return the description's keys. Its shares of pumping follow the `run`'s expansion."""
    measured = plain_values(description)
    return {
        **measured,
        **{each.column: each.plain(getattr(run, each.key)) for each in pick(run, *_PUMPING)},
        "pumping_in_surplus_before_expansion_percent": measured["pumping_in_surplus_percent"],
        "sources": {key: plain_values(each) for key, each in description.statistics.items()},
        "months": records(description.months),
        "years": records(description.years),
    }


def _slices(sizing: StorageSizing) -> Table:
    if sizing.biomass is None:
        return Table.of_slices(sizing.slices, figures_of(Profile).values())
    both = (*figures_of(Profile).values(), *figures_of(sizing.biomass.profile).values())
    return Table.of_slices(pd.concat([sizing.slices, sizing.biomass.slices], axis=1), both)


def _short_period(sizing: StorageSizing) -> Iterable[str]:
    timeline = sizing.grid.timeline
    if years_of(timeline) != 1:
        yield (
            f"Die Daten ({timeline.period}) sind nicht genau ein Jahr. Wo „Jahr“ steht, "
            "ist dieser Zeitraum gemeint, der sich wiederholt."
        )
