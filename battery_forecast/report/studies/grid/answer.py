"""The first screen of a sizing: the store, and what it achieves against having none."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .... import german, units
from ....figures import Figure, figures_of
from ....grid import Expansion, Operation, StorageSizing
from ....units import Quantity, magnitude
from ... import charts
from ...document import Block, Chart, Table, pick, values_of
from ...plot import Panel, Plot, Series
from ..losses import Cases
from .scale import Scale, brief, prefixed

COPPER_PLATE = (
    "Das Netz gilt als Kupferplatte: keine Leitungsgrenzen, kein Handel, keine Leistungsgrenze "
    "des Speichers."
)
_USUAL = (
    "Übliche Verluste sind die von Pumpspeichern: 90 % Wirkungsgrad beim Laden, 88 % beim Entladen."
)
_HYDROGEN = 35  # percent, from power to power
_LITTLE = 1  # percentage points of the load


def headline(cases: Cases[StorageSizing], expansion: Expansion) -> str:
    """Say how large the store is, and what it does."""
    lead = cases.lead
    where = f"Daten {lead.grid.timeline.period}"
    where += f", Ausbau {expansion.scenario}" * bool(expansion.scenario)
    where += ", mit eigenem Ausbau" * (expansion != Expansion(expansion.scenario))
    if not lead.capacity and lead.year_kind == "deficit":
        return f"Es gibt keinen Überschuss, den ein Speicher aufnehmen könnte ({where})."
    if not lead.capacity:
        return f"Die Erneuerbaren decken die Last jederzeit auch ohne Speicher ({where})."
    beside = "".join(f"; {how} sind es {_beside(other, lead)}" for how, other in cases.others)
    needed = f"braucht es{cases.how} einen Speicher von {_size(lead)} ({where}){beside}."
    if lead.year_kind == "surplus":
        return f"Damit die Erneuerbaren die ganze Last decken, {needed}"
    return f"{_deficit(lead)} Um jeden Überschuss aufzunehmen, {needed}"


def remarks(cases: Cases[StorageSizing]) -> Iterator[str]:
    """Say what a smaller store does, and what the size rests on."""
    lead, surplus = cases.lead, cases.lead.year_kind == "surplus"
    if not lead.capacity:
        yield COPPER_PLATE
        return
    if cases.typical is not None and surplus:
        enough = _HYDROGEN / 100 * lead.surplus > lead.deficit
        yield (
            f"{_USUAL} Mit Wasserstoff (etwa {_HYDROGEN} % insgesamt) "
            + ("muss der Speicher größer sein." if enough else "lässt sich die Last nicht decken.")
        )
    elif cases.typical is not None:
        smaller = cases.typical.capacity < cases.own.capacity and cases.own.year_kind == "deficit"
        yield _USUAL + " Mit ihnen kommt weniger Überschuss im Speicher an." * smaller
    smallest, shares = lead.capped(min(lead.relative_sizes)), _shares(lead)
    if surplus and shares and smallest.renewable_share is not None and smallest.backup_peak:
        none, some = (
            german.measure(each, "%", 1)
            for each in (shares[0], magnitude(smallest.renewable_share, "%"))
        )
        yield (
            f"Ohne Speicher decken die Erneuerbaren {none}, mit {_size(smallest)} {some}. Dann "
            f"müssen andere Kraftwerke bis zu {brief(magnitude(smallest.backup_peak, 'MW'), 'W')} "
            "liefern."
        )
    yield f"Anderes Wetter als das dieser Daten ergibt eine andere Größe. {COPPER_PLATE}"


def key_figures(cases: Cases[StorageSizing]) -> list[tuple[Figure, object]]:
    """Return the sizes, and the renewable share with and without the store."""
    capacity = figures_of(Operation)["capacity"]
    sizes = [
        in_fitting_unit(replace(capacity, label=f"die Speichergröße {how}"), each.capacity)
        for how, each in cases.named.items()
    ]
    shares = values_of(
        cases.lead,
        "renewable_share_without_storage",
        "cycles_year2",
        renewable_share="der erneuerbare Anteil mit Speicher",
    )
    return [*sizes, *shares][:4]


def table(cases: Cases[StorageSizing]) -> Block:
    """List the smaller sizes."""
    lead = cases.lead
    size, capacity, cycles, *others = pick(
        Operation, "relative_size", "capacity", "cycles_year2", "renewable_share", "backup_peak"
    )
    fitted, _ = in_fitting_unit(capacity, lead.capacity)
    sizes = lead.sizes[capacity.column] * units.factor("MWh", str(fitted.unit))
    columns = [size, fitted, replace(cycles, label="die Vollzyklen im Jahr"), *others]
    frame = lead.sizes.assign(**{fitted.column: sizes})
    return Scale.of(lead.grid).fit(Table(f"Kleinere Speicher{cases.how}", frame, columns))


def chart(cases: Cases[StorageSizing]) -> Chart | None:
    """Show the renewable share of each size beside that without a store, if the load is known."""
    lead = cases.lead
    if (shares := _shares(lead)) is None or not lead.capacity:
        return None
    rows = lead.sizes.sort_values("capacity_mwh")
    values = np.append(shares[0], rows["renewable_share_percent"])
    labels = [german.measure(each, "%", 2) for each in values]
    bars = Series("", "bars", values, charts.GREEN, labels=labels)
    names = ["ohne Speicher", *(brief(each, "Wh") for each in rows["capacity_mwh"])]
    return Chart(
        f"Erneuerbarer Anteil je Speichergröße{cases.how}",
        "So viel der Last decken die Erneuerbaren, wenn sich das Jahr wiederholt.",
        Plot(names, [Panel("% der Last", [bars])], sideways=True),
        height=0.6 + 0.24 * len(names),
    )


def in_fitting_unit(declared: Figure, energy: Quantity) -> tuple[Figure, Quantity]:
    """Return an energy with its figure in the unit that suits it."""
    _, prefix = prefixed(magnitude(energy, "MWh"))
    return replace(declared, unit=f"{prefix}Wh", digits=2), energy


def _size(store: Operation) -> str:
    return brief(magnitude(store.capacity, "MWh"), "Wh")


def _shares(sizing: StorageSizing) -> tuple[float, float] | None:
    """Return the renewable percent of the load without the store and with it."""
    before, after = sizing.renewable_share_without_storage, sizing.renewable_share
    if before is None or after is None:
        return None
    return magnitude(before, "%"), magnitude(after, "%")


def _deficit(sizing: StorageSizing) -> str:
    if (shares := _shares(sizing)) is None:
        return "Auch mit Speicher bleibt ein Defizit."
    before, after = (german.measure(each, "%", 2) for each in shares)
    if shares[1] - shares[0] < _LITTLE:
        return (
            "In diesen Daten gibt es kaum Überschuss: Ein Speicher hebt den erneuerbaren Anteil "
            f"nur von {before} auf {after}."
        )
    return f"Ein Defizit bleibt: Der erneuerbare Anteil steigt von {before} auf höchstens {after}."


def _beside(other: StorageSizing, lead: StorageSizing) -> str:
    if other.year_kind == lead.year_kind:
        return _size(other)
    covers = other.year_kind == "surplus"
    return f"{_size(other)}, und {'die ganze Last ist gedeckt' if covers else 'ein Defizit bleibt'}"
