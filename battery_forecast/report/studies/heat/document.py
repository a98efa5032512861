"""A heat plant's run as a document."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator

import pandas as pd

from .... import german
from ....economics import Finance
from ....figures import Figure, figures_of, plain_values
from ....heat import GeneratorResult, Optimum, PlantResult
from ....heat.inputs import ASSUMED_PRICES, EnergyPrices
from ....heat.pumps import USUAL_CARNOT_SHARE, Pump
from ....heat.results import LEVEL, HeatBalance
from ....heat.study import heat_text
from ....units import amount, magnitude
from ...document import Block, Document, Facts, Overview, Premise, Table, Text, pick, values_of
from ...json import records
from . import pictures

_SUPPLY = ("power", "heat", "share", "starts", "running_hours")
_ENERGY = ("fuel", "electricity_used", "electricity_made", "primary_energy")
_COSTS = ("investment", "annuity", "cost", "co2", "specific_co2", "primary_factor")
_BRIEF_COSTS = ("investment", "cost", "co2", "primary_factor")


def describe(result: PlantResult, optimum: Optimum | None = None) -> Document:
    """Describe a run and, if its plant is an optimiser's, what that changed."""
    timeline, weather = result.load.timeline, result.weather
    columns, supply = [*result.flows], pictures.generation(result)
    figures = values_of(result, "cost", "heat", "specific_co2", "investment")
    mix = _by_generator("Erzeuger", result, ("power", "heat", "share", "cost", "co2"))
    return Document(
        title="Wärmeversorgung",
        headline=_headline(result, optimum),
        proviso=_proviso(result, optimum),
        overview=Overview(figures, supply, [mix]),
        premises=[*_premises(result)],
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
        warnings=[*result.warnings, *result.assumptions],
    )


def _headline(result: PlantResult, optimum: Optimum | None) -> str:
    plant = "Die optimierte Anlage" if optimum else "Die Anlage"
    heat, left = (heat_text(magnitude(each, "kWh")) for each in (result.heat, result.uncovered))
    supply = "keine Wärme"
    if result.cost is not None:
        supply = f"{heat} Wärme für {figures_of(result)['cost'].show(result.cost)}"
    cover = f"; {left} bleiben ungedeckt" if result.left.any() else " und deckt die ganze Last"
    return f"{plant} liefert {supply}{cover} ({result.load.timeline.period})."


def _proviso(result: PlantResult, optimum: Optimum | None) -> str:
    plant, lines = result.plant, []
    if optimum and optimum.start_objective is not None and optimum.start.cost is not None:
        before = figures_of(result)["cost"].show(optimum.start.cost)
        lines.append(f"Die Ausgangsanlage kam auf {before}.")
    if optimum and optimum.left_out:
        lines.append(f"Es entfällt: {german.listing(optimum.left_out)}.")
    if result.left.any():
        lines.append("Was die ungedeckte Wärme kostet, ist nicht eingerechnet.")
    if plant.missing_prices:
        names = german.listing(figures_of(plant.prices)[key].title for key in plant.missing_prices)
        lines.append(f"Das hängt an Vorgaben: {names} nennt die Anlagendatei nicht.")
    if result.assumptions:
        lines.append("Die Kosten gelten nur, wenn der erzeugte Strom selbst verbraucht wird.")
    return " ".join(lines)


def _premises(result: PlantResult) -> Iterator[Premise]:
    plant = result.plant
    for declared, value in Facts.of("", _prices(result)).lines():
        stated = declared.key not in plant.missing_prices
        yield Premise(declared.title, f"{declared.key} in der Anlagendatei", value, stated)
    if result.assumptions:
        sale = figures_of(plant.prices)["electricity_sale"]
        value = sale.show(result.sale_price, exact=True)
        yield Premise(sale.title, f"{sale.key} in der Anlagendatei", value, stated=False)
    for declared, value in Facts.of("", plant.finance).lines():
        if declared.key in ("rate", "years"):
            stated = getattr(plant.finance, declared.key) != getattr(Finance(), declared.key)
            yield Premise(declared.title, f"{declared.key} in der Anlagendatei", value, stated)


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
