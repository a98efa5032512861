"""The advice as a document."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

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
_BARELY = 0.1  # of the investment


def describe(advice: Advice, with_typical_losses: Advice | None = None) -> Document:
    """Describe the recommendation, the sizes that it was chosen from, and how firm it is."""
    closest, timeline = advice.closest, advice.meter.timeline
    typical, chart = with_typical_losses, _sizes_chart(advice)
    figures = values_of(
        closest,
        investment=f"der Kaufpreis für {_kwh(closest.capacity)}",
        savings="die Ersparnis im Jahr",
        npv="der Kapitalwert",
        break_even_price="der höchste lohnende Kaufpreis dafür",
    )
    return Document(
        title="Batterieauslegung",
        headline=_headline(advice, typical),
        remarks=[*_remarks(advice)],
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
    size, npv = _kwh(option.capacity), magnitude(option.npv, "€")
    life = german.measure(round(magnitude(option.life, "Jahre"), 1), "Jahren")
    outcome = (
        f"bringt in {life} {german.money(abs(npv))} {'Gewinn' if advice.pays else 'Verlust'} "
        "(Kapitalwert, nach Zinsen)"
    )
    if advice.pays:
        if npv < _BARELY * magnitude(option.investment, "€"):
            return f"Eine Batterie rechnet sich nur knapp, am besten mit {size}: Sie {outcome}"
        return f"Empfohlen ist eine Batterie mit {size}: Sie {outcome}"
    if len(advice.options) == 1:  # another size may well pay
        return f"Eine Batterie mit {size} lohnt sich nicht: Sie {outcome}"
    return f"Keine Batterie lohnt sich: Auch die aussichtsreichste ({size}) {outcome}"


def _remarks(advice: Advice) -> Iterator[str]:
    option = advice.closest
    price, limit = (magnitude(each, "€") for each in (option.investment, option.break_even_price))
    size = _kwh(option.capacity)
    assumed = f"Für {size} wurde mit einem Kaufpreis von {german.measure(price, '€', 0)} gerechnet"
    if limit <= 0:
        yield f"{assumed}. Diese Größe spart nichts und lohnt sich zu keinem Preis."
    else:
        upto = "bis" if advice.pays else "erst unter"
        yield f"{assumed}; diese Größe lohnt sich {upto} {german.measure(limit, '€', 0)}."
    if advice.pays and option.payback:
        years = german.number(magnitude(option.payback, "Jahre"), 1)
        yield f"Ohne Zinsen, aber mit Alterung amortisiert sie sich nach {years} Jahren."
    largest = advice.options[-1]
    falls = any(each.savings > largest.savings for each in advice.options)
    if falls and advice.technology.losses == "typical":
        yield "Sehr große Batterien sparen weniger, weil ihr größerer Wechselrichter mehr verliert."


def _few_sizes(advice: Advice) -> Table:
    """List the most promising size and its neighbours among some from the whole range."""
    last, closest = len(advice.options) - 1, advice.options.index(advice.closest)
    near = np.clip(closest + np.arange(-1, 2), 0, last)
    rows = sorted({0, last // 2, last, *near})
    marked = rows.index(closest) if advice.pays else None
    euros = values_of(
        advice.closest,
        investment="der Kaufpreis",
        savings="die Ersparnis im Jahr",
        npv="der Kapitalwert",
        break_even_price="der höchste lohnende Preis",
    )
    columns = [*pick(Option, "capacity"), *(replace(each, digits=0) for each, _ in euros)]
    title = "Größen (eine lohnt sich, wenn ihr Kapitalwert über null liegt)"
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
    best = sizes["capacity_kwh"] == magnitude(advice.closest_capacity, "kWh")
    name = f"Höchster Kapitalwert: {_kwh(advice.closest_capacity)}"
    for each, colour in zip(
        pick(Option, "npv", "savings"), (charts.BLUE, charts.GREEN), strict=True
    ):
        series = [Series.of("", "line", sizes[each.column], colour)]
        series.append(Series.of(name, "points", sizes[each.column].where(best), charts.RED))
        panels.append(Panel(each.heading, series, weight=3 if each.key == "npv" else 2))
    return Chart(
        "Kapitalwert und Ersparnis je Größe",
        "Oben der Kapitalwert über die Lebensdauer: Eine Größe lohnt sich, wenn er über null "
        "liegt. Unten die Ersparnis der neuen Batterie in einem Jahr.",
        Plot(sizes["capacity_kwh"].to_numpy(), panels, x_title="Kapazität (kWh)"),
        height=3.0,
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
