"""The advice as a document."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ... import german
from ...advice import Advice, Option
from ...advice.home import DYNAMIC
from ...advice.results import Choice
from ...economics.cashflow import Year
from ...figures import figures_of, plain_values
from ...home.autarky import Autarky
from ...tariffs import Tariff
from ...units import Quantity, magnitude
from .. import charts, flows
from ..document import Block, Chart, Document, Facts, Table, Text, pick
from ..json import records
from .forecast import autarky_facts
from .plan import plan_charts

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

_MONEY = ("capacity", "investment", "savings", "npv", "irr", "payback")
_USE = ("capacity", "cycles", "annuity", "storage_cost", "break_even_price")
_MOST_MARKERS = 40


def describe(advice: Advice) -> Document:
    """Describe the recommendation, the sizes that it was chosen from, and how firm it is."""
    closest, timeline = advice.closest, advice.meter.timeline
    return Document(
        title="Batterieauslegung",
        headline=_headline(advice),
        blocks=[
            *_sizes(advice),
            *_one_size(advice),
            *_sensitivity(advice),
            *(flows.week_charts(advice.ledger) if advice.pays else ()),
            *_plan(advice),
            _assumptions(advice),
        ],
        data={
            "start": timeline.start,
            "end": timeline.end,
            "tariff": "dynamic" if isinstance(advice.prices, Tariff) else "fixed",
            "control": advice.control.control,
            **plain_values(advice),
            "best": _values(advice.best),
            "closest": _values(closest),
            "sizes": [_values(option) for option in advice.options],
            "years": records(closest.years),
            "sensitivity": records(advice.sensitivity),
        },
        slices=lambda: Table.of_slices(advice.slices, figures_of(advice.ledger).values()),
        notes=advice.notes,
        warnings=advice.warnings,
    )


def _values(option: Option) -> dict[str, object]:
    return {**option.row, "absences": dict(option.absences)}


def _kwh(capacity: Quantity) -> str:
    return german.measure(magnitude(capacity, "kWh"), "kWh")


def _euros(value: Quantity) -> str:
    return german.measure(magnitude(value, "€"), "€", 2)


def _headline(advice: Advice) -> str:
    option = advice.closest
    if not advice.pays:
        limit = magnitude(option.break_even_price, "€")
        remedy = (
            f"dürfte statt {_euros(option.investment)} höchstens "
            f"{_euros(option.break_even_price)} kosten"
            if limit > 0
            else "spart nichts"
        )
        return (
            f"Keine Batterie lohnt sich: Auch die aussichtsreichste "
            f"({_kwh(option.capacity)}, Kapitalwert {_euros(option.npv)}) {remedy}."
        )
    years = 0 if option.payback is None else magnitude(option.payback, "Jahre")
    payback = f", amortisiert sich nach {german.number(years, 1)} Jahren" if years else ""
    return (
        f"Empfohlen ist eine Batterie mit {_kwh(option.capacity)}: Sie kostet "
        f"{_euros(option.investment)}{payback} und hat einen Kapitalwert von {_euros(option.npv)}."
    )


def _sizes(advice: Advice) -> list[Block]:
    marked = advice.options.index(advice.best) if advice.pays else None
    shares = pick(Autarky, "self_sufficiency", "self_consumption")
    use = [*pick(Option, *_USE), *(each for each in shares if advice.sizes[each.column].any())]
    use += pick(Option, "curtailed") * (advice.connection.export_limit is not None)
    return [
        Table("Größen", advice.sizes, pick(Option, *_MONEY), marked=marked),
        Text("Wo ein Strich steht", _absences(advice)),
        Chart(
            "Ersparnis und Kapitalwert je Größe",
            "Links die Ersparnis der neuen Batterie in einem Jahr, rechts der Kapitalwert über "
            "die Lebensdauer. Eine Größe lohnt sich, wenn er über null liegt.",
            partial(_draw_sizes, advice),
        ),
        Table("Nutzung und Kosten", advice.sizes, use, marked=marked, brief=[*_USE, shares[0].key]),
    ]


def _absences(advice: Advice) -> list[str]:
    """Say why the table of sizes lacks a value, once for each reason."""
    reasons = [
        f"{each.title}: {option.absences[each.key]}"
        for each in pick(Option, *_MONEY)
        for option in advice.options
        if each.key in option.absences
    ]
    return [*dict.fromkeys(reasons)]


def _one_size(advice: Advice) -> list[Block]:
    option = advice.closest
    title = (
        f"Die {'empfohlene' if advice.pays else 'aussichtsreichste'} Größe: {_kwh(option.capacity)}"
    )
    keys = dict.fromkeys([*_MONEY, *figures_of(option)])
    del keys["capacity"]
    return [
        Facts(title, [(each, getattr(option, each.key)) for each in pick(option, *keys)]),
        *autarky_facts(advice.meter, option.autarky),
        Chart(
            f"Zahlungen im Verlauf ({_kwh(option.capacity)})",
            "Die Summe aller Zahlungen seit dem Kauf, ohne und mit Zinsen. Wo eine Linie die Null "
            "erreicht, hat sich die Batterie amortisiert.",
            partial(_draw_cash_flow, option),
        ),
        Table(
            "Jahre",
            option.years,
            [*pick(Option, "capacity"), *figures_of(Year).values()],
            index="Jahr",
            reach="report",
        ),
    ]


def _sensitivity(advice: Advice) -> list[Block]:
    columns = pick(Choice, "best_capacity", "closest_npv")
    return [
        Table("Wenn es anders kommt", advice.sensitivity, columns, index="Fall"),
        Chart(
            "Empfindlichkeit",
            "Die aussichtsreichste Größe und ihr Kapitalwert, wenn ein Preis um 20 % von der "
            "Annahme abweicht. Links der Nulllinie ist es besser, keine Batterie zu kaufen.",
            partial(_draw_sensitivity, advice),
            height=3.0,
        ),
    ]


def _plan(advice: Advice) -> list[Chart]:
    if not (advice.pays and advice.control.planned):
        return []
    return [*plan_charts(advice.ledger, advice.home.terms.buy, advice.home.terms.sell)]


def _assumptions(advice: Advice) -> Facts:
    sizing, prices = advice.sizing, advice.prices
    omit = {"sizes"} if sizing.extrapolate else {"sizes", "extrapolate"}
    if isinstance(prices, Tariff):
        omit |= figures_of(prices).keys() - {*DYNAMIC}
    if not advice.control.planned:
        omit.add("control")
    title = "Annahmen (dynamischer Tarif)" if isinstance(prices, Tariff) else "Annahmen"
    return Facts.of(
        title, advice.technology, advice.control, sizing, prices, advice.connection, omit=omit
    )


def _draw_sizes(advice: Advice, canvas: Canvas) -> None:
    capacities = advice.sizes["capacity_kwh"]
    marker = "o" if len(capacities) <= _MOST_MARKERS else ""
    lines = zip(pick(Option, "savings", "npv"), (charts.GREEN, charts.BLUE), strict=True)
    for axes, (each, colour) in zip(canvas.subplots(1, 2), lines, strict=True):
        axes.plot(capacities, advice.sizes[each.column], marker=marker, markersize=3, color=colour)
        if advice.pays:
            best = advice.best.row
            label = f"Empfehlung: {_kwh(advice.best_capacity)}"
            axes.plot(best["capacity_kwh"], best[each.column], "o", color=charts.RED, label=label)
        _zero_line(axes)
        axes.set(title=each.heading, xlabel="Kapazität (kWh)", xlim=(0, None))


def _draw_cash_flow(option: Option, canvas: Canvas) -> None:
    axes, years = canvas.subplots(), option.years
    ends = np.minimum(years.index, magnitude(option.life, "Jahre"))
    for each in pick(Year, "total", "present_total"):
        axes.plot(ends, years[each.column], marker="o", markersize=3, label=each.title)
    _zero_line(axes)
    axes.locator_params(axis="x", integer=True)
    axes.set(xlabel="Jahre nach dem Kauf", ylabel="€")


def _draw_sensitivity(advice: Advice, canvas: Canvas) -> None:
    axes, cases = canvas.subplots(), {"wie angenommen": advice, **advice.cases}
    npvs = [magnitude(each.closest_npv, "€") for each in cases.values()]
    colours = [charts.GREEN if npv > 0 else charts.ORANGE for npv in npvs]
    labels = [_kwh(each.closest_capacity) for each in cases.values()]
    axes.bar_label(axes.barh([*cases], npvs, color=colours), labels, padding=4)
    axes.invert_yaxis()
    axes.grid(visible=False)
    axes.axvline(0, color=charts.GREY, linewidth=1)
    axes.margins(x=0.15)
    axes.set_xlabel("Kapitalwert (€)")


def _zero_line(axes: Axes) -> None:
    axes.axhline(0, color=charts.GREY, linewidth=1)
