"""Sentences for the forecast."""

from __future__ import annotations

from functools import partial

from battery_forecast.battery import Battery
from battery_forecast.dispatch.ledger import Ledger
from battery_forecast.figures import figures_of
from battery_forecast.home.autarky import Autarky
from battery_forecast.home.connection import Connection
from battery_forecast.home.inputs import Control, Prices
from battery_forecast.home.results import Balance
from battery_forecast.home.study import forecast_savings, run_battery
from battery_forecast.report.flows import Flows

from ...language import Topic, World
from ...language.outcome import Rows
from .contract import fixed_prices, in_period
from .data import HOME
from .estimate import meter_of

topic = Topic(
    "Prognose",
    HOME,
    inputs=(Prices,),
    results=(Ledger, Balance, Autarky),
    rank=20,
)

_NEEDS = {"savings": ("price", "feed_in"), "lost_feed_in": ("feed_in",)}


@topic.when(
    [
        "die Prognose *wird [für das Jahr {year:year}] [erneut] berechnet/erstellt",
        "die Prognose *wird für {year:year} [erneut] berechnet/erstellt",
        "die Prognose für [das Jahr] {year:year} wird [erneut] berechnet/erstellt",
        "ich *berechne die Prognose [für das Jahr {year:year}]",
    ],
    "Spielt die Messwerte mit der Batterie durch: alle, oder nur die eines Kalenderjahres. Preise "
    "sind nur nötig, wenn Geldbeträge geprüft werden.",
    "die Prognose für das Jahr 2024 berechnet wird",
)
def calculate(world: World, year: str | None = None) -> None:
    meter, battery = in_period(world, meter_of(world, year)), world.build(Battery)
    connection, control = world.build(Connection), world.build(Control)
    prices = fixed_prices(world) if control.planned else prices_or_zero(world)
    forecast = forecast_savings(
        meter,
        battery,
        prices,
        year=int(year) if year else None,
        connection=connection,
        control=control.control,
    )
    world.calculated(
        forecast,
        extras=[forecast.autarky],
        slices=lambda: Rows.of(forecast.ledger),
        months=lambda: Rows(forecast.months, figures_of(Balance).values(), "month"),
        flows=lambda: Flows.of(forecast.ledger),
        withheld={
            result: figures_of(Prices)[key].label
            for result, keys in _NEEDS.items()
            for key in reversed(keys)
            if not world.states(Prices, key)
        },
        strategies=[partial(run_battery, prices=prices, connection=connection, control=control)],
        warnings=forecast.warnings,
    )


def prices_or_zero(world: World) -> Prices:
    """Build the prices. Whoever uses this must withhold what rests on a price not stated."""
    return fixed_prices(world, price="0 ct/kWh", feed_in="0 ct/kWh")
