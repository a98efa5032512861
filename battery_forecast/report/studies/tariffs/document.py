"""The comparison of tariffs as a document."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import pandas as pd

from ....figures import Figure, figures_of, plain_values
from ....german import money
from ....tariffs import Comparison, Mode, ModeResult
from ....tariffs.results import Log
from ... import charts, flows
from ...document import Block, Chart, Document, Facts, Overview, Table, Text, pick, values_of
from ...json import records
from ...plot import Panel, Plot, Series
from ..losses import Cases
from ..plan import plan_charts
from . import answer
from .findings import findings, name_of

_OVERVIEW = ("cost", "advantage", "mean_price", "grid_import")
_BRIEF = ("status", "cost", "advantage", "grid_import")
_STATISTICS = (
    "grid_export",
    "grid_charge",
    "cycles",
    "negative_price_earnings",
    "low_level_time",
)
_DYNPLUS = ("import_blocked", "import_unblocked", "customer_advantage", "running_loss")
_SURCHARGES = ("surcharges_used", "surcharges_suspended")
_BILL = (
    "grid_import",
    "mean_price",
    "energy_cost",
    "grid_export",
    "feed_in_pay",
    "base_fee",
    "cost",
)

_STATUS = Figure("die Einordnung", None, "Ob es den Modus zu kaufen gibt.", key="status")
_ON_SALE, _PROPOSAL, _UPPER_BOUND = "erhältlich", "nur Vorschlag", "Obergrenze"
_LEGEND = {
    _ON_SALE: ("erhältlich", charts.BLUE),
    _PROPOSAL: ("nur ein Vorschlag", charts.GREY),
    _UPPER_BOUND: ("Obergrenze der Ersparnis", charts.SKY),
}


def describe(cases: Cases[Comparison], shown: Mode | None = None) -> Document:
    """Describe a comparison of the usual modes, and in detail `shown` or else the cheapest."""
    comparison, typical = cases.own, cases.typical
    modes, timeline = comparison.modes, comparison.meter.timeline
    best = modes[str(comparison.cheapest)]
    detail = best if shown is None else modes[shown.name]
    price_notes = () if comparison.prices is None else comparison.prices.notes
    details = [*_detail(detail, asked=shown is not None)]
    reminder = cases.reminder("--losses typical")
    return Document(
        title="Tarifvergleich",
        headline=answer.headline(cases),
        proviso=answer.proviso(cases),
        remarks=answer.remarks(cases),
        overview=Overview(
            answer.key_figures(cases),
            answer.chart(cases),
            [answer.table(cases, shown), *[reminder] * (shown is not None), *details],
            answer.key_figures(cases.alone),
        ),
        blocks=[
            reminder,
            *_overview(comparison, best),
            _advantages(comparison),
            *_plan(comparison, detail),
            *_months(comparison),
            *_statistics(comparison),
            *details,
            _assumptions(comparison),
        ],
        data={
            "start": timeline.start,
            "end": timeline.end,
            **plain_values(comparison),
            "grid_charging_pays": comparison.grid_charging_pays,
            "with_typical_losses": typical
            and {**plain_values(typical), "grid_charging_pays": typical.grid_charging_pays},
            "modes": {name: _mode_data(result) for name, result in modes.items()},
        },
        slices=lambda: Table.of_slices(
            detail.slices, [*figures_of(detail.ledger).values(), *figures_of(Log).values()]
        ),
        notes=[*comparison.meter.notes, *price_notes],
        warnings=comparison.warnings,
    )


def _mode_data(result: ModeResult) -> dict[str, Any]:
    return {
        **plain_values(result.mode),
        "purchasable": result.mode.purchasable,
        "upper_bound_on_savings": result.mode.charge_rule == "optimal",
        **plain_values(result),
        "months": records(result.months),
    }


def _status(mode: Mode) -> str:
    if mode.purchasable:
        return _ON_SALE
    return _UPPER_BOUND if mode.charge_rule == "optimal" else _PROPOSAL


def _by_mode(comparison: Comparison) -> pd.DataFrame:
    modes = [result.mode for result in comparison.modes.values()]
    frame = comparison.table.assign(status=[*map(_status, modes)])
    return frame.set_axis([*map(name_of, modes)])


def _overview(comparison: Comparison, best: ModeResult) -> Iterator[Block]:
    wear = ["wear"] * (best.wear is not None)
    yield Table(
        "Tarifmodi",
        _by_mode(comparison),
        [_STATUS, *pick(best, *_OVERVIEW, *wear)],
        index="Modus",
        marked=[*comparison.modes].index(best.mode.name),
        brief=(*_BRIEF, *wear),
    )
    yield Text("Was das heißt", [*findings(comparison)])


def _plan(comparison: Comparison, detail: ModeResult) -> Iterator[Block]:
    """Show the plan of the mode in detail if it has one, else that of the mode ``planned``."""
    result = detail if detail.mode.charge_rule == "planned" else comparison.modes.get("planned")
    if result is not None:
        yield from plan_charts(result.ledger, *result.slice_prices)


def _months(comparison: Comparison) -> Iterator[Block]:
    columns = {
        name: Figure(
            f"der Modus {result.mode.title}"
            + f", {_UPPER_BOUND}" * (_status(result.mode) == _UPPER_BOUND),
            "€",
            f"Kosten des Monats: {result.mode.description}.",
            key=name,
        )
        for name, result in comparison.modes.items()
    }
    frame = comparison.months.rename(columns={name: each.column for name, each in columns.items()})
    yield Table("Kosten je Monat", frame, [*columns.values()], index="Monat", index_kind="month")
    yield Chart(
        "Monatskosten im Vergleich",
        "Die Kosten jedes Monats in den erhältlichen Modi; unter null ist eine Gutschrift.",
        _months_plot(comparison),
    )


def _statistics(comparison: Comparison) -> Iterator[Block]:
    frame, first = _by_mode(comparison), next(iter(comparison.modes.values()))
    columns = pick(first, *_STATISTICS, *_curtailed(comparison))
    yield Table("Weitere Kennzahlen", frame, columns, index="Modus", reach="report")
    dynplus = frame[frame["running_loss_eur"].notna()]
    keys = _DYNPLUS + _SURCHARGES * bool(comparison.rules.standard_surcharge.magnitude)
    yield Table("Konto von DynPlus", dynplus, pick(first, *keys), index="Modus", reach="report")
    low = values_of(first, "low_price_time", "low_price_periods")
    yield Facts("Niedrige Börsenpreise", low, reach="report")


def _curtailed(comparison: Comparison) -> list[str]:
    return ["curtailed"] * (comparison.connection.export_limit is not None)


def _detail(result: ModeResult, *, asked: bool) -> Iterator[Block]:
    note, _ = _LEGEND[_status(result.mode)]
    yield Text(
        "Ein Modus im Einzelnen",
        [
            f"Monatsrechnung, Wochen, Ladestand und Intervalle zeigen „{name_of(result.mode)}“ "
            f"({note}). Einen anderen wählen Sie mit --mode."
        ],
        reach="terminal" if asked else "report",
    )
    yield Table(
        "Monatsrechnung",
        result.months,
        pick(result, *_BILL),
        index="Monat",
        index_kind="month",
        brief=("grid_import", "energy_cost", "feed_in_pay", "base_fee", "cost"),
        reach="terminal" if asked else "report",
    )
    yield from flows.week_charts(result.ledger)
    if result.ledger.battery.capacity:
        yield flows.level_chart(result.ledger)


def _assumptions(comparison: Comparison) -> Facts:
    night = () if comparison.tariff.night_price is not None else ("night_start", "night_end")
    inputs = comparison.battery, comparison.tariff, comparison.connection, comparison.rules
    return Facts.of("Annahmen", *inputs, omit=night)


def _advantages(comparison: Comparison) -> Chart:
    frame = _by_mode(comparison)
    values = frame["advantage_eur"]
    labels = [*map(money, values)]
    series = [
        Series(
            name, "bars", values.where(frame["status"] == status).to_numpy(), colour, labels=labels
        )
        for status, (name, colour) in _LEGEND.items()
    ]
    return Chart(
        "Kostenvorteil aller Modi",
        "So viel niedriger ist die Rechnung als im festen Tarif ohne Batterie.",
        Plot([*frame.index], [Panel("€", series)], sideways=True),
        height=1 + 0.26 * len(frame),
    )


def _months_plot(comparison: Comparison) -> Plot:
    on_sale = [result.mode for result in comparison.modes.values() if result.mode.purchasable]
    series = [
        Series.of(name_of(mode), "bars", comparison.months[mode.name], colour)
        for mode, colour in zip(on_sale, itertools.cycle(charts.PALETTE))
    ]
    return Plot(charts.month_labels(comparison.months.index), [Panel("€", series)])
