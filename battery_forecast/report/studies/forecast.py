"""The forecast as a document."""

from __future__ import annotations

from itertools import chain
from typing import Any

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
from .losses import USUAL, Cases
from .plan import plan_charts

PURCHASE = (
    "Der Kaufpreis ist nicht abgezogen. Ob sich eine Batterie lohnt, zeigt die Batterieauslegung "
    "(Befehl advise)."
)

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


def describe(cases: Cases[Forecast], with_typical_losses: Forecast | None) -> Document:
    """Describe a forecast, and what typical losses would leave of it if it has others."""
    forecast = cases.own
    ledger, timeline = forecast.ledger, forecast.ledger.timeline
    idle = [k for k in ("losses", "standby", "grid_charge") if not getattr(forecast, k).magnitude]
    if forecast.connection.export_limit is None:
        idle += ["feed_in", "curtailed", "curtailed_without_battery"]
    if not forecast.to_community.magnitude:
        idle += ["to_grid", "to_community"]
    typical = with_typical_losses and with_typical_losses.savings
    months = _months(cases.lead, cases.how)
    return Document(
        title="Batterieprognose",
        headline=_headline(cases),
        proviso=_yearly(cases),
        remarks=[PURCHASE, *_usual_losses(cases.typical)],
        overview=Overview(
            _key_figures(cases),
            months,
            [_with_and_without(cases, with_typical_losses)],
            _key_figures(cases.alone),
        ),
        blocks=[
            cases.reminder("--losses typical"),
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


def _headline(cases: Cases[Forecast]) -> str:
    size, period = cases.own.battery.ratings.capacity, cases.own.ledger.timeline.period
    beside = "".join(f"; {how} hätte sie {_saved(other)}" for how, other in cases.others)
    return (
        f"Eine Batterie mit {german.measure(size, 'kWh')} hätte{cases.how} {_saved(cases.lead)} "
        f"({period}){beside}."
    )


def _saved(forecast: Forecast) -> str:
    savings = magnitude(forecast.savings, "€")
    return f"{german.money(abs(savings))} {'gespart' if savings >= 0 else 'mehr gekostet'}"


def _yearly(cases: Cases[Forecast]) -> str:
    if (yearly := cases.lead.mean_year.yearly_savings) is None:
        return ""
    saved = german.money(magnitude(yearly, "€"))
    return f"Das sind{cases.how} {saved} im Jahr, wenn jede Jahreszeit gleich zählt."


def _usual_losses(typical: Forecast | None) -> list[str]:
    """Say how much they are, which is more than a data sheet's best point suggests."""
    if typical is None or not typical.into_battery:
        return []
    lost = german.measure(magnitude(typical.losses / typical.into_battery, "%"), "%", 0)
    return [
        f"Eine verlustfreie Batterie gibt es nicht. Eine übliche verliert hier {lost} der Ladung; "
        "bei kleiner Leistung arbeitet ihr Wechselrichter schlechter als im Datenblatt."
    ]


def _key_figures(cases: Cases[Forecast]) -> list[tuple[Figure, Any]]:
    savings = (values_of(x, savings=f"die Ersparnis {how}") for how, x in cases.named.items())
    imports = values_of(
        cases.lead,
        draw="der Netzbezug ohne Batterie",
        grid_import=f"der Netzbezug mit Batterie{cases.how and ','}{cases.how}",
    )
    return [*chain(*savings), *imports]


def _with_and_without(cases: Cases[Forecast], typical: Forecast | None) -> Table:
    forecast = cases.own
    own = plain_values(forecast)
    plain = {
        "grid_import_kwh": own["draw_kwh"],
        "grid_export_kwh": own["grid_export_without_battery_kwh"],
        "curtailed_kwh": own["curtailed_without_battery_kwh"],
    }
    rows = {"keine": plain}
    rows |= {how or "wie angegeben": plain_values(each) for how, each in cases.named.items()}
    if typical is not None:
        rows[USUAL] = plain_values(typical)
    frame = pd.DataFrame([*rows.values()], index=[*rows])
    columns = pick(forecast, *_BRIEF_MONTH)
    columns[2:2] = pick(forecast, "curtailed") * (forecast.connection.export_limit is not None)
    return Table("Mit und ohne Batterie", frame, columns, index="Batterie")


def _typical_losses(typical: Forecast | None) -> list[str]:
    if typical is None:
        return []
    savings = figures_of(typical)["savings"].show(typical.savings)
    return [f"Mit den Verlusten eines üblichen Heimspeichers blieben {savings} (--losses typical)."]


def _months(forecast: Forecast, how: str) -> Chart:
    bars = {
        "draw_kwh": ("Netzbezug ohne Batterie", "#f0b48c"),
        "grid_import_kwh": ("Netzbezug mit Batterie", charts.RED),
        "grid_export_without_battery_kwh": ("Einspeisung ohne Batterie", charts.SKY),
        "grid_export_kwh": ("Einspeisung mit Batterie", charts.BLUE),
    }
    series = [
        Series.of(name, "bars", forecast.months[column], colour)
        for column, (name, colour) in bars.items()
    ]
    return Chart(
        "Monate mit und ohne Batterie",
        f"Netzbezug und Einspeisung jedes Monats, jeweils ohne und mit Batterie{how}.",
        Plot(charts.month_labels(forecast.months.index), [Panel("kWh", series)]),
        height=3.0,
    )
