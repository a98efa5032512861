"""The first screen of a plant: its cost and its CO₂, against another plant's."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from .... import german
from ....figures import figures_of, plain_values
from ....heat import GeneratorResult, Optimum, PlantResult
from ....heat.study import heat_text
from ....units import magnitude
from ...document import Table, pick

_SAME = 1  # percent
_STEP = 50  # €/MWh


def headline(result: PlantResult, optimum: Optimum | None, boiler: PlantResult | None) -> str:
    """Say what the heat costs, against the optimiser's start or else a gas `boiler` alone."""
    plant = "Die optimierte Anlage" if optimum else "Die Anlage"
    heat, left = (heat_text(magnitude(each, "kWh")) for each in (result.heat, result.uncovered))
    supply = "keine Wärme" if result.cost is None else f"{heat} Wärme für {_cost(result)}"
    cover = f"; {left} bleiben ungedeckt" if result.left.any() else " und deckt die ganze Last"
    answer = f"{plant} liefert {supply}{cover} ({result.load.timeline.period})."
    if optimum is not None and optimum.start_objective is not None:
        return f"{answer} {_against(result, optimum.start, 'der Ausgangsanlage')}"
    return f"{answer} {_against(result, boiler, 'einem Gaskessel allein')}" if boiler else answer


def proviso(result: PlantResult) -> str:
    """Say what the cost leaves out, or takes for granted."""
    lines = ["Was die ungedeckte Wärme kostet, ist nicht eingerechnet."] * bool(result.left.any())
    if result.assumptions and result.heat:
        made = magnitude(result.electricity_made / result.heat, "")
        dearer = german.measure(_STEP * made * result.plant.finance.factors.revenue, "€/MWh", 1)
        lines.append(
            "Die Kosten gelten, wenn Sie allen erzeugten Strom selbst verbrauchen: Bringt er "
            f"{_STEP} €/MWh weniger, kostet die Wärme {dearer} mehr."
        )
    return " ".join(lines)


def remarks(result: PlantResult, optimum: Optimum | None) -> Iterator[str]:
    """Say what the optimiser did, and what the cost holds."""
    if optimum is not None and (changes := " ".join(_changes(optimum))):
        yield changes
    finance = result.plant.finance
    years = german.measure(magnitude(finance.years, "Jahre"), "Jahre")
    rise = german.measure(magnitude(finance.escalation, "%"), "%")
    yield (
        f"Die Kosten sind ein Mittel über {years}, mit Investition, Zinsen und {rise} "
        "Preissteigerung im Jahr."
    )


def table(result: PlantResult) -> Table:
    """List the generators, and their sum."""
    power, heat, *others = pick(GeneratorResult, "power", "heat", "share", "cost", "co2")
    total = pd.DataFrame([plain_values(result)], index=["zusammen"], dtype=float)
    frame = pd.concat([result.generator_frame, total])
    digits = 0 if magnitude(result.heat, "MWh") >= 100 else heat.digits
    return Table(
        "Erzeuger", frame, [power, replace(heat, digits=digits), *others], index="Erzeuger"
    )


def _cost(result: PlantResult) -> str:
    return figures_of(result)["cost"].show(result.cost)


def _per_mwh(result: PlantResult) -> float:
    return 0.0 if result.cost is None else round(magnitude(result.cost, "€/MWh"), 2)


def _against(result: PlantResult, other: PlantResult, name: str) -> str:
    """Compare cost and CO₂ with those of another plant, which is named in the dative."""
    ours, theirs = (magnitude(each.co2, "t") for each in (result, other))
    saved = _per_mwh(other) - _per_mwh(result)
    cost = f"{german.measure(abs(saved), '€/MWh', 2)} {'weniger' if saved > 0 else 'mehr'}"
    if 100 * abs(saved) < _SAME * _per_mwh(other):
        cost = "praktisch gleich viel"
    tonnes = f"{german.measure(ours, 't', 0)} statt {german.measure(theirs, 't', 0)}"
    co2 = f"{tonnes} CO₂"
    if theirs > 0 and abs(change := 100 * (ours / theirs - 1)) > _SAME:
        more = "mehr" if change > 0 else "weniger"
        co2 = f"{german.measure(abs(change), '%', 0)} {more} CO₂ ({tonnes})"
    but = "aber" if saved * (ours - theirs) > 0 else "und"
    return f"Gegenüber {name} ({_cost(other)}) kostet die Wärme {cost}, {but} es entstehen {co2}."


def _changes(optimum: Optimum) -> Iterator[str]:
    weights = optimum.best.plant.weights
    if optimum.left_out:
        yield f"Sie kommt ohne {german.listing(optimum.left_out)} aus."
    resized = [
        f"{new.name} {german.measure(after, 'kW', 0)} statt {german.number(before, 0)}"
        for old, new in zip(optimum.start.generators, optimum.best.generators, strict=True)
        if (after := round(magnitude(new.power, "kW")))
        and after != (before := round(magnitude(old.power, "kW")))
    ]
    if resized:
        yield f"Neue Leistungen: {german.listing(resized)}."
    if not (weights.co2_weight or weights.primary_energy_weight):
        yield "Gesucht war nur die billigste Anlage; einen CO₂-Preis in €/t setzt --co2-weight."
