"""The advice as a document."""

from __future__ import annotations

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
from ..document import Block, Chart, Document, Facts, Overview, Table, Text, pick, values_of
from ..json import records
from ..plot import Panel, Plot, Series
from .forecast import autarky_facts
from .plan import plan_charts

_MONEY = ("capacity", "investment", "savings", "npv", "irr", "payback")
_USE = ("capacity", "cycles", "annuity", "storage_cost", "break_even_price")
_FEW = 5  # sizes in the overview, beside the best


def describe(advice: Advice, with_typical_losses: Advice | None = None) -> Document:
    """Describe the recommendation, the sizes that it was chosen from, and how firm it is."""
    closest, timeline = advice.closest, advice.meter.timeline
    typical, chart = with_typical_losses, _sizes_chart(advice)
    figures = values_of(
        closest,
        investment=f"der Kaufpreis für {_kwh(closest.capacity)}",
        savings="die Ersparnis im Jahr",
        npv="der Kapitalwert",
        break_even_price="der höchste lohnende Kaufpreis",
    )
    return Document(
        title="Batterieauslegung",
        headline=_headline(advice, typical),
        overview=Overview(figures, chart, [_few_sizes(advice)]),
        blocks=[
            *_sizes(advice, chart),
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
            "with_typical_losses": typical and plain_values(typical),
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
    return german.money(magnitude(value, "€"))


def _headline(advice: Advice, typical: Advice | None) -> str:
    if typical is None:
        return f"{_recommendation(advice)}."
    size, npv = _kwh(typical.closest_capacity), _euros(typical.closest_npv)
    losses = f"sind es {size} und {npv}" if typical.pays else f"ist der Kapitalwert {npv}"
    lossless = "wenn" if advice.pays else "selbst wenn"
    answer = f"{_recommendation(advice)}, {lossless} sie verlustfrei ist"
    return f"{answer}; mit üblichen Verlusten {losses}."


def _recommendation(advice: Advice) -> str:
    option = advice.closest
    if not advice.pays:
        limit = magnitude(option.break_even_price, "€")
        remedy = (
            f"dürfte statt {_euros(option.investment)} höchstens "
            f"{_euros(option.break_even_price)} kosten"
            if limit > 0
            else "spart nichts"
        )
        if len(advice.options) == 1:  # another size may well pay
            size, npv = _kwh(option.capacity), _euros(option.npv)
            return f"Eine Batterie mit {size} lohnt sich nicht (Kapitalwert {npv}): Sie {remedy}"
        return (
            f"Keine Batterie lohnt sich: Auch die aussichtsreichste "
            f"({_kwh(option.capacity)}, Kapitalwert {_euros(option.npv)}) {remedy}"
        )
    years = 0 if option.payback is None else magnitude(option.payback, "Jahre")
    payback = f", amortisiert sich nach {german.number(years, 1)} Jahren" if years else ""
    return (
        f"Empfohlen ist eine Batterie mit {_kwh(option.capacity)}: Sie kostet "
        f"{_euros(option.investment)}{payback} und hat einen Kapitalwert von {_euros(option.npv)}"
    )


def _few_sizes(advice: Advice) -> Table:
    """List the most promising size among some from the whole range."""
    last, closest = len(advice.options) - 1, advice.options.index(advice.closest)
    rows = sorted({*np.linspace(0, last, _FEW).round().astype(int), closest})
    marked = rows.index(closest) if advice.pays else None
    columns = pick(Option, "capacity", "investment", "savings", "npv")
    title = "Größen (Ersparnis je Jahr; über die Lebensdauer lohnt ein Kapitalwert über null)"
    return Table(title, advice.sizes.iloc[rows], columns, marked=marked)


def _sizes(advice: Advice, chart: Chart) -> list[Block]:
    marked = advice.options.index(advice.best) if advice.pays else None
    shares = pick(Autarky, "self_sufficiency", "self_consumption")
    use = [*pick(Option, *_USE), *(each for each in shares if advice.sizes[each.column].any())]
    use += pick(Option, "curtailed") * (advice.connection.export_limit is not None)
    return [
        Table("Größen", advice.sizes, pick(Option, *_MONEY), marked=marked),
        Text("Wo ein Strich steht", _absences(advice), aside=True),
        chart,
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
        Facts(title, values_of(option, *keys)),
        *autarky_facts(advice.meter, option.autarky),
        Chart(
            f"Zahlungen im Verlauf ({_kwh(option.capacity)})",
            "Die Summe aller Zahlungen seit dem Kauf, ohne und mit Zinsen. Wo eine Linie die Null "
            "erreicht, hat sich die Batterie amortisiert.",
            _cash_flow_plot(option),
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
            _sensitivity_plot(advice),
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
    omit.add("equal_seasons")
    if isinstance(prices, Tariff):
        omit |= figures_of(prices).keys() - {*DYNAMIC}
    if not advice.control.planned:
        omit.add("control")
    title = "Annahmen (dynamischer Tarif)" if isinstance(prices, Tariff) else "Annahmen"
    return Facts.of(
        title, advice.technology, advice.control, sizing, prices, advice.connection, omit=omit
    )


def _sizes_chart(advice: Advice) -> Chart:
    sizes, panels = advice.sizes, []
    best = sizes["capacity_kwh"] == magnitude(advice.best_capacity, "kWh")
    for each, colour in zip(
        pick(Option, "npv", "savings"), (charts.BLUE, charts.GREEN), strict=True
    ):
        series = [Series.of("", "line", sizes[each.column], colour)]
        if advice.pays:
            name = f"Empfehlung: {_kwh(advice.best_capacity)}"
            series.append(Series.of(name, "points", sizes[each.column].where(best), charts.RED))
        panels.append(Panel(each.heading, series, weight=3 if each.key == "npv" else 2))
    return Chart(
        "Kapitalwert und Ersparnis je Größe",
        "Oben der Kapitalwert über die Lebensdauer: Eine Größe lohnt sich, wenn er über null "
        "liegt. Unten die Ersparnis der neuen Batterie in einem Jahr.",
        Plot(sizes["capacity_kwh"].to_numpy(), panels, x_title="Kapazität (kWh)"),
        height=3.8,
    )


def _cash_flow_plot(option: Option) -> Plot:
    years = option.years
    ends = np.minimum(years.index.to_numpy(float), magnitude(option.life, "Jahre"))
    series = [
        Series.of(each.title, "line", years[each.column], colour)
        for each, colour in zip(pick(Year, "total", "present_total"), charts.PALETTE, strict=False)
    ]
    return Plot(ends, [Panel("€", series)], x_title="Jahre nach dem Kauf")


def _sensitivity_plot(advice: Advice) -> Plot:
    cases = {"wie angenommen": advice, **advice.cases}
    npvs = np.array([magnitude(each.closest_npv, "€") for each in cases.values()])
    labels = [_kwh(each.closest_capacity) for each in cases.values()]
    series = [
        Series("", "bars", np.where(chosen, npvs, np.nan), colour, labels=labels)
        for chosen, colour in ((npvs > 0, charts.GREEN), (npvs <= 0, charts.ORANGE))
    ]
    return Plot([*cases], [Panel("Kapitalwert (€)", series)], sideways=True)
