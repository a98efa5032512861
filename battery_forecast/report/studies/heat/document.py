"""A heat plant's run as a document."""

from __future__ import annotations

import dataclasses

import pandas as pd

from .... import german
from ....figures import Figure, figures_of, plain_values
from ....heat import GeneratorResult, Optimum, PlantResult
from ....heat.inputs import ASSUMED_PRICES, EnergyPrices
from ....heat.pumps import USUAL_CARNOT_SHARE, Pump
from ....heat.results import LEVEL, HeatBalance
from ....heat.study import heat_text
from ....units import amount, magnitude
from ...document import Block, Document, Facts, Overview, Table, Text, pick, values_of
from ...json import records
from . import answer, pictures

_SUPPLY = ("power", "heat", "share", "starts", "running_hours")
_ENERGY = ("fuel", "electricity_used", "electricity_made", "primary_energy")
_COSTS = ("investment", "annuity", "cost", "co2", "specific_co2", "primary_factor")
_BRIEF_COSTS = ("investment", "cost", "co2", "primary_factor")


def describe(result: PlantResult, optimum: Optimum | None, boiler: PlantResult | None) -> Document:
    """Describe a run beside the optimiser's start, or else beside a gas `boiler` alone."""
    timeline, weather = result.load.timeline, result.weather
    columns, supply = [*result.flows], pictures.generation(result)
    figures = values_of(result, "cost", "heat", "specific_co2", "investment")
    return Document(
        title="Wärmeversorgung",
        headline=answer.headline(result, optimum, boiler),
        proviso=answer.proviso(result),
        remarks=[*answer.remarks(result, optimum)],
        overview=Overview(figures, supply, [answer.table(result)]),
        blocks=[
            _totals(result),
            *(_changes(optimum) if optimum else ()),
            _by_generator("Erzeuger", result, _SUPPLY),
            supply,
            pictures.duration_curve(result),
            pictures.shares(result),
            _by_generator("Energie", result, _ENERGY),
            _by_generator("Kosten und Umwelt", result, _COSTS, _BRIEF_COSTS),
            pictures.comparison(result),
            *filter(None, map(_particulars, result.generators)),
            Table(
                "Monate", result.months, columns, index="Monat", index_kind="month", reach="excel"
            ),
            *(_settings(each) for each in result.generators),
            _assumptions(result, optimum),
        ],
        data={
            "start": timeline.start,
            "end": timeline.end,
            **plain_values(result),
            "generators": [_as_data(each) for each in result.generators],
            "optimization": optimum and _optimization(optimum),
            "months": records(result.months),
        },
        slices=lambda: Table.of_slices(result.slices, [*columns, LEVEL]),
        notes=[*result.load.notes, *(weather.notes if weather else ())],
        warnings=[
            *filter(None, [" ".join(result.cost_warnings)]),
            *result.assumptions,
            *result.supply_warnings,
        ],
    )


def _prices(result: PlantResult) -> EnergyPrices:
    plant = result.plant
    assumed = {key: amount(ASSUMED_PRICES[key], "€/MWh") for key in plant.missing_prices}
    return dataclasses.replace(plant.prices, **assumed)


def _totals(result: PlantResult) -> Facts:
    first = ["demand", "heat", "uncovered", *["uncovered_peak"] * bool(result.left.any())]
    idle = {k for k in ("fuel", "electricity_used", "electricity_made") if not getattr(result, k)}
    keys = dict.fromkeys([*first, *(key for key in figures_of(HeatBalance) if key not in idle)])
    return Facts("Ergebnis", values_of(result, *keys))


def _by_generator(
    title: str, result: PlantResult, keys: tuple[str, ...], brief: tuple[str, ...] = ()
) -> Table:
    columns = pick(GeneratorResult, *keys)
    return Table(title, result.generator_frame, columns, index="Erzeuger", brief=brief)


def _particulars(each: GeneratorResult) -> Facts | None:
    """List the figures that only some types of generator have."""
    facts = Facts.of(each.name, each, omit=(*_SUPPLY, *_ENERGY, *_COSTS, *each.generator.sizes))
    return facts if facts.values else None


def _settings(each: GeneratorResult) -> Facts:
    generator = each.generator
    idle = ["name"]
    if each.store_capacity is None:
        idle += ["store_investment", "start_level", "switch_on_level", "switch_off_level"]
        idle += ["max_store_temperature", "min_store_temperature"]
    facts = Facts.of(f"Annahmen: {each.name}", generator, omit=idle, reach="report")
    values = [*facts.values]
    if isinstance(generator, Pump) and not (generator.cop or generator.carnot_share):
        share = (figures_of(generator)["carnot_share"], amount(USUAL_CARNOT_SHARE, ""))
        table = (Figure("der COP", None, "Woher der COP kommt."), "aus der Tabelle")
        values.append(share if generator.cop_table is None else table)
    return Facts(facts.title, values, exact=True, reach="report")


def _assumptions(result: PlantResult, optimum: Optimum | None) -> Facts:
    plant = result.plant
    weights = [plant.weights] if optimum else []
    return Facts.of("Annahmen", plant.network, _prices(result), plant.finance, *weights)


def _as_data(each: GeneratorResult) -> dict[str, object]:
    return {"name": each.name, "type": each.generator.kind, **plain_values(each)}


def _size_rows(optimum: Optimum) -> list[dict[str, object]]:
    start, best = optimum.start.plant, optimum.best.plant
    return [
        {
            "generator": start.names[size.position],
            "key": size.key,
            "unit": figures_of(start.generators[size.position])[size.key].unit,
            "low": size.low,
            "high": size.high,
            "start": start.generators[size.position].size(size.key),
            "best": best.generators[size.position].size(size.key),
        }
        for size in optimum.sizes
    ]


def _changes(optimum: Optimum) -> list[Block]:
    start = optimum.start
    labels = [
        f"{start.generators[size.position].name}: "
        f"{figures_of(start.plant.generators[size.position])[size.key].heading}"
        for size in optimum.sizes
    ]
    headings = {"low": "Untergrenze", "high": "Obergrenze", "start": "Vorgabe", "best": "Wahl"}
    columns = [Figure(f"die {name}", "", name, key, digits=1) for key, name in headings.items()]
    cost, co2, primary = (
        each.show(getattr(start, each.key))
        for each in pick(start, "cost", "specific_co2", "primary_factor")
    )
    before = f"Die Ausgangsanlage kam auf {cost}, {co2} CO₂ und den Primärenergiefaktor {primary}."
    if optimum.start_objective is None:
        before = f"Die Ausgangsanlage ließ {heat_text(start.left.sum())} ungedeckt."
    tried = f"Gerechnet wurden {german.number(optimum.trials)} Anlagen."
    return [
        Text("Optimierung", [f"{before} {tried}", *_left_out(optimum)]),
        Table("Größen", pd.DataFrame(_size_rows(optimum), index=labels), columns, index="Größe"),
    ]


def _left_out(optimum: Optimum) -> list[str]:
    if not optimum.left_out:
        return []
    smallest = german.measure(magnitude(optimum.smallest_power, "kW"), "kW", 1)
    return [
        f"Es entfällt: {german.listing(optimum.left_out)}. Ein Erzeuger wird nur gebaut, wenn er "
        f"sich mit mindestens {smallest} lohnt."
    ]


def _optimization(optimum: Optimum) -> dict[str, object]:
    before = plain_values(optimum.start)
    return {
        **plain_values(optimum),
        "sizes": _size_rows(optimum),
        "left_out": optimum.left_out,
        "before": before,
    }
