"""The forecast as a document."""

from __future__ import annotations

import pandas as pd

from ... import german
from ...figures import Figure, figures_of, plain_values
from ...home.autarky import Autarky
from ...home.results import Forecast
from ...home.study import fixed_terms
from ...series import MeterSeries
from ...units import magnitude
from .. import charts, flows
from ..document import Chart, Document, Facts, Overview, Table, Text, pick, values_of
from ..json import records
from ..plot import Panel, Plot, Series
from .plan import plan_charts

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
_TYPICAL = Figure(
    "die Ersparnis mit üblichen Verlusten",
    "€",
    "Ersparnis mit den Verlusten eines üblichen Heimspeichers.",
    key="savings_with_typical_losses",
)


def describe(forecast: Forecast, with_typical_losses: Forecast | None) -> Document:
    """Describe a forecast, and what typical losses would leave of it if it has none."""
    ledger, timeline = forecast.ledger, forecast.ledger.timeline
    idle = [k for k in ("losses", "standby", "grid_charge") if not getattr(forecast, k).magnitude]
    if forecast.connection.export_limit is None:
        idle += ["feed_in", "curtailed", "curtailed_without_battery"]
    if not forecast.to_community.magnitude:
        idle += ["to_grid", "to_community"]
    typical = with_typical_losses and with_typical_losses.savings
    months, compared = _months(forecast), _with_and_without(forecast, with_typical_losses)
    savings = "die Ersparnis" + " ohne Verluste" * forecast.battery.ratings.lossless
    figures = values_of(forecast, "from_battery", "cycles", savings=savings)
    figures.insert(1, (_TYPICAL, typical))
    return Document(
        title="Batterieprognose",
        headline=_headline(forecast, with_typical_losses),
        proviso=_proviso(forecast),
        overview=Overview(figures, months, [compared]),
        blocks=[
            Facts.of("Ergebnis", forecast, omit=idle),
            *autarky_facts(forecast.meter, forecast.autarky),
            Text("Mit typischen Verlusten", _typical_losses(with_typical_losses), aside=True),
            months,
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
            _TYPICAL.column: _TYPICAL.plain(typical),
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


def _headline(forecast: Forecast, typical: Forecast | None) -> str:
    size = german.measure(forecast.battery.ratings.capacity, "kWh")
    answer = (
        f"Eine Batterie mit {size} hätte {_saved(forecast)} ({forecast.ledger.timeline.period})"
    )
    if typical is None or not forecast.battery.ratings.lossless:
        return f"{answer}."
    return (
        f"{answer}, wenn sie verlustfrei wäre; mit üblichen Verlusten hätte sie {_saved(typical)}."
    )


def _saved(forecast: Forecast) -> str:
    savings = magnitude(forecast.savings, "€")
    return f"{german.money(abs(savings))} {'gespart' if savings >= 0 else 'mehr gekostet'}"


def _proviso(forecast: Forecast) -> str:
    purchase = "Der Kaufpreis ist nicht abgezogen; ob er sich lohnt, zeigt die Batterieauslegung."
    yearly = forecast.mean_year.yearly_savings
    if yearly is None:
        return purchase
    which = "Verlustfrei sind das" if forecast.battery.ratings.lossless else "Das sind"
    saved = german.money(magnitude(yearly, "€"))
    return f"{which} {saved} im Jahr, wenn jede Jahreszeit gleich zählt. {purchase}"


def _with_and_without(forecast: Forecast, typical: Forecast | None) -> Table:
    own = plain_values(forecast)
    plain = {
        "grid_import_kwh": own["draw_kwh"],
        "grid_export_kwh": own["grid_export_without_battery_kwh"],
        "curtailed_kwh": own["curtailed_without_battery_kwh"],
    }
    name = "verlustfreie Batterie" if forecast.battery.ratings.lossless else "mit Batterie"
    rows = {"ohne Batterie": plain, name: own}
    if typical is not None:
        rows["mit üblichen Verlusten"] = plain_values(typical)
    frame = pd.DataFrame([*rows.values()], index=[*rows])
    columns = pick(forecast, *_BRIEF_MONTH)
    columns[2:2] = pick(forecast, "curtailed") * (forecast.connection.export_limit is not None)
    return Table("Mit und ohne Batterie", frame, columns, index="Haus")


def _typical_losses(typical: Forecast | None) -> list[str]:
    if typical is None:
        return []
    savings = figures_of(typical)["savings"].show(typical.savings)
    return [f"Mit den Verlusten eines üblichen Heimspeichers blieben {savings} (--losses typical)."]


def _months(forecast: Forecast) -> Chart:
    colours = {
        "draw": "#f0b48c",
        "grid_import": charts.RED,
        "grid_export_without_battery": charts.SKY,
        "grid_export": charts.BLUE,
    }
    series = [
        Series.of(each.title, "bars", forecast.months[each.column], colours[each.key])
        for each in pick(forecast, *colours)
    ]
    return Chart(
        "Monate mit und ohne Batterie",
        "Netzbezug und Einspeisung jedes Monats, jeweils ohne und mit Batterie.",
        Plot(charts.month_labels(forecast.months.index), [Panel("kWh", series)]),
    )
