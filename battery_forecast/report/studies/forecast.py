"""The forecast as a document."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import german
from ...figures import figures_of, plain_values
from ...home.autarky import Autarky
from ...home.results import Forecast
from ...home.study import fixed_terms
from ...series import MeterSeries
from ...units import magnitude
from .. import charts, flows
from ..document import Chart, Document, Facts, Table, Text, pick
from ..json import records
from .plan import plan_charts

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

_BRIEF_MONTH = ("grid_import", "grid_export", "from_battery", "savings")
_FULL_MONTH = (
    "draw",
    "grid_import",
    "grid_export_without_battery",
    "grid_export",
    "from_battery",
    "cycles",
    "savings",
)


def describe(forecast: Forecast, with_typical_losses: Forecast | None) -> Document:
    """Describe a forecast, and what typical losses would leave of it if it has none."""
    ledger, timeline = forecast.ledger, forecast.ledger.timeline
    idle = [k for k in ("losses", "standby", "grid_charge") if not getattr(forecast, k).magnitude]
    if forecast.connection.export_limit is None:
        idle += ["feed_in", "curtailed", "curtailed_without_battery"]
    if not forecast.to_community.magnitude:
        idle += ["to_grid", "to_community"]
    typical = None if with_typical_losses is None else magnitude(with_typical_losses.savings, "€")
    return Document(
        title="Batterieprognose",
        headline=_headline(forecast),
        blocks=[
            Facts.of("Ergebnis", forecast, omit=idle),
            *autarky_facts(forecast.meter, forecast.autarky),
            Text("Mit typischen Verlusten", _typical_losses(with_typical_losses)),
            Chart(
                "Monate mit und ohne Batterie",
                "Netzbezug und Einspeisung jedes Monats, jeweils ohne und mit Batterie.",
                lambda canvas: _draw_months(canvas, forecast),
            ),
            Table(
                "Monate",
                forecast.months,
                pick(forecast, *_FULL_MONTH),
                index="Monat",
                index_kind="month",
                brief=_BRIEF_MONTH,
            ),
            *flows.week_charts(ledger),
            flows.level_chart(ledger),
            *_plan(forecast),
            Facts.of(
                "Annahmen", forecast.battery, forecast.control, forecast.prices, forecast.connection
            ),
        ],
        data={
            "start": timeline.start,
            "end": timeline.end,
            **plain_values(forecast),
            **plain_values(forecast.autarky),
            "savings_with_typical_losses_eur": typical,
            "months": records(forecast.months),
        },
        slices=lambda: Table.of_slices(forecast.slices, figures_of(ledger).values()),
        notes=forecast.meter.notes,
        warnings=forecast.warnings,
    )


def autarky_facts(meter: MeterSeries, autarky: Autarky) -> list[Facts]:
    """List self-sufficiency and self-consumption, if the meter series has the generation."""
    return [] if meter.generation is None else [Facts.of("Autarkie und Eigenverbrauch", autarky)]


def _plan(forecast: Forecast) -> list[Chart]:
    if not forecast.control.planned:
        return []
    terms = fixed_terms(forecast.meter, forecast.prices, forecast.connection)
    return [*plan_charts(forecast.ledger, terms.buy, terms.sell)]


def _headline(forecast: Forecast) -> str:
    savings = magnitude(forecast.savings, "€")
    return (
        f"Eine Batterie mit {german.measure(forecast.battery.ratings.capacity, 'kWh')} hätte "
        f"{german.measure(abs(savings), '€', 2)} {'gespart' if savings >= 0 else 'mehr gekostet'} "
        f"({forecast.ledger.timeline.period})."
    )


def _typical_losses(typical: Forecast | None) -> list[str]:
    if typical is None:
        return []
    savings = figures_of(typical)["savings"].show(typical.savings)
    return [f"Mit den Verlusten eines üblichen Heimspeichers blieben {savings} (--losses typical)."]


def _draw_months(canvas: Canvas, forecast: Forecast) -> None:
    axes = canvas.subplots()
    colours = {
        "draw": "#f0b48c",
        "grid_import": charts.RED,
        "grid_export_without_battery": charts.SKY,
        "grid_export": charts.BLUE,
    }
    series = {
        each.title: (forecast.months[each.column], colours[each.key])
        for each in pick(forecast, *colours)
    }
    charts.bars(axes, charts.month_labels(forecast.months.index), series)
    axes.set_ylabel("kWh")
