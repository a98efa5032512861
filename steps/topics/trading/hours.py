"""The sentence for the heat maps of trading."""

from __future__ import annotations

from battery_forecast import german
from battery_forecast.trading import Trading
from battery_forecast.trading.accounts import HOURLY_FIGURES, WEEKDAYS

from ...language import Table, Topic, World
from ...language.checks import expect_rows
from ...language.outcome import Rows
from .study import TRADE

topic = Topic(
    "Handel nach Uhrzeit", TRADE, kinds={"calendar": "Wochentag|Monat"}, rank=51, page="handel"
)


@topic.then(
    "es *ergeben sich folgende Stundenmittel nach/je {calendar:calendar}",
    "Prüft Kauf, Verkauf und realisierten Gewinn einer mittleren Stunde, nach Uhrzeit und "
    "Wochentag oder Monat. Die Tabelle nennt genau die Stunden, in denen gehandelt wurde.",
    """
    ergeben sich folgende Stundenmittel nach Wochentag:
      | Stunde         | Kauf (MWh) | Realisierter Gewinn (€) |
      | Samstag 12 Uhr | 8          | 0                       |
      | Samstag 13 Uhr | 0          | 688                     |
    """,
)
def check_hours(world: World, calendar: str, table: Table) -> None:
    trading = world.result(Trading, "Davor fehlt „Wenn der Handel berechnet wird“.")
    by_month = calendar.casefold() == "monat"
    means = trading.by_hour("month" if by_month else "weekday")
    name = german.month_name if by_month else WEEKDAYS.__getitem__
    means = means.set_axis([f"{name(row)} {hour} Uhr" for row, hour in means.index])
    expect_rows(world, table, Rows(means[means.any(axis="columns")], HOURLY_FIGURES, "text"))
