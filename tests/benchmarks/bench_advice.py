"""The advice on 100 sizes against bslib: speed, memory and agreement."""

from battery_forecast import Battery, Prices, example_meter, forecast_savings
from battery_forecast.advice import Sizing, advise_size

from . import harness
from .peers import bslib_relief, netted_year

PRICES = Prices("30 ct/kWh", "8 ct/kWh")
HUNDRED = "0,2..20kWh:0,2"


def measure():
    meter, sizing = netted_year(), Sizing(HUNDRED)
    assert len(sizing.capacities) == 100
    # The advice runs each size for each of 15 years; bslib runs each size for one year.
    yield harness.faster(
        "advice: 100 sizes with typical losses, against bslib",
        lambda: advise_size(meter, PRICES, sizing),
        lambda: [bslib_relief(meter, kwh, kwh / 2) for kwh in sizing.capacities],
        at_least=100,
        rounds=3,
    )

    command = ["-m", "battery_forecast", "advise", "--sizes", HUNDRED]
    [(seconds, megabytes)] = harness.processes(command, repeats=2)
    yield harness.Ratio("advise, 100 sizes: whole command", seconds, unit="s")
    yield harness.Ratio("advise, 100 sizes: peak memory", megabytes, at_most=500, unit="MB")

    dynamic = ["--markup", "17ct/kWh", "--vat", "19%", "--export-limit", "5kW"]
    command = ["-m", "battery_forecast", "advise", "--control", "planned", *dynamic]
    [(seconds, _)] = harness.processes(command, repeats=2)
    yield harness.Ratio("advise on a plan, 20 sizes: whole command", seconds, at_most=10, unit="s")

    if harness.data_folder():
        yield from agreement(meter)
    one, ten = example_meter(), example_meter(10)
    yield from harness.scaling(
        "advice", lambda: advise_size(one, PRICES), lambda: advise_size(ten, PRICES)
    )


def agreement(meter):
    for kwh in (5, 10):
        battery = Battery(f"{kwh} kWh", power="5 kW", losses="typical")
        forecast = forecast_savings(meter, battery, PRICES)
        ours = forecast.from_battery.m_as("kWh"), forecast.into_battery.m_as("kWh")
        peers = bslib_relief(meter, kwh, 5)
        for flow, own, peer in zip(("import", "export"), ours, peers, strict=True):
            yield harness.Ratio(
                f"typical losses, {kwh} kWh: fall in {flow}, off bslib's by",
                100 * abs(own / peer - 1),
                at_most=3,
                unit="%",
                detail=f"{own:,.0f} kWh against {peer:,.0f} kWh",
            )
